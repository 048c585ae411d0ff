// The contents octets of INTEGER, REAL and OBJECT IDENTIFIER. A decoder gives undefined for what is none.
import { decodeLatin1 } from "@biowave/core/codec"
import { base128 } from "./element.js"

/** More than any value of the module needs. A bound keeps the arithmetic on big integers quick. */
const MAX_NUMBER_BYTES = 32
const MAX_OID_BYTES = 2048

export function decodeUnsigned(bytes: Uint8Array): bigint {
  let value = 0n
  for (const byte of bytes) value = (value << 8n) | BigInt(byte)
  return value
}

export const decodeBigInteger = (bytes: Uint8Array): bigint | undefined =>
  bytes.length === 0 || bytes.length > MAX_NUMBER_BYTES
    ? undefined
    : BigInt.asIntN(bytes.length * 8, decodeUnsigned(bytes))

export function decodeInteger(bytes: Uint8Array): number | undefined {
  if (bytes.length === 0 || bytes.length > MAX_NUMBER_BYTES) return undefined
  let value = ((bytes[0] ?? 0) << 24) >> 24
  for (let at = 1; at < bytes.length; at++) value = value * 256 + (bytes[at] ?? 0)
  return value
}

/** Two's complement in the fewest bytes. */
export function encodeInteger(value: number | bigint): number[] {
  if (!Number.isSafeInteger(Number(value)))
    return [...encodeInteger(BigInt(value) >> 8n), Number(BigInt(value) & 0xffn)]
  const bytes: number[] = []
  for (let rest = Number(value); ; rest = Math.floor(rest / 256)) {
    bytes.push(rest & 0xff)
    if (rest >= -128 && rest < 128) return bytes.reverse()
  }
}

const SPECIAL_REALS = [Infinity, -Infinity, Number.NaN, -0]
const FIRST_SPECIAL = 0x40

/** In two steps, because 2 to the power alone may be out of range where the product is not. */
function timesPowerOfTwo(value: number, power: number): number {
  const half = Math.trunc(power / 2)
  return value === 0 ? 0 : value * 2 ** half * 2 ** (power - half)
}

function decodeBinaryReal(first: number, bytes: Uint8Array): number | undefined {
  const bitsPerDigit = [1, 3, 4][(first >> 4) & 3]
  const [from, size] = (first & 3) === 3 ? [2, bytes[1] ?? 0] : [1, (first & 3) + 1]
  const exponent = decodeInteger(bytes.subarray(from, from + size))
  const mantissa = bytes.subarray(from + size)
  if (!bitsPerDigit || exponent === undefined || mantissa.length === 0 || mantissa.length > MAX_NUMBER_BYTES) {
    return undefined
  }
  const magnitude = timesPowerOfTwo(Number(decodeUnsigned(mantissa)), exponent * bitsPerDigit + ((first >> 2) & 3))
  return first & 0x40 ? -magnitude : magnitude
}

/** X.690 8.5: binary in base 2, 8 or 16, decimal in ISO 6093's three forms, or a special value. */
export function decodeReal(bytes: Uint8Array): number | undefined {
  const first = bytes[0]
  if (first === undefined) return 0
  if (first & 0x80) return decodeBinaryReal(first, bytes)
  if (first >= FIRST_SPECIAL) return bytes.length === 1 ? SPECIAL_REALS[first - FIRST_SPECIAL] : undefined
  const text = decodeLatin1(bytes.subarray(1)).trim().replace(",", ".")
  return first <= 3 && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined
}

const double = new DataView(new ArrayBuffer(8))

/** Base 2 with an odd mantissa, which holds every double exactly. */
export function encodeReal(value: number): number[] {
  if (Object.is(value, 0)) return []
  const special = SPECIAL_REALS.findIndex((candidate) => Object.is(candidate, value))
  if (special >= 0) return [FIRST_SPECIAL + special]
  double.setFloat64(0, Math.abs(value))
  let exponent = Math.max(1, double.getUint16(0) >> 4) - 1075
  let mantissa = timesPowerOfTwo(Math.abs(value), -exponent)
  for (; mantissa % 2 === 0; mantissa /= 2) exponent++
  const digits: number[] = []
  for (; mantissa > 0; mantissa = Math.floor(mantissa / 256)) digits.unshift(mantissa % 256)
  const power = encodeInteger(exponent)
  return [(value < 0 ? 0xc0 : 0x80) + power.length - 1, ...power, ...digits]
}

export function decodeOid(bytes: Uint8Array): string | undefined {
  if ((bytes.at(-1) ?? 0x80) & 0x80 || bytes.length > MAX_OID_BYTES) return undefined
  const arcs: bigint[] = []
  let arc = 0n
  for (const byte of bytes) {
    arc = (arc << 7n) | BigInt(byte & 0x7f)
    if (byte & 0x80) continue
    // The first number holds two arcs.
    const top = arc < 80n ? arc / 40n : 2n
    arcs.push(...(arcs.length === 0 ? [top, arc - top * 40n] : [arc]))
    arc = 0n
  }
  return arcs.join(".")
}

export function encodeOid(text: string): number[] {
  const [top = 0n, second = 0n, ...rest] = text.split(".").map(BigInt)
  return [top * 40n + second, ...rest].flatMap(base128)
}
