import type { Names, Traits } from "../ber/shape.js"
import {
  Any,
  app,
  type Ber,
  bits,
  ctx,
  having,
  integer,
  Octets,
  optional,
  Real,
  sequence,
  Text,
  Time,
  Uint64,
} from "../ber/types.js"

export const Uint8 = integer(0, 0xff)
export const Int16 = integer(-0x8000, 0x7fff)
export const Uint16 = integer(0, 0xffff)
export const Int32 = integer(-0x80000000, 0x7fffffff)
export const Uint32 = integer(0, 0xffffffff)

/** A term of ISO/IEEE 11073-10101 within the partition that its place implies, or a manufacturer's own. */
export const Code = Uint16

export const named = (names: Names): Ber<number> => integer(0, 0xffff, names)

export const text = (number: number) => optional(app(number, Text))

export type SectionKind =
  | "archive"
  | "professional"
  | "patient"
  | "test"
  | "system"
  | "device"
  | "channel"
  | "phase"
  | "descriptions"
  | "real-time array"
  | "time array"
  | "distribution"
  | "numeric"
  | "enumeration"
  | "alert"
  | "note"

export const METRIC_KINDS = ["real-time array", "time array", "distribution", "numeric", "enumeration"] as const

/** Names a section. It is unique in the file. */
export const handle = (declares: SectionKind): Ber<number> => having({ declares }, app(2337, Uint16))

/** The handle of a section of one of these kinds, or of any kind when none is given. */
export const reference = (...refersTo: SectionKind[]): Ber<number> => having({ refersTo }, Uint16)

export const period = { startTime: app(2538, Time), stopTime: app(2539, Time) }
export const IN_ORDER: Traits = { ordered: ["startTime", "stopTime"] }

/** Room that a writer has set aside. */
export const placeholder = optional(app(6499, Octets))

/**
 * One source has a string here and the other an INTEGER. Under an implicit tag nothing tells them apart, so the
 * contents stay bytes.
 */
export const TextOrInteger = Octets

export const Fraction = sequence({ numerator: ctx(1, Int32), denominator: ctx(2, Int32) })

export const AbsoluteRange = sequence({ lower: ctx(1, Real), upper: ctx(2, Real) }, { ordered: ["lower", "upper"] })

/** A term of another nomenclature. */
export const ExternalCode = sequence({ nomenclature: Code, code: Any })

/** `PatMeasure` and `MetricMeasure`. BioSig's decoder has the members of the second untagged. */
export const Quantity = sequence({
  value: having({ positional: true }, ctx(1, Real)),
  unit: having({ positional: true }, ctx(2, Code)),
})
export type Quantity = typeof Quantity.Type

/** `ArchiveProtection`, `Authorization`, `SystemSpecEntry` and `ManufacturerSpecificEncoded`. */
export const PrivateValue = sequence({ code: ctx(1, Code), value: ctx(2, Any) })

/** The module requires all three times by mistake. */
export const ObservationTime = sequence({
  absolute: optional(app(2448, Time)),
  relative: optional(app(2449, Uint32)),
  highResolution: optional(app(2537, Uint64)),
})
export type ObservationTime = typeof ObservationTime.Type

export const MEASUREMENT_STATUS: Names = {
  0: "invalid",
  1: "questionable",
  2: "not-available",
  3: "calibration-ongoing",
  4: "test-data",
  5: "demo-data",
  8: "validated-data",
  9: "early-indication",
  10: "measurement-ongoing",
}
export const MeasurementStatus = bits(16, MEASUREMENT_STATUS)

/** `MetricStatus` and `ChannelStatus`. */
export const ActivityStatus = bits(16, {
  0: "off",
  1: "not-ready",
  2: "standby",
  8: "transducer-disconnected",
  9: "hardware-disconnected",
})
