import type { Limits } from "@biowave/core"
import {
  bytesSource,
  decodeLatin1,
  decodeLoose,
  decodeTextFile,
  encodeLatin1,
  encodeUtf8,
  type Report,
  readExactly,
  readWhole,
  refusal,
  type Source,
  sniffEncoding,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { AsciiInfos } from "./native.js"
import { rules } from "./rules.js"

const PIECE_BYTES = 2 ** 18
const LINE_FEED = 10
const RETURN = 13

/** ASCII data in a single-byte encoding. */
export interface WordFile {
  readonly source: Source
  /** The position after the byte order mark. */
  readonly start: number
  /** 1 for each byte that lies between words. */
  readonly separators: Uint8Array
}

/** Whether a comma in this line of numbers lies between them, and is no decimal mark. */
function commaSeparates(line: string, several: boolean): boolean {
  if (!line.includes(",") || line.includes(";")) return false
  if (/,\s/.test(line)) return true
  return !/\d\s+[-+\d]/.test(line) && (several || line.includes("."))
}

/** Finds the encoding, and what lies between the numbers: blanks, tabs, semicolons, quotes, and perhaps commas. */
export const openWords = Effect.fnUntraced(function* (
  file: Source,
  { decimalSymbol, skipLines }: AsciiInfos,
  { several, limits, report }: { several: boolean; limits: Limits; report: Report },
) {
  const { name, markBytes } = sniffEncoding(yield* file.read(0, 8))
  const wide = name.startsWith("utf-16")
  const source = wide ? bytesSource(encodeUtf8(decodeTextFile(yield* readWhole(file, limits))), file.name) : file
  const lines = decodeLatin1(yield* source.read(0, PIECE_BYTES))
    .replaceAll('"', " ")
    .split(/\r\n?|\n/)
  const line = lines.slice(skipLines).find((each) => /(^|[\s;,])[-+]?\d[-+\d.,eE]*[\s;,]*$/.test(each.slice(-80))) ?? ""
  const separators = new Uint8Array(256).fill(1, 0, 33)
  for (const character of ';"') separators[character.charCodeAt(0)] = 1
  if (commaSeparates(line.trim(), several)) separators[",".charCodeAt(0)] = 1
  else if (/\d,\d/.test(line) && decimalSymbol !== ",") {
    report(rules.decimalMark, 'Found commas in the numbers, expected DecimalSymbol="."; they are read as decimal marks')
  }
  return { source, start: wide ? 0 : markBytes, separators } satisfies WordFile
})

/** Visits the words from `start` to `end` in constant memory. `line` counts from 0 at `start`. */
export const scanWords = (
  { source, separators }: WordFile,
  { start, end }: { readonly start: number; readonly end: number },
  visit: (word: string, offset: number, line: number) => void,
  between: (position: number) => Task<void> = () => Effect.void,
): Task<void> =>
  Effect.gen(function* () {
    let line = 0
    let previous = 0
    const scan = (bytes: Uint8Array, base: number): number => {
      const text = decodeLatin1(bytes)
      let from = 0
      for (let at = 0; at < bytes.length; at++) {
        const byte = bytes[at] ?? 0
        if (separators[byte]) {
          if (at > from) visit(text.slice(from, at), base + from, line)
          if (byte === RETURN || (byte === LINE_FEED && previous !== RETURN)) line++
          from = at + 1
        }
        previous = byte
      }
      if (base + bytes.length < end) return from
      if (from < bytes.length) visit(text.slice(from), base + from, line)
      return bytes.length
    }
    for (let position = start; position < end; ) {
      yield* between(position)
      const used = scan(yield* readExactly(source, position, Math.min(PIECE_BYTES, end - position)), position)
      if (used === 0) {
        const message = `Found ${PIECE_BYTES} bytes without a separator, expected numbers`
        return yield* refusal(rules.asciiValue, message, { offset: position })
      }
      position += used
    }
    return undefined
  })

/** Words are scanned a byte to a character. This is the text that one spells. */
export const textOfWord = (word: string): string => (/[^\0-\x7f]/.test(word) ? decodeLoose(encodeLatin1(word)) : word)

/** The bytes of the typographic minus sign. */
const UTF8_MINUS = "\xe2\x88\x92"

/** Undefined when the word is no number. */
export function numberIn(word: string): number | undefined {
  const value = Number(word)
  if (!Number.isNaN(value)) return value
  const withComma = Number(word.replace(",", ".").replace(UTF8_MINUS, "-"))
  if (!Number.isNaN(withComma)) return withComma
  if (/^[+-]?inf$/i.test(word)) return word.startsWith("-") ? -Infinity : Infinity
  return /^[+-]?nan$/i.test(word) ? Number.NaN : undefined
}
