import type { Annotation } from "@biowave/core"
import { tidyTime } from "@biowave/core/codec"
import type { Row } from "./dialect.js"
import { detached } from "./layout.js"
import { cellText } from "./text.js"

export interface MarkerColumn {
  /** Whether the row has a marker. */
  readonly take: (row: Row, time: number) => boolean
  readonly finish: () => ReadonlyArray<Annotation>
}

/** A column of codes or texts. Equal cells in consecutive rows are one annotation that lasts as long as they do. */
export function markerColumn(column: number, prefix: string, zeroIsNone: boolean): MarkerColumn {
  const annotations: Annotation[] = []
  let open: { readonly text: string; readonly onset: number; rows: number } | undefined
  let latest = { time: 0, step: 0 }
  const close = (end: number): void => {
    if (!open) return
    const annotation = { onset: tidyTime(open.onset), text: prefix + detached(open.text) }
    annotations.push(open.rows > 1 ? { ...annotation, duration: Math.max(0, tidyTime(end - open.onset)) } : annotation)
    open = undefined
  }
  return {
    take: (row, time) => {
      const cell = cellText(row[column] ?? "")
      const text = zeroIsNone && /^(0([.,]0*)?|nan)$/i.test(cell) ? "" : cell
      if (open?.text === text) open.rows++
      else {
        close(time)
        if (text !== "") open = { text, onset: time, rows: 1 }
      }
      latest = { time, step: time - latest.time }
      return text !== ""
    },
    finish: () => {
      close(latest.time + latest.step)
      return annotations
    },
  }
}
