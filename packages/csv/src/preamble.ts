import type { Row } from "./dialect.js"
import { isUnit } from "./headings.js"
import { isBlank } from "./numbers.js"

/** A row above the table as one line of text. */
export const lineOf = (row: Row): string => row.filter((cell) => !isBlank(cell)).join(",")

const RATE_KEY = String.raw`\b(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|sampling(?=:)|fs)\b[ \t:=,]*(?:[[(]hz[\])][ \t:=,]*)?`
/** `1,000` could be one or a thousand, so it states nothing. */
const RATE = new RegExp(String.raw`${RATE_KEY}(\d+(?:,\d{1,2}\b|\.\d+)?)[ ,]*(k?hz|hertz|$|(?<=, ?)[a-z]+:)`, "im")

/** In Hz, from a line such as `Sample rate = 250 Hz`. */
export function rateAbove(preamble: ReadonlyArray<Row>): number | undefined {
  const [, number = "", unit = ""] = RATE.exec(preamble.map(lineOf).join("\n")) ?? []
  const rate = Number(number.replace(",", ".")) * (/^khz/i.test(unit) ? 1000 : 1)
  return rate > 0 && rate < Infinity ? rate : undefined
}

/** The cell beside a key, as in `Unit,µV`. */
const valueAbove = (preamble: ReadonlyArray<Row>, key: RegExp): string | undefined =>
  preamble.findLast(([cell = ""]) => key.test(cell.trim()))?.[1]?.trim()

/** The names of a table that has no row of headings: Emotiv TestBench's `labels:`, or the lead of a watch's ECG. */
export function headingsAbove(preamble: ReadonlyArray<Row>, width: number): Row | undefined {
  const listed = /\blabels:([^,\n]+)/i.exec(preamble.map(lineOf).join("\n"))?.[1]?.trim().split(/\s+/)
  if (listed?.length === width) return listed
  const label = width === 1 ? valueAbove(preamble, /^(lead|label|channel)[:=]?$/i) : undefined
  return label ? [label] : undefined
}

/** The unit of a table of one column. */
export function unitAbove(preamble: ReadonlyArray<Row>): Row {
  const unit = valueAbove(preamble, /^units?[:=]?$/i)
  return unit && isUnit(unit) ? [unit] : []
}

/** Such a line states something of the whole table, however many cells it has, and is no row of headings. */
export const isKeyedLine = (row: Row): boolean => {
  const line = lineOf(row)
  return rateAbove([row]) !== undefined || /^\s*[%#][^,]*=/.test(line)
}
