import * as Schema from "effect/Schema"
import { sumOf } from "../collections.js"
import { AttributeList } from "./attribute.js"
import { Code } from "./code.js"
import { SampleType } from "./sample-type.js"

export const Calibration = Schema.Struct({
  gain: Schema.Finite.check(Schema.makeFilter((gain) => gain !== 0 || "Expected a gain other than 0")),
  offset: Schema.Finite,
})
/** physical = digital × gain + offset */
export interface Calibration extends Schema.Schema.Type<typeof Calibration> {}

export const Segment = Schema.Struct({
  /** The time of the first sample, in seconds from the recording's start. */
  onset: Schema.Finite,
  count: Schema.Int.check(Schema.isGreaterThan(0)),
})
/** A run of samples without a gap. */
export interface Segment extends Schema.Schema.Type<typeof Segment> {}

export const ValueRange = Schema.Struct({ min: Schema.Finite, max: Schema.Finite }).check(
  Schema.makeFilter(({ min, max }) => min <= max || `Expected min ${min} to be at most max ${max}`),
)
/** From `min` to `max`, both included. */
export interface ValueRange extends Schema.Schema.Type<typeof ValueRange> {}

const Frequency = Schema.optional(Schema.Finite.check(Schema.isGreaterThanOrEqualTo(0)))

export const Filters = Schema.Struct({
  highPass: Frequency,
  lowPass: Frequency,
  notch: Frequency,
  /** The file's own text, when it says more than the three numbers or spells them another way. */
  description: Schema.optional(Schema.String),
})
/** Cut-off frequencies in Hz. 0 means that the filter was off, and an absent one is unknown. */
export interface Filters extends Schema.Schema.Type<typeof Filters> {}

/** Whether a run at `onset` begins after `previous` ends. Half a sample of slack allows for rounded clocks. */
export const follows = (previous: Segment, onset: number, sampleRate: number): boolean =>
  onset > previous.onset && (onset - previous.onset) * sampleRate >= previous.count - 0.5

const SignalFields = Schema.Struct({
  label: Schema.String,
  /** As the file writes it; "" when unknown. Values are never rescaled unasked. */
  unit: Schema.String,
  /** In Hz. */
  sampleRate: Schema.Finite.check(Schema.isGreaterThan(0)),
  sampleCount: Schema.Natural,
  sampleType: SampleType,
  calibration: Calibration,
  /** In the order of time. Their counts add up to `sampleCount`. */
  segments: Schema.Array(Segment),
  /** The digital values that the file declares as possible. Samples may lie outside. */
  digitalRange: Schema.optional(ValueRange),
  /** Digital values that stand for "no sample". They read as NaN in physical units. */
  missingRange: Schema.optional(ValueRange),
  /** The lead or electrode. */
  code: Schema.optional(Code),
  unitCode: Schema.optional(Code),
  transducer: Schema.optional(Schema.String),
  filters: Schema.optional(Filters),
  /** The name of the set of signals that it belongs to, such as a DICOM multiplex group. */
  group: Schema.optional(Schema.String),
  /** Computed from other signals, as a median beat is. */
  derived: Schema.optional(Schema.Boolean),
  /** The reference electrode. */
  reference: Schema.optional(Schema.String),
  /** The electrode's position, in the file's own frame and unit. */
  position: Schema.optional(Schema.Struct({ x: Schema.Finite, y: Schema.Finite, z: Schema.Finite })),
  /** In ohms. */
  impedance: Schema.optional(Schema.Finite),
  attributes: AttributeList,
})

function segmentIssue({ segments, sampleCount, sampleRate }: typeof SignalFields.Type): Schema.FilterOutput {
  const total = sumOf(segments, (segment) => segment.count)
  if (total !== sampleCount) {
    return { path: ["segments"], issue: `Expected counts that add up to ${sampleCount}, found ${total}` }
  }
  const last = segments.at(-1)
  if (last && !Number.isFinite(last.onset + last.count / sampleRate)) {
    return { path: ["sampleRate"], issue: `Expected a rate at which the signal ends, found ${sampleRate} Hz` }
  }
  const index = segments.findIndex(({ onset }, at) => {
    const previous = segments[at - 1]
    return previous !== undefined && !follows(previous, onset, sampleRate)
  })
  return index < 0 || { path: ["segments", index], issue: "Expected a segment that begins after the one before it" }
}

export const SignalHeader = SignalFields.check(Schema.makeFilter(segmentIssue)).annotate({ identifier: "SignalHeader" })
/** All that is known of one signal, but its samples. */
export interface SignalHeader extends Schema.Schema.Type<typeof SignalHeader> {}
