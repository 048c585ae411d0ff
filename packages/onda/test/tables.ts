import * as arrow from "apache-arrow"

export const FIRST = "00112233-4455-6677-8899-aabbccddeeff"
export const SECOND = "10112233-4455-6677-8899-aabbccddeeff"

const span = new arrow.Struct(["start", "stop"].map((name) => new arrow.Field(name, new arrow.DurationNanosecond())))
const TYPES = {
  recording: new arrow.FixedSizeBinary(16),
  id: new arrow.FixedSizeBinary(16),
  span,
  channels: new arrow.List(new arrow.Field("", new arrow.Utf8())),
}

const cell = (name, value) => {
  if (name === "span") return { start: BigInt(Math.round(value[0] * 1e9)), stop: BigInt(Math.round(value[1] * 1e9)) }
  return name === "recording" || name === "id" ? Buffer.from(value.replaceAll("-", ""), "hex").reverse() : value
}

/** A table as Apache's own library writes it. It gives text columns a dictionary. */
export function table(name, schema, rows, format = "file") {
  const columns = Object.keys(rows[0]).map((column) => [
    column,
    arrow.vectorFromArray(
      rows.map((row) => cell(column, row[column])),
      TYPES[column],
    ),
  ])
  const built = new arrow.Table(Object.fromEntries(columns))
  built.schema.metadata.set("legolas_schema_qualified", schema)
  return { name, bytes: arrow.tableToIPC(built, format) }
}

export const row = (fields = {}) => ({
  recording: FIRST,
  file_path: "ecg.lpcm",
  file_format: "lpcm",
  span: [8, 9],
  sensor_type: "ecg",
  sensor_label: "ecg",
  channels: ["avl", "avr"],
  sample_unit: "microvolt",
  sample_resolution_in_unit: 0.25,
  sample_offset_in_unit: 1,
  sample_type: "int16",
  sample_rate: 2,
  ...fields,
})

export const signalTable = (rows, format) =>
  table("a.onda.signals.arrow", "onda.signal@2>onda.samples-info@2", rows, format)

export const lpcm = (name, values) => ({ name, bytes: new Uint8Array(Int16Array.from(values).buffer) })

export const faultsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity !== "info").map(({ rule }) => rule)
