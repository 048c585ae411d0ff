import * as Effect from "effect/Effect"
import { itemAt } from "../collections.js"
import type { Task } from "../errors.js"
import type { Sink } from "../io/target.js"
import { SAMPLE_TYPES } from "../model/sample-type.js"
import { digitalRun, type ReadSamples } from "../recording/reader.js"
import { viewOf } from "./fields.js"
import { CHUNK_BYTES, type RecordShape, recordsPerChunk } from "./record-layout.js"
import { ENCODE_LOOPS } from "./sample-loops.js"

/** Stores whole records of one signal's digital values in `bytes`, which begins with the first of those records. */
export function encodeSignal(shape: RecordShape, signal: number, values: Float64Array, bytes: Uint8Array): void {
  const { sampleType, samplesPerRecord, offset } = itemAt(shape.signals, signal)
  const loop = ENCODE_LOOPS[sampleType]
  const view = viewOf(bytes)
  if (samplesPerRecord === 1) {
    loop(view, offset, shape.recordBytes, values, 0, values.length, shape.littleEndian)
    return
  }
  const stride = SAMPLE_TYPES[sampleType].bytes
  for (let from = 0, at = offset; from < values.length; from += samplesPerRecord, at += shape.recordBytes) {
    loop(view, at, stride, values, from, from + samplesPerRecord, shape.littleEndian)
  }
}

export interface RecordsToWrite {
  readonly shape: RecordShape
  readonly records: number
  /** The header's signal for each of the shape's, when they are not the same. */
  readonly signals?: ReadonlyArray<number>
  /** Writes what is not samples into a record that begins at `bytes[at]`. Those bytes start as zeros. */
  readonly fill?: (bytes: Uint8Array, at: number, record: number) => void
}

/** Writes fixed-size records in pieces. Each record must fit in memory: for vectorized data, call it once per signal. */
export function writeRecords(sink: Sink, samples: ReadSamples, job: RecordsToWrite): Task<void> {
  const { shape, records, signals, fill } = job
  return Effect.gen(function* () {
    if (records === 0 || shape.recordBytes === 0) return
    const step = Math.min(records, recordsPerChunk(shape.recordBytes * (shape.recordBytes < CHUNK_BYTES ? 2 : 1)))
    const buffer = new Uint8Array(step * shape.recordBytes)
    const scratch = shape.signals.map(({ samplesPerRecord }) => new Float64Array(step * samplesPerRecord))
    for (let first = 0; first < records; first += step) {
      const count = Math.min(step, records - first)
      const runs = shape.signals.map(({ samplesPerRecord }, index) =>
        digitalRun(
          signals?.[index] ?? index,
          first * samplesPerRecord,
          itemAt(scratch, index).subarray(0, count * samplesPerRecord),
        ),
      )
      yield* samples(runs)
      const bytes = buffer.subarray(0, count * shape.recordBytes)
      if (fill) bytes.fill(0)
      for (const [index, run] of runs.entries()) encodeSignal(shape, index, run.into, bytes)
      if (fill) for (let index = 0; index < count; index++) fill(bytes, index * shape.recordBytes, first + index)
      yield* sink.write(bytes)
    }
  })
}
