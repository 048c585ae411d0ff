import type { Task } from "../errors.js"
import type { Sink } from "../io/target.js"
import type { Annotation, Measurement } from "../model/annotation.js"
import type { Loss } from "../model/diagnostic.js"
import type { RecordingHeader } from "../model/header.js"
import type { ReadSamples } from "../recording/reader.js"

/** `count` samples of the source, from the index `from` on, are stored from the index `to` on. */
export interface Placement {
  readonly from: number
  readonly to: number
  readonly count: number
}

/** Where a stored signal's samples come from. */
export interface SignalOrigin {
  /** The index of the source's signal. */
  readonly source: number
  /** In order and without overlap. Stored samples that none covers are padding. The default is one, from 0 to 0. */
  readonly placements?: ReadonlyArray<Placement> | undefined
}

export interface PlannedFile {
  /** Relative to the main file's folder. */
  readonly name: string
  /** `samples` gives the signals of the plan's header: already converted, rounded, clamped and padded. */
  readonly write: (sink: Sink, samples: ReadSamples) => Task<void>
}

/**
 * A format's answer to "what would you make of this recording?". Header, annotations and measurements are exactly
 * what reading the files back will give. Core compares them with the source to find the losses, so a format cannot
 * forget to report one.
 */
export interface WritePlan {
  readonly header: RecordingHeader
  /** One for each signal of `header`. */
  readonly origins: ReadonlyArray<SignalOrigin>
  readonly annotations: ReadonlyArray<Annotation>
  readonly measurements: ReadonlyArray<Measurement>
  /** Why a field may change, by its path without indices: `{ "signals[].label": "EDF labels hold 16 characters" }`. */
  readonly reasons?: Readonly<Record<string, string>> | undefined
  /** The length of a record. Filling up the last one is no loss of data, however long it is. */
  readonly recordSeconds?: number | undefined
  /** Losses that no comparison shows. */
  readonly losses?: ReadonlyArray<Loss> | undefined
  /** The main file comes first. */
  readonly files: ReadonlyArray<PlannedFile>
}
