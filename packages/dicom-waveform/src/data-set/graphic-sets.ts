import { decodeLatin1 } from "@biowave/core/codec"

/** One set of characters that ISO 2022 can put in the lower (G0) or upper (G1) half of the byte values. */
export interface GraphicSet {
  /** What follows ESC to select it. */
  readonly escape: string
  readonly upper: boolean
  readonly width: 1 | 2
  readonly decode: (bytes: Uint8Array) => string
}

export const REPLACEMENT = "\ufffd"

/** Decodes with the platform's tables, which are loaded on first use. */
export function platformDecoder(label: string): (bytes: Uint8Array) => string {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  return (bytes) => {
    decoder ??= new TextDecoder(label)
    return decoder.decode(bytes)
  }
}

const eucJp = platformDecoder("euc-jp")
const raised = (bytes: Uint8Array): Uint8Array => bytes.map((byte) => byte | 0x80)
/** EUC-JP marks each character of JIS X 0212 with the byte 0x8F. */
const marked = (bytes: Uint8Array): Uint8Array =>
  Uint8Array.from([...raised(bytes)].flatMap((byte, at) => (at % 2 === 0 ? [0x8f, byte] : [byte])))

const katakana = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => (byte >= 0xa1 && byte <= 0xdf ? String.fromCharCode(0xfec0 + byte) : REPLACEMENT)).join(
    "",
  )

const upper = (sequence: string, decode: GraphicSet["decode"], width: 1 | 2 = 1): GraphicSet => ({
  escape: sequence,
  upper: true,
  width,
  decode,
})
const iso8859 = (final: string, part: number): GraphicSet => upper(`-${final}`, platformDecoder(`iso-8859-${part}`))

export const ASCII: GraphicSet = { escape: "(B", upper: false, width: 1, decode: decodeLatin1 }
/** It differs from ASCII in the yen sign, which DICOM takes as the backslash, and the overline. */
const ROMAJI: GraphicSet = { ...ASCII, escape: "(J" }

/** By the number of their ISO-IR registration. PS3.3 tables C.12-2 to C.12-4. */
export const GRAPHIC_SETS: Readonly<Record<string, ReadonlyArray<GraphicSet>>> = {
  6: [ASCII],
  100: [upper("-A", decodeLatin1)],
  101: [iso8859("B", 2)],
  109: [iso8859("C", 3)],
  110: [iso8859("D", 4)],
  144: [iso8859("L", 5)],
  127: [iso8859("G", 6)],
  126: [iso8859("F", 7)],
  138: [iso8859("H", 8)],
  148: [iso8859("M", 9)],
  203: [iso8859("b", 15)],
  166: [iso8859("T", 11)],
  13: [ROMAJI, upper(")I", katakana)],
  87: [{ escape: "$B", upper: false, width: 2, decode: (bytes) => eucJp(raised(bytes)) }],
  159: [{ escape: "$(D", upper: false, width: 2, decode: (bytes) => eucJp(marked(bytes)) }],
  149: [upper("$)C", platformDecoder("euc-kr"), 2)],
  58: [upper("$)A", platformDecoder("gbk"), 2)],
}

export const span = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index)

export const pairs = (firsts: number[], seconds: number[]): number[][] =>
  firsts.flatMap((first) => seconds.map((second) => [first, second]))

/** The bytes of each character, found by decoding every code: the platform has decoders, but no encoders. */
export function invert(codes: number[][], decode: GraphicSet["decode"]): Map<string, number[]> {
  const table = new Map<string, number[]>()
  for (const code of codes) {
    const character = decode(Uint8Array.from(code))
    if (!character.includes(REPLACEMENT) && !table.has(character)) table.set(character, code)
  }
  return table
}

const tables = new Map<GraphicSet, Map<string, number[]>>()

function codesOf(set: GraphicSet): number[][] {
  if (set.width === 1) return (set.upper ? span(0xa0, 0xff) : span(0, 0x7f)).map((byte) => [byte])
  const half = set.upper ? span(0xa1, 0xfe) : span(0x21, 0x7e)
  return pairs(half, half)
}

export function bytesIn(set: GraphicSet, character: string): number[] | undefined {
  const table = tables.get(set) ?? invert(codesOf(set), set.decode)
  tables.set(set, table)
  return table.get(character)
}
