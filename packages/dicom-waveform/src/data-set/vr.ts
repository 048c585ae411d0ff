import type { Attribute, TextVr, Vr } from "@biowave/core/codec"

interface VrFacts {
  /** The type of one value in the model. */
  readonly kind: "text" | "decimal" | "number" | "bigint" | "tag" | "binary" | "sequence"
  /** The bytes of one value, where that is fixed. */
  readonly bytes: number
  /** Whether explicit VR gives it a 32-bit length. */
  readonly long: boolean
}

const facts = (kind: VrFacts["kind"], bytes = 1, long = false): VrFacts => ({ kind, bytes, long })
const TEXT = facts("text")
const LONG_TEXT = facts("text", 1, true)

/** PS3.5 tables 6.2-1 and 7.1-1. */
export const VRS: Readonly<Record<Vr, VrFacts>> = {
  AE: TEXT,
  AS: TEXT,
  CS: TEXT,
  DA: TEXT,
  DT: TEXT,
  LO: TEXT,
  LT: TEXT,
  PN: TEXT,
  SH: TEXT,
  ST: TEXT,
  TM: TEXT,
  UI: TEXT,
  UC: LONG_TEXT,
  UR: LONG_TEXT,
  UT: LONG_TEXT,
  DS: facts("decimal"),
  IS: facts("decimal"),
  US: facts("number", 2),
  SS: facts("number", 2),
  UL: facts("number", 4),
  SL: facts("number", 4),
  FL: facts("number", 4),
  FD: facts("number", 8),
  UV: facts("bigint", 8, true),
  SV: facts("bigint", 8, true),
  AT: facts("tag", 4),
  OB: facts("binary", 1, true),
  UN: facts("binary", 1, true),
  OW: facts("binary", 2, true),
  OL: facts("binary", 4, true),
  OF: facts("binary", 4, true),
  OV: facts("binary", 8, true),
  OD: facts("binary", 8, true),
  SQ: facts("sequence", 1, true),
}

export const isVr = (text: string): text is Vr => Object.hasOwn(VRS, text)

const isTextVr = (vr: Vr): vr is TextVr => VRS[vr].kind === "text"

export const isText = (attribute: Attribute): attribute is Extract<Attribute, { vr: TextVr }> => isTextVr(attribute.vr)

/** In these a backslash is a character, not the end of a value. */
export const hasOneValue = (vr: Vr): boolean => vr === "ST" || vr === "LT" || vr === "UT" || vr === "UR"

/** Specific Character Set applies to these. The rest is ASCII. */
export const followsCharacterSet = (vr: Vr): boolean =>
  vr === "SH" || vr === "LO" || vr === "PN" || vr === "ST" || vr === "LT" || vr === "UT" || vr === "UC"

export const ITEM = 0xfffee000
export const ITEM_END = 0xfffee00d
export const SEQUENCE_END = 0xfffee0dd
export const UNDEFINED_LENGTH = 0xffffffff

export const tagText = (tag: number): string => tag.toString(16).toUpperCase().padStart(8, "0")

/** Reverses each unit of `width` bytes. */
export function swapInPlace(bytes: Uint8Array, width: number): Uint8Array {
  for (let at = 0; width > 1 && at + width <= bytes.length; at += width) {
    for (let low = at, high = at + width - 1; low < high; low++, high--) {
      const byte = bytes[low] ?? 0
      bytes[low] = bytes[high] ?? 0
      bytes[high] = byte
    }
  }
  return bytes
}
