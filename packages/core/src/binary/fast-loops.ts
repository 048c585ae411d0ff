import type { SampleType } from "../model/sample-type.js"
import { DECODE_LOOPS, type DecodeLoop } from "./sample-loops.js"

// Nearly all large files hold one of three little-endian types. Four samples a turn, with the byte order fixed, about
// halves their time. The last few samples go to the plain loop.

const int16: DecodeLoop = (view, at, stride, into, from, to, gain, offset) => {
  let i = from
  for (; i + 4 <= to; i += 4, at += 4 * stride) {
    into[i] = view.getInt16(at, true) * gain + offset
    into[i + 1] = view.getInt16(at + stride, true) * gain + offset
    into[i + 2] = view.getInt16(at + 2 * stride, true) * gain + offset
    into[i + 3] = view.getInt16(at + 3 * stride, true) * gain + offset
  }
  if (i < to) DECODE_LOOPS.int16(view, at, stride, into, i, to, gain, offset, true)
}

const float32: DecodeLoop = (view, at, stride, into, from, to, gain, offset) => {
  let i = from
  for (; i + 4 <= to; i += 4, at += 4 * stride) {
    into[i] = view.getFloat32(at, true) * gain + offset
    into[i + 1] = view.getFloat32(at + stride, true) * gain + offset
    into[i + 2] = view.getFloat32(at + 2 * stride, true) * gain + offset
    into[i + 3] = view.getFloat32(at + 3 * stride, true) * gain + offset
  }
  if (i < to) DECODE_LOOPS.float32(view, at, stride, into, i, to, gain, offset, true)
}

/** Two 32-bit words hold four samples. */
const adjacentInt16: DecodeLoop = (view, at, stride, into, from, to, gain, offset) => {
  let i = from
  for (; i + 4 <= to; i += 4, at += 8) {
    const first = view.getInt32(at, true)
    const second = view.getInt32(at + 4, true)
    into[i] = ((first << 16) >> 16) * gain + offset
    into[i + 1] = (first >> 16) * gain + offset
    into[i + 2] = ((second << 16) >> 16) * gain + offset
    into[i + 3] = (second >> 16) * gain + offset
  }
  if (i < to) DECODE_LOOPS.int16(view, at, stride, into, i, to, gain, offset, true)
}

/** Three 32-bit words hold four samples. */
const adjacentInt24: DecodeLoop = (view, at, stride, into, from, to, gain, offset) => {
  let i = from
  for (; i + 4 <= to; i += 4, at += 12) {
    const first = view.getInt32(at, true)
    const second = view.getInt32(at + 4, true)
    const third = view.getInt32(at + 8, true)
    into[i] = ((first << 8) >> 8) * gain + offset
    into[i + 1] = ((first >>> 24) | ((second << 16) >> 8)) * gain + offset
    into[i + 2] = ((second >>> 16) | ((third << 24) >> 8)) * gain + offset
    into[i + 3] = (third >> 8) * gain + offset
  }
  if (i < to) DECODE_LOOPS.int24(view, at, stride, into, i, to, gain, offset, true)
}

/** The quickest loop for samples that lie `stride` bytes apart. */
export function decodeLoop(sampleType: SampleType, stride: number, littleEndian: boolean): DecodeLoop {
  if (littleEndian && sampleType === "int16") return stride === 2 ? adjacentInt16 : int16
  if (littleEndian && sampleType === "int24" && stride === 3) return adjacentInt24
  return littleEndian && sampleType === "float32" ? float32 : DECODE_LOOPS[sampleType]
}
