import {
  ArgumentError,
  decodeLatin1,
  decodeLoose,
  decodeTextFile,
  decodeUtf8,
  decodeWindows1252,
  encodeUtf8,
  quoted,
  type Report,
  sniffEncoding,
} from "@biowave/core/codec"
import { rules } from "./rules.js"

export interface Entry {
  readonly key: string
  readonly value: string
  /** The position of the line in its file. */
  readonly offset: number
}

export interface Section {
  readonly name: string
  readonly offset: number
  readonly entries: Entry[]
}

/** A header or marker file. */
export interface SectionFile {
  readonly identification: string
  readonly sections: ReadonlyArray<Section>
  /** The free text after `[Comment]`. */
  readonly comment: string
}

interface DecodedText {
  readonly text: string
  readonly markBytes: number
  readonly bytesOf: (line: string) => number
}

function decoderFor(label: string): ((bytes: Uint8Array) => string) | undefined {
  try {
    const decoder = new TextDecoder(label.replace(/^(?:cp)?(125\d)$/i, "windows-$1"))
    return decoder.encoding === "windows-1252" ? decodeWindows1252 : (bytes) => decoder.decode(bytes)
  } catch {
    return undefined
  }
}

function decodeCodePage(bytes: Uint8Array, report: Report, encoding: string | undefined): string {
  if (encoding !== undefined) {
    const decode = decoderFor(encoding)
    if (decode) return decode(bytes)
    throw new ArgumentError({ message: `Found the encoding ${quoted(encoding)}, expected one such as windows-1251` })
  }
  const declared = /^[ \t]*Codepage[ \t]*=[ \t]*(\S+)/im.exec(decodeLatin1(bytes.subarray(0, 4096)))?.[1] ?? "ANSI"
  const unicode = /^utf/i.test(declared)
  const decode = unicode ? undefined : decoderFor(declared)
  if (decode) return decode(bytes)
  // The micro sign alone is no reason for doubt.
  if (unicode || bytes.some((byte) => byte > 127 && byte !== 0xb5)) {
    report(rules.codepage, "Found text in an unstated code page, expected UTF-8. It is read as Windows-1252")
  }
  if (!unicode) return decodeWindows1252(bytes)
  // One stray byte must not spoil the lines that are good UTF-8.
  return decodeLatin1(bytes).replace(/[^\r\n]+/g, (line, at: number) =>
    decodeLoose(bytes.subarray(at, at + line.length)),
  )
}

function decode(bytes: Uint8Array, report: Report, encoding: string | undefined): DecodedText {
  const { name, markBytes } = sniffEncoding(bytes.subarray(0, 8))
  if (name.startsWith("utf-16")) return { text: decodeTextFile(bytes), markBytes, bytesOf: (line) => 2 * line.length }
  const body = bytes.subarray(markBytes)
  const text = decodeUtf8(body)
  if (text === undefined) return { text: decodeCodePage(body, report, encoding), markBytes, bytesOf: (l) => l.length }
  return { text, markBytes, bytesOf: (line) => (/[^\0-\x7f]/.test(line) ? encodeUtf8(line).length : line.length) }
}

const folded = (name: string): string => name.replace(/\s/g, "").toLowerCase()

/** Splits the INI-like text. Values keep their blanks, which count in marker descriptions. */
export function parseSections(bytes: Uint8Array, report: Report, encoding?: string): SectionFile {
  const { text, markBytes, bytesOf } = decode(bytes, report, encoding)
  const sections: Section[] = []
  let identification = ""
  let next = markBytes
  for (const { 0: whole, 1: line = "", index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const offset = next
    next += bytesOf(whole)
    const trimmed = line.trim()
    const section = sections.at(-1)
    const name = /^\[([^\]]*)\]/.exec(trimmed)?.[1]
    const equals = line.indexOf("=")
    if (name !== undefined && folded(name) === "comment") {
      // PyCorder ends its lines with CR CR LF.
      const comment = text.slice(index + whole.length).replace(/\r\r\n|\r\n?/g, "\n")
      return { identification, sections, comment: comment.trim() }
    }
    if (name !== undefined) sections.push({ name: name.trim(), offset, entries: [] })
    else if (!section) identification = /Brain ?Vision/i.test(identification) ? identification : trimmed
    else if (trimmed.startsWith(";") || /^[\0\cZ]*$/.test(trimmed)) continue
    else if (equals < 0) report(rules.syntax, `Found the line ${quoted(line)}, expected key=value`, { offset })
    else section.entries.push({ key: line.slice(0, equals).trim(), value: line.slice(equals + 1), offset })
  }
  return { identification, sections, comment: "" }
}

export const entriesOf = ({ sections }: SectionFile, name: string): Entry[] =>
  sections.filter((section) => folded(section.name) === folded(name)).flatMap((section) => section.entries)

/** Finds a section's entries by key, in any letter case. Of a repeated key the first counts. */
export function lookUp(file: SectionFile, name: string, report: Report): (key: string) => Entry | undefined {
  const byKey = new Map<string, Entry>()
  for (const entry of entriesOf(file, name)) {
    const { key, value, offset } = entry
    if (!byKey.has(folded(key))) byKey.set(folded(key), { key, value: value.trim(), offset })
    else report(rules.syntax, `Found ${quoted(key)} again in [${name}], expected it once`, { offset })
  }
  return (key) => byKey.get(folded(key))
}

/** The version that the first line states. */
export function versionOf({ identification }: SectionFile, report: Report): string | undefined {
  const version = /^Brain ?Vision.{0,40} File,? +Version +([12]\.0)/i.exec(identification)?.[1]
  const expected = '"Brain Vision Data Exchange … File Version" 1.0 or 2.0'
  if (!version) report(rules.identification, `Found ${quoted(identification)}, expected ${expected}`, { offset: 0 })
  return version
}

/** What follows `Prop<n>=` in a section of user properties, by the number after `owner` (`Ch` or `Mk`). */
export function propertiesOf(file: SectionFile, section: string, owner: string): Map<number, string[]> {
  const pattern = new RegExp(`^\\s*${owner}(\\d+),(.*)`, "is")
  const byOwner = new Map<number, string[]>()
  for (const { value } of entriesOf(file, section)) {
    const [, number, property] = pattern.exec(value) ?? []
    if (property === undefined) continue
    const list = byOwner.get(Number(number)) ?? []
    list.push(property)
    byOwner.set(Number(number), list)
  }
  return byOwner
}

export const oneLine = (text: string): string => text.replace(/[\r\n\0]+/g, " ")
/** A literal `\1` has no spelling, so it is parted lest it read as a comma. */
export const escapeField = (text: string): string => oneLine(text).replaceAll("\\1", "\\ 1").replaceAll(",", "\\1")
export const unescapeField = (text: string): string => text.replaceAll("\\1", ",")

/** NaN unless the text is a decimal number. Unlike `Number`, it takes neither "" nor "0x10". */
export function parseDecimal(text: string): number {
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN
  return Number.isFinite(value) ? value : Number.NaN
}

/** A section of numbered entries, or nothing when there are none. */
export const numberedSection = (name: string, key: string, values: ReadonlyArray<string>): string[] =>
  values.length === 0 ? [] : ["", `[${name}]`].concat(values.map((value, at) => `${key}${at + 1}=${oneLine(value)}`))

export const encodeLines = (lines: ReadonlyArray<string>): Uint8Array => encodeUtf8(`${lines.join("\r\n")}\r\n`)
