import type { SampleType } from "@biowave/core"
import { SAMPLE_TYPES } from "@biowave/core/codec"

const SIGNED = 255
const UNSIGNED = 511

export const DATA_TYPE_CODES: Readonly<Record<SampleType, number>> = {
  int8: 1,
  uint8: 2,
  int16: 3,
  uint16: 4,
  int24: SIGNED + 24,
  uint24: UNSIGNED + 24,
  int32: 5,
  uint32: 6,
  int64: 7,
  uint64: 8,
  float32: 16,
  float64: 17,
}

const CHAR = 0
const FLOAT128 = 18
const SIGNED_TYPES: ReadonlyArray<SampleType> = ["int8", "int16", "int24", "int32", "int64"]
const UNSIGNED_TYPES: ReadonlyArray<SampleType> = ["uint8", "uint16", "uint24", "uint32", "uint64"]

/** The narrowest type of the model that holds the samples, and the bits that one takes in the file. */
export interface DataType {
  readonly sampleType: SampleType
  readonly bits: number
}

const bitsOf = (type: SampleType): number => 8 * SAMPLE_TYPES[type].bytes

export function dataTypeOf(code: number): DataType | undefined {
  if (code === CHAR) return { sampleType: "int8", bits: 8 }
  if (code === FLOAT128) return { sampleType: "float64", bits: 128 }
  const named = [...SIGNED_TYPES, ...UNSIGNED_TYPES, "float32" as const, "float64" as const].find(
    (type) => DATA_TYPE_CODES[type] === code,
  )
  if (named) return { sampleType: named, bits: bitsOf(named) }
  const bits = code - (code > UNSIGNED ? UNSIGNED : SIGNED)
  const sampleType = (code > UNSIGNED ? UNSIGNED_TYPES : SIGNED_TYPES).find((type) => bitsOf(type) >= bits)
  return sampleType && bits > 0 ? { sampleType, bits } : undefined
}

/** Whether the file stores the samples just as the model's type does. */
export const isPlain = ({ sampleType, bits }: DataType): boolean => bits === bitsOf(sampleType)
