import { clockFromEpoch, field, fieldTable, type Report, viewOf } from "@biowave/core/codec"
import { RECORD_HEADER_BYTES } from "./frames.js"
import { rules } from "./rules.js"

export const RECORD_HEADER = fieldTable({
  length: field.int16,
  counter: field.uint8,
  interfaceLevel: field.uint8,
  plugId: field.uint16,
  time: field.uint32,
  reserved: field.bytes(4),
  mainType: field.int16,
})
const DESCRIPTOR = fieldTable({ offset: field.int16, type: field.uint8 })
const DESCRIPTORS = 8
const END_OF_LIST = 0xff

export const MAIN_TYPE = { numeric: 0, waveform: 1 }

/** Everything from here down is a code, and no value. */
export const HIGHEST_CODE = -32001

export interface Subrecord {
  readonly type: number
  /** From its start to the end of the record. */
  readonly view: DataView
}

export interface RawRecord extends ReturnType<typeof RECORD_HEADER.read> {
  readonly subrecords: ReadonlyArray<Subrecord>
}

export function parseRecord(bytes: Uint8Array, report: Report): RawRecord {
  const subrecords: Subrecord[] = []
  for (let at = 0; at < DESCRIPTORS; at++) {
    const { offset, type } = DESCRIPTOR.read(bytes, { offset: RECORD_HEADER.size + at * DESCRIPTOR.size })
    if (type === END_OF_LIST) break
    const room = bytes.length - RECORD_HEADER_BYTES
    if (offset >= 0 && offset <= room)
      subrecords.push({ type, view: viewOf(bytes.subarray(RECORD_HEADER_BYTES + offset)) })
    else report(rules.subrecord, `Found a subrecord at ${offset}, expected one within ${room} bytes`)
  }
  return { ...RECORD_HEADER.read(bytes), subrecords }
}

/** The monitor counts seconds since 1970 on its own clock, with no zone. Every 32-bit count is a date. */
export const clockOf = (seconds: number): string => clockFromEpoch(seconds) ?? ""

/** A report that places its findings at a frame. */
export const reportAt =
  (report: Report, offset: number): Report =>
  (rule, message, place) =>
    report(rule, message, { offset, ...place })
