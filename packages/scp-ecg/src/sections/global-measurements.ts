import { type Cursor, concatBytes, field, fieldTable, typedArray } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import type { Section } from "../record.js"
import { rules } from "../rules.js"
import {
  cursorOf,
  encodeRows,
  encodeWords,
  integersOf,
  type Reading,
  readRow,
  readRows,
  vendorBytes,
} from "./layout.js"

const { uint8, uint16, int16 } = field

const INTERVALS = fieldTable({ rr: uint16, pp: uint16 })
const BLOCK = fieldTable({
  pOnset: uint16,
  pOffset: uint16,
  qrsOnset: uint16,
  qrsOffset: uint16,
  tOffset: uint16,
  pAxis: int16,
  qrsAxis: int16,
  tAxis: int16,
})
const SPIKE = fieldTable({ milliseconds: uint16, amplitude: int16 })
const SPIKE_DETAILS = fieldTable({ type: uint8, source: uint8, triggeredQrs: uint16, width: uint16 })
const RATES = fieldTable({ ventricularRate: uint16, atrialRate: uint16, qtc: uint16, qtcFormula: uint8 })

const Bytes = typedArray<Uint8Array>(Uint8Array)

/** Section 7, with its special values as they stand. Parts that the section lacks are "not computed" or empty. */
export const GlobalMeasurements = Schema.Struct({
  ...integersOf(INTERVALS),
  /** The first is about reference beat 0. */
  blocks: Schema.Array(Schema.Struct(integersOf(BLOCK))),
  spikes: Schema.Array(Schema.Struct({ ...integersOf(SPIKE), ...integersOf(SPIKE_DETAILS) })),
  qrsTypes: Schema.Array(Schema.Int),
  ...integersOf(RATES),
  /** Tags 0 to 3 are QT dispersions. */
  tagged: Schema.Array(Schema.Struct({ tag: Schema.Int, value: Bytes })),
  vendor: Bytes,
})
export type GlobalMeasurements = typeof GlobalMeasurements.Type
export type Block = GlobalMeasurements["blocks"][number]
export type Spike = GlobalMeasurements["spikes"][number]

export const NOT_COMPUTED = 29999

export const NO_GLOBAL_MEASUREMENTS: GlobalMeasurements = {
  rr: NOT_COMPUTED,
  pp: NOT_COMPUTED,
  blocks: [],
  spikes: [],
  qrsTypes: [],
  ventricularRate: NOT_COMPUTED,
  atrialRate: NOT_COMPUTED,
  qtc: NOT_COMPUTED,
  qtcFormula: 0,
  tagged: [],
  vendor: new Uint8Array(),
}

const END_TAG = 255

function readTaggedFields(cursor: Cursor): GlobalMeasurements["tagged"] {
  const size = cursor.remaining >= 2 ? cursor.read(uint16) : 0
  const bytes = cursor.take(Math.min(size, cursor.remaining))
  const tagged = []
  for (let at = 0; at + 2 <= bytes.length && bytes[at] !== END_TAG; ) {
    const [tag = 0, length = 0] = bytes.subarray(at, at + 2)
    tagged.push({ tag, value: bytes.slice(at + 2, at + 2 + length) })
    at += 2 + length
  }
  return tagged
}

export interface GlobalContext {
  /** From section 4. 0 when it lists none. */
  readonly qrsCount: number
  /** Esaote's version 1.1 has a spare byte before the number of spikes. */
  readonly spareByte: boolean
}

/** What follows the spikes. Old producers put their own numbers here, which must not pass for a heart rate. */
function readTail(
  cursor: Cursor,
  { qrsCount }: GlobalContext,
  { report, version }: Reading,
): Partial<GlobalMeasurements> {
  if (cursor.remaining < 2) return {}
  const { position, offset } = cursor
  const count = cursor.read(uint16)
  const agrees = count === qrsCount || (version >= 13 && (count === 0 || qrsCount === 0))
  if (count > cursor.remaining || !agrees) {
    const message = `Found a list of ${count} QRS types, expected ${qrsCount}. The rest of section 7 is kept as vendor data`
    report(rules.measurementLayout, message, { path: "sections[7].qrsTypes", offset })
    cursor.position = position
    return {}
  }
  const qrsTypes = Array.from(cursor.take(count))
  if (cursor.remaining < RATES.size || version < 13) return { qrsTypes }
  return { qrsTypes, ...readRow(cursor, RATES), tagged: readTaggedFields(cursor) }
}

export function decodeGlobalMeasurements(
  section: Pick<Section, "data" | "offset">,
  context: GlobalContext,
  reading: Reading,
): GlobalMeasurements {
  const cursor = cursorOf(section)
  const blockCount = cursor.read(uint8)
  if (context.spareByte) {
    cursor.skip(1)
    const message =
      "Found Esaote's version 1.1, whose number of spikes is one byte late, expected it in the second byte"
    reading.report(rules.measurementLayout, message, { path: "sections[7]", offset: section.offset })
  }
  const spikeCount = cursor.read(uint8)
  const intervals = readRow(cursor, INTERVALS)
  const blocks = readRows(cursor, BLOCK, blockCount)
  const times = readRows(cursor, SPIKE, spikeCount)
  const detailed = cursor.remaining >= spikeCount * SPIKE_DETAILS.size
  const details = detailed ? readRows(cursor, SPIKE_DETAILS, spikeCount) : []
  const spikes = times.map((time, at) => ({ ...time, type: 0, source: 0, triggeredQrs: 0, width: 0, ...details[at] }))
  const tail = detailed ? readTail(cursor, context, reading) : {}
  return { ...NO_GLOBAL_MEASUREMENTS, ...intervals, blocks, spikes, ...tail, vendor: vendorBytes(cursor) }
}

export function encodeGlobalMeasurements(global: GlobalMeasurements): Uint8Array {
  const { blocks, spikes, qrsTypes } = global
  const fields = global.tagged.flatMap(({ tag, value }) => [Uint8Array.of(tag, value.length), value])
  const tagged = concatBytes(fields.length > 0 ? [...fields, Uint8Array.of(END_TAG, 0)] : [])
  return concatBytes([
    Uint8Array.of(blocks.length, spikes.length),
    encodeRows(INTERVALS, [global]),
    encodeRows(BLOCK, blocks),
    encodeRows(SPIKE, spikes),
    encodeRows(SPIKE_DETAILS, spikes),
    encodeWords([qrsTypes.length]),
    Uint8Array.from(qrsTypes),
    encodeRows(RATES, [global]),
    encodeWords([tagged.length]),
    tagged,
    global.vendor,
  ])
}
