import { decodeLatin1, decodeUtf8, encodeLatin1, encodeUtf8, hasMagic } from "@biowave/core/codec"
import {
  ASCII,
  bytesIn,
  GRAPHIC_SETS,
  type GraphicSet,
  invert,
  pairs,
  platformDecoder,
  REPLACEMENT,
  span,
} from "./graphic-sets.js"

/** What one value of Specific Character Set stands for. Both calls give undefined for what is not in the set. */
export interface CharacterSet {
  /** `delimiters` are the characters at which ISO 2022 returns to the first set. */
  readonly decode: (bytes: Uint8Array, delimiters: string) => string | undefined
  readonly encode: (text: string, delimiters: string) => Uint8Array | undefined
}

export const UTF8_TERM = "ISO_IR 192"
export const UTF8: CharacterSet = { decode: decodeUtf8, encode: encodeUtf8 }

const ESC = 0x1b
const unlessDamaged = (text: string): string | undefined => (text.includes(REPLACEMENT) ? undefined : text)

export const isAscii = (text: string): boolean => !/\P{ASCII}/u.test(text)

function chinese(): CharacterSet {
  const decode = platformDecoder("gb18030")
  let table: Map<string, number[]> | undefined
  return {
    decode: (bytes) => unlessDamaged(decode(bytes)),
    encode: (text) => {
      if (isAscii(text)) return encodeLatin1(text)
      table ??= invert([...span(0, 0x7f).map((byte) => [byte]), ...pairs(span(0x81, 0xfe), span(0x40, 0xfe))], decode)
      const codes = Array.from(text, (character) => table?.get(character))
      return codes.every((code) => code !== undefined) ? Uint8Array.from(codes.flat()) : undefined
    },
  }
}
const CHINESE = chinese()

/** The sets that the lower and the upper half of the byte values stand for. */
interface Halves {
  readonly lower: GraphicSet
  readonly upper: GraphicSet | undefined
}

const select = (halves: Halves, set: GraphicSet): Halves =>
  set.upper ? { ...halves, upper: set } : { ...halves, lower: set }
const ALL_SETS = Object.values(GRAPHIC_SETS).flat()

function decodeIso2022(bytes: Uint8Array, delimiters: string, initial: Halves): string | undefined {
  let halves = initial
  let text = ""
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at] ?? 0
    if (byte === ESC) {
      const selected = ALL_SETS.find((set) => hasMagic(bytes, set.escape, at + 1))
      if (!selected) return undefined
      halves = select(halves, selected)
      at += 1 + selected.escape.length
      continue
    }
    // Bytes 0x80 to 0x9F are in no set; text that has them is really Windows-1252 or UTF-8.
    const set = byte <= 0x20 ? ASCII : byte < 0x80 ? halves.lower : byte >= 0xa0 ? halves.upper : undefined
    if (!set) return undefined
    const character = set.decode(bytes.subarray(at, at + set.width))
    if (byte < 0x20 || delimiters.includes(character)) halves = { ...initial, upper: initial.upper ?? halves.upper }
    text += character
    at += set.width
  }
  return unlessDamaged(text)
}

/** PS3.5 6.1.2.5.3: the first set is active again before each delimiter and at the end. */
function encodeIso2022(
  text: string,
  delimiters: string,
  initial: Halves,
  sets: ReadonlyArray<GraphicSet>,
): Uint8Array | undefined {
  if (text.includes("\x1b")) return undefined
  if (isAscii(text)) return encodeUtf8(text)
  const bytes: number[] = []
  let halves = initial
  const activate = (set: GraphicSet | undefined): void => {
    if (!set || set === halves.lower || set === halves.upper) return
    bytes.push(ESC, ...encodeLatin1(set.escape))
    halves = select(halves, set)
  }
  const reset = (): void => {
    activate(initial.lower)
    activate(initial.upper)
    halves = initial
  }
  for (const character of text) {
    if (character < " " || delimiters.includes(character)) reset()
    const set = [initial.lower, halves.upper, ...sets].find((candidate) => candidate && bytesIn(candidate, character))
    if (!set) return undefined
    activate(set)
    bytes.push(...(bytesIn(set, character) ?? []))
  }
  reset()
  return Uint8Array.from(bytes)
}

function iso2022(terms: ReadonlyArray<ReadonlyArray<GraphicSet>>): CharacterSet {
  const first = (terms[0] ?? []).filter((set) => set.upper || set.width === 1)
  const initial = first.reduce(select, { lower: ASCII, upper: undefined })
  const sets = terms.flat()
  return {
    decode: (bytes, delimiters) => decodeIso2022(bytes, delimiters, initial),
    encode: (text, delimiters) => encodeIso2022(text, delimiters, initial, sets),
  }
}

export const DEFAULT_SET = iso2022([[ASCII]])

/** The registration number in a term, however it is spelled: `ISO_IR 100`, `ISO 2022 IR 100`, `iso-ir-100`. */
const registration = (term: string): string | undefined =>
  term.trim() === "" ? "6" : /^ISO[ _-]*(?:2022[ _-]*)?IR[ _-]*(\d+)$/i.exec(term.trim())?.[1]

/** Undefined when a term is not known. */
export function characterSetOf(terms: ReadonlyArray<string>): CharacterSet | undefined {
  const [first = ""] = terms
  if (registration(first) === "192" || /^UTF-?8$/i.test(first)) return UTF8
  if (/^GB(K|18030)$/i.test(first)) return CHINESE
  const sets = terms.map((term) => GRAPHIC_SETS[registration(term) ?? ""])
  return sets.every((set) => set !== undefined) ? iso2022(sets) : undefined
}

/** Whether the terms are spelled and combined as PS3.3 C.12.1.1.2 defines them. */
export function areDefinedTerms(terms: ReadonlyArray<string>): boolean {
  const pattern = terms.length > 1 ? /^(ISO 2022 IR \d+|)$/ : /^(ISO(_| 2022 )IR \d+|GBK|GB18030|)$/
  return terms.every((term) => pattern.test(term)) && characterSetOf(terms) !== undefined
}

/** The text, when the bytes mean the same in every character set. */
export function plainAscii(bytes: Uint8Array, start: number, end: number): string | undefined {
  let text = ""
  const short = end - start <= 12
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0
    if (byte > 0x7f || byte === ESC) return undefined
    if (short) text += String.fromCharCode(byte)
  }
  return short ? text : decodeLatin1(bytes.subarray(start, end))
}
