import type { Traits } from "../ber/shape.js"
import {
  Any,
  app,
  bits,
  choice,
  ctx,
  defaulted,
  having,
  listOf,
  optional,
  Real,
  sequence,
  Text,
  Time,
  Uint64,
} from "../ber/types.js"
import {
  AbsoluteRange,
  Code,
  ExternalCode,
  handle,
  METRIC_KINDS,
  MeasurementStatus,
  named,
  ObservationTime,
  reference,
  TextOrInteger,
  text,
  Uint16,
  Uint32,
} from "./common.js"

/** An observation that lacks a member is left out, and the rest of the file is read. */
const WHOLE: Traits = { whenIncomplete: "drop" }

const observed = { metricId: optional(ctx(1, Code)), state: defaulted(ctx(2, MeasurementStatus)) }

export const NumericValue = sequence({ ...observed, unitCode: optional(ctx(3, Code)), value: ctx(4, Real) })
export type NumericValue = typeof NumericValue.Type

export const Numeric = sequence(
  {
    metric: app(6050, reference("numeric")),
    observed: choice({ single: app(2384, NumericValue), compound: app(2379, listOf(NumericValue, 2)) }),
    time: ObservationTime,
  },
  WHOLE,
)
export type Numeric = typeof Numeric.Type

const TypedRecord = sequence({ type: Code, data: Any })

const EnumerationValue = sequence({
  ...observed,
  value: ctx(
    3,
    choice({
      code: ctx(1, Code),
      /** The form of the same alternative in BioSig's decoder. */
      codeWithData: ctx(1, sequence({ code: having({ positional: true }, Code) })),
      text: ctx(2, Text),
      externalCode: ctx(8, ExternalCode),
      bits: ctx(16, bits(32)),
      metricRecord: ctx(33, TypedRecord),
      objectRecord: ctx(34, TypedRecord),
    }),
  ),
})
export type EnumerationValue = typeof EnumerationValue.Type

export const Enumeration = sequence(
  {
    metric: app(6050, reference("enumeration")),
    observed: choice({ single: app(2462, EnumerationValue), compound: app(2463, listOf(EnumerationValue, 1)) }),
    additionalData: optional(app(2498, Any)),
    time: choice({
      once: ObservationTime,
      absolute: app(6042, listOf(Time)),
      relative: app(6043, listOf(Uint32)),
      highResolution: app(6044, listOf(Uint64)),
    }),
  },
  WHOLE,
)
export type Enumeration = typeof Enumeration.Type

const Priority = named({
  0: "none",
  1: "low-technical",
  2: "medium-technical",
  4: "high-technical",
  256: "low-physiological",
  512: "medium-physiological",
  1024: "high-physiological",
})

const AlertFlags = bits(16, {
  1: "local-audible",
  2: "remote-audible",
  3: "visual-latching",
  4: "audible-latching",
  6: "derived",
  8: "record-inhibit",
})

const AlertCondition = sequence({
  object: ctx(1, reference()),
  controls: ctx(2, bits(16, { 0: "object-off", 1: "channel-off", 3: "all-alerts-off", 4: "alert-off" })),
  flags: ctx(3, AlertFlags),
  source: ctx(4, Code),
  code: ctx(5, Code),
  priority: ctx(6, Priority),
  infoId: optional(ctx(7, Code)),
  info: optional(ctx(8, Any)),
})

const AlertLimit = sequence({
  section: ctx(1, reference()),
  source: ctx(2, Code),
  unitCode: ctx(3, TextOrInteger),
  state: ctx(4, bits(16, ["off", "low-off", "high-off"])),
  range: ctx(5, AbsoluteRange),
})

export const Alert = sequence(
  {
    handle: handle("alert"),
    type: app(2351, Code),
    label: text(2343),
    time: ObservationTime,
    condition: app(2476, AlertCondition),
    limit: optional(app(2477, AlertLimit)),
    subject: optional(app(6045, reference("system", "device", ...METRIC_KINDS))),
  },
  WHOLE,
)
export type Alert = typeof Alert.Type

export const AttributeChange = sequence(
  {
    time: ObservationTime,
    section: app(6041, reference()),
    /** The tag number of the member that changes. */
    attribute: app(6046, Uint16),
    /** Absent when the member is removed. */
    value: optional(app(6047, Any)),
  },
  WHOLE,
)
export type AttributeChange = typeof AttributeChange.Type
