import * as Schema from "effect/Schema"

export const EdfReadOptions = Schema.Struct({
  /** Adds an annotation for each trigger in BioSemi's Status signal: its text is the code in the low 16 bits. */
  triggers: Schema.optional(Schema.Boolean),
})
/** The options of reading EDF and BDF. */
export interface EdfReadOptions extends Schema.Schema.Type<typeof EdfReadOptions> {}

export const EdfWriteOptions = Schema.Struct({
  /**
   * Whether to write EDF+ (or BDF+), which has annotations, gaps and fractions of a second. The default is true,
   * unless the source is a plain file that needs none of them.
   */
  plus: Schema.optional(Schema.Boolean),
  /** In seconds. The default fits the rates and the length. */
  recordDuration: Schema.optional(Schema.Finite.check(Schema.isGreaterThan(0))),
})
/** The options of writing EDF and BDF. */
export interface EdfWriteOptions extends Schema.Schema.Type<typeof EdfWriteOptions> {}

export const EdfRecordOptions = Schema.Struct({
  /** The room for annotations in each record. The default is 240. If they need more, `close` writes the file anew. */
  annotationBytes: Schema.optional(Schema.Int.check(Schema.isBetween({ minimum: 32, maximum: 2 ** 20 }))),
})
/** The options of recording EDF+ and BDF+ live. */
export interface EdfRecordOptions extends Schema.Schema.Type<typeof EdfRecordOptions> {}
