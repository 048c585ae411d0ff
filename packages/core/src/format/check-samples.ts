import * as Effect from "effect/Effect"
import { quoted } from "../binary/text.js"
import { counted, itemAt } from "../collections.js"
import type { Task } from "../errors.js"
import { SAMPLE_TYPES } from "../model/sample-type.js"
import type { SignalHeader, ValueRange } from "../model/signal.js"
import { scanSamples } from "../recording/pieces.js"
import { blankInPlace, type Reader } from "../recording/reader.js"
import { coreRules, type Report } from "../rules.js"
import type { RunOptions } from "../run.js"

const EXACT: ValueRange = { min: -(2 ** 53), max: 2 ** 53 }

function allowedRange({ sampleType, digitalRange }: SignalHeader): ValueRange | undefined {
  const type = SAMPLE_TYPES[sampleType]
  if (digitalRange && (digitalRange.min > type.min || digitalRange.max < type.max)) return digitalRange
  return type.integer && type.bytes === 8 ? EXACT : undefined
}

/** Reads every sample, which also finds what cannot be decoded, and reports those outside their signal's range. */
export const checkSamples = (reader: Reader, report: Report, options: RunOptions): Task<void> =>
  Effect.gen(function* () {
    const { signals } = reader.header
    const tallies = signals.map((signal) => ({ range: allowedRange(signal), count: 0, at: 0, value: 0 }))
    yield* scanSamples(reader, [...signals.keys()], { ...options, phase: "checking" }, (signal, values, first) => {
      const tally = itemAt(tallies, signal)
      if (!tally.range) return
      const { min, max } = tally.range
      const { missingRange } = itemAt(signals, signal)
      if (missingRange) blankInPlace(values, missingRange)
      for (let i = 0; i < values.length; i++) {
        const value = values[i] ?? 0
        if ((value < min || value > max) && tally.count++ === 0) Object.assign(tally, { at: first + i, value })
      }
    })
    for (const [index, { range, count, at, value }] of tallies.entries()) {
      if (!range || count === 0) continue
      const found = `Found ${counted(count, "sample")} of ${quoted(itemAt(signals, index).label)} out of range`
      const message = `${found}, first ${value} at sample ${at}; expected ${range.min} to ${range.max}`
      const rule = range === EXACT ? coreRules.samplePrecision : coreRules.sampleRange
      report(rule, message, { path: `signals[${index}].samples`, count })
    }
  })
