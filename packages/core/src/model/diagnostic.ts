import * as Schema from "effect/Schema"

export const Severity = Schema.Literals(["error", "warning", "info"])
/** `error`: the file breaks its specification. `warning`: legal, but likely wrong or not portable. `info`: worth knowing. */
export type Severity = typeof Severity.Type

export const Diagnostic = Schema.Struct({
  /** The id of the rule, such as `edf/record-count`. */
  rule: Schema.String,
  severity: Severity,
  /** What was found, and what was expected. */
  message: Schema.String,
  /** The field, such as `signals[3].digitalMinimum`. */
  path: Schema.optional(Schema.String),
  /** The position in the file, in bytes. */
  offset: Schema.optional(Schema.Natural),
  fix: Schema.optional(Schema.String),
  /** How often the fault occurs, when more than once. The other fields describe the first case. */
  count: Schema.optional(Schema.Natural),
}).annotate({ identifier: "Diagnostic" })
/** One finding about a file. */
export interface Diagnostic extends Schema.Schema.Type<typeof Diagnostic> {}

export const Loss = Schema.Struct({
  /** A `data` loss changes what was measured and stops a write unless allowed. A `metadata` loss is only reported. */
  kind: Schema.Literals(["data", "metadata"]),
  /** The part of the source, such as `signals[2].samples` or `patient.name`. */
  path: Schema.String,
  message: Schema.String,
}).annotate({ identifier: "Loss" })
/** Something that a written file does not hold as the source had it. */
export interface Loss extends Schema.Schema.Type<typeof Loss> {}
