import * as Schema from "effect/Schema"
import { AttributeList } from "./attribute.js"
import { Code } from "./code.js"

const context = {
  /** In seconds. */
  duration: Schema.optional(Schema.Finite.check(Schema.isGreaterThanOrEqualTo(0))),
  /** Indices of the signals that it is about. Absent when it is about all. */
  signals: Schema.optional(Schema.Array(Schema.Natural)),
  code: Schema.optional(Code),
  attributes: Schema.optional(AttributeList),
}

export const Annotation = Schema.Struct({
  /** Seconds from the recording's start. It may be negative. */
  onset: Schema.Finite,
  text: Schema.String,
  ...context,
}).annotate({ identifier: "Annotation" })
/** An event, a marker, a sleep stage or a statement. */
export interface Annotation extends Schema.Schema.Type<typeof Annotation> {}

export const Measurement = Schema.Struct({
  name: Schema.String,
  /** NaN when the device reported that it had no value. */
  value: Schema.Number,
  unit: Schema.String,
  /** Seconds from the recording's start. Absent when it is about the whole recording. */
  onset: Schema.optional(Schema.Finite),
  /** What the device said of the value or of the module that measured it. */
  status: Schema.optional(Schema.String),
  ...context,
}).annotate({ identifier: "Measurement" })
/** A single number, such as a QT interval or one value of a monitor's trend. */
export interface Measurement extends Schema.Schema.Type<typeof Measurement> {}
