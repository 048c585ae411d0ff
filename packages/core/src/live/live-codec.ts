import type { RecordShape } from "../binary/record-layout.js"
import { firstIndexWhere, itemAt } from "../collections.js"
import { tidyTime } from "../decimal.js"
import type { Task } from "../errors.js"
import type { OptionsSchema } from "../format/codec.js"
import type { LiveFile } from "../io/live-file.js"
import type { Annotation } from "../model/annotation.js"
import type { Loss } from "../model/diagnostic.js"
import type { RecordingHeader } from "../model/header.js"
import type { SampleType } from "../model/sample-type.js"

/** Records from this one on follow each other without a gap, until the next run. */
export interface RunStart {
  readonly record: number
  /** Seconds from the recording's start. */
  readonly onset: number
}

export const FIRST_RUN: RunStart = { record: 0, onset: 0 }

export function onsetOfRecord(runs: ReadonlyArray<RunStart>, seconds: number, record: number): number {
  const run = itemAt(runs, firstIndexWhere(runs.length, (at) => itemAt(runs, at).record > record) - 1)
  return tidyTime(run.onset + (record - run.record) * seconds)
}

/** What the file holds so far. */
export interface LiveState {
  readonly file: LiveFile
  readonly records: number
  /** The first is `FIRST_RUN`. Later ones may lie beyond the records. */
  readonly runs: ReadonlyArray<RunStart>
}

/** A format's part in recording one file. The engine buffers, writes the records and keeps the journal. */
export interface LivePlan {
  /** As it will read back. Its calibrations are the ones that samples are converted with. */
  readonly header: RecordingHeader
  /** All that comes before the records. It marks the file as unfinished, so that its reader looks for the journal. */
  readonly head: Uint8Array
  readonly shape: RecordShape
  readonly recordSeconds: number
  /** As in a `WritePlan`. */
  readonly reasons: Readonly<Record<string, string>>
  /** Writes what is not samples into a record of zeros that begins at `bytes[at]`. */
  readonly fill?: (bytes: Uint8Array, at: number, onset: number) => void
  /** Is told of each annotation, for a format that stores them as it goes. */
  readonly annotate?: (annotation: Annotation) => void
  /** Brings the rest of the file up to date, before and after records are written. It is run again after a failure. */
  readonly settle?: (state: LiveState) => Task<void>
  /**
   * Completes the file, and gives the annotations as they will read back. Undefined means that the file has no room
   * for them: it must then still be marked as unfinished, and the engine writes it anew.
   */
  readonly finish: (
    state: LiveState,
    annotations: ReadonlyArray<Annotation>,
  ) => Task<{ readonly annotations: ReadonlyArray<Annotation>; readonly losses: ReadonlyArray<Loss> } | undefined>
}

/** The live half of a format. */
export interface LiveCodec<Options extends object = object> {
  readonly options: OptionsSchema<Options>
  /** The default comes first. */
  readonly sampleTypes: ReadonlyArray<SampleType>
  /** The signals of `header` have a `digitalRange` and no samples. It may throw tagged errors. */
  plan(header: RecordingHeader, recordDuration: number | undefined, options: Options): LivePlan
}
