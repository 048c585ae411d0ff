import * as Schema from "effect/Schema"

export const SampleType = Schema.Literals([
  "int8",
  "uint8",
  "int16",
  "uint16",
  "int24",
  "uint24",
  "int32",
  "uint32",
  "int64",
  "uint64",
  "float32",
  "float64",
])
/** How a signal's samples are stored. */
export type SampleType = typeof SampleType.Type

/** Samples as stored. 24-bit samples come in 32-bit arrays, and 64-bit integers in a `Float64Array`. */
export type DigitalArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array

export interface SampleTypeFacts {
  readonly bytes: number
  readonly integer: boolean
  readonly min: number
  readonly max: number
  readonly Array: new (length: number) => DigitalArray
}

const integer = (bytes: number, min: number, max: number, array: SampleTypeFacts["Array"]): SampleTypeFacts => ({
  bytes,
  integer: true,
  min,
  max,
  Array: array,
})

const FLOAT32_MAX = 3.4028234663852886e38

export const SAMPLE_TYPES: Readonly<Record<SampleType, SampleTypeFacts>> = {
  int8: integer(1, -128, 127, Int8Array),
  uint8: integer(1, 0, 255, Uint8Array),
  int16: integer(2, -32768, 32767, Int16Array),
  uint16: integer(2, 0, 65535, Uint16Array),
  int24: integer(3, -8388608, 8388607, Int32Array),
  uint24: integer(3, 0, 16777215, Uint32Array),
  int32: integer(4, -2147483648, 2147483647, Int32Array),
  uint32: integer(4, 0, 4294967295, Uint32Array),
  // The upper limits are the largest doubles that the types hold.
  int64: integer(8, -(2 ** 63), 2 ** 63 - 1024, Float64Array),
  uint64: integer(8, 0, 2 ** 64 - 2048, Float64Array),
  float32: { bytes: 4, integer: false, min: -FLOAT32_MAX, max: FLOAT32_MAX, Array: Float32Array },
  float64: { bytes: 8, integer: false, min: -Number.MAX_VALUE, max: Number.MAX_VALUE, Array: Float64Array },
}
