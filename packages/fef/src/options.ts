import * as Schema from "effect/Schema"

export const FefWriteOptions = Schema.Struct({
  /** The byte order of the samples. The default is that of a FEF source, and otherwise `little`. */
  byteOrder: Schema.optional(Schema.Literals(["little", "big"])),
  /**
   * Cuts each phase into data sections of this many seconds, so that the source is read once however large it is.
   * By default a signal has one block per phase, which is the only layout that BioSig reads.
   */
  sectionDuration: Schema.optional(Schema.Finite.check(Schema.isGreaterThan(0))),
})
/** The options of writing FEF. */
export interface FefWriteOptions extends Schema.Schema.Type<typeof FefWriteOptions> {}
