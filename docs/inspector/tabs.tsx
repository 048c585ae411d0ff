import type { ComponentChildren, VNode } from "preact"
import { useState } from "preact/hooks"

export interface Tab {
  readonly name: string
  readonly count?: number | undefined
  readonly content: ComponentChildren
}

/** A panel is built when it is first shown, and then keeps its state. */
export function Tabs({ tabs }: { readonly tabs: ReadonlyArray<Tab> }): VNode {
  const [visited, setVisited] = useState<ReadonlyArray<number>>([0])
  const current = visited[0] ?? 0
  const show = (index: number): void => {
    setVisited([index, ...visited.filter((other) => other !== index)])
    document.getElementById(`tab-${index}`)?.focus()
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = { ArrowRight: current + 1, ArrowLeft: current - 1, Home: 0, End: -1 }[event.key]
    if (target === undefined) return
    event.preventDefault()
    show((target + tabs.length) % tabs.length)
  }
  return (
    <section class="card details" aria-label="Details">
      <div role="tablist" onKeyDown={onKeyDown}>
        {tabs.map(({ name, count }, index) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`tab-${index}`}
            aria-controls={`panel-${index}`}
            aria-selected={index === current}
            tabIndex={index === current ? 0 : -1}
            onClick={() => show(index)}
          >
            {name} {count ? <span class="count">{count > 999 ? "999+" : count}</span> : null}
          </button>
        ))}
      </div>
      {tabs.map(({ name, content }, index) => (
        <div
          key={name}
          role="tabpanel"
          id={`panel-${index}`}
          aria-labelledby={`tab-${index}`}
          hidden={index !== current}
        >
          {visited.includes(index) && content}
        </div>
      ))}
    </section>
  )
}
