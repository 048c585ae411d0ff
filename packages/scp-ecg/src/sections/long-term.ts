import { field, fieldTable, typedArray } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import type { Section } from "../record.js"
import { DATE, readDate, readTime, StoredDate, StoredTime, TIME } from "./dates.js"
import { cursorOf, integersOf, type Reading, readRow, readRows } from "./layout.js"

const { uint8, uint16, uint32 } = field

const SHAPE = fieldTable({ sampleRate: uint32, leadCount: uint8, sampleCount: uint32, sampleBytes: uint8 })
const BLOCK_LENGTHS = fieldTable({ first: uint32, second: uint32 })
const LEAD = fieldTable({ code: uint8, multiplier: uint16, reserved: uint8 })
/** Between the time and the lengths of the variable blocks. Their meaning is not certain. */
const UNREAD_BYTES = 45

/** Section 12, as a draft of version 3 has it. `data` holds signed samples, interleaved by lead. */
export const LongTermRhythm = Schema.Struct({
  ...integersOf(SHAPE),
  date: StoredDate,
  time: StoredTime,
  leads: Schema.Array(Schema.Struct(integersOf(LEAD))),
  data: typedArray<Uint8Array>(Uint8Array),
})
export type LongTermRhythm = typeof LongTermRhythm.Type

export function decodeLongTermRhythm(section: Section, { report }: Reading): LongTermRhythm {
  const cursor = cursorOf(section)
  const place = { path: "sections[12]", offset: section.offset }
  const shape = readRow(cursor, SHAPE)
  const date = readDate(cursor.take(DATE.size), report, place)
  const time = readTime(cursor.take(TIME.size), report, place)
  cursor.skip(UNREAD_BYTES)
  const { first, second } = readRow(cursor, BLOCK_LENGTHS)
  cursor.skip(first + second)
  return { ...shape, date, time, leads: readRows(cursor, LEAD, shape.leadCount), data: cursor.take(cursor.remaining) }
}
