import * as Schema from "effect/Schema"

export const BrainVisionReadOptions = Schema.Struct({
  /** The code page of a header and markers that are not Unicode, such as `shift_jis`. The default is Windows-1252. */
  encoding: Schema.optional(Schema.String),
})
/** The options of reading BrainVision. */
export interface BrainVisionReadOptions extends Schema.Schema.Type<typeof BrainVisionReadOptions> {}

export const BrainVisionWriteOptions = Schema.Struct({
  /** How samples are stored. The default is the first of int16, float32 and int32 that holds all the signals. */
  dataFormat: Schema.optional(Schema.Literals(["int16", "uint16", "int32", "float32", "ascii"])),
  /** The default is multiplexed. */
  orientation: Schema.optional(Schema.Literals(["multiplexed", "vectorized"])),
  /** The default is little. Big is for integers only, and few programs read it. */
  byteOrder: Schema.optional(Schema.Literals(["little", "big"])),
})
/** The options of writing BrainVision. */
export interface BrainVisionWriteOptions extends Schema.Schema.Type<typeof BrainVisionWriteOptions> {}
