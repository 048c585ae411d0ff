import { concatBytes, field, fieldTable } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import type { Section } from "../record.js"
import { cursorOf, encodeRows, encodeWords, integersOf, readRow, readRows } from "./layout.js"

const { uint16, uint32 } = field

const REFERENCE = fieldTable({ referenceMilliseconds: uint16, referenceFiducial: uint16 })
const ZONE = fieldTable({ type: uint16, start: uint32, fiducial: uint32, end: uint32 })
const AREA = fieldTable({ start: uint32, end: uint32 })

/** Section 4. Sample numbers count from 1, and ranges include their end. */
export const BeatPositions = Schema.Struct({
  ...integersOf(REFERENCE),
  /** One for each QRS. The reference beat is subtracted in those of type 0. */
  zones: Schema.Array(Schema.Struct(integersOf(ZONE))),
  /** Where bimodal data keep every sample. Version 1.0 has none. */
  protectedAreas: Schema.Array(Schema.Struct(integersOf(AREA))),
})
export type BeatPositions = typeof BeatPositions.Type
export type Zone = BeatPositions["zones"][number]
export type Area = BeatPositions["protectedAreas"][number]

export function decodeBeatPositions(section: Section): BeatPositions {
  const cursor = cursorOf(section)
  const reference = readRow(cursor, REFERENCE)
  const count = cursor.read(uint16)
  const zones = readRows(cursor, ZONE, count)
  return {
    ...reference,
    zones,
    protectedAreas: cursor.remaining >= count * AREA.size ? readRows(cursor, AREA, count) : [],
  }
}

export const encodeBeatPositions = (positions: BeatPositions): Uint8Array =>
  concatBytes([
    encodeRows(REFERENCE, [positions]),
    encodeWords([positions.zones.length]),
    encodeRows(ZONE, positions.zones),
    encodeRows(AREA, positions.protectedAreas),
  ])

/** The number of samples in a reference beat. Producers round to the nearest. */
export const beatSamples = (milliseconds: number, interval: number): number =>
  Math.round((milliseconds * 1000) / interval)
