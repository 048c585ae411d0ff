import * as Schema from "effect/Schema"

export const GdfWriteOptions = Schema.Struct({
  /** The default is 2.51. libGDF reads only 2.10. */
  version: Schema.optional(Schema.Literals(["2.51", "2.10"])),
  /** In seconds. The default fits the rates and the length. */
  recordDuration: Schema.optional(Schema.Finite.check(Schema.isGreaterThan(0))),
  /** 3 and 7 have channels and durations, 5 and 7 time stamps. The default is the simplest that holds the events. */
  eventMode: Schema.optional(Schema.Literals([1, 3, 5, 7])),
})
/** The options of writing GDF. */
export interface GdfWriteOptions extends Schema.Schema.Type<typeof GdfWriteOptions> {}

export const GdfRecordOptions = Schema.Struct({ version: GdfWriteOptions.fields.version })
/** The options of recording GDF live. */
export interface GdfRecordOptions extends Schema.Schema.Type<typeof GdfRecordOptions> {}
