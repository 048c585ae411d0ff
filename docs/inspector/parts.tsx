import type { ComponentChildren, VNode } from "preact"
import { useState } from "preact/hooks"
import type { TaskState } from "./use-task.js"

const PAGE = 100

/** The start of a list that may be very long, and a button that shows more. */
export function usePaged<A>(items: ReadonlyArray<A>): readonly [shown: ReadonlyArray<A>, more: VNode | false] {
  const [count, setCount] = useState(PAGE)
  const more = count < items.length && (
    <button type="button" class="more" onClick={() => setCount(count * 3)}>
      Show more ({(items.length - count).toLocaleString("en")} left)
    </button>
  )
  return [items.slice(0, count), more]
}

export function Table<A>(props: {
  readonly heads: ReadonlyArray<string>
  readonly items: ReadonlyArray<A>
  readonly cells: (item: A, index: number) => ReadonlyArray<ComponentChildren>
}): VNode {
  const [shown, more] = usePaged(props.items)
  return (
    <>
      <table>
        <thead>
          <tr>
            {props.heads.map((head) => (
              <th key={head}>{head}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((item, row) => (
            <tr key={row}>
              {props.cells(item, row).map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  )
}

/** A task's progress while it runs, and its error when it failed. */
export function Status({ task, label }: { readonly task: TaskState<unknown>; readonly label: string }): VNode | null {
  if (task.error !== undefined)
    return (
      <p class="failure" role="alert">
        {task.error}
      </p>
    )
  return task.running ? <progress aria-label={label} value={task.fraction} /> : null
}

export function Finding(props: {
  readonly level: string
  readonly name: string
  readonly children: ComponentChildren
}): VNode {
  return (
    <li class="finding">
      <span class={`badge ${props.level}`}>{props.level}</span> <code>{props.name}</code>
      {props.children}
    </li>
  )
}
