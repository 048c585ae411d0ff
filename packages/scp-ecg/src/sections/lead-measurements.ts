import { Cursor, concatBytes, field, typedArray } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import type { Section } from "../record.js"
import { rules } from "../rules.js"
import { NOT_COMPUTED } from "./global-measurements.js"
import { cursorOf, encodeWords, type Reading, vendorBytes } from "./layout.js"

/** Section 10, with its special values as they stand. */
export const LeadMeasurements = Schema.Struct({
  vendorWord: Schema.Int,
  leads: Schema.Array(
    Schema.Struct({
      code: Schema.Int,
      /** Up to 31, in the standard's order, from the P duration to the ST amplitude at J + RR/8. */
      values: Schema.Array(Schema.Int),
      /** The reserved bytes after them, and the vendor's own. */
      rest: typedArray<Uint8Array>(Uint8Array),
    }),
  ),
})
export type LeadMeasurements = typeof LeadMeasurements.Type

const VALUES = 31
const STANDARD_BYTES = 100

export function decodeLeadMeasurements(
  section: Pick<Section, "data" | "offset">,
  { report }: Reading,
): LeadMeasurements {
  const cursor = cursorOf(section)
  const count = cursor.read(field.uint16)
  const vendorWord = cursor.read(field.uint16)
  const leads = []
  while (leads.length < count && cursor.remaining >= 4) {
    const code = cursor.read(field.uint16)
    const length = cursor.read(field.uint16)
    if (length > cursor.remaining) break
    const block = new Cursor(cursor.take(length))
    const values = Array.from({ length: Math.min(VALUES, length >> 1) }, () => block.read(field.int16))
    leads.push({ code, values, rest: vendorBytes(block) })
  }
  if (leads.length < count) {
    const message = `Found the measurements of ${leads.length} leads in section 10, expected ${count}`
    report(rules.overrun, message, { path: "sections[10]", offset: section.offset })
  }
  return { vendorWord, leads }
}

export function encodeLeadMeasurements({ vendorWord, leads }: LeadMeasurements): Uint8Array {
  const blocks = leads.flatMap(({ code, values, rest }) => {
    const block = new Uint8Array(Math.max(STANDARD_BYTES, 2 * VALUES + rest.length))
    block.set(encodeWords(Array.from({ length: VALUES }, (_, at) => values[at] ?? NOT_COMPUTED)))
    block.set(rest, 2 * VALUES)
    return [encodeWords([code, block.length]), block]
  })
  return concatBytes([encodeWords([leads.length, vendorWord]), ...blocks])
}
