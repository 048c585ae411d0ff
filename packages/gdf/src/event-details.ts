import {
  Cursor,
  decodeLoose,
  encodeUtf8,
  field,
  fieldTable,
  fnv1a,
  hasMagic,
  isBiowaveError,
  sumOf,
  viewOf,
} from "@biowave/core/codec"

/**
 * What a row of the event table cannot say. Details follow the table, where other readers do not look.
 * A row with details is never an end mark.
 */
export interface EventDetail {
  /** The row is a segment break, and `onset` is when the segment begins. */
  readonly opensSegment?: boolean | undefined
  readonly onset?: number | undefined
  readonly duration?: number | undefined
  readonly text?: string | undefined
}

/** By row. */
export type EventDetails = ReadonlyMap<number, EventDetail>

// Users store these bytes, so the layout never changes. docs/formats/gdf.md describes it.
const MAGIC = "BIOWAVE1"
/** The checksum is the table's. It shows when another program has changed the table and left the details behind. */
const HEAD = fieldTable({ magic: field.text(8), checksum: field.uint32, count: field.uint32 })
const FLAG = { onset: 1, duration: 2, text: 4, opensSegment: 8 }

export function encodeDetails(details: EventDetails, table: Uint8Array): Uint8Array {
  if (details.size === 0) return new Uint8Array()
  const entries = [...details].map(([row, detail]) => ({
    row,
    detail,
    text: detail.text === undefined ? undefined : encodeUtf8(detail.text),
  }))
  const bytes = new Uint8Array(HEAD.size + sumOf(entries, ({ text }) => 25 + (text?.length ?? 0)))
  HEAD.write(bytes, { magic: MAGIC, checksum: fnv1a(table), count: entries.length })
  const view = viewOf(bytes)
  const cursor = new Cursor(bytes)
  cursor.skip(HEAD.size)
  for (const { row, detail, text } of entries) {
    const { onset, duration, opensSegment } = detail
    const times = (onset === undefined ? 0 : FLAG.onset) | (duration === undefined ? 0 : FLAG.duration)
    view.setUint32(cursor.skip(4), row, true)
    view.setUint8(cursor.skip(1), times | (text ? FLAG.text : 0) | (opensSegment ? FLAG.opensSegment : 0))
    if (onset !== undefined) view.setFloat64(cursor.skip(8), onset, true)
    if (duration !== undefined) view.setFloat64(cursor.skip(8), duration, true)
    if (text) {
      view.setUint32(cursor.skip(4), text.length, true)
      bytes.set(text, cursor.skip(text.length))
    }
  }
  return bytes.subarray(0, cursor.position)
}

function decodeEntries(cursor: Cursor, count: number): EventDetails | undefined {
  const details = new Map<number, EventDetail>()
  for (let index = 0; index < count; index++) {
    const row = cursor.read(field.uint32)
    const flags = cursor.read(field.uint8)
    const onset = flags & FLAG.onset ? cursor.read(field.float64) : undefined
    const duration = flags & FLAG.duration ? cursor.read(field.float64) : undefined
    const text = flags & FLAG.text ? decodeLoose(cursor.take(cursor.read(field.uint32))) : undefined
    if (!Number.isFinite((onset ?? 0) + (duration ?? 0)) || (duration ?? 0) < 0) return undefined
    details.set(row, { onset, duration, text, opensSegment: (flags & FLAG.opensSegment) !== 0 })
  }
  return details
}

export const looksLikeDetails = (bytes: Uint8Array): boolean => hasMagic(bytes, MAGIC)

/** Undefined when the details are damaged, or belong to another table. */
export function decodeDetails(bytes: Uint8Array, table: Uint8Array): EventDetails | undefined {
  try {
    const { checksum, count } = HEAD.read(bytes)
    return checksum === fnv1a(table) ? decodeEntries(new Cursor(bytes.subarray(HEAD.size)), count) : undefined
  } catch (error) {
    if (isBiowaveError(error)) return undefined
    throw error
  }
}
