import {
  type Attribute,
  bytesOf,
  DECODE_LOOPS,
  ENCODE_LOOPS,
  EncodeError,
  encodeLatin1,
  quoted,
  type SampleType,
  type TextVr,
  type Vr,
  viewOf,
} from "@biowave/core/codec"
import type { CharacterSet } from "./character-set.js"
import { decimalAttribute, spellings } from "./decimal-string.js"
import { nameOf } from "./dictionary.js"
import { followsCharacterSet, hasOneValue, isText, swapInPlace, tagText, VRS } from "./vr.js"

export type SpelledVr = TextVr | "DS" | "IS"
export type PackedVr = Exclude<Vr, SpelledVr | "SQ">

export const isSpelled = (vr: Vr): vr is SpelledVr => VRS[vr].kind === "text" || VRS[vr].kind === "decimal"

export const delimitersOf = (vr: Vr): string => (vr === "PN" ? "\\^=" : hasOneValue(vr) ? "" : "\\")

/** Without the padding at its end, and for a name without empty groups there. */
function unpadded(text: string, vr: Vr): string {
  let end = text.length
  for (; end > 0; end--) {
    const code = text.charCodeAt(end - 1)
    if (code !== 0x20 && code !== 0 && !(code === 0x3d && vr === "PN")) break
  }
  return text.slice(0, end)
}

export function spelledAttribute(tag: string, vr: SpelledVr, text: string): Attribute {
  const whole = unpadded(text, vr)
  const several = !hasOneValue(vr) && whole.includes("\\")
  const values = several ? whole.split("\\").map((value) => unpadded(value, vr)) : whole === "" ? [] : [whole]
  if (vr !== "DS" && vr !== "IS") return { tag, vr, values }
  return decimalAttribute(
    tag,
    vr,
    values.map((value) => value.trim()),
  )
}

const NUMBER_TYPES = {
  US: "uint16",
  SS: "int16",
  UL: "uint32",
  SL: "int32",
  FL: "float32",
  FD: "float64",
} as const satisfies Partial<Record<Vr, SampleType>>

const single = new Float64Array(1)

function numbersAt(
  view: DataView,
  start: number,
  count: number,
  vr: keyof typeof NUMBER_TYPES,
  little: boolean,
): number[] {
  const values: number[] = []
  const { bytes } = VRS[vr]
  for (let index = 0; index < count; index++) {
    DECODE_LOOPS[NUMBER_TYPES[vr]](view, start + index * bytes, bytes, single, 0, 1, 1, -0, little)
    values.push(single[0] ?? 0)
  }
  return values
}

/** The attribute whose value is `length` bytes of `view`. Bytes that make no whole value are left out. */
export function packedAttribute(
  tag: string,
  vr: PackedVr,
  view: DataView,
  start: number,
  length: number,
  little: boolean,
): Attribute {
  const { bytes } = VRS[vr]
  const count = Math.floor(length / bytes)
  switch (vr) {
    case "US":
    case "SS":
    case "UL":
    case "SL":
    case "FL":
    case "FD":
      return { tag, vr, values: numbersAt(view, start, count, vr, little) }
    case "AT": {
      const halves = numbersAt(view, start, 2 * count, "US", little)
      const tagAt = (_: unknown, at: number): string =>
        tagText((halves[2 * at] ?? 0) * 0x10000 + (halves[2 * at + 1] ?? 0))
      return { tag, vr, values: Array.from({ length: count }, tagAt) }
    }
  }
  const copy = new Uint8Array(view.buffer, view.byteOffset + start, count * bytes).slice()
  if (!little) swapInPlace(copy, bytes)
  switch (vr) {
    case "UV":
      return { tag, vr, values: [...new BigUint64Array(copy.buffer)] }
    case "SV":
      return { tag, vr, values: [...new BigInt64Array(copy.buffer)] }
    case "OW":
      return { tag, vr, values: new Uint16Array(copy.buffer) }
    case "OL":
      return { tag, vr, values: new Uint32Array(copy.buffer) }
    case "OV":
      return { tag, vr, values: new BigUint64Array(copy.buffer) }
    case "OF":
      return { tag, vr, values: new Float32Array(copy.buffer) }
    case "OD":
      return { tag, vr, values: new Float64Array(copy.buffer) }
    default:
      return { tag, vr, values: copy }
  }
}

export const attributeFromBytes = (tag: string, vr: PackedVr, bytes: Uint8Array, little = true): Attribute =>
  packedAttribute(tag, vr, viewOf(bytes), 0, bytes.length, little)

export function emptyAttribute(tag: string, vr: Vr): Attribute {
  if (vr === "SQ") return { tag, vr, values: [] }
  return isSpelled(vr) ? spelledAttribute(tag, vr, "") : attributeFromBytes(tag, vr, new Uint8Array())
}

function numberBytes(values: ReadonlyArray<number>, vr: keyof typeof NUMBER_TYPES, little: boolean): Uint8Array {
  const bytes = new Uint8Array(values.length * VRS[vr].bytes)
  ENCODE_LOOPS[NUMBER_TYPES[vr]](viewOf(bytes), 0, VRS[vr].bytes, Float64Array.from(values), 0, values.length, little)
  return bytes
}

function textBytes({ tag, vr }: Attribute, values: ReadonlyArray<string>, characterSet: CharacterSet): Uint8Array {
  const refuse = (expected: string): never => {
    throw new EncodeError({ message: `Found ${quoted(values.join("\\"))} in ${nameOf(tag)}, expected ${expected}` })
  }
  if (hasOneValue(vr) && values.length > 1) refuse(`one value for ${vr}`)
  if (!hasOneValue(vr) && values.some((value) => value.includes("\\"))) refuse("no backslash within a value")
  const text = values.join("\\")
  if (followsCharacterSet(vr))
    return characterSet.encode(text, delimitersOf(vr)) ?? refuse("the declared character set")
  return /[\u0100-\uffff]/.test(text) ? refuse(`ASCII for ${vr}`) : encodeLatin1(text)
}

/** The bytes of any value but a sequence's, before padding. */
export function valueBytes(
  attribute: Exclude<Attribute, { vr: "SQ" }>,
  little: boolean,
  characterSet: CharacterSet,
): Uint8Array {
  if (isText(attribute)) return textBytes(attribute, attribute.values, characterSet)
  const ordered = (array: ArrayBufferView): Uint8Array =>
    little ? bytesOf(array) : swapInPlace(bytesOf(array).slice(), VRS[attribute.vr].bytes)
  switch (attribute.vr) {
    case "DS":
    case "IS":
      return textBytes(attribute, spellings({ ...attribute, vr: attribute.vr }), characterSet)
    case "US":
    case "SS":
    case "UL":
    case "SL":
    case "FL":
    case "FD":
      return numberBytes(attribute.values, attribute.vr, little)
    case "AT": {
      const halves = attribute.values.flatMap((tag) => [tag.slice(0, 4), tag.slice(4)])
      return numberBytes(
        halves.map((half) => Number.parseInt(half, 16)),
        "US",
        little,
      )
    }
    case "UV":
    case "SV":
      return ordered(BigUint64Array.from(attribute.values))
    default:
      return ordered(attribute.values)
  }
}
