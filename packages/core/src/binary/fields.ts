import type { StructureNode } from "../format/structure.js"
import { coreRules, refusal } from "../rules.js"
import { decodeLoose, encodeUtf8, fitUtf8, untilNul } from "./text.js"

/** A value of fixed size in a binary header. */
export interface Field<A> {
  readonly size: number
  read(view: DataView, offset: number, littleEndian: boolean): A
  write(view: DataView, offset: number, value: A, littleEndian: boolean): void
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)

const bytesAt = (view: DataView, offset: number, size: number): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset + offset, size)

type Accessor = "Int8" | "Uint8" | "Int16" | "Uint16" | "Int32" | "Uint32" | "Float32" | "Float64"

const numeric = (size: number, accessor: Accessor): Field<number> => ({
  size,
  read: (view, offset, littleEndian) => view[`get${accessor}`](offset, littleEndian),
  write: (view, offset, value, littleEndian) => view[`set${accessor}`](offset, value, littleEndian),
})

const big = (accessor: "BigInt64" | "BigUint64"): Field<bigint> => ({
  size: 8,
  read: (view, offset, littleEndian) => view[`get${accessor}`](offset, littleEndian),
  write: (view, offset, value, littleEndian) => view[`set${accessor}`](offset, value, littleEndian),
})

/** The kinds of field. A format can add its own. */
export const field = {
  int8: numeric(1, "Int8"),
  uint8: numeric(1, "Uint8"),
  int16: numeric(2, "Int16"),
  uint16: numeric(2, "Uint16"),
  int32: numeric(4, "Int32"),
  uint32: numeric(4, "Uint32"),
  int64: big("BigInt64"),
  uint64: big("BigUint64"),
  float32: numeric(4, "Float32"),
  float64: numeric(8, "Float64"),
  bytes: (size: number): Field<Uint8Array> => ({
    size,
    read: (view, offset) => bytesAt(view, offset, size).slice(),
    write: (view, offset, value) => bytesAt(view, offset, size).set(value.subarray(0, size)),
  }),
  /** Text that ends at a NUL or is padded with spaces. It is written as UTF-8 and padded with the byte `padding`. */
  text: (size: number, padding = 0): Field<string> => ({
    size,
    read: (view, offset) => decodeLoose(untilNul(bytesAt(view, offset, size))).trimEnd(),
    write: (view, offset, value) =>
      bytesAt(view, offset, size)
        .fill(padding)
        .set(encodeUtf8(fitUtf8(value, size))),
  }),
}

type Fields = Record<string, Field<unknown>>
export type FieldValues<F extends Fields> = { readonly [Name in keyof F]: ReturnType<F[Name]["read"]> }

/** Where a table lies. With `rows` above 1 it is stored by column, as EDF's signal headers are. */
export interface TablePlace {
  readonly offset?: number
  readonly row?: number
  readonly rows?: number
}

/** A fixed header, declared once for reading, writing, diagnostics and `dump`. */
export interface FieldTable<F extends Fields> {
  readonly size: number
  readonly fields: F
  readonly read: (bytes: Uint8Array, place?: TablePlace) => FieldValues<F>
  /** Fields that are left out keep the bytes that are there. */
  readonly write: (bytes: Uint8Array, values: Partial<FieldValues<F>>, place?: TablePlace) => void
  readonly offsetOf: (name: keyof F & string, place?: TablePlace) => number
  /** `base` is the position of `bytes` in the file. */
  readonly nodes: (bytes: Uint8Array, place?: TablePlace, base?: number) => StructureNode[]
}

function shown(value: unknown): StructureNode["value"] {
  if (typeof value === "string" || (typeof value === "number" && Number.isFinite(value))) return value
  return value instanceof Uint8Array ? hexPreview(value) : String(value)
}

/** The first bytes in hexadecimal, for `dump`. */
export function hexPreview(bytes: Uint8Array): string {
  const head = Array.from(bytes.subarray(0, 24), (byte) => byte.toString(16).padStart(2, "0")).join(" ")
  return bytes.length > 24 ? `${head} …` : head
}

/** Declares a header whose fields follow each other without gaps, in the order given. */
export function fieldTable<F extends Fields>(fields: F, options?: { readonly littleEndian: boolean }): FieldTable<F>
export function fieldTable(fields: Fields, { littleEndian } = { littleEndian: true }): FieldTable<Fields> {
  let size = 0
  const columns = Object.entries(fields).map(([name, type]) => {
    size += type.size
    return { name, type, start: size - type.size }
  })
  type Column = (typeof columns)[number]
  const at = ({ start, type }: Column, { offset = 0, row = 0, rows = 1 }: TablePlace = {}): number =>
    offset + start * rows + row * type.size
  const checkedView = (bytes: Uint8Array, { offset = 0, rows = 1 }: TablePlace = {}): DataView => {
    if (offset >= 0 && offset + size * rows <= bytes.length) return viewOf(bytes)
    const found = Math.max(0, bytes.length - offset)
    throw refusal(coreRules.truncated, `Found ${found} bytes, expected a header of ${size * rows}`)
  }
  return {
    size,
    fields,
    read: (bytes, place) => {
      const view = checkedView(bytes, place)
      const values: Record<string, unknown> = {}
      for (const column of columns) values[column.name] = column.type.read(view, at(column, place), littleEndian)
      return values
    },
    write: (bytes, values, place) => {
      const view = checkedView(bytes, place)
      for (const column of columns) {
        const value = values[column.name]
        if (value !== undefined) column.type.write(view, at(column, place), value, littleEndian)
      }
    },
    offsetOf: (name, place) => {
      const column = columns.find((candidate) => candidate.name === name)
      if (!column) throw new Error(`Internal error: no field ${name}`)
      return at(column, place)
    },
    nodes: (bytes, place, base = 0) => {
      const view = checkedView(bytes, place)
      return columns.map((column) => ({
        name: column.name,
        offset: base + at(column, place),
        length: column.type.size,
        value: shown(column.type.read(view, at(column, place), littleEndian)),
      }))
    },
  }
}
