import { ArgumentError, quoted } from "@biowave/core/codec"
import { isClock, isDated } from "./dates.js"
import { type EventColumns, findEventColumns } from "./events.js"
import { type Heading, isTimeHeading, mentionsTime, parseHeading, stepOf } from "./headings.js"
import type { SignalColumn } from "./layout.js"
import { isNumber } from "./numbers.js"
import { columnOf, type Table } from "./table.js"

/** What each column of a plain table holds. */
export interface Roles {
  readonly headings: ReadonlyArray<Heading>
  readonly time: number | undefined
  /** A column of dates beside a column of times of day. */
  readonly date: number | undefined
  /** Further columns of dates or times of day, which only repeat the time. */
  readonly repeats: ReadonlyArray<number>
  readonly signals: ReadonlyArray<SignalColumn>
  readonly events: EventColumns
  /** Named like a column of events. */
  readonly markers: ReadonlyArray<number>
  /** Any other column of text. */
  readonly texts: ReadonlyArray<number>
}

const MARKER = /^(annotation|event|marker|trigger|comment|note|element)s?[ _]?(\d|id|code|channel)?$/i

function headingsOf(table: Table): Heading[] {
  return table.headings.map((cell, at) => {
    const heading = parseHeading(cell)
    return { ...heading, unit: heading.unit || (table.units[at] ?? "").trim().replace(/^['[(](.*)['\])]$/, "$1") }
  })
}

const isMoment = (cell = ""): boolean => isDated(cell) || isClock(cell)

function findTime(table: Table, headings: ReadonlyArray<Heading>, wanted: string | undefined): number {
  if (wanted === undefined) {
    const found = [
      headings.findIndex(isTimeHeading),
      headings.findIndex((heading) => !heading.sampleRate && (mentionsTime(heading) || stepOf(heading) !== undefined)),
      headings.findIndex((_, at) => isMoment(table.sample[0]?.[at])),
    ]
    return found.find((at) => at >= 0) ?? -1
  }
  const same = (name: string): boolean => name.trim().toLowerCase() === wanted.toLowerCase()
  const found = headings.findIndex(({ label }, at) => same(label || String(at + 1)) || same(table.headings[at] ?? ""))
  if (found >= 0) return found
  const known = table.headings.slice(0, 10).map(quoted).join(", ")
  throw new ArgumentError({ message: `Found the timeColumn ${quoted(wanted)}, expected one of ${known}` })
}

/** pandas and R put the number of the row first, without a heading. */
function isRowIndex(table: Table): boolean {
  const numbers = columnOf(table, 0).map(Number)
  const unnamed = table.headings[0] === "" && table.headings.some(Boolean)
  return unnamed && numbers.every((number, at) => number === at + (numbers[0] ?? 0))
}

export function rolesOf(table: Table, timeColumn: string | undefined): Roles {
  const headings = headingsOf(table)
  const time = findTime(table, headings, timeColumn)
  const dated = (at: number): boolean => isDated(`${table.sample[0]?.[at]?.trim()} ${table.sample[0]?.[time]?.trim()}`)
  const date = headings.findIndex((_, at) => isClock(table.sample[0]?.[time] ?? "") && dated(at))
  const events = findEventColumns(headings)
  const taken = new Set([time, date, ...events.values(), ...(isRowIndex(table) ? [0] : [])])
  const signals: SignalColumn[] = []
  const markers: number[] = []
  const texts: number[] = []
  const repeats: number[] = []
  headings.forEach(({ label, unit, sampleRate }, column) => {
    if (taken.has(column)) return
    const cells = sampleRate ? [] : columnOf(table, column).slice(0, 200)
    if (!sampleRate && MARKER.test(label)) markers.push(column)
    else if (cells.length > 1 && cells.length >= Math.min(200, table.sample.length) && cells.every(isMoment))
      repeats.push(column)
    else if (2 * cells.filter(isNumber).length < cells.length) texts.push(column)
    else signals.push({ column, label: sampleRate ? label : label || String(column + 1), unit, sampleRate })
  })
  return {
    headings,
    time: time < 0 ? undefined : time,
    date: date < 0 ? undefined : date,
    repeats,
    signals,
    events,
    markers,
    texts,
  }
}
