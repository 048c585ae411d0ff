import { type Confidence, decodeTextFile, HEAD_BYTES, type Signature, standardName } from "@biowave/core/codec"
import { parseClockCell, parseDatedCell } from "./dates.js"
import { findFrame, findSeparator, isValue, type Row, roughRows } from "./dialect.js"
import { type Heading, isTimeHeading, mentionsTime, namesWaveform, parseHeading } from "./headings.js"
import { isBlank, parseNumber } from "./numbers.js"
import { rateAbove } from "./preamble.js"

const EMOTIV = /(^|[\r\n])\W*title:[^\r\n]*start timestamp:/i
const ASCII_EEG = /(^|[\r\n])[^\w\r\n]*\d[\d.,;|" \t]*[\r\n]\W*sample\W+event\W/i
const OWN = /^Time \[s\]( since \S+?)?[,;\t](Annotation|Measurement|.*@ [\d.e+-]+ Hz)/s
const CHANNEL = /^(ch(an(nel)?)?|lead|electrode|e[cekmox]g|ppg|eda|gsr|resp|pleth|spo2)(\b|[\d_])/i

const namesChannel = (name: string): boolean => CHANNEL.test(name) || standardName(name) !== undefined

/** Within a label such as `RAW_TP9`, short words and those that tables of any sort have do not count. */
const namesSignal = ({ label, unit, sampleRate }: Heading): boolean =>
  sampleRate !== undefined ||
  /^[mnuµμ]V$/.test(unit) ||
  namesChannel(label) ||
  label.split(/[_.]/).some((word) => word.length > 2 && namesWaveform({ label: word }))

/** Steps of under a minute, most of them alike. A log's entries come when they come, and a ledger's by the day. */
function ticksSteadily(cells: ReadonlyArray<string>): boolean {
  const moments = cells.map(
    (cell) => parseDatedCell(cell, "day-first") ?? parseDatedCell(cell, "month-first") ?? parseClockCell(cell),
  )
  const mark = cells.some((cell) => cell.includes(",")) ? "," : "."
  const times = cells
    .map((cell, at) =>
      moments[at] ? moments[at].whole + moments[at].fraction : (parseNumber(cell, mark) ?? Number.NaN),
    )
    .filter(Number.isFinite)
  const steps = times.slice(1).map((time, at) => time - (times[at] ?? 0))
  const usual = steps.toSorted((a, b) => a - b)[steps.length >> 1] ?? 0
  const alike = steps.filter((step) => Math.abs(step - usual) <= 0.35 * usual)
  const inSeconds = moments.some(Boolean) || Math.abs((times[0] ?? 0) - 1.5e9) < 1e9
  return usual > 0 && !(inSeconds && usual >= 60) && alike.length >= 0.7 * steps.length
}

/** Mostly numbers, under a rate or the name of a physiological signal, or beside a steady clock. */
function looksRecorded(rows: ReadonlyArray<Row>): boolean {
  const frame = findFrame(rows)
  const headings = (rows[frame.headings ?? -1] ?? []).map(parseHeading)
  const data = rows.slice(frame.data)
  const time = headings.findIndex((heading) => isTimeHeading(heading) || mentionsTime(heading))
  const cells = data.flatMap((row) => row.filter((cell, at) => at !== time && !isBlank(cell)))
  const named = headings.filter((heading, at) => at !== time && namesSignal(heading)).length
  if (2 * cells.filter(isValue).length < cells.length) return false
  if (cells.length > 0 && rateAbove(rows.slice(0, frame.headings ?? frame.data))) return true
  if (time < 0) return 2 * named >= Math.max(1, headings.length) && cells.length > 0
  return named > 0 || (cells.length > 0 && ticksSteadily(data.map((row) => row[time] ?? "")))
}

function detect(head: Uint8Array): Confidence | undefined {
  const text = decodeTextFile(head)
  if (OWN.test(text)) return "likely"
  if (text.includes("\0")) return undefined
  if (EMOTIV.test(text) || ASCII_EEG.test(text)) return "likely"
  const cut = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"))
  const lines = head.length < HEAD_BYTES || cut < 0 ? text : text.slice(0, cut)
  return looksRecorded(roughRows(lines, findSeparator(lines))) ? "possible" : undefined
}

export const csvSignature: Signature = {
  name: "csv",
  title: "CSV",
  extensions: [".csv", ".tsv", ".txt"],
  writes: {
    sampleTypes: ["float64"],
    mixedRates: true,
    gaps: true,
    missingSamples: true,
    annotations: true,
    measurements: true,
  },
  detect,
}
