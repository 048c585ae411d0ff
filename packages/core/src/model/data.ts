import * as Schema from "effect/Schema"
import { Annotation, Measurement } from "./annotation.js"
import { RecordingHeader } from "./header.js"
import { type DigitalArray, SAMPLE_TYPES } from "./sample-type.js"
import type { SignalHeader } from "./signal.js"
import { DigitalSamples } from "./typed-array.js"

export const DataFields = Schema.Struct({
  header: RecordingHeader,
  /** The digital samples of each signal, in the array that goes with its `sampleType`. */
  samples: Schema.Array(DigitalSamples),
  annotations: Schema.Array(Annotation),
  measurements: Schema.Array(Measurement),
})

function samplesIssue(signal: SignalHeader, samples: DigitalArray): string | undefined {
  const { Array: expected, bytes, integer, min, max } = SAMPLE_TYPES[signal.sampleType]
  if (samples.length !== signal.sampleCount) return `Expected ${signal.sampleCount} samples, found ${samples.length}`
  const found = samples[Symbol.toStringTag]
  if (found !== expected.name) return `Expected ${expected.name} for ${signal.sampleType}, found ${found}`
  if (!integer || (bytes !== 3 && bytes !== 8)) return undefined
  const index = samples.findIndex((value: number) => !(value >= min && value <= max && Number.isInteger(value)))
  return index < 0 ? undefined : `Expected ${signal.sampleType} values, found ${samples[index]} at ${index}`
}

export function crossFieldIssues(data: typeof DataFields.Type): Schema.FilterOutput {
  const { signals } = data.header
  if (data.samples.length !== signals.length) {
    return { path: ["samples"], issue: `Expected ${signals.length} arrays, found ${data.samples.length}` }
  }
  for (const [index, signal] of signals.entries()) {
    const samples = data.samples[index]
    const issue = samples && samplesIssue(signal, samples)
    if (issue) return { path: ["samples", index], issue }
  }
  for (const list of ["annotations", "measurements"] as const) {
    const index = data[list].findIndex((item) => item.signals?.some((signal) => signal >= signals.length))
    if (index >= 0) return { path: [list, index, "signals"], issue: `Expected signal indices below ${signals.length}` }
  }
  return true
}

export const RecordingData = DataFields.check(Schema.makeFilter(crossFieldIssues)).annotate({
  identifier: "RecordingData",
})
/** A whole recording in memory, as plain data. */
export interface RecordingData extends Schema.Schema.Type<typeof RecordingData> {}
