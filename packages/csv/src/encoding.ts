import {
  ArgumentError,
  decodeLatin1,
  decodeUtf8,
  decodeWindows1252,
  encodeLatin1,
  quoted,
  type Report,
  sniffEncoding,
} from "@biowave/core/codec"
import { rules } from "./rules.js"

export interface Encoding {
  readonly name: string
  /** The length of the byte order mark. */
  readonly markBytes: number
  readonly decode: (bytes: Uint8Array) => string
}

function decoderFor(name: string): TextDecoder {
  try {
    return new TextDecoder(name)
  } catch {
    throw new ArgumentError({
      message: `Found the encoding ${quoted(name)}, expected one such as windows-1251 or shift_jis`,
    })
  }
}

/** UTF-8, with Windows-1252 for each stretch of bytes that is not. One stray byte then spoils no other word. */
function tolerantDecoder(report: Report): Encoding["decode"] {
  const reported = new Set<unknown>()
  const decodeRun = (run: string, at: number, whole: string): string => {
    const bytes = encodeLatin1(run)
    const text = decodeUtf8(bytes)
    if (text !== undefined) return text
    const guess = decodeWindows1252(bytes)
    // Western words seldom have three such letters in a row.
    const rule = run.length < 3 ? rules.encoding : rules.codePage
    // At the very end, it may be a character of UTF-8 that was cut.
    if (at + run.length < whole.length && !reported.has(rule)) {
      reported.add(rule)
      report(rule, `Found bytes that are not UTF-8, and read them as Windows-1252: ${quoted(guess)}`)
    }
    return guess
  }
  return (bytes) => decodeUtf8(bytes) ?? decodeLatin1(bytes).replace(/[\x80-\xff]+/g, decodeRun)
}

/** A byte order mark overrides the given name. */
export function encodingOf(head: Uint8Array, given: string | undefined, report: Report): Encoding {
  const { name, markBytes } = sniffEncoding(head)
  const stated = markBytes === 0 ? given : undefined
  if (stated === undefined && !name.startsWith("utf-16")) return { name, markBytes, decode: tolerantDecoder(report) }
  const decoder = decoderFor(stated ?? name)
  const decode = decoder.encoding === "windows-1252" ? decodeWindows1252 : (bytes: Uint8Array) => decoder.decode(bytes)
  return { name: decoder.encoding, markBytes, decode }
}
