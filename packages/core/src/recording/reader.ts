import * as Effect from "effect/Effect"
import { itemAt } from "../collections.js"
import type { Task } from "../errors.js"
import type { Annotation, Measurement } from "../model/annotation.js"
import type { RecordingData } from "../model/data.js"
import type { RecordingHeader } from "../model/header.js"
import type { DigitalArray } from "../model/sample-type.js"
import type { SignalHeader, ValueRange } from "../model/signal.js"

/** A request to fill `into` with `digital * gain + offset` for one signal's samples from `first` on. */
export interface SampleRun {
  readonly signal: number
  readonly first: number
  readonly into: Float64Array
  readonly gain: number
  readonly offset: number
}

/** Fills all the runs in one pass over the file. Runs lie within their signals, and several may name one signal. */
export type ReadSamples = (runs: ReadonlyArray<SampleRun>) => Task<void>

/** What a codec gives for an open file, and what an edit wraps. Core builds every public call on it. */
export interface Reader {
  readonly header: RecordingHeader
  readonly samples: ReadSamples
  readonly annotations: Task<ReadonlyArray<Annotation>>
  readonly measurements: Task<ReadonlyArray<Measurement>>
  /** Checks that only `validate` runs, because they read the whole file. */
  readonly check?: Task<void> | undefined
}

/** A run of unscaled values. Adding −0 changes no number, where adding 0 would change −0. */
export const digitalRun = (signal: number, first: number, into: Float64Array): SampleRun => ({
  signal,
  first,
  into,
  gain: 1,
  offset: -0,
})

export function scaleInPlace(values: Float64Array, gain: number, offset: number): void {
  if (gain === 1 && Object.is(offset, -0)) return
  for (let i = 0; i < values.length; i++) values[i] = (values[i] ?? 0) * gain + offset
}

/** Turns digital values into physical ones, and those that stand for "no sample" into NaN. */
export function toPhysicalInPlace(values: Float64Array, { calibration, missingRange }: SignalHeader): void {
  if (missingRange) blankInPlace(values, missingRange)
  scaleInPlace(values, calibration.gain, calibration.offset)
}

export function blankInPlace(values: Float64Array, { min, max }: ValueRange): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? 0
    if (value >= min && value <= max) values[i] = Number.NaN
  }
}

/** Fills the runs with physical values. */
export const readPhysical = Effect.fnUntraced(function* (
  { header, samples }: Pick<Reader, "header" | "samples">,
  runs: ReadonlyArray<Pick<SampleRun, "signal" | "first" | "into">>,
) {
  yield* samples(
    runs.map(({ signal, first, into }) => {
      const { calibration, missingRange } = itemAt(header.signals, signal)
      return missingRange
        ? digitalRun(signal, first, into)
        : { signal, first, into, gain: calibration.gain, offset: calibration.offset }
    }),
  )
  for (const { signal, into } of runs) {
    const described = itemAt(header.signals, signal)
    if (described.missingRange) toPhysicalInPlace(into, described)
  }
})

/** The sample reader of digital values that are in memory. */
export const arrayReader =
  (arrays: ReadonlyArray<DigitalArray>): ReadSamples =>
  (runs) =>
    Effect.sync(() => {
      for (const { signal, first, into, gain, offset } of runs) {
        into.set(itemAt(arrays, signal).subarray(first, first + into.length))
        scaleInPlace(into, gain, offset)
      }
    })

export const dataReader = ({ header, samples, annotations, measurements }: RecordingData): Reader => ({
  header,
  samples: arrayReader(samples),
  annotations: Effect.succeed(annotations),
  measurements: Effect.succeed(measurements),
})

/** Runs a task until it has succeeded once. Unlike `Effect.cached`, it does not remember a failure or an abort. */
export function once<A>(task: Task<A>): Task<A> {
  let done: { readonly value: A } | undefined
  return Effect.suspend(() =>
    done
      ? Effect.succeed(done.value)
      : Effect.map(task, (value) => {
          done ??= { value }
          return done.value
        }),
  )
}
