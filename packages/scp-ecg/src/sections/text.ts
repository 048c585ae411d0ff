import {
  decodeLatin1,
  decodeLoose,
  decodeUtf8,
  decodeWindows1252,
  encodeLatin1,
  encodeUtf8,
  fitUtf8,
  quoted,
  type Report,
} from "@biowave/core/codec"
import { rules } from "../rules.js"
import type { Reading } from "./layout.js"

const ASCII = 0
const LATIN_1 = 1
export const UTF_8 = 0x37

/** The labels of the Encoding Standard to try. A Japanese character set does not say how it is encoded. */
const ENCODINGS: Readonly<Record<number, ReadonlyArray<string>>> = {
  3: ["iso-8859-2"],
  11: ["iso-8859-4"],
  19: ["iso-8859-5"],
  27: ["iso-8859-6"],
  35: ["iso-8859-7"],
  43: ["iso-8859-8"],
  51: ["iso-8859-11"],
  59: ["iso-8859-15"],
  7: ["utf-8"],
  15: ["shift_jis"],
  23: ["iso-2022-jp", "euc-jp", "shift_jis"],
  31: ["iso-2022-jp", "euc-jp"],
  39: ["gbk"],
  47: ["euc-kr"],
}

function decodeAs(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

function decodeDeclared(bytes: Uint8Array, characterSet: number): string | undefined {
  if (bytes.every((byte) => byte < 0x80 && byte !== 0x1b)) return decodeLatin1(bytes)
  if (characterSet === UTF_8) return decodeUtf8(bytes)
  if ((characterSet & 1) === ASCII) return bytes.every((byte) => byte < 0x80) ? decodeLatin1(bytes) : undefined
  if ((characterSet & 3) === LATIN_1) return decodeWindows1252(bytes)
  return ENCODINGS[characterSet]?.map((label) => decodeAs(label, bytes)).find((text) => text !== undefined)
}

/** Decodes the text before the first NUL. */
export const textDecoder =
  (characterSet: number, report: Report): Reading["text"] =>
  (bytes, place) => {
    const end = bytes.indexOf(0)
    const body = end < 0 ? bytes : bytes.subarray(0, end)
    const declared = decodeDeclared(body, characterSet)
    const text = declared ?? decodeLoose(body)
    if (declared === undefined) {
      const guess = decodeUtf8(body) === undefined ? "Windows-1252" : "UTF-8"
      const message = `Found ${quoted(text)}, read as ${guess}, expected the character set 0x${characterSet.toString(16)}`
      report(rules.characterSet, message, place)
    }
    if (end < 0 && bytes.length > 0) report(rules.textEnd, `Found ${quoted(text)}, expected a NUL after it`, place)
    return text
  }

/** The most widely read character set that holds all the texts. */
export function characterSetFor(texts: ReadonlyArray<string>): number {
  const all = texts.join("")
  if (/[\u0080-\u009f\u0100-\uffff]/.test(all)) return UTF_8
  return /[\u00a0-\u00ff]/.test(all) ? LATIN_1 : ASCII
}

/** Leaves room for the five texts of a device in one field of 65535 bytes. */
const MAX_TEXT_BYTES = 13000

/** Text and its NUL, in a character set from `characterSetFor`. */
export function encodeText(text: string, characterSet: number, maxBytes = MAX_TEXT_BYTES): Uint8Array {
  const clean = text.replaceAll("\0", " ")
  return characterSet === UTF_8
    ? encodeUtf8(`${fitUtf8(clean, maxBytes - 1)}\0`)
    : encodeLatin1(`${clean.slice(0, maxBytes - 1)}\0`)
}
