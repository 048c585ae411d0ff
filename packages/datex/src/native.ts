import { standardised, typedArray } from "@biowave/core/codec"
import * as Schema from "effect/Schema"

const Waveform = Schema.Struct({
  /** The subrecord's type. */
  type: Schema.Natural,
  label: Schema.String,
  unit: Schema.String,
  sampleRate: Schema.Finite,
  /** The monitor marks a gap before these samples, or a waveform record was lost. */
  gap: Schema.Boolean,
  pacer: Schema.Boolean,
  leadOff: Schema.Boolean,
  /** In physical units. Codes are NaN. */
  samples: typedArray<Float64Array>(Float64Array),
})

const Value = Schema.Struct({
  name: Schema.String,
  /** NaN for a code, which `status` then names. */
  value: Schema.Number,
  unit: Schema.String,
  status: Schema.String,
  /** On the monitor's clock. A trend's is earlier than its record's. */
  time: Schema.String,
})

const Record = Schema.Struct({
  /** The position of the frame in the stream, in bytes. */
  offset: Schema.Natural,
  /** On the monitor's clock, such as `2018-07-26T17:06:38`. */
  time: Schema.String,
  /** It wraps at 256, and each main type has its own. */
  counter: Schema.Natural,
  interfaceLevel: Schema.Natural,
  /** 0 for numeric values, 1 for waveforms, 4 for alarms. */
  mainType: Schema.Int,
  waveforms: Schema.Array(Waveform),
  measurements: Schema.Array(Value),
}).annotate({ identifier: "DatexRecord" })

/** Checks that a value is a `DatexRecord`. */
export const DatexRecord = /* @__PURE__ */ standardised(Record)
/** One record from the monitor. */
export interface DatexRecord extends Schema.Schema.Type<typeof Record> {}
