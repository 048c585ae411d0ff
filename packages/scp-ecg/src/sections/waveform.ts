import { concatBytes, field, fieldTable, typedArray } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import type { Section } from "../record.js"
import { cursorOf, encodeRows, encodeWords, integersOf, readRow } from "./layout.js"

export const WAVEFORM = fieldTable({
  /** Nanovolts per unit. */
  multiplier: field.uint16,
  /** Microseconds per sample. */
  interval: field.uint16,
  differences: field.uint8,
  bimodal: field.uint8,
})

/** Section 5 or 6. `data` holds the coded leads, one after another. */
export const Waveform = Schema.Struct({
  ...integersOf(WAVEFORM),
  byteCounts: Schema.Array(Schema.Int),
  data: typedArray<Uint8Array>(Uint8Array),
})
export type Waveform = typeof Waveform.Type

export const MAX_LEAD_BYTES = 0xffff

export function decodeWaveform(section: Section, leadCount: number): Waveform {
  const cursor = cursorOf(section)
  const header = readRow(cursor, WAVEFORM)
  const byteCounts = Array.from({ length: leadCount }, () => cursor.read(field.uint16))
  return { ...header, byteCounts, data: cursor.take(cursor.remaining) }
}

export const encodeWaveform = (
  header: Pick<Waveform, "multiplier" | "interval" | "differences">,
  leads: ReadonlyArray<Uint8Array>,
): Uint8Array => concatBytes([encodeRows(WAVEFORM, [header]), encodeWords(leads.map((lead) => lead.length)), ...leads])
