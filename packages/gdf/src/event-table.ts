import { field, fieldTable, type Report, viewOf } from "@biowave/core/codec"
import { SINCE } from "./header.js"
import { rules } from "./rules.js"
import { uint24 } from "./tags.js"

export const EVENT_HEAD_BYTES = 8

const OLD_HEAD = fieldTable({ mode: field.uint8, rate: uint24, count: field.uint32 })
const NEW_HEAD = fieldTable({ mode: field.uint8, count: uint24, rate: field.float32 })
export const eventHeadOf = (version: number): typeof NEW_HEAD => (version >= SINCE.floatEventRate ? NEW_HEAD : OLD_HEAD)

export const isEventMode = (mode: number): boolean => [1, 3, 5, 7].includes(mode)
export const hasDurations = (mode: number): boolean => (mode & 2) !== 0
export const hasStamps = (mode: number): boolean => (mode & 4) !== 0

/** The event table, by column. Columns that the mode lacks hold zeros. */
export interface EventTable {
  readonly mode: number
  /** Positions and durations per second. */
  readonly rate: number
  /** From 1, on the axis of the stored samples, which leaves gaps out. */
  readonly positions: Uint32Array
  readonly types: Uint16Array
  /** From 1. 0 stands for all. */
  readonly channels: Uint16Array
  readonly durations: Uint32Array
  /** GDF times. */
  readonly stamps: BigUint64Array
}

export const emptyTable = (mode: number, rate: number, count: number): EventTable => ({
  mode,
  rate,
  positions: new Uint32Array(count),
  types: new Uint16Array(count),
  channels: new Uint16Array(count),
  durations: new Uint32Array(count),
  stamps: new BigUint64Array(count),
})

/** Where each column begins, from the start of the table, and where the last one ends. */
export function columnsOf(mode: number, count: number) {
  const positions = EVENT_HEAD_BYTES
  const types = positions + 4 * count
  const channels = types + 2 * count
  const durations = channels + (hasDurations(mode) ? 2 * count : 0)
  const stamps = durations + (hasDurations(mode) ? 4 * count : 0)
  return { positions, types, channels, durations, stamps, end: stamps + (hasStamps(mode) ? 8 * count : 0) }
}

/** Of a table that is cut, it gives the events whose type is still there. `base` is the table's position in the file. */
export function decodeEventTable(bytes: Uint8Array, version: number, base: number, report: Report): EventTable {
  const { mode, rate, count } = eventHeadOf(version).read(bytes)
  const at = columnsOf(mode, count)
  const kept = Math.max(0, Math.min(count, Math.floor((bytes.length - at.types) / 2)))
  if (bytes.length < at.end) {
    const found = `Found an event table of ${bytes.length} bytes, expected ${at.end} for ${count} events`
    report(rules.eventCount, `${found}. What is left of ${kept} is read`, { path: "events", offset: base })
  }
  const table = emptyTable(mode, rate, kept)
  const view = viewOf(bytes)
  const holds = (column: number, size: number, row: number): boolean => column + size * (row + 1) <= bytes.length
  for (let row = 0; row < kept; row++) {
    table.positions[row] = view.getUint32(at.positions + 4 * row, true)
    table.types[row] = view.getUint16(at.types + 2 * row, true)
    // Without its channel, a sparse sample whose value is cut off is not taken for a 0.
    if (hasDurations(mode) && holds(at.durations, 4, row)) {
      table.channels[row] = view.getUint16(at.channels + 2 * row, true)
      table.durations[row] = view.getUint32(at.durations + 4 * row, true)
    }
    if (hasStamps(mode) && holds(at.stamps, 8, row)) table.stamps[row] = view.getBigUint64(at.stamps + 8 * row, true)
  }
  return table
}

export function encodeEventTable(table: EventTable): Uint8Array {
  const { mode, rate, positions, types, channels, durations, stamps } = table
  const count = positions.length
  const at = columnsOf(mode, count)
  const bytes = new Uint8Array(at.end)
  const view = viewOf(bytes)
  NEW_HEAD.write(bytes, { mode, rate, count })
  for (let row = 0; row < count; row++) {
    view.setUint32(at.positions + 4 * row, positions[row] ?? 0, true)
    view.setUint16(at.types + 2 * row, types[row] ?? 0, true)
    if (hasDurations(mode)) {
      view.setUint16(at.channels + 2 * row, channels[row] ?? 0, true)
      view.setUint32(at.durations + 4 * row, durations[row] ?? 0, true)
    }
    if (hasStamps(mode)) view.setBigUint64(at.stamps + 8 * row, stamps[row] ?? 0n, true)
  }
  return bytes
}
