import { SAMPLE_TYPES, type SampleType } from "../model/sample-type.js"

// Each type has its own loop, spelled out: a loop shared through a callback would be megamorphic and far slower.

/** Fills `into[from..to]` with `stored * gain + offset`, from the byte `at` on in steps of `stride` bytes. */
export type DecodeLoop = (
  view: DataView,
  at: number,
  stride: number,
  into: Float64Array,
  from: number,
  to: number,
  gain: number,
  offset: number,
  littleEndian: boolean,
) => void

/** Stores `values[from..to]`, which must fit the type, from the byte `at` on in steps of `stride` bytes. */
export type EncodeLoop = (
  view: DataView,
  at: number,
  stride: number,
  values: Float64Array,
  from: number,
  to: number,
  littleEndian: boolean,
) => void

const uint24 = (view: DataView, at: number, little: boolean): number =>
  little ? view.getUint16(at, true) | (view.getUint8(at + 2) << 16) : (view.getUint16(at) << 8) | view.getUint8(at + 2)

function setUint24(view: DataView, at: number, value: number, little: boolean): void {
  view.setUint16(little ? at : at + 1, value, little)
  view.setUint8(little ? at + 2 : at, value >> 16)
}

export const DECODE_LOOPS: Readonly<Record<SampleType, DecodeLoop>> = {
  int8: (view, at, stride, into, from, to, gain, offset) => {
    for (let i = from; i < to; i++, at += stride) into[i] = view.getInt8(at) * gain + offset
  },
  uint8: (view, at, stride, into, from, to, gain, offset) => {
    for (let i = from; i < to; i++, at += stride) into[i] = view.getUint8(at) * gain + offset
  },
  int16: (view, at, stride, into, from, to, gain, offset, little) => {
    for (let i = from; i < to; i++, at += stride) into[i] = view.getInt16(at, little) * gain + offset
  },
  uint16: (view, at, stride, into, from, to, gain, offset, little) => {
    for (let i = from; i < to; i++, at += stride) into[i] = view.getUint16(at, little) * gain + offset
  },
  int24: (view, at, stride, into, from, to, gain, offset, little) => {
    for (let i = from; i < to; i++, at += stride) into[i] = ((uint24(view, at, little) << 8) >> 8) * gain + offset
  },
  uint24: (view, at, stride, into, from, to, gain, offset, little) => {
    for (let i = from; i < to; i++, at += stride) into[i] = uint24(view, at, little) * gain + offset
  },
  int32: (view, at, stride, into, from, to, gain, offset, little) => {
    for (let i = from; i < to; i++, at += stride) into[i] = view.getInt32(at, little) * gain + offset
  },
  uint32: (view, at, stride, into, from, to, gain, offset, little) => {
    for (let i = from; i < to; i++, at += stride) into[i] = view.getUint32(at, little) * gain + offset
  },
  // The highest values would round to a double that lies just outside the type.
  int64: (view, at, stride, into, from, to, gain, offset, little) => {
    for (let i = from; i < to; i++, at += stride)
      into[i] = Math.min(Number(view.getBigInt64(at, little)), SAMPLE_TYPES.int64.max) * gain + offset
  },
  uint64: (view, at, stride, into, from, to, gain, offset, little) => {
    for (let i = from; i < to; i++, at += stride)
      into[i] = Math.min(Number(view.getBigUint64(at, little)), SAMPLE_TYPES.uint64.max) * gain + offset
  },
  float32: (view, at, stride, into, from, to, gain, offset, little) => {
    for (let i = from; i < to; i++, at += stride) into[i] = view.getFloat32(at, little) * gain + offset
  },
  float64: (view, at, stride, into, from, to, gain, offset, little) => {
    for (let i = from; i < to; i++, at += stride) into[i] = view.getFloat64(at, little) * gain + offset
  },
}

export const ENCODE_LOOPS: Readonly<Record<SampleType, EncodeLoop>> = {
  int8: (view, at, stride, values, from, to) => {
    for (let i = from; i < to; i++, at += stride) view.setInt8(at, values[i] ?? 0)
  },
  uint8: (view, at, stride, values, from, to) => {
    for (let i = from; i < to; i++, at += stride) view.setUint8(at, values[i] ?? 0)
  },
  int16: (view, at, stride, values, from, to, little) => {
    for (let i = from; i < to; i++, at += stride) view.setInt16(at, values[i] ?? 0, little)
  },
  uint16: (view, at, stride, values, from, to, little) => {
    for (let i = from; i < to; i++, at += stride) view.setUint16(at, values[i] ?? 0, little)
  },
  int24: (view, at, stride, values, from, to, little) => {
    for (let i = from; i < to; i++, at += stride) setUint24(view, at, values[i] ?? 0, little)
  },
  uint24: (view, at, stride, values, from, to, little) => {
    for (let i = from; i < to; i++, at += stride) setUint24(view, at, values[i] ?? 0, little)
  },
  int32: (view, at, stride, values, from, to, little) => {
    for (let i = from; i < to; i++, at += stride) view.setInt32(at, values[i] ?? 0, little)
  },
  uint32: (view, at, stride, values, from, to, little) => {
    for (let i = from; i < to; i++, at += stride) view.setUint32(at, values[i] ?? 0, little)
  },
  int64: (view, at, stride, values, from, to, little) => {
    for (let i = from; i < to; i++, at += stride) view.setBigInt64(at, BigInt(values[i] ?? 0), little)
  },
  uint64: (view, at, stride, values, from, to, little) => {
    for (let i = from; i < to; i++, at += stride) view.setBigUint64(at, BigInt(values[i] ?? 0), little)
  },
  float32: (view, at, stride, values, from, to, little) => {
    for (let i = from; i < to; i++, at += stride) view.setFloat32(at, values[i] ?? 0, little)
  },
  float64: (view, at, stride, values, from, to, little) => {
    for (let i = from; i < to; i++, at += stride) view.setFloat64(at, values[i] ?? 0, little)
  },
}
