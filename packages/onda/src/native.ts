import { ArgumentError, compact, type Limits, limitsOf, refusal, standardised } from "@biowave/core/codec"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { type ArrowTable, readArrow } from "./arrow.js"
import { rules } from "./rules.js"
import { ONDA_TYPES } from "./signature.js"
import { Uuid, uuidFromBytes } from "./uuid.js"

/** In nanoseconds from the recording's start. `stop` is not included. */
const Span = Schema.Struct({ start: Schema.BigInt, stop: Schema.BigInt })
/** The columns that are not Onda's, as far as they hold text, numbers, or lists and structs of those. */
const extra = Schema.Record(Schema.String, Schema.Unknown)

const SignalFields = Schema.Struct({
  recording: Uuid,
  file_path: Schema.String,
  file_format: Schema.String,
  span: Span,
  sensor_type: Schema.String,
  sensor_label: Schema.String,
  channels: Schema.Array(Schema.String),
  sample_unit: Schema.String,
  sample_resolution_in_unit: Schema.Finite,
  sample_offset_in_unit: Schema.Finite,
  sample_type: Schema.Literals(ONDA_TYPES),
  sample_rate: Schema.Finite.check(Schema.isGreaterThan(0)),
  extra,
}).annotate({ identifier: "OndaSignal" })
const AnnotationFields = Schema.Struct({ recording: Uuid, id: Uuid, span: Span, extra }).annotate({
  identifier: "OndaAnnotation",
})

/** A row of a signal table, `onda.signal@2`. */
export const OndaSignal = /* @__PURE__ */ standardised(SignalFields)
/** A row of a signal table, `onda.signal@2`. */
export interface OndaSignal extends Schema.Schema.Type<typeof SignalFields> {}

/** A row of an annotation table, `onda.annotation@1`. */
export const OndaAnnotation = /* @__PURE__ */ standardised(AnnotationFields)
/** A row of an annotation table, `onda.annotation@1`. */
export interface OndaAnnotation extends Schema.Schema.Type<typeof AnnotationFields> {}

/** The rows of one Arrow file. One of the lists is empty. */
export interface OndaTable {
  readonly signals: ReadonlyArray<OndaSignal>
  readonly annotations: ReadonlyArray<OndaAnnotation>
}

function plain(value: unknown, name: string): unknown {
  if (value instanceof Uint8Array) return value.length === 16 ? uuidFromBytes(value) : undefined
  if (name === "recording" && typeof value === "string") return value.toLowerCase()
  return typeof value === "bigint" && name.startsWith("sample_") ? Number(value) : (value ?? undefined)
}

function rowsOf<Row>(table: ArrowTable, schema: Schema.Codec<Row> & { readonly fields: object }, path: string): Row[] {
  const required = Object.keys(schema.fields).filter((name) => name !== "extra")
  // Version 1 has one column, kind, for both the sensor's type and its label.
  const columnOf = (name: string) =>
    table.column(name) ?? (name.startsWith("sensor_") ? table.column("kind") : undefined)
  const columns = required.map((name) => {
    const values = columnOf(name)
    if (!values) throw refusal(rules.column, `Found no column ${name}, expected one in a table of ${path}`, { path })
    return { name, values }
  })
  const others = table.names
    .filter((name) => !required.includes(name) && name !== "kind")
    .map((name) => ({ name, values: table.column(name) ?? [] }))
  const cells = (from: typeof columns, row: number): Record<string, unknown> =>
    compact(Object.fromEntries(from.map(({ name, values }) => [name, plain(values[row], name)])))
  const decode = Schema.decodeUnknownResult(schema)
  return Array.from({ length: table.rows }, (_, row) => {
    const result = decode({ ...cells(columns, row), extra: cells(others, row) })
    if (Result.isSuccess(result)) return result.success
    throw refusal(rules.column, result.failure.message.replace(/\s*\n\s*/g, " ").slice(0, 300), {
      path: `${path}[${row}]`,
    })
  })
}

export const isSignalTable = ({ names, schema }: ArrowTable): boolean =>
  schema?.includes("onda.signal@") ||
  !(schema?.includes("onda.annotation@") || (names.includes("id") && !names.includes("file_path")))

export const tableRows = (table: ArrowTable): OndaTable =>
  isSignalTable(table)
    ? { signals: rowsOf(table, SignalFields, "signals"), annotations: [] }
    : { signals: [], annotations: rowsOf(table, AnnotationFields, "annotations") }

/**
 * The rows of a signal or annotation table, of all its recordings. No sample file is needed.
 *
 * @example
 * const recordings = new Set(decodeOndaTable(bytes).signals.map((row) => row.recording))
 */
export function decodeOndaTable(
  bytes: Uint8Array,
  options: { readonly limits?: Partial<Limits> | undefined } = {},
): OndaTable {
  if (!ArrayBuffer.isView(bytes)) throw new ArgumentError({ message: "Expected the bytes of an Arrow table" })
  const view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  return tableRows(readArrow(view, limitsOf(options.limits)))
}
