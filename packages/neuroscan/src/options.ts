import * as Schema from "effect/Schema"

export const NeuroscanReadOptions = Schema.Struct({
  /** The width of a sample, which no header field states. By default it is worked out, and a diagnostic says how. */
  sampleBits: Schema.optional(Schema.Literals([16, 32])),
  /** How to read a date such as 01/03/18. The default is month-first, unless that is no date. */
  dateOrder: Schema.optional(Schema.Literals(["month-first", "day-first"])),
  /** Adds the variances of an average as further signals, unscaled. */
  variance: Schema.optional(Schema.Boolean),
})
/** The options of reading Neuroscan. */
export interface NeuroscanReadOptions extends Schema.Schema.Type<typeof NeuroscanReadOptions> {}
