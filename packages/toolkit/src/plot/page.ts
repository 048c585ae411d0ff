import type { Annotation, RunOptions } from "@biowave/core"
import { counted, type Reader } from "@biowave/core/codec"
import type { Stretch } from "./traces.js"

/** What every layout draws from. */
export interface Page {
  readonly reader: Reader
  readonly signals: ReadonlyArray<number>
  readonly stretch: Stretch
  readonly annotations: ReadonlyArray<Annotation>
  readonly title: string | undefined
  readonly run: RunOptions
}

export const startText = ({ header }: Reader): string | undefined => header.start?.replace("T", " ")

export const unlabelledNote = (count: number): string[] =>
  count > 0 ? [`no room for the text of ${counted(count, "annotation")}`] : []
