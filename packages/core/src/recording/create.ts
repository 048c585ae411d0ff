import { quoted } from "../binary/text.js"
import { compact } from "../collections.js"
import { fitDecimal, roughly } from "../decimal.js"
import { ArgumentError } from "../errors.js"
import type { Annotation, Measurement } from "../model/annotation.js"
import type { RecordingHeader } from "../model/header.js"
import { type DigitalArray, SAMPLE_TYPES, type SampleType } from "../model/sample-type.js"
import type { Calibration, SignalHeader, ValueRange } from "../model/signal.js"
import { coreRules, diagnosticLog, type Report } from "../rules.js"
import { continuous } from "../time/timeline.js"
import { calibrationBetween, emptyExtent, widenExtent } from "../write/extent.js"
import { inMemory } from "./faces.js"
import type { Recording } from "./recording.js"

type Chosen = "sampleCount" | "calibration" | "digitalRange" | "missingRange"

/** A signal made from your own values. Other fields of a `SignalHeader` may be given too. */
export interface SignalInit extends Partial<Omit<SignalHeader, Chosen>> {
  readonly label: string
  /** In Hz. */
  readonly sampleRate: number
  /** Physical values, in `unit`. NaN stands for a missing sample. */
  readonly values: ArrayLike<number>
  /** The default is `int16`, which every format holds. `float64` keeps any value exactly. */
  readonly sampleType?: SampleType
  /** The values that integer samples must span. The default is the span of `values`. */
  readonly physicalRange?: ValueRange
}

/** What `createRecording` takes: signals, and any fields of a header. */
export interface RecordingInit extends Partial<Omit<RecordingHeader, "signals">> {
  readonly signals: ReadonlyArray<SignalInit>
  readonly annotations?: ReadonlyArray<Annotation>
  readonly measurements?: ReadonlyArray<Measurement>
}

const IDENTITY: Calibration = { gain: 1, offset: 0 }

/** Limits of eight characters pass into EDF as they are, so the values are not rounded a second time there. */
function roundedOutward({ min, max }: ValueRange): ValueRange {
  const low = Number(fitDecimal(min, 8, "down") ?? min)
  const high = Number(fitDecimal(max, 8, "up") ?? max)
  if (min === max) return low < high ? { min: low, max: high } : { min, max: min + Math.max(1, Math.abs(min)) }
  return high - low <= 2 * (max - min) ? { min: low, max: high } : { min, max }
}

type Stored = Pick<SignalHeader, Exclude<Chosen, "sampleCount">> & { readonly samples: DigitalArray }

function quantise(
  init: SignalInit,
  values: Float64Array,
  sampleType: SampleType,
  warn: (text: string) => void,
): Stored {
  const type = SAMPLE_TYPES[sampleType]
  const extent = widenExtent(emptyExtent(), values)
  const wanted = init.physicalRange ?? (extent.min <= extent.max ? extent : { min: 0, max: 0 })
  if (extent.infinite || extent.min < wanted.min || extent.max > wanted.max || !(wanted.min <= wanted.max)) {
    const found = extent.infinite ? "an infinite value" : `values from ${extent.min} to ${extent.max}`
    const message = `Found ${found} in ${quoted(init.label)}, expected values from ${wanted.min} to ${wanted.max}`
    throw new ArgumentError({ message })
  }
  // Doubles cannot count through the whole of a 64-bit type.
  const lowest = Math.max(type.min, -(2 ** 47))
  const digitalRange = { min: extent.missing ? lowest + 1 : lowest, max: Math.min(type.max, 2 ** 47) }
  const exact =
    !init.physicalRange && extent.integers && wanted.min >= digitalRange.min && wanted.max <= digitalRange.max
  const calibration = exact ? IDENTITY : calibrationBetween(digitalRange, roundedOutward(wanted))
  const samples = new type.Array(values.length)
  for (let i = 0; i < values.length; i++) {
    const digital = Math.round(((values[i] ?? 0) - calibration.offset) / calibration.gain)
    samples[i] = Number.isNaN(digital) ? lowest : Math.min(digitalRange.max, Math.max(digitalRange.min, digital)) + 0
  }
  if (!exact) warn(`${quoted(init.label)} is stored as ${sampleType} in steps of ${roughly(calibration.gain)}`)
  return { samples, calibration, digitalRange, missingRange: extent.missing ? { min: lowest, max: lowest } : undefined }
}

/** The header and digital samples of a signal made from physical values. */
function createSignal(init: SignalInit, report: Report): { header: SignalHeader; samples: DigitalArray } {
  const { values: given, physicalRange: _, sampleType = "int16", ...described } = init
  if (typeof given?.length !== "number" || !Object.hasOwn(SAMPLE_TYPES, sampleType)) {
    throw new ArgumentError({ message: `Expected values and a known sampleType for the signal ${init.label}` })
  }
  // As a Float64Array reads them, null would be 0.
  const values = ArrayBuffer.isView(given) ? new Float64Array(given) : Float64Array.from(given, (v) => v ?? Number.NaN)
  const { samples, ...storage }: Stored = SAMPLE_TYPES[sampleType].integer
    ? quantise(init, values, sampleType, (message) => report(coreRules.quantised, message))
    : { samples: sampleType === "float32" ? new Float32Array(values) : values, calibration: IDENTITY }
  const defaults = { unit: "", segments: continuous(values.length), attributes: [] }
  const header = { ...defaults, ...compact(described), sampleType, sampleCount: values.length, ...compact(storage) }
  return { header, samples }
}

/**
 * Builds a recording from your own arrays. Each signal's calibration is chosen to span its values.
 *
 * @example
 * const recording = createRecording({
 *   start: "2026-03-01T22:15:00",
 *   signals: [{ label: "ECG II", unit: "mV", sampleRate: 250, values: [0.1, 0.2, 1.1, -0.3] }],
 *   annotations: [{ onset: 0.008, text: "R peak" }],
 * })
 */
export function createRecording({ signals, annotations = [], measurements = [], ...fields }: RecordingInit): Recording {
  if (!Array.isArray(signals)) throw new ArgumentError({ message: "Expected a list of signals" })
  const log = diagnosticLog()
  const created = signals.map((signal) => createSignal(signal, log.report))
  const defaults = { patient: {}, equipment: {}, study: {}, attributes: [] }
  const header = { ...defaults, ...compact(fields), signals: created.map((signal) => signal.header) }
  return inMemory({ header, samples: created.map((signal) => signal.samples), annotations, measurements }, log.list())
}
