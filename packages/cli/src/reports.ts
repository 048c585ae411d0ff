import {
  Annotation,
  Diagnostic,
  Difference,
  Loss,
  Measurement,
  RecordingHeader,
  StructureNode,
  withoutUndefined,
} from "@biowave/core/codec"
import * as Schema from "effect/Schema"

// What each command prints with --json. Programs rely on these: fields may be added, never changed or removed.

export const InfoReport = Schema.Struct({
  version: Schema.Literal(1),
  file: Schema.String,
  format: Schema.String,
  header: RecordingHeader,
  diagnostics: Schema.Array(Diagnostic),
  annotations: Schema.optionalKey(Schema.Array(Annotation)),
  measurements: Schema.optionalKey(Schema.Array(Measurement)),
})

export const ValidateReport = Schema.Struct({
  file: Schema.String,
  format: Schema.optionalKey(Schema.String),
  valid: Schema.Boolean,
  diagnostics: Schema.Array(Diagnostic),
})
export type ValidateReport = typeof ValidateReport.Type

export const ConvertReport = Schema.Struct({
  written: Schema.Boolean,
  format: Schema.String,
  files: Schema.Array(Schema.String),
  losses: Schema.Array(Loss),
  /** Of the input and of the edits. */
  diagnostics: Schema.Array(Diagnostic),
})
export type ConvertReport = typeof ConvertReport.Type

export const DiffReport = Schema.Struct({ equal: Schema.Boolean, differences: Schema.Array(Difference) })

export const DumpReport = Schema.Struct({ format: Schema.String, structure: Schema.Array(StructureNode) })

export const encodeInfo = (report: typeof InfoReport.Type): unknown =>
  Schema.encodeSync(Schema.toCodecJson(InfoReport))(withoutUndefined(report))
