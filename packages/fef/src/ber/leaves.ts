// Values of the types that hold no other, from and to their contents octets.
import { decodeLatin1, decodeUtf8, decodeWindows1252, encodeUtf8, quoted, type Rule } from "@biowave/core/codec"
import { rules } from "../rules.js"
import { parseTime } from "./generalized-time.js"
import {
  decodeBigInteger,
  decodeInteger,
  decodeOid,
  decodeReal,
  decodeUnsigned,
  encodeInteger,
  encodeOid,
  encodeReal,
} from "./numbers.js"
import type { Leaf, ShapeOf } from "./shape.js"

type Complain = (rule: Rule, message: string) => void

function integerOf(bytes: Uint8Array, { min, max }: ShapeOf<"integer">, complain: Complain): number | undefined {
  const value = decodeInteger(bytes)
  if (value === undefined || (value >= min && value <= max)) return value
  complain(rules.value, `Found ${value}, expected ${min} to ${max}`)
  // A common slip is to leave out the zero byte that keeps a large value positive.
  return value < 0 && min === 0 ? Number(decodeUnsigned(bytes)) : value
}

function uint64Of(bytes: Uint8Array, complain: Complain): bigint | undefined {
  const value = decodeBigInteger(bytes)
  if (value === undefined || value === BigInt.asUintN(64, value)) return value
  complain(rules.value, `Found ${value}, expected an unsigned number of 64 bits`)
  return decodeUnsigned(bytes)
}

/** Encoders may drop trailing zero bits (X.680 22.7), so a shorter string is no fault. */
function bitsOf(bytes: Uint8Array, size: number): number[] | undefined {
  const unused = bytes[0] ?? 8
  if (unused > 7 || bytes.subarray(1 + size / 8).some((byte) => byte !== 0)) return undefined
  const set: number[] = []
  for (let bit = 0; bit < Math.min(size, (bytes.length - 1) * 8 - unused); bit++) {
    if ((bytes[1 + (bit >> 3)] ?? 0) & (0x80 >> (bit & 7))) set.push(bit)
  }
  return set
}

function textOf(bytes: Uint8Array, complain: Complain): string {
  const text = decodeUtf8(bytes)
  if (text !== undefined) return text
  const guess = decodeWindows1252(bytes)
  complain(rules.text, `Found ${quoted(guess)} in another encoding, expected UTF-8. It is read as Windows-1252`)
  return guess
}

function timeOf(bytes: Uint8Array, complain: Complain): string {
  const text = decodeLatin1(bytes)
  if (!parseTime(text)?.regular) complain(rules.time, `Found ${quoted(text)}, expected a time such as 20200102030405`)
  return text
}

/** Undefined when the bytes are no value of the type. */
export function decodeLeaf(shape: Leaf, bytes: Uint8Array, complain: Complain): unknown {
  switch (shape.kind) {
    case "integer":
      return integerOf(bytes, shape, complain)
    case "uint64":
      return uint64Of(bytes, complain)
    case "real":
      return decodeReal(bytes)
    case "bits":
      return bitsOf(bytes, shape.size)
    case "text":
      return textOf(bytes, complain)
    case "time":
      return timeOf(bytes, complain)
    case "oid":
      return decodeOid(bytes)
    case "octets":
      return (shape.size ?? bytes.length) === bytes.length ? bytes.slice() : undefined
  }
}

function encodeBits(set: ReadonlyArray<number>, size: number): Uint8Array {
  const bytes = new Uint8Array(1 + size / 8)
  for (const bit of set) bytes[1 + (bit >> 3)] = (bytes[1 + (bit >> 3)] ?? 0) | (0x80 >> (bit & 7))
  return bytes
}

/** Much quicker than a `TextEncoder` for the times of a million events. */
function asciiCodes(text: string): number[] {
  const codes: number[] = []
  for (let at = 0; at < text.length; at++) codes.push(text.charCodeAt(at) & 0xff)
  return codes
}

/** The value must satisfy the shape's schema. */
export function encodeLeaf(shape: Leaf, value: unknown): ArrayLike<number> {
  if (typeof value === "string" && shape.kind === "time") return asciiCodes(value)
  if (typeof value === "string") return shape.kind === "oid" ? encodeOid(value) : encodeUtf8(value)
  if (typeof value === "number") return shape.kind === "real" ? encodeReal(value) : encodeInteger(value)
  if (typeof value === "bigint") return encodeInteger(value)
  if (shape.kind === "bits" && Array.isArray(value)) return encodeBits(value, shape.size)
  return asBytes(value)
}

export function asBytes(value: unknown): Uint8Array {
  if (!ArrayBuffer.isView(value)) throw new Error(`Internal error: found ${typeof value} in place of bytes`)
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
}
