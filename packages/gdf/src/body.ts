import { enforceLimit, type Limits, type Report, readExactly, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { decodeDetails, type EventDetails, looksLikeDetails } from "./event-details.js"
import {
  columnsOf,
  decodeEventTable,
  EVENT_HEAD_BYTES,
  type EventTable,
  emptyTable,
  eventHeadOf,
  isEventMode,
} from "./event-table.js"
import { rules } from "./rules.js"
import type { Structure } from "./structure.js"

/** What follows the headers: how many records, and the events. */
export interface Body {
  readonly records: number
  readonly table: EventTable
  readonly details: EventDetails
}

export const withoutEvents = (records: number): Body => ({ records, table: emptyTable(1, 0, 0), details: new Map() })

export const tableOffset = ({ layout }: Structure, records: number): number =>
  layout.dataOffset + records * layout.recordBytes

/** Takes all the rest of the file for records. */
function recordsToEnd(structure: Structure, size: number, report: Report): Body {
  const { layout, fixed, tables } = structure
  const records = Math.floor((size - layout.dataOffset) / layout.recordBytes)
  const end = tableOffset(structure, records)
  const message = `Found ${fixed.recordCount}, expected ${records}, the number of whole records in the file`
  report(rules.recordCount, `${message}. No event table can be located`, tables.fixedAt("recordCount"))
  if (size > end) {
    const rest = `Found ${size - end} bytes after the last whole record, expected 0 or ${layout.recordBytes}`
    report(rules.partialRecord, rest, { path: `records[${records}]`, offset: end })
  }
  return withoutEvents(records)
}

/** Samples can begin like a table. A real one ends with the file, or has a rate that a recording could have. */
function isTableHead(head: Uint8Array, version: number, rest: number): boolean {
  if (head.length < EVENT_HEAD_BYTES) return false
  const { mode, count, rate } = eventHeadOf(version).read(head)
  const plausible = rate === 0 || rate === Infinity || (rate >= 1e-6 && rate <= 1e10)
  return isEventMode(mode) && (plausible || columnsOf(mode, count).end === rest)
}

const readDetails = Effect.fnUntraced(function* (
  source: Source,
  offset: number,
  table: Uint8Array,
  { report, limits }: { report: Report; limits: Limits },
) {
  const rest = source.size - offset
  const ours = looksLikeDetails(yield* source.read(offset, 8))
  if (ours) enforceLimit(limits, "maxBufferedBytes", rest, "Reading the event details")
  const details = ours ? decodeDetails(yield* readExactly(source, offset, rest), table) : undefined
  if (!details && rest > 0) {
    const found = ours ? "event details that are damaged or belong to another table" : `${rest} bytes`
    report(rules.trailingBytes, `Found ${found} after the event table. They are skipped`, { offset })
  }
  return details ?? new Map()
})

/** Room for some 50,000 events. */
const SEARCHED_BYTES = 2 ** 20

/** The declared count, unless a table that ends with the file begins at another record's border and none at that one. */
const countRecords = Effect.fnUntraced(function* (source: Source, structure: Structure, report: Report) {
  const { fixed, layout, version, tables } = structure
  const declared = tableOffset(structure, fixed.recordCount)
  if (fixed.recordCount >= 0 && declared <= source.size) {
    const rest = source.size - declared
    if (rest === 0 || isTableHead(yield* source.read(declared, EVENT_HEAD_BYTES), version, rest))
      return fixed.recordCount
  }
  const from = Math.max(layout.dataOffset, source.size - SEARCHED_BYTES)
  const tail = yield* source.read(from, source.size - from)
  let records = Math.ceil((from - layout.dataOffset) / layout.recordBytes)
  for (; tableOffset(structure, records) + EVENT_HEAD_BYTES < source.size; records++) {
    const rest = tail.subarray(tableOffset(structure, records) - from)
    const { mode, count } = eventHeadOf(version).read(rest)
    if (!isEventMode(mode) || columnsOf(mode, count).end !== rest.length) continue
    const message = `Found ${fixed.recordCount}, expected ${records}, the number of records before the event table`
    report(rules.recordCount, message, tables.fixedAt("recordCount"))
    return records
  }
  return fixed.recordCount
})

export const readBody = (source: Source, structure: Structure, limits: Limits, report: Report): Task<Body> =>
  Effect.gen(function* () {
    const { layout, version, tables } = structure
    const sampled = layout.recordBytes > 0
    const records = sampled ? yield* countRecords(source, structure, report) : 0
    const offset = tableOffset(structure, records)
    const rest = source.size - offset
    if (records < 0 || rest < 0) return recordsToEnd(structure, source.size, report)
    const head = yield* source.read(offset, EVENT_HEAD_BYTES)
    const isTable = isTableHead(head, version, rest)
    // A recorder that crashed leaves 0 or an old count in the header.
    const moreRecords = rest >= layout.recordBytes && (records === 0 || rest % layout.recordBytes === 0)
    const blankHead = rest <= EVENT_HEAD_BYTES && head.subarray(0, 4).every((byte) => byte === 0)
    if (sampled && moreRecords && !isTable && !blankHead) return recordsToEnd(structure, source.size, report)
    if (sampled && records === 0) {
      report(rules.noRecords, "Found no records, expected at least one", tables.fixedAt("recordCount"))
    }
    if (!isTable) {
      const message = `Found ${rest} bytes after the records that do not begin as an event table. They are skipped`
      if (rest > 0) report(blankHead ? rules.trailingBytes : rules.eventTable, message, { path: "events", offset })
      return withoutEvents(records)
    }
    const { mode, count } = eventHeadOf(version).read(head)
    const length = Math.min(rest, columnsOf(mode, count).end)
    enforceLimit(limits, "maxBufferedBytes", length, "Reading the event table")
    const bytes = yield* readExactly(source, offset, length)
    const table = decodeEventTable(bytes, version, offset, report)
    return { records, table, details: yield* readDetails(source, offset + length, bytes, { report, limits }) }
  })
