import { concatBytes, field, fieldTable } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import type { Section } from "../record.js"
import { rules } from "../rules.js"
import { cursorOf, encodeRows, integersOf, type Reading, readRows } from "./layout.js"

const LEAD = fieldTable({ firstSample: field.uint32, lastSample: field.uint32, code: field.uint8 })

/** Section 3. Sample numbers count from 1. */
export const LeadTable = Schema.Struct({
  referenceBeatSubtracted: Schema.Boolean,
  allSimultaneous: Schema.Boolean,
  simultaneousCount: Schema.Int,
  leads: Schema.Array(Schema.Struct(integersOf(LEAD))),
})
export type LeadTable = typeof LeadTable.Type
export type Lead = LeadTable["leads"][number]

const SUBTRACTED = 1
const SIMULTANEOUS = 4
const COUNT_SHIFT = 3
const MAX_SIMULTANEOUS = 31

export function decodeLeadTable(section: Section, { report }: Reading): LeadTable {
  const cursor = cursorOf(section)
  const count = cursor.read(field.uint8)
  const flags = cursor.read(field.uint8)
  const simultaneousCount = flags >> COUNT_SHIFT
  if (simultaneousCount > count || (simultaneousCount === 0 && count > 0)) {
    const message = `Found ${simultaneousCount} simultaneous leads, expected 1 to ${count}`
    report(rules.simultaneous, message, { path: "sections[3]", offset: section.offset + 1 })
  }
  return {
    referenceBeatSubtracted: (flags & SUBTRACTED) !== 0,
    allSimultaneous: (flags & SIMULTANEOUS) !== 0,
    simultaneousCount,
    leads: readRows(cursor, LEAD, count),
  }
}

export function encodeLeadTable(leads: ReadonlyArray<Lead>): Uint8Array {
  const together = leads.filter(({ firstSample }) => firstSample === leads[0]?.firstSample).length
  const flags = (together === leads.length ? SIMULTANEOUS : 0) | (Math.min(together, MAX_SIMULTANEOUS) << COUNT_SHIFT)
  return concatBytes([Uint8Array.of(leads.length, flags), encodeRows(LEAD, leads)])
}
