import * as Schema from "effect/Schema"

export const ScpEcgReadOptions = Schema.Struct({
  /** Computes III, aVR, aVL and aVF from I and II, where the file leaves them out. */
  deriveLimbLeads: Schema.optional(Schema.Boolean),
})
/** The options of reading SCP-ECG. */
export interface ScpEcgReadOptions extends Schema.Schema.Type<typeof ScpEcgReadOptions> {}

export const ScpEcgWriteOptions = Schema.Struct({
  /** Whether to use the default Huffman table. The default is true, unless only plain 16-bit words fit. */
  huffman: Schema.optional(Schema.Boolean),
  /** Stores values (0), first (1) or second (2) differences. The default is the highest that fits, or 0 without Huffman coding. */
  differences: Schema.optional(Schema.Literals([0, 1, 2])),
})
/** The options of writing SCP-ECG. */
export interface ScpEcgWriteOptions extends Schema.Schema.Type<typeof ScpEcgWriteOptions> {}
