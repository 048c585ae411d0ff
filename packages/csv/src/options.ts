import * as Schema from "effect/Schema"

const decimalMark = Schema.optional(Schema.Literals([".", ","]))

export const CsvReadOptions = Schema.Struct({
  /** In Hz. The rows of a plain table are then evenly spaced, whatever its time column says after the first. */
  sampleRate: Schema.optional(Schema.Finite.check(Schema.isGreaterThan(0))),
  /** The heading of a plain table's time column. The default is the first that is named like one. */
  timeColumn: Schema.optional(Schema.String),
  /** The unit of the numbers in the time column. It overrides the heading's. */
  timeUnit: Schema.optional(Schema.Literals(["h", "min", "s", "ms", "us", "ns"])),
  /** How to read a date such as 01/02/2024. */
  dateOrder: Schema.optional(Schema.Literals(["day-first", "month-first"])),
  /** The unit of the signals for which the table states none. */
  unit: Schema.optional(Schema.String),
  /** A name that `TextDecoder` knows, for a file in a code page other than Windows-1252. */
  encoding: Schema.optional(Schema.String),
  /** `space` is any run of blanks. The default is found from the content. */
  separator: Schema.optional(Schema.Literals([",", ";", "|", "tab", "space"])),
  /** The default is found from the content. */
  decimalMark,
})
/** The options of reading a table. */
export interface CsvReadOptions extends Schema.Schema.Type<typeof CsvReadOptions> {}

export const CsvWriteOptions = Schema.Struct({
  /** The default is a comma; a tab for a name that ends in `.tsv`; a semicolon with a decimal comma. */
  separator: Schema.optional(Schema.Literals([",", ";", "tab"])),
  /** The default is a point. */
  decimalMark,
})
/** The options of writing CSV. */
export interface CsvWriteOptions extends Schema.Schema.Type<typeof CsvWriteOptions> {}
