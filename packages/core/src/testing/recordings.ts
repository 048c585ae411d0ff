import fc from "fast-check"
import { compact, sumOf } from "../collections.js"
import { tidyTime } from "../decimal.js"
import type { Annotation, Measurement } from "../model/annotation.js"
import type { RecordingData } from "../model/data.js"
import { type DigitalArray, SAMPLE_TYPES, SampleType } from "../model/sample-type.js"
import type { SignalHeader } from "../model/signal.js"
import { clockFromEpoch } from "../time/clock.js"
import { arbitraryAttributeList } from "./attributes.js"

const often = <A>(usual: fc.Arbitrary<A>, rare: fc.Arbitrary<A>): fc.Arbitrary<A> =>
  fc.oneof({ weight: 4, arbitrary: usual }, { weight: 1, arbitrary: rare })

const seldom = <A>(value: fc.Arbitrary<A>): fc.Arbitrary<A | undefined> => often(fc.constant(undefined), value)

/** Any text: other scripts, separators, control characters, and more than a field holds. */
export const arbitraryText: fc.Arbitrary<string> = fc.oneof(
  fc.string({ maxLength: 12 }),
  fc.string({ unit: "grapheme", maxLength: 8 }),
  fc.string({ unit: "binary-ascii", maxLength: 6 }),
  fc.string({ minLength: 70, maxLength: 300 }),
  fc.constantFrom("Müller^Zoë", "睡眠 N2", "a,b;c\\d", "=1+1", " padded ", "two\nlines", "X"),
)

/** A header's `start`, from the year 1900 to 2200, with or without a fraction of a second. */
export const arbitraryClockTime: fc.Arbitrary<string> = fc
  .tuple(
    often(fc.integer({ min: 473385600, max: 2e9 }), fc.integer({ min: -2208988800, max: 7258118400 })),
    often(fc.constant(0), fc.nat(999999)),
  )
  .map(([whole, microseconds]) => clockFromEpoch(whole, microseconds / 1e6) ?? "")

/** `count` digital samples of a type, its extremes among them. Floats may be NaN. */
export function arbitrarySamples(sampleType: SampleType, count: number): fc.Arbitrary<DigitalArray> {
  const type = SAMPLE_TYPES[sampleType]
  const whole = { min: Math.max(type.min, -(2 ** 52)), max: Math.min(type.max, 2 ** 52) }
  const small = fc.integer({ min: Math.max(whole.min, -100), max: 100 })
  const floats = fc.integer().map((value) => value / 1000)
  const kinds = type.integer
    ? [small, fc.oneof(fc.integer(whole), fc.constantFrom(whole.min, whole.max))]
    : [small, floats, often(floats, fc.constant(Number.NaN))]
  return fc.oneof(...kinds.map((value) => fc.array(value, { minLength: count, maxLength: count }))).map((values) => {
    const samples = new type.Array(count)
    samples.set(values)
    return samples
  })
}

const rate = often(
  fc.constantFrom(1, 10, 100, 128, 200, 250, 256, 500, 1000),
  fc.constantFrom(1 / 30, 0.5, 62.5, 1000 / 3, 600.614990234375),
)

const run = fc.record({ gap: fc.constantFrom(0.01, 0.5, 1, 30.25), count: fc.integer({ min: 1, max: 60 }) })

const timing = fc
  .record({
    sampleRate: rate,
    first: often(fc.constant(0), fc.constantFrom(0.25, 2, -1.5)),
    runs: often(fc.array(run, { minLength: 1, maxLength: 1 }), fc.array(run, { maxLength: 3 })),
  })
  .map(({ sampleRate, first, runs }) => {
    let onset = first
    const segments = runs.map(({ gap, count }) => {
      const segment = { onset: tidyTime(onset), count }
      onset += count / sampleRate + gap
      return segment
    })
    return { sampleRate, segments, sampleCount: sumOf(segments, (segment) => segment.count) }
  })

const description = fc.record({
  label: often(fc.constantFrom("I", "II", "V1", "ECG II", "EEG Fp1-Ref", "C3", "Resp", "SpO2"), arbitraryText),
  unit: often(fc.constantFrom("uV", "µV", "mV"), fc.oneof(fc.constantFrom("", "V", "%", "mmHg", "°C"), arbitraryText)),
  sampleType: fc.oneof(fc.constant<SampleType>("int16"), fc.constantFrom(...SampleType.literals)),
  calibration: fc.record({
    gain: often(fc.constantFrom(1, 0.1, 2.5, 0.48828125), fc.constantFrom(-0.25, 1 / 3, 1e-12, 3e9, 500 / 65535)),
    offset: often(fc.constant(0), fc.constantFrom(-5, 0.05, 1 / 7, 1e7)),
  }),
  transducer: seldom(arbitraryText),
  filters: seldom(fc.record({ highPass: fc.constantFrom(0, 0.1), lowPass: fc.constantFrom(35, 70.5) })),
  group: seldom(fc.constantFrom("RHYTHM", "median beat")),
  derived: seldom(fc.constant(true)),
  reference: seldom(fc.constantFrom("A1", "Cz")),
  impedance: seldom(fc.constant(4700)),
  position: seldom(fc.constant({ x: 0.5, y: -0.25, z: 1 })),
  attributes: often(fc.constant([]), arbitraryAttributeList()),
})

type Timing = Pick<SignalHeader, "sampleRate" | "segments" | "sampleCount">

const signal = (timed: fc.Arbitrary<Timing>): fc.Arbitrary<{ header: SignalHeader; samples: DigitalArray }> =>
  fc.tuple(description, timed, seldom(fc.constantFrom("range", "missing"))).chain(([described, times, extra]) => {
    const { integer, min } = SAMPLE_TYPES[described.sampleType]
    const missingValue = Math.max(min, -(2 ** 52))
    const header = compact({
      ...described,
      ...times,
      digitalRange: extra === "range" ? { min: 0, max: 90 } : undefined,
      missingRange: extra === "missing" && integer ? { min: missingValue, max: missingValue } : undefined,
    })
    return arbitrarySamples(described.sampleType, times.sampleCount).map((samples) => ({ header, samples }))
  })

function events(signalCount: number): fc.Arbitrary<{ annotations: Annotation[]; measurements: Measurement[] }> {
  const time = often(fc.nat(500), fc.integer({ min: -1e4, max: 1e8 })).map((milliseconds) => milliseconds / 1000)
  const context = {
    duration: seldom(fc.nat(30000).map((milliseconds) => milliseconds / 1000)),
    signals: signalCount > 0 ? seldom(fc.nat(signalCount - 1).map((index) => [index])) : fc.constant(undefined),
    code: seldom(fc.constant({ scheme: "GDF", value: "769" })),
  }
  const measurement = fc.record({
    name: often(fc.constantFrom("QT interval", "Heart rate"), arbitraryText),
    value: often(fc.nat(500), fc.constantFrom(Number.NaN, 0.125)),
    unit: fc.constantFrom("ms", "/min", ""),
    onset: seldom(time),
    ...context,
  })
  return fc.record({
    annotations: fc.array(fc.record({ onset: time, text: arbitraryText, ...context }).map(compact), { maxLength: 4 }),
    measurements: often(fc.constant([]), fc.array(measurement.map(compact), { maxLength: 3 })),
  })
}

const text = seldom(arbitraryText)

const fields = fc.record({
  start: often(arbitraryClockTime, fc.constant(undefined)),
  utcOffset: seldom(fc.constantFrom(0, 60, -210)),
  patient: fc
    .record({
      id: text,
      name: text,
      comment: text,
      sex: seldom(fc.constantFrom("female", "male", "other")),
      birthDate: seldom(arbitraryClockTime.map((clock) => clock.slice(0, 10))),
      weight: seldom(fc.constantFrom(70, 3.25)),
      height: seldom(fc.constant(181)),
      handedness: seldom(fc.constantFrom("right", "left", "both")),
    })
    .map(compact),
  equipment: fc.record({ manufacturer: text, model: text, serialNumber: text, software: text }).map(compact),
  study: fc.record({ id: text, description: text, technician: text, institution: text }).map(compact),
  attributes: often(fc.constant([]), arbitraryAttributeList()),
})

/** Small recordings that are valid in the model and trimmed to no format: gaps, mixed rates and lengths, NaN, any text. */
export const arbitraryRecording: fc.Arbitrary<RecordingData> = timing
  .chain((common) =>
    fc.oneof(
      fc.array(signal(fc.constant(common)), { minLength: 1, maxLength: 3 }),
      fc.array(signal(fc.oneof(fc.constant(common), timing)), { maxLength: 4 }),
    ),
  )
  .chain((signals) =>
    fc.tuple(fields, events(signals.length)).map(([header, { annotations, measurements }]) => ({
      header: compact({ ...header, signals: signals.map((made) => made.header) }),
      samples: signals.map((made) => made.samples),
      annotations,
      measurements,
    })),
  )
