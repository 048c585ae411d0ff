import * as Schema from "effect/Schema"
import { quoted } from "../binary/text.js"
import { compact, itemAt } from "../collections.js"
import { ArgumentError, EncodeError } from "../errors.js"
import { decodeArgument } from "../model/check.js"
import { RecordingHeader } from "../model/header.js"
import { SAMPLE_TYPES, type SampleType } from "../model/sample-type.js"
import type { SignalHeader, ValueRange } from "../model/signal.js"
import { calibrationBetween } from "../write/extent.js"
import type { LiveSignal, RecorderOptions } from "./recorder.js"

const Positive = Schema.optional(Schema.Finite.check(Schema.isGreaterThan(0)))
const Range = Schema.Struct({ min: Schema.Finite, max: Schema.Finite })

/** The options that are no part of a header. The model's schema checks the rest. */
const Settings = Schema.Struct({
  signals: Schema.NonEmptyArray(Schema.Struct({ physicalRange: Range, digitalRange: Schema.optional(Range) })),
  overwrite: Schema.optional(Schema.Boolean),
  recordDuration: Positive,
  maxBufferedBytes: Positive,
})

/** Doubles cannot count through the whole of a 64-bit type. */
const WIDEST = 2 ** 47

function declareSignal(signal: LiveSignal, types: ReadonlyArray<SampleType>): SignalHeader {
  const { physicalRange, digitalRange: given, sampleType = itemAt(types, 0), ...described } = signal
  const refuse = (found: string, expected: string): never => {
    throw new ArgumentError({ message: `Found ${found} for ${quoted(String(signal.label))}, expected ${expected}` })
  }
  const shown = ({ min, max }: ValueRange): string => `${min} to ${max}`
  if (!types.includes(sampleType)) refuse(`the sampleType ${sampleType}`, types.join(" or "))
  if (physicalRange.min === physicalRange.max) refuse(`the physicalRange ${shown(physicalRange)}`, "different ends")
  const type = SAMPLE_TYPES[sampleType]
  const whole = { min: Math.max(type.min, -WIDEST), max: Math.min(type.max, WIDEST) }
  const ordered = {
    min: Math.min(physicalRange.min, physicalRange.max),
    max: Math.max(physicalRange.min, physicalRange.max),
  }
  const digitalRange = given ?? (type.integer ? whole : ordered)
  const { min, max } = digitalRange
  if (!(type.min <= min && min < max && max <= type.max) || (type.integer && (min % 1 !== 0 || max % 1 !== 0))) {
    refuse(`the digitalRange ${shown(digitalRange)}`, `two rising values of ${sampleType}`)
  }
  const calibration = calibrationBetween(digitalRange, physicalRange)
  const stored = { sampleType, digitalRange, calibration, sampleCount: 0, segments: [] }
  return { unit: "", attributes: [], ...compact(described), ...stored }
}

/** The header that the options describe, with no samples yet. */
export function declaredHeader(options: RecorderOptions, types: ReadonlyArray<SampleType>): RecordingHeader {
  decodeArgument(Settings, options, "options for recording")
  const { start, utcOffset, patient = {}, equipment = {}, study = {}, attributes = [] } = options
  const signals = options.signals.map((signal) => declareSignal(signal, types))
  const header = compact({ start, utcOffset, patient, equipment, study, attributes, signals })
  return decodeArgument(RecordingHeader, header, "options for recording")
}

/** A thousandth of a second in a quarter of an hour. An amplifier's crystal is further off. */
const RATE_TOLERANCE = 1e-6

/** Nothing can be resampled afterwards, so a rate that the records cannot give stops the recording before it begins. */
export function checkRates(declared: RecordingHeader, stored: RecordingHeader, seconds: number): void {
  for (const [index, { label, sampleRate }] of declared.signals.entries()) {
    const found = itemAt(stored.signals, index).sampleRate
    if (Math.abs(found / sampleRate - 1) <= RATE_TOLERANCE) continue
    const problem = `Records of ${seconds} s would give ${quoted(label)} ${found} Hz, not ${sampleRate} Hz`
    throw new EncodeError({ message: `${problem}. Give a recordDuration that holds whole samples of every signal` })
  }
}
