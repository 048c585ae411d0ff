import {
  itemAt,
  quoted,
  type Reader,
  type Report,
  SAMPLE_TYPES,
  type SignalHeader,
  scanSamples,
  type Task,
  type ValueRange,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { getValue } from "../data-set/access.js"
import { rules } from "../rules.js"

/** A signal keeps Waveform Bits Stored among its attributes only when that is less than its whole width. */
function storedRange({ attributes, sampleType }: SignalHeader): ValueRange | undefined {
  const bits = getValue(attributes, "WaveformBitsStored") ?? 0
  const { min, bytes } = SAMPLE_TYPES[sampleType]
  if (bits < 1 || bits >= 8 * bytes) return undefined
  return min < 0 ? { min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 } : { min: 0, max: 2 ** bits - 1 }
}

/** A producer that does not extend the sign of 12-bit samples turns negative values into large positive ones. */
export function checkBitsStored(reader: Pick<Reader, "header" | "samples">, report: Report): Task<void> {
  const { signals } = reader.header
  const ranges = signals.map(storedRange)
  const narrow = [...ranges.keys()].filter((index) => ranges[index])
  if (narrow.length === 0) return Effect.void
  return scanSamples(reader, narrow, { phase: "checking" }, (index, values) => {
    const range = ranges[index]
    if (!range) return
    const { label, missingRange } = itemAt(signals, index)
    const stray = values.find((value) => (value < range.min || value > range.max) && value !== missingRange?.min)
    if (stray === undefined) return
    ranges[index] = undefined
    const message = `Found the sample ${stray} in ${quoted(label)}, expected ${range.min} to ${range.max}`
    report(rules.bitsStored, message, { path: `signals[${index}].samples` })
  })
}
