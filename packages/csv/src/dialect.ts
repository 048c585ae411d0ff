import { groupBy, maxOf, sumOf } from "@biowave/core/codec"
import { isClock, isDated } from "./dates.js"
import { isTimeHeading, isUnit, parseHeading } from "./headings.js"
import { isBlank, isNumber } from "./numbers.js"
import { isKeyedLine } from "./preamble.js"

export type Row = ReadonlyArray<string>

/** A space stands for any run of blanks. */
export type Separator = "\t" | ";" | "|" | "," | " "
const SEPARATORS: ReadonlyArray<Separator> = ["\t", ";", "|", ",", " "]

export const isBlankRow = (row: Row): boolean => row.every(isBlank)
export const isValue = (cell: string): boolean => isNumber(cell) || isClock(cell) || isDated(cell)

const unquoted = (cell: string): string => cell.replace(/^\s*"(.*)"\s*$/s, "$1")

/** A unit in brackets, a rate, and the time after a date stay with the cell before them. */
export const splitAtBlanks = (line: string): string[] =>
  (line.match(/"[^"]*"|\d+[-./]\d+[-./]\d+ \d\S*:\S+|\S+(?: [[(]\S*[\])])?(?: @ \S+ Hz| since \d\S+)?/g) ?? []).map(
    unquoted,
  )

/** Good enough to judge a separator by, and small enough for detection, which loads no parser. */
export function roughRows(text: string, separator: Separator): Row[] {
  const lines = (text.match(/(?:"[^"]{0,2000}"|[^\r\n])+/g) ?? []).slice(0, 60)
  const cell = new RegExp(`(?<=^|[${separator}])(?:(?:"[^"]*")+|[^${separator}]*)`, "g")
  return lines
    .map((line) => (separator === " " ? splitAtBlanks(line) : (line.match(cell) ?? []).map(unquoted)))
    .filter((row) => !isBlankRow(row))
}

/** The most common width among rows that hold values. */
export function usualWidth(rows: ReadonlyArray<Row>): number {
  const groups = groupBy(
    rows.filter((row) => row.some(isValue)),
    (row) => row.length,
  )
  return [...groups].sort((a, b) => b[1].length - a[1].length || b[0] - a[0])[0]?.[0] ?? 0
}

/** The indices of the rows that frame a table. Those before the headings, or the data, are a preamble. */
export interface Frame {
  readonly headings: number | undefined
  readonly units: number | undefined
  readonly data: number
}

const filledWidth = (row: Row): number => row.findLastIndex((cell) => !isBlank(cell)) + 1

const isUnitRow = (row: Row): boolean => {
  const cells = row.map((cell) => cell.trim().replace(/^['[(]|['\])]$/g, "")).filter(Boolean)
  return cells.length > 0 && 2 * cells.filter((cell) => isUnit(cell) || /^h*:?mm:ss/.test(cell)).length >= cells.length
}

/** The first row with no text in the columns that mostly hold values. */
function firstDataRow(rows: ReadonlyArray<Row>, width: number): number {
  const full = rows.filter((row) => row.length >= width && row.some(isValue)).slice(-50)
  const numeric = Array.from(
    { length: width },
    (_, at) => 2 * full.filter((row) => isValue(row[at] ?? "")).length > full.length,
  )
  const fits = (cell: string, at: number): boolean => !numeric[at] || isBlank(cell) || isValue(cell)
  const isData = (row: Row): boolean => row.length >= width && row.some(isValue) && row.every(fits)
  // ASCII EEG has a line of numbers above its headings.
  const named = rows.findIndex((row) =>
    /^sample\Wevent\W/i.test(
      row
        .slice(0, 3)
        .map((cell) => cell.trim())
        .join(),
    ),
  )
  const found = named < 0 ? rows.findIndex(isData) : named + 1
  return found < 0 ? rows.length : found
}

export function findFrame(rows: ReadonlyArray<Row>): Frame {
  const width = usualWidth(rows.slice(0, 500))
  const data = firstDataRow(rows.slice(0, 500), width)
  const above = [...rows.slice(0, data).entries()].filter(([, row]) => !isBlankRow(row))
  const namesTime = (row: Row): boolean => row.some((cell) => isTimeHeading(parseHeading(cell)))
  const timed = above.findLast(
    ([, row]) => row.length >= width && namesTime(row) && !row.some(isValue) && !isUnitRow(row) && !isKeyedLine(row),
  )
  const [last, beforeLast] = [above.at(-1), above.at(-2)]
  const named =
    last && beforeLast && isUnitRow(last[1]) && filledWidth(beforeLast[1]) >= filledWidth(last[1]) ? beforeLast : last
  // One cell above several columns is a title, and two above one column are a key and its value.
  const heads = (row: Row): boolean => (width === 1 ? filledWidth(row) === 1 : filledWidth(row) > 1 || width === 0)
  const headings = (timed ?? (named && heads(named[1]) && !isKeyedLine(named[1]) ? named : undefined))?.[0]
  if (headings === undefined) return { headings, units: undefined, data }
  const next = above.find(([at]) => at > headings)
  const units = next && !next[1].some(isValue) && isUnitRow(next[1]) ? next[0] : undefined
  return { headings, units, data: (units ?? headings) + 1 }
}

/** The share of the text that falls into values, and a bonus for headings that match the columns. */
function merit(rows: ReadonlyArray<Row>): number {
  const { headings, data } = findFrame(rows)
  const size = (cell: string): number => cell.length + 1
  const total = sumOf(rows, (row) => sumOf(row, size))
  const values = sumOf(rows, (row) => sumOf(row, (cell) => (isValue(cell) || isBlank(cell) ? size(cell) : 0)))
  const top = rows[headings ?? data] ?? []
  const width = usualWidth(rows.slice(data))
  const matches = top.length > 1 && width > 1 && filledWidth(top) <= width && top.length >= width - 1
  const timed = headings !== undefined && top.length > 1 && top.some((cell) => isTimeHeading(parseHeading(cell)))
  return values / Math.max(1, total) + (matches ? 1 : 0) + (timed && width === 0 ? 0.5 : 0)
}

export function findSeparator(text: string): Separator {
  // Our own first heading and EmotivPRO's have the separator right after them.
  const own = /^Time \[s\](?: since [\dT:.Z+-]+)?([,;\t])/.exec(text)?.[1]
  const emotiv = /start timestamp:/i.test(text) ? /^"?Timestamp"?([,;|\t])/im.exec(text)?.[1] : undefined
  const stated = SEPARATORS.find((separator) => separator === (own ?? emotiv))
  if (stated) return stated
  const merits = SEPARATORS.map((separator) => merit(roughRows(text, separator)))
  const best = SEPARATORS[merits.indexOf(maxOf(merits, (value) => value))] ?? ","
  // Blanks find more numbers in the lines above a table. Where tabs give the same columns, they are the separator.
  const widthBy = (separator: Separator): number => usualWidth(roughRows(text, separator))
  return best === " " && widthBy(" ") > 1 && widthBy("\t") === widthBy(" ") && merit(roughRows(text, "\t")) > 1
    ? "\t"
    : best
}
