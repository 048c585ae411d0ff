import { formats, sampleFile } from "@biowave/toolkit"
import type { VNode } from "preact"
import { useEffect, useRef, useState } from "preact/hooks"
import { Inspection } from "./inspection.js"

/** Takes files that are dropped anywhere on the page. It gives whether some are being dragged over it. */
function useDrop(take: (files: File[]) => void): boolean {
  const [over, setOver] = useState(false)
  useEffect(() => {
    const listening = new AbortController()
    const on = (type: "dragover" | "dragleave" | "drop"): void =>
      window.addEventListener(
        type,
        (event) => {
          event.preventDefault()
          setOver(type === "dragover")
          if (type === "drop") take([...(event.dataTransfer?.files ?? [])])
        },
        listening,
      )
    on("dragover")
    on("dragleave")
    on("drop")
    return () => listening.abort()
  }, [])
  return over
}

export function App(): VNode {
  const [chosen, setChosen] = useState<{ readonly files: ReadonlyArray<File>; readonly turn: number }>()
  const picker = useRef<HTMLInputElement>(null)
  const take = (files: File[]): void => {
    if (files.length > 0) setChosen((old) => ({ files, turn: (old?.turn ?? 0) + 1 }))
  }
  const takeSample = async (): Promise<void> => {
    const { name, bytes } = await sampleFile()
    take([new File([new Uint8Array(bytes)], name)])
  }
  const takePicked = (input: HTMLInputElement): void => {
    take([...(input.files ?? [])])
    // Otherwise choosing the same file again would do nothing.
    input.value = ""
  }
  const over = useDrop(take)
  const buttons = (
    <div class="buttons">
      <button type="button" class="primary" onClick={() => picker.current?.click()}>
        Open files
      </button>
      <button type="button" onClick={takeSample}>
        Try the sample
      </button>
    </div>
  )
  return (
    <div class={over ? "page dropping" : "page"}>
      <header>
        <h1>
          <a href="../index.html">biowave</a> inspector
        </h1>
        <p class="faint">Files stay in your browser.</p>
        {buttons}
        <input ref={picker} type="file" multiple hidden onChange={(event) => takePicked(event.currentTarget)} />
      </header>
      {chosen ? (
        <Inspection key={chosen.turn} files={chosen.files} />
      ) : (
        <main class="welcome">
          <h2>Drop a recording here</h2>
          <p>See its traces, its header and its faults. Convert or anonymise it, and learn what would be lost.</p>
          <p>If a recording has several files, drop them together.</p>
          <p class="faint">{formats.map(({ title }) => title).join(" · ")}</p>
        </main>
      )}
    </div>
  )
}
