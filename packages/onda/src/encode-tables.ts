import {
  columnFromValues,
  type DataType,
  duration,
  type Field,
  field,
  fixedSizeBinary,
  float64,
  int32,
  list,
  struct,
  Table,
  TimeUnit,
  tableToIPC,
  utf8,
  Version,
} from "@uwdata/flechette"
import { SCHEMA_KEY } from "./arrow.js"
import type { OndaAnnotation, OndaSignal } from "./native.js"
import { uuidToBytes } from "./uuid.js"

/** A field that Julia reads back as its own type. */
const tagged = (name: string, type: DataType, julia: string): Field =>
  field(
    name,
    type,
    false,
    new Map([
      ["ARROW:extension:name", `JuliaLang.${julia}`],
      ["ARROW:extension:metadata", ""],
    ]),
  )

const required = (name: string, type: DataType): Field => field(name, type, false)
const text = (name: string): Field => required(name, utf8())
const uuid = (name: string): Field => tagged(name, fixedSizeBinary(16), "UUID")
const nanoseconds = (name: string): Field => tagged(name, duration(TimeUnit.NANOSECOND), "Dates.Period")
const span = (): Field => tagged("span", struct([nanoseconds("start"), nanoseconds("stop")]), "TimeSpan")
const time = (): Field =>
  required("biowave_time", struct([text("start"), field("utc_offset", int32()), nanoseconds("lead")]))

function encodeTable(schema: string, fields: Field[], rows: ReadonlyArray<OndaSignal | OndaAnnotation>): Uint8Array {
  const columns = fields.map(({ name, type }) => {
    const values = rows.map((row): unknown => Reflect.get(row, name) ?? row.extra[name])
    const isUuid = name === "recording" || name === "id"
    return columnFromValues(isUuid ? values.map((value) => uuidToBytes(String(value))) : values, type)
  })
  const table = new Table({ version: Version.V5, fields, metadata: new Map([[SCHEMA_KEY, schema]]) }, columns)
  return tableToIPC(table, { format: "file" }) ?? new Uint8Array()
}

export function encodeSignals(rows: ReadonlyArray<OndaSignal>): Uint8Array {
  const original = struct([text("channel"), required("index", int32()), text("label"), text("unit"), text("group")])
  const fields = [
    uuid("recording"),
    text("file_path"),
    text("file_format"),
    span(),
    text("sensor_type"),
    text("sensor_label"),
    required("channels", list(text(""))),
    text("sample_unit"),
    required("sample_resolution_in_unit", float64()),
    required("sample_offset_in_unit", float64()),
    text("sample_type"),
    required("sample_rate", float64()),
    required("biowave_channels", list(required("", original))),
    time(),
  ]
  return encodeTable("onda.signal@2>onda.samples-info@2", fields, rows)
}

export function encodeAnnotations(rows: ReadonlyArray<OndaAnnotation>): Uint8Array {
  const fields = [
    uuid("recording"),
    uuid("id"),
    span(),
    text("value"),
    required("biowave_signals", list(required("", int32()))),
  ]
  return encodeTable("onda.annotation@1", rows[0]?.extra.biowave_time ? [...fields, time()] : fields, rows)
}
