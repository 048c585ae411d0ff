// Where the samples of each signal lie in a data section's block.
import type { SampleType } from "@biowave/core"
import {
  itemAt,
  type Place,
  packedShape,
  type RecordShape,
  type Report,
  refusal,
  SAMPLE_TYPES,
} from "@biowave/core/codec"
import { rules, strictly } from "../rules.js"
import type { ArrayData } from "../schema/sample-array.js"
import { type DescribedArray, original, type PlacedPhase } from "./phases.js"
import { quotient, rateOf, readableType } from "./storage.js"

export interface Column {
  readonly described: DescribedArray
  readonly sampleType: SampleType
  readonly sampleRate: number
  /** Samples in a subblock. */
  readonly arraySize: number
  /** Samples in the block. */
  readonly count: number
  /** Seconds from one subblock to the next, when each is a segment of its own. */
  readonly spacing?: number | undefined
}

export interface Subblocks {
  readonly shape: RecordShape
  readonly columns: ReadonlyArray<Column>
}

export interface DataSection {
  readonly data: ArrayData
  /** The length of its block. */
  readonly bytes: number
  readonly littleEndian: boolean
  readonly place: Place
}

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * Math.max(a, b)

function arraySizeOf(described: DescribedArray, sampleType: SampleType, { data, bytes, place }: DataSection): number {
  const { storage, samplePeriod } = original(described)
  const byTime = (quotient(data.subblockLength) ?? 0) * (rateOf(samplePeriod) ?? 0)
  const bySize = data.subblockSize / SAMPLE_TYPES[sampleType].bytes
  const alone = data.metrics.length === 1
  // Two against one: the size and the length of a subblock outvote an array size.
  if (alone && Number.isInteger(bySize) && bySize > 0 && isNear(byTime, bySize)) return bySize
  if (storage.arraySize > 0) return storage.arraySize
  if (byTime >= 0.5 && isNear(byTime, Math.round(byTime))) return Math.round(byTime)
  if (alone || bytes === 0) return Math.max(1, Math.floor(bySize))
  throw refusal(rules.blockSize, `Found ${byTime} samples in a subblock, expected a whole number`, place)
}

function columnOf(handle: number, phase: PlacedPhase, section: DataSection, report: Report): Omit<Column, "count"> {
  const { data, place } = section
  const described = phase.array(handle)
  const sampleType = described && readableType(original(described), described.place, strictly)
  if (!described || !sampleType) {
    throw refusal(rules.reference, `Found samples of the handle ${handle}, expected that of a sample array`, place)
  }
  const { storage, samplePeriod } = original(described)
  const arraySize = arraySizeOf(described, sampleType, section)
  if (storage.arraySize > 0 && storage.arraySize !== arraySize) {
    report(rules.blockSize, `Found the array size ${storage.arraySize}, expected ${arraySize} by the subblock`, place)
  }
  const length = quotient(data.subblockLength)
  const stated = rateOf(samplePeriod)
  const byLength = length && (arraySize * data.subblockLength.denominator) / data.subblockLength.numerator
  const distribution = described.kind === "distributions"
  const sampleRate = (distribution ? byLength : undefined) ?? stated ?? arraySize
  const duration = arraySize / sampleRate
  const agrees = length !== undefined && isNear(length, duration)
  const spaced = !agrees && described.kind === "timeArrays" && (length ?? 0) > duration
  if (!agrees && !spaced) {
    const found = `${data.subblockLength.numerator}/${data.subblockLength.denominator} s`
    report(rules.subblockLength, `Found subblocks of ${found}, expected ${duration} s for ${arraySize} samples`, place)
  }
  return {
    described,
    sampleType,
    sampleRate,
    arraySize,
    spacing: spaced ? length : distribution ? duration : undefined,
  }
}

function recordBytesOf(filled: number, { data, bytes, place }: DataSection, report: Report): number {
  const { subblockCount, subblockSize, metrics } = data
  if (filled !== subblockSize) {
    const message = `Found subblocks of ${subblockSize} bytes, expected the ${filled} bytes of their arrays`
    const certain = filled * subblockCount === bytes || metrics.length === 1
    if (filled > subblockSize && !certain) throw refusal(rules.blockSize, message, place)
    report(rules.blockSize, message, place)
  }
  const recordBytes = filled * subblockCount === bytes ? filled : Math.max(filled, subblockSize)
  if (recordBytes * subblockCount !== bytes) {
    const expected = `${subblockCount} subblocks of ${recordBytes}`
    report(rules.blockSize, `Found a block of ${bytes} bytes, expected ${expected}. What it holds is read`, place)
  }
  return recordBytes
}

export function subblocksOf(section: DataSection, phase: PlacedPhase, report: Report): Subblocks {
  const { data, bytes, littleEndian, place } = section
  const columns = data.metrics.map((handle) => columnOf(handle, phase, section, report))
  const records = columns.map(({ sampleType, arraySize }) => ({ sampleType, samplesPerRecord: arraySize }))
  const packed = packedShape(records, littleEndian)
  if (columns.length === 0) throw refusal(rules.reference, "Found samples of no signal, expected a handle", place)
  const recordBytes = recordBytesOf(packed.recordBytes, section, report)
  const first = itemAt(columns, 0)
  if (columns.length > 1) {
    report(rules.sharedSubblock, `Found ${columns.length} signals in one subblock, read one after the other`, place)
  } else if (recordBytes === packed.recordBytes && first.spacing === undefined) {
    // One signal alone is a plain run, so even a part of a subblock can be read.
    const shape = packedShape([{ sampleType: first.sampleType, samplesPerRecord: 1 }], littleEndian)
    return { shape, columns: [{ ...first, count: Math.floor(bytes / shape.recordBytes) }] }
  }
  const whole = Math.floor(bytes / recordBytes)
  return {
    shape: { ...packed, recordBytes },
    columns: columns.map((column) => ({ ...column, count: whole * column.arraySize })),
  }
}
