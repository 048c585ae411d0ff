import { field, fieldTable } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import type { Section } from "../record.js"
import { cursorOf, encodeWords, integersOf, readRows } from "./layout.js"

const ENTRY = fieldTable({
  prefixBits: field.uint8,
  /** What exceeds the prefix is a signed literal. */
  totalBits: field.uint8,
  /** 1 gives a value, and 0 changes to the table numbered `base`. */
  mode: field.uint8,
  base: field.int16,
  /** The first bit of the stream is bit 0. */
  prefix: field.uint32,
})

export const HuffmanEntry = Schema.Struct(integersOf(ENTRY))
export type HuffmanEntry = typeof HuffmanEntry.Type

/** Section 2. */
export const HuffmanTables = Schema.Union([Schema.Literal("default"), Schema.Array(Schema.Array(HuffmanEntry))])
export type HuffmanTables = typeof HuffmanTables.Type

const USE_DEFAULT = 19999

export function decodeHuffmanTables(section: Section): HuffmanTables {
  const cursor = cursorOf(section)
  const count = cursor.read(field.uint16)
  if (count === USE_DEFAULT) return "default"
  return Array.from({ length: count }, () => readRows(cursor, ENTRY, cursor.read(field.uint16)))
}

export const encodeDefaultTable = (): Uint8Array => encodeWords([USE_DEFAULT])
