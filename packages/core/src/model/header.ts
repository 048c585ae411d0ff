import * as Schema from "effect/Schema"
import { isClockTime } from "../time/clock.js"
import { AttributeList } from "./attribute.js"
import { SignalHeader } from "./signal.js"

const Text = Schema.optional(Schema.String)
const Positive = Schema.optional(Schema.Finite.check(Schema.isGreaterThan(0)))

const ClockTime = Schema.String.check(
  Schema.isPattern(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?$/, {
    expected: 'a clock time without a zone, such as "2026-03-01T22:15:00"',
  }),
  Schema.makeFilter((text) => isClockTime(text) || "Expected a date and time that exist"),
)
const CalendarDate = Schema.String.check(
  Schema.isPattern(/^\d{4}-\d\d-\d\d$/, { expected: 'a date such as "1951-05-02"' }),
  Schema.makeFilter((text) => isClockTime(`${text}T00:00:00`) || "Expected a date that exists"),
)

export const Patient = Schema.Struct({
  id: Text,
  /** As written. Formats that hold its parts give them as DICOM does: `Family^Given`. */
  name: Text,
  sex: Schema.optional(Schema.Literals(["female", "male", "other"])),
  /** Such as `1951-05-02`. */
  birthDate: Schema.optional(CalendarDate),
  /** In kilograms. */
  weight: Positive,
  /** In centimetres. */
  height: Positive,
  handedness: Schema.optional(Schema.Literals(["right", "left", "both"])),
  comment: Text,
})
/** Who was recorded. */
export interface Patient extends Schema.Schema.Type<typeof Patient> {}

export const Equipment = Schema.Struct({ manufacturer: Text, model: Text, serialNumber: Text, software: Text })
/** What made the recording. */
export interface Equipment extends Schema.Schema.Type<typeof Equipment> {}

export const Study = Schema.Struct({ id: Text, description: Text, technician: Text, institution: Text })
/** The investigation that the recording belongs to. */
export interface Study extends Schema.Schema.Type<typeof Study> {}

export const Origin = Schema.Struct({
  /** The format's name, such as `edf`. */
  format: Schema.String,
  /** Its version or variant, such as `EDF+D`. */
  version: Text,
  /** How the file was laid out, so that a copy in the same format looks the same. */
  layout: Schema.optional(Schema.Record(Schema.String, Schema.Union([Schema.Finite, Schema.Boolean]))),
})
/** The kind of file that a recording was read from. It is no part of the content, and `diff` ignores it. */
export interface Origin extends Schema.Schema.Type<typeof Origin> {}

export const RecordingHeader = Schema.Struct({
  /** The clock time of onset 0 as the file states it, such as `2020-01-24T04:05:56.394531`. */
  start: Schema.optional(ClockTime),
  /** Minutes east of UTC, only when the file states it. */
  utcOffset: Schema.optional(Schema.Int.check(Schema.isBetween({ minimum: -1439, maximum: 1439 }))),
  patient: Patient,
  equipment: Equipment,
  study: Study,
  /** In file order. Annotation channels are not signals. */
  signals: Schema.Array(SignalHeader),
  /** What has no typed field. */
  attributes: AttributeList,
  origin: Schema.optional(Origin),
}).annotate({ identifier: "RecordingHeader" })
/** All that is known of a recording, but its samples, annotations and measurements. */
export interface RecordingHeader extends Schema.Schema.Type<typeof RecordingHeader> {}
