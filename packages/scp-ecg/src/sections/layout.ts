import {
  Cursor,
  concatBytes,
  type Field,
  type FieldTable,
  type FieldValues,
  field,
  type Report,
  viewOf,
} from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import type { Section } from "../record.js"

export type NumberFields = Record<string, Field<number>>

/** What decoding a section needs to know of the rest of the record. */
export interface Reading {
  readonly report: Report
  /** Ten times the protocol version. */
  readonly version: number
  /** Decodes text in the record's character set. */
  readonly text: (bytes: Uint8Array, place: { path: string; offset: number }) => string
}

export const cursorOf = ({ data, offset }: Pick<Section, "data" | "offset">): Cursor =>
  new Cursor(data, { base: offset })

/** The schema fields of a table of integers. */
export function integersOf<F extends NumberFields>(table: FieldTable<F>): Record<keyof F, Schema.Int>
export function integersOf(table: FieldTable<NumberFields>): Record<string, Schema.Int> {
  return Object.fromEntries(Object.keys(table.fields).map((name) => [name, Schema.Int]))
}

export const readRow = <F extends NumberFields>(cursor: Cursor, table: FieldTable<F>): FieldValues<F> =>
  table.read(cursor.take(table.size))

/** Throws before it allocates, when the rows do not fit. */
export function readRows<F extends NumberFields>(
  cursor: Cursor,
  table: FieldTable<F>,
  count: number,
): FieldValues<F>[] {
  const bytes = cursor.take(count * table.size)
  return Array.from({ length: count }, (_, row) => table.read(bytes, { offset: row * table.size }))
}

export function encodeRows<F extends NumberFields>(
  table: FieldTable<F>,
  rows: ReadonlyArray<Partial<FieldValues<F>>>,
): Uint8Array {
  const bytes = new Uint8Array(rows.length * table.size)
  for (const [row, values] of rows.entries()) table.write(bytes, values, { offset: row * table.size })
  return bytes
}

/** Little-endian 16-bit words, signed or not. */
export function encodeWords(values: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(2 * values.length)
  const view = viewOf(bytes)
  for (let i = 0; i < values.length; i++) view.setUint16(2 * i, values[i] ?? 0, true)
  return bytes
}

/** A one-byte tag or number, the length in 16 bits, and the value. */
export const encodeTagged = (tag: number, value: Uint8Array): Uint8Array =>
  concatBytes([Uint8Array.of(tag), encodeWords([value.length]), value])

/** The next value in the form of `encodeTagged`. Its bytes are undefined when they overrun the section. */
export function readTagged(cursor: Cursor): { tag: number; length: number; offset: number; value?: Uint8Array } {
  const { offset } = cursor
  const tag = cursor.read(field.uint8)
  const length = cursor.read(field.uint16)
  return length > cursor.remaining ? { tag, length, offset } : { tag, length, offset, value: cursor.take(length) }
}

/** A copy of the bytes that are left, or none when they are only padding. */
export function vendorBytes(cursor: Cursor): Uint8Array {
  const rest = cursor.take(cursor.remaining)
  return rest.some((byte) => byte !== 0) ? rest.slice() : new Uint8Array()
}
