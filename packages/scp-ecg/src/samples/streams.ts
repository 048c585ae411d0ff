import {
  concatBytes,
  enforceLimit,
  itemAt,
  type Limits,
  type Place,
  type Report,
  refusal,
  sumOf,
  viewOf,
} from "@biowave/core/codec"
import { pathOf } from "../record.js"
import { rules } from "../rules.js"
import { encodeWords } from "../sections/layout.js"
import { MAX_LEAD_BYTES, WAVEFORM, type Waveform } from "../sections/waveform.js"
import { fits16Bits, undoDifferences } from "./differences.js"
import { type CompiledTable, type Decoded, decodeHuffman } from "./huffman.js"

/** Section 5 or 6, and what it takes to decode it. */
export interface Streams {
  readonly id: 5 | 6
  /** Of the section's data in the file. */
  readonly offset: number
  readonly waveform: Waveform
  /** Undefined when samples are plain 16-bit words. */
  readonly tables: ReadonlyArray<CompiledTable> | undefined
  readonly report: Report
  readonly limits: Limits
}

export interface LeadStream {
  readonly values: Int32Array
  /** Bytes after the last value that was wanted. */
  readonly spareBytes: number
  readonly place: Place
}

/** Plain words can be found from the sample counts alone, when the byte counts are absent or have overflowed. */
function locateLeads({ id, offset, waveform, tables, report }: Streams, wanted: ReadonlyArray<number>) {
  const { byteCounts, data } = waveform
  const start = offset + WAVEFORM.size + 2 * byteCounts.length
  const needed = wanted.map((count) => 2 * count)
  const total = sumOf(needed, (bytes) => bytes)
  const place = { path: pathOf(id), offset: offset + WAVEFORM.size }
  // In a section that is cut short the sizes can agree by chance, but its byte counts are right.
  const stated = byteCounts.every((count, at) => [0, 2].includes(itemAt(needed, at) - count))
  if (!tables && !stated && id === 5 && total === data.length + 2 * byteCounts.length) {
    report(
      rules.byteCounts,
      `Found samples right after the header of section ${id}, expected a byte count for each lead`,
      place,
    )
    return { byteCounts: needed, data: concatBytes([encodeWords(byteCounts), data]), start: place.offset }
  }
  if (!tables && total === data.length && needed.some((bytes) => bytes > MAX_LEAD_BYTES)) {
    report(rules.byteCounts, `Found leads of ${needed[0]} bytes, expected at most ${MAX_LEAD_BYTES}`, place)
    return { byteCounts: needed, data, start }
  }
  return { byteCounts, data, start }
}

function decodeWords(bytes: Uint8Array, wanted: number): Decoded {
  const values = new Int32Array(Math.min(wanted, bytes.length >> 1))
  const view = viewOf(bytes)
  for (let i = 0; i < values.length; i++) values[i] = view.getInt16(2 * i, true)
  return { values, usedBytes: 2 * values.length }
}

export function checkWaveform({ id, offset, waveform, report }: Streams): void {
  const place = (name: keyof typeof WAVEFORM.fields): Place => ({
    path: `${pathOf(id)}.${name}`,
    offset: offset + WAVEFORM.offsetOf(name),
  })
  if (waveform.interval === 0)
    throw refusal(rules.interval, "Found a sample interval of 0, expected more", place("interval"))
  if (waveform.differences > 2) {
    throw refusal(rules.coding, `Found the coding ${waveform.differences}, expected 0, 1 or 2`, place("differences"))
  }
  if (waveform.multiplier === 0) {
    report(
      rules.multiplier,
      "Found a multiplier of 0, expected more. The samples are given without a unit",
      place("multiplier"),
    )
  }
}

/** The values of each lead with the differences undone: as many as wanted, or as its bytes hold. */
export function decodeStreams(streams: Streams, wanted: ReadonlyArray<number>): LeadStream[] {
  const { id, tables, report, limits, waveform } = streams
  const { byteCounts, data, start } = locateLeads(streams, wanted)
  const wide = tables?.some(({ codes }) => codes.some((code) => code.literalBits > 16))
  let next = 0
  let decodedBytes = 0
  return byteCounts.map((byteCount, lead) => {
    const place = { path: `${pathOf(id)}.leads[${lead}]`, offset: start + next }
    const bytes = data.subarray(next, next + byteCount)
    next += byteCount
    if (bytes.length < byteCount) {
      report(rules.overrun, `Found ${bytes.length} bytes of a lead in section ${id}, expected ${byteCount}`, place)
    }
    const count = itemAt(wanted, lead)
    const { values, usedBytes } = tables ? decodeHuffman(bytes, tables, count, place) : decodeWords(bytes, count)
    decodedBytes += values.byteLength
    enforceLimit(limits, "maxInflatedBytes", decodedBytes, `Decoding section ${id}`)
    undoDifferences(values, waveform.differences)
    if (waveform.differences > 0 && !wide && !fits16Bits(values)) {
      report(rules.overflow, "Found differences that add up beyond 16 bits, expected none. They wrap around", place)
      values.set(new Int16Array(values))
    }
    return { values, spareBytes: bytes.length - usedBytes, place }
  })
}
