import type { Filters, SignalHeader } from "@biowave/core"
import { compact, groupBy, plainDecimal, tidy } from "@biowave/core/codec"
import { oneLine, parseDecimal } from "./sections.js"

/** What Recorder's tables in the `[Comment]` section say of a channel. */
export type Setup = Pick<SignalHeader, "filters" | "impedance">

interface Table {
  /** The indices of the heading, and of the line after the last row. */
  readonly start: number
  readonly end: number
}

const AMPLIFIER = /^#\s+Name\s.*Low Cutoff/i
const SOFTWARE = /^#\s+Low Cutoff/i
const IMPEDANCE = /^Impedance \[(k?)Ohm\]/i
const NUMBERED_ROW = /^\s*(\d+)\s+(.*)/
const IMPEDANCE_ROW = /^(.+):\s+(\S.*)/

function findTable(lines: ReadonlyArray<string>, heading: RegExp, row: RegExp): Table {
  const start = lines.findIndex((line) => heading.test(line))
  if (start < 0) return { start: 0, end: 0 }
  const end = lines.findIndex((line, at) => at > start && !row.test(line))
  return { start, end: end < 0 ? lines.length : end }
}

/** A time constant in seconds from a frequency in Hz, or the reverse. */
const reciprocal = (value: number, digits: number): number => tidy(1 / (2 * Math.PI * value), digits)
const FREQUENCY_DIGITS = 9

function cutoff(cell: string | undefined, inSeconds: boolean): number | undefined {
  if (/^(DC|Off)$/i.test(cell ?? "")) return 0
  const value = parseDecimal(cell?.replace(",", ".") ?? "")
  const hertz = inSeconds && value > 0 ? reciprocal(value, FREQUENCY_DIGITS) : value
  return hertz >= 0 && Number.isFinite(hertz) ? hertz : undefined
}

const isCutoff = (cell: string): boolean => /^(DC|Off|NaN|[\d.,]+(e[+-]?\d+)?)$/i.test(cell)

/** The cells after name, physical channel, resolution and unit. Names may hold blanks, and the unit may be absent. */
function amplifierCells(row: string, name: string): string[] {
  const named = row.startsWith(`${name} `) || name === ""
  const rest = named ? row.slice(name.length) : row.slice(Math.max(0, row.search(/\s\s\d|\t\d/)))
  const cells = rest.trim().split(/\s+/).slice(2)
  return cells.slice(Math.max(0, cells.findIndex(isCutoff)))
}

function filterRows(
  lines: ReadonlyArray<string>,
  heading: RegExp,
  cellsOf: (row: string, index: number) => string[],
): Map<number, Filters> {
  const { start, end } = findTable(lines, heading, NUMBERED_ROW)
  const inSeconds = (column: string): boolean => lines[start]?.toLowerCase().includes(`${column} cutoff [s]`) === true
  const [lowInSeconds, highInSeconds] = [inSeconds("low"), inSeconds("high")]
  return new Map(
    lines.slice(start + 1, end).map((line) => {
      const [, number, row = ""] = NUMBERED_ROW.exec(line) ?? []
      const [low, high, notch] = cellsOf(row, Number(number) - 1)
      const filters = { highPass: cutoff(low, lowInSeconds), lowPass: cutoff(high, highInSeconds) }
      return [Number(number) - 1, { ...filters, notch: cutoff(notch, false) }]
    }),
  )
}

/** Two filters in a row pass what both pass. */
function combined(first: Filters = {}, second: Filters = {}): Filters | undefined {
  const pick = (key: "highPass" | "lowPass" | "notch", narrower: (a: number, b: number) => number) => {
    const [a, b] = [first[key], second[key]]
    return a && b ? narrower(a, b) : a || (b ?? a)
  }
  const filters = compact({
    highPass: pick("highPass", Math.max),
    lowPass: pick("lowPass", Math.min),
    notch: pick("notch", (_, software) => software),
  })
  return Object.keys(filters).length > 0 ? filters : undefined
}

function impedancesByName(lines: ReadonlyArray<string>): Map<string, number> {
  const { start, end } = findTable(lines, IMPEDANCE, IMPEDANCE_ROW)
  const factor = IMPEDANCE.exec(lines[start] ?? "")?.[1] ? 1000 : 1
  return new Map(
    lines.slice(start + 1, end).flatMap((line) => {
      const [, name = "", value = ""] = IMPEDANCE_ROW.exec(line) ?? []
      const ohms = tidy(parseDecimal(value.replace(",", ".")) * factor)
      return Number.isFinite(ohms) ? [[name.trim(), ohms] as const] : []
    }),
  )
}

/** The impedance table goes by name, so it cannot speak of channels that share one. */
function uniqueAmong(names: ReadonlyArray<string>): (name: string) => boolean {
  const groups = groupBy(names, (name) => name)
  return (name) => name !== "" && groups.get(name)?.length === 1
}

export function parseSetup(comment: string, names: ReadonlyArray<string>): Setup[] {
  const lines = comment.split("\n")
  const amplifier = filterRows(lines, AMPLIFIER, (row, index) => amplifierCells(row, names[index] ?? ""))
  const software = filterRows(lines, SOFTWARE, (row) => row.split(/\s+/))
  const impedances = impedancesByName(lines)
  const isUnique = uniqueAmong(names)
  return names.map((name, index) =>
    compact({
      filters: combined(amplifier.get(index), software.get(index)),
      impedance: isUnique(name) ? impedances.get(name) : undefined,
    }),
  )
}

/** The shortest time constant that reads back as the frequency. */
function timeConstant(hertz: number): number {
  const spellings = Array.from({ length: 12 }, (_, digits) => reciprocal(hertz, digits + 1))
  const wanted = tidy(hertz, FREQUENCY_DIGITS)
  return spellings.find((seconds) => reciprocal(seconds, FREQUENCY_DIGITS) === wanted) ?? reciprocal(hertz, 15)
}

export interface SetupRow extends Setup {
  readonly name: string
  readonly resolution: number
}

const tableLine = (cells: ReadonlyArray<string>): string =>
  cells
    .map((cell, at) => `${oneLine(cell)}  `.padEnd(at === 0 ? 6 : 18))
    .join("")
    .trimEnd()

function filterTable(rows: ReadonlyArray<SetupRow>): string[] {
  if (!rows.some(({ filters }) => combined(filters))) return []
  const cell = (value: number | undefined, off: string): string =>
    value === undefined ? "NaN" : value === 0 ? off : plainDecimal(value)
  const body = rows.map(({ name, resolution, filters: { highPass, lowPass, notch } = {} }, at) => {
    const cutoffs = [cell(highPass && timeConstant(highPass), "DC"), cell(lowPass, "Off"), cell(notch, "Off")]
    return tableLine([`${at + 1}`, name, `${at + 1}`, plainDecimal(resolution), ...cutoffs])
  })
  const heading = ["#", "Name", "Phys. Chn.", "Resolution", "Low Cutoff [s]", "High Cutoff [Hz]", "Notch [Hz]"]
  return ["Channels", "--------", tableLine(heading), ...body]
}

/** The tables for these channels, in Recorder's layout. */
export function formatSetup(rows: ReadonlyArray<SetupRow>): string {
  const isUnique = uniqueAmong(rows.map((row) => row.name))
  const impedances = rows.flatMap(({ name, impedance }) =>
    impedance === undefined || !isUnique(name) ? [] : `${oneLine(name)}: ${plainDecimal(tidy(impedance / 1000))}`,
  )
  const impedanceTable = impedances.length > 0 ? ["", "Impedance [kOhm]:", ...impedances] : []
  return [...filterTable(rows), ...impedanceTable].join("\n").trim()
}

function withoutTables(lines: ReadonlyArray<string>): string {
  const tables = [
    findTable(lines, AMPLIFIER, NUMBERED_ROW),
    findTable(lines, SOFTWARE, NUMBERED_ROW),
    findTable(lines, IMPEDANCE, IMPEDANCE_ROW),
  ]
  const heading = /^(Channels|-{8}|Number of channels:.*|S o f t w a r e +F i l t e r s)\s*$/
  const kept = lines.filter((line, at) => !heading.test(line) && !tables.some((t) => at >= t.start && at < t.end))
  return kept.join("\n").trim()
}

/** The source's comment while its tables still describe these channels, and otherwise its prose under new tables. */
export function commentFor(rows: ReadonlyArray<SetupRow>, original: string): string {
  const lines = original.split("\n")
  const { start, end } = findTable(lines, AMPLIFIER, NUMBERED_ROW)
  const listed = lines.slice(start + 1, end).map((line) => NUMBERED_ROW.exec(line)?.[2] ?? "")
  const sameChannels = listed.length === rows.length && rows.every(({ name }, at) => listed[at]?.startsWith(`${name} `))
  const stated = parseSetup(
    original,
    rows.map((row) => row.name),
  )
  const tables = formatSetup(rows)
  const restated = rows.map(({ name, resolution }, at) => ({ name, resolution, ...stated[at] }))
  if ((end === 0 || sameChannels) && formatSetup(restated) === tables) return original
  return `${tables}\n\n${withoutTables(lines)}`.trim()
}
