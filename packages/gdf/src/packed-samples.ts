import {
  CHUNK_BYTES,
  DECODE_LOOPS,
  itemAt,
  type ReadSamples,
  readExactly,
  SAMPLE_TYPES,
  type SampleRun,
  type Source,
  viewOf,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { type DataType, isPlain } from "./data-types.js"

/** A signal's place in a record, counted in bits. */
export interface PackedSignal extends DataType {
  readonly samplesPerRecord: number
  readonly bitOffset: number
}

/** IEEE 754 binary128, or the 80 bits of an x86 `long double`, which is what BioSig stores there. */
function float128At(view: DataView, at: number): number {
  const [low, high] = [view.getBigUint64(at, true), view.getBigUint64(at + 8, true)]
  const extended = high >> 16n === 0n && low >> 63n === 1n
  const head = Number(extended ? high : high >> 48n)
  const fraction = extended
    ? Number(BigInt.asUintN(63, low)) / 2 ** 63
    : Number(BigInt.asUintN(48, high)) / 2 ** 48 + Number(low) / 2 ** 112
  const exponent = head & 0x7fff
  if (exponent === 0x7fff && fraction > 0) return Number.NaN
  return (head & 0x8000 ? -1 : 1) * (1 + fraction) * 2 ** (exponent - 16383)
}

const scratch = new DataView(new ArrayBuffer(16))
const one = new Float64Array(1)

/** The value that begins at any bit. The lowest bit comes first. */
function valueAtBit(bytes: Uint8Array, bit: number, type: DataType): number {
  const { bits, sampleType } = type
  const first = Math.floor(bit / 8)
  const shift = bit % 8
  const length = Math.ceil(bits / 8)
  for (let at = 0; at < length; at++) {
    scratch.setUint8(at, ((bytes[first + at] ?? 0) | ((bytes[first + at + 1] ?? 0) << 8)) >> shift)
  }
  if (bits === 128) return float128At(scratch, 0)
  if (isPlain(type)) {
    DECODE_LOOPS[sampleType](scratch, 0, 0, one, 0, 1, 1, -0, true)
    return itemAt(one, 0)
  }
  const topBits = bits - 8 * (length - 1)
  let value = scratch.getUint8(length - 1) % 2 ** topBits
  if (SAMPLE_TYPES[sampleType].min < 0 && value >= 2 ** (topBits - 1)) value -= 2 ** topBits
  for (let at = length - 2; at >= 0; at--) value = value * 256 + scratch.getUint8(at)
  return value
}

/** The raw value of a sparse sample, from the four bytes that hold an event's duration. */
export function sparseValue(stored: number, type: DataType): number {
  const bytes = new Uint8Array(4)
  viewOf(bytes).setUint32(0, stored, true)
  return valueAtBit(bytes, 0, type)
}

export interface PackedLayout {
  readonly dataOffset: number
  readonly recordBytes: number
  readonly signals: ReadonlyArray<PackedSignal>
}

const readRun = Effect.fnUntraced(function* (source: Source, layout: PackedLayout, run: SampleRun) {
  const signal = itemAt(layout.signals, run.signal)
  const { samplesPerRecord, bitOffset, bits } = signal
  const bitOf = (index: number): number => {
    const sample = run.first + index
    const record = Math.floor(sample / samplesPerRecord)
    return 8 * (layout.dataOffset + record * layout.recordBytes) + bitOffset + (sample % samplesPerRecord) * bits
  }
  for (let done = 0; done < run.into.length; ) {
    const from = Math.floor(bitOf(done) / 8)
    const end = Math.min(from + CHUNK_BYTES, Math.ceil((bitOf(run.into.length - 1) + bits) / 8))
    const bytes = yield* readExactly(source, from, end - from)
    for (; done < run.into.length && bitOf(done) + bits <= 8 * end; done++) {
      run.into[done] = valueAtBit(bytes, bitOf(done) - 8 * from, signal) * run.gain + run.offset
    }
  }
})

/** The sample reader of records with widths that core's engine has no loop for: 12 bits, 48 bits, float128. */
export const packedReader =
  (source: Source, layout: PackedLayout): ReadSamples =>
  (runs) =>
    Effect.forEach(runs, (run) => readRun(source, layout, run), { discard: true })
