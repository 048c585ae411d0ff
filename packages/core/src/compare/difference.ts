import * as Schema from "effect/Schema"
import type { Annotation, Measurement } from "../model/annotation.js"
import type { RecordingHeader } from "../model/header.js"

export const Difference = Schema.Struct({
  kind: Schema.Literals(["samples", "timing", "annotations", "metadata"]),
  /** The place in the first recording, such as `signals[2].samples`. */
  path: Schema.String,
  message: Schema.String,
}).annotate({ identifier: "Difference" })
/** One way in which a second recording departs from a first. */
export interface Difference extends Schema.Schema.Type<typeof Difference> {}

/** A difference, and whether a write that causes it has changed what was measured. */
export interface Finding extends Difference {
  readonly altersData: boolean
}

export const metadataFinding = (path: string, message: string): Finding => ({
  kind: "metadata",
  path,
  message,
  altersData: false,
})

/** A recording without its samples. */
export interface Contents {
  readonly header: RecordingHeader
  readonly annotations: ReadonlyArray<Annotation>
  readonly measurements: ReadonlyArray<Measurement>
}

/** The indices of one signal in the first recording and in the second. */
export interface Pair {
  readonly a: number
  readonly b: number
}

/** Two recordings, with their signals paired. `shift` is added to the second's times to give the first's. */
export interface Sides {
  readonly a: Contents
  readonly b: Contents
  readonly pairs: ReadonlyArray<Pair>
  readonly shift: number
}
