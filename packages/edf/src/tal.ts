import {
  decodeLatin1,
  decodeUtf8,
  decodeWindows1252,
  ignore,
  plainDecimal,
  quoted,
  type Report,
} from "@biowave/core/codec"
import { rules } from "./rules.js"

/** Ends the time stamp and each text. */
const END = 0x14

/** A time-stamped annotation list. Its onset counts from the whole second that the header names. */
export interface Tal {
  readonly onset: number
  readonly duration?: number | undefined
  readonly texts: ReadonlyArray<string>
}

const STRICT_STAMP = /^[+-]\d+(\.\d+)?( \d+(\.\d+)?)?$/
const LOOSE_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

function looseNumber(text: string): number {
  const mended = text.trim().replace(",", ".")
  return LOOSE_NUMBER.test(mended) ? Number(mended) + 0 : Number.NaN
}

function parseStamp(stamp: string, offset: number, report: Report): Omit<Tal, "texts"> | undefined {
  const [onsetText = "", durationText] = stamp.split("\x15")
  const finite = Number.isFinite(Number(onsetText)) && Number.isFinite(Number(durationText ?? 0))
  if (finite && !stamp.includes(" ") && STRICT_STAMP.test(stamp.replace("\x15", " "))) {
    return { onset: Number(onsetText) + 0, duration: durationText === undefined ? undefined : Number(durationText) }
  }
  const onset = looseNumber(onsetText)
  const duration = Number.isFinite(onset) ? looseNumber(durationText ?? "") : Number.NaN
  const outcome = Number.isFinite(onset) ? `Read as ${onset} s` : "The list is skipped"
  report(rules.tal, `Found the time stamp ${quoted(stamp)}, expected one like "+1.5". ${outcome}`, { offset })
  if (!Number.isFinite(onset)) return undefined
  return { onset, duration: duration >= 0 && duration < Infinity ? duration : undefined }
}

function decodeText(bytes: Uint8Array, offset: number, report: Report): string {
  if (bytes.length === 0) return ""
  const utf8 = decodeUtf8(bytes)
  const text = utf8 ?? decodeWindows1252(bytes)
  if (utf8 === undefined) {
    report(rules.annotationEncoding, `Found text that is not UTF-8. Read as Windows-1252: ${quoted(text)}`, { offset })
  }
  if (/[^\P{Cc}\t\n\r]/u.test(text)) {
    report(rules.annotationControl, `Found a control character in ${quoted(text)}, expected none`, { offset })
  }
  return text
}

function parseTal(bytes: Uint8Array, offset: number, report: Report): Tal | undefined {
  const stampEnd = bytes.indexOf(END)
  if (stampEnd < 0) {
    report(rules.tal, `Found ${quoted(decodeLatin1(bytes))}, expected a time stamp or zeros. It is skipped`, { offset })
    return undefined
  }
  const stamp = parseStamp(decodeLatin1(bytes.subarray(0, stampEnd)), offset, report)
  if (!stamp) return undefined
  const texts: string[] = []
  for (let from = stampEnd + 1; from < bytes.length; ) {
    const found = bytes.indexOf(END, from)
    const to = found < 0 ? bytes.length : found
    texts.push(decodeText(bytes.subarray(from, to), offset + from, report))
    if (found < 0)
      report(rules.tal, "Found a text without the byte 20 at its end. It may be cut", { offset: offset + to })
    from = to + 1
  }
  return { onset: stamp.onset, duration: stamp.duration, texts }
}

const STAMP_AS_TEXT = /^[+-]\d+\.\d+$/

/** Nihon Kohden leaves out the zero after the time-keeping list, so that the next lists look like its texts. */
function separated(timeKeeping: Tal, offset: number, report: Report): Tal[] {
  const { texts } = timeKeeping
  const startsList = (at: number): boolean => at + 1 < texts.length && STAMP_AS_TEXT.test(texts[at] ?? "")
  if (texts[0] !== "" || !startsList(1)) return [timeKeeping]
  const message = `Found ${quoted(texts[1] ?? "")} as a text of the time-keeping list. It is read as the onset of the next text`
  report(rules.onsetAsText, message, { offset })
  const lists = [{ ...timeKeeping, texts: [""] }]
  for (let at = 1; at < texts.length; at++) {
    if (startsList(at)) lists.push({ onset: Number(texts[at++]) + 0, texts: [] })
    lists.at(-1)?.texts.push(texts[at] ?? "")
  }
  return lists
}

/** The lists in one record of one annotation signal, at most `limit`. `offset` is the position of `bytes` in the file. */
export function parseTals(bytes: Uint8Array, offset: number, report: Report, limit = Infinity): Tal[] {
  const tals: Tal[] = []
  for (let from = 0, expected = 0; from < bytes.length && tals.length < limit; ) {
    if (bytes[from] === 0) {
      from++
      continue
    }
    const found = bytes.indexOf(0, from)
    const to = found < 0 ? bytes.length : found
    if (from > expected) report(rules.tal, "Found more after the zeros that end the lists", { offset: offset + from })
    if (found < 0)
      report(rules.tal, "Found a list that fills the signal, expected a zero after it", { offset: offset + from })
    const tal = parseTal(bytes.subarray(from, to), offset + from, report)
    for (const each of tal ? separated(tal, offset + from, report) : []) tals.push(each)
    from = to + 1
    expected = from
  }
  return tals
}

/** NaN when the record has no time-keeping annotation. */
export function stampIn(bytes: Uint8Array): number {
  const [tal] = parseTals(bytes, 0, ignore, 1)
  return tal && !tal.texts[0] ? tal.onset : Number.NaN
}

/** The three bytes that structure a list cannot stand in a text. */
export const storableText = (text: string): string =>
  text
    .replaceAll("\0", " ")
    .replaceAll("\x14", " ")
    .replaceAll("\x15", " ")
    .replace(/\p{Cs}/gu, "\uFFFD")

export function formatTal({ onset, duration, texts }: Tal): string {
  const stamp = `${onset < 0 ? "" : "+"}${plainDecimal(onset)}${duration === undefined ? "" : `\x15${plainDecimal(duration)}`}`
  return `${[stamp, ...texts].join("\x14")}\x14\0`
}

/** The list that says when its record begins. */
export const formatTimeKeeping = (onset: number): string => formatTal({ onset, texts: [""] })
