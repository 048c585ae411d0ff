import * as Schema from "effect/Schema"

export const Code = Schema.Struct({
  /** The coding scheme, by its DICOM designator where it has one: `MDC`, `SCPECG`, `UCUM`, `GDF`. */
  scheme: Schema.String,
  value: Schema.String,
  meaning: Schema.optional(Schema.String),
  /** The version of the scheme. */
  version: Schema.optional(Schema.String),
}).annotate({ identifier: "Code" })
/** A term of a coding scheme. */
export interface Code extends Schema.Schema.Type<typeof Code> {}
