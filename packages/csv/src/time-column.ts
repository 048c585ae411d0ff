import type { RecordingHeader } from "@biowave/core"
import { clockFromEpoch, quoted, type ReadContext, type Report, refusal } from "@biowave/core/codec"
import {
  findDateOrder,
  isClock,
  isDated,
  type Moment,
  parseClockCell,
  parseDatedCell,
  parseUnixTime,
  secondsFrom,
} from "./dates.js"
import { type Heading, stepOf, type TimeUnit, timeUnitOf } from "./headings.js"
import { parseNumber, plainNumber, type ReadMark } from "./numbers.js"
import type { CsvReadOptions } from "./options.js"
import { rules } from "./rules.js"

export type Start = Pick<RecordingHeader, "start" | "utcOffset">

export interface TimeColumn extends Start {
  /** Seconds from the start. It is shown the cells in order. */
  readonly seconds: (cell: string) => number | undefined
  /** The times are a computer's clock, which is read when samples arrive and not when they were taken. */
  readonly stamped: boolean
}

/** What the rest of the table says of its times. */
export interface TimeClues {
  readonly mark: ReadMark
  /** The times count from the start, however large they are. */
  readonly elapsed: boolean
  /** The rate that is given or stated. */
  readonly rate: number | undefined
  /** The signals are named like EEG, ECG or their kin. */
  readonly waveforms: boolean
}

const SECONDS: Record<TimeUnit, number> = { h: 3600, min: 60, s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9 }
const DAY = 86400

export function startAt(zero: Moment | undefined): Start {
  const start = zero && clockFromEpoch(zero.whole, zero.fraction)
  return { start, utcOffset: start === undefined ? undefined : zero?.utcOffset }
}

/** Times that count from the first cell's. */
function fromFirst(cells: ReadonlyArray<string>, parse: (cell: string) => Moment | undefined): TimeColumn {
  const zero = cells.map(parse).find(Boolean)
  return {
    ...startAt(zero),
    stamped: true,
    seconds: (cell) => {
      const moment = parse(cell)
      return moment && zero && secondsFrom(zero, moment)
    },
  }
}

function timesOfDay(cells: ReadonlyArray<string>, { options, report }: ReadContext<CsvReadOptions>): TimeColumn {
  const twoParts = cells.filter(isClock).every((cell) => /^\d+:\d\d$/.test(cell.trim()))
  if (twoParts && !options.timeUnit) {
    const fix = "If they are hours and minutes, give the option timeUnit: min."
    report(rules.timeUnit, `Found times such as ${quoted(cells[0] ?? "")}, and read them as minutes and seconds`, {
      fix,
    })
  }
  const suffix = twoParts && (options.timeUnit === "min" || options.timeUnit === "h") ? ":00" : ""
  const { seconds } = fromFirst(cells, (cell) => parseClockCell(cell.trim() + suffix))
  let latest = 0
  return {
    stamped: true,
    seconds: (cell) => {
      const time = seconds(cell)
      if (time === undefined) return undefined
      // Going back by more than half a day is passing midnight.
      latest = time + DAY * Math.max(0, Math.round((latest - time) / DAY))
      return latest
    },
  }
}

function dates(cells: ReadonlyArray<string>, { unit }: Heading, { options }: ReadContext<CsvReadOptions>): TimeColumn {
  const stated = /dd.mm.yy/i.test(unit) ? "day-first" : /mm.dd.yy/i.test(unit) ? "month-first" : undefined
  const order = options.dateOrder ?? stated ?? findDateOrder(cells)
  if (order) return fromFirst(cells, (cell) => parseDatedCell(cell, order))
  throw refusal(
    rules.dateOrder,
    `Found ${quoted(cells.find(isDated) ?? "")}, where the day or the month may come first`,
  )
}

/** How many decimals of a second a number counts in, if it is a Unix time between 1990 and 2100. */
const unixDigits = (value: number, unit: TimeUnit | undefined): number | undefined =>
  [0, 3, 6, 9].find((digits) => {
    const seconds = value / 10 ** digits
    return seconds > 6.3e8 && seconds < 4.1e9 && (!unit || Math.round(-Math.log10(SECONDS[unit])) === digits)
  })

/** The day that spreadsheets count as 25569 is 1 January 1970. */
const SHEET_EPOCH = 25569
const isSheetDay = (value: number): boolean => value > 32874 && value < 73051

/** A spreadsheet's count of days, to the millisecond that it keeps. */
function sheetMoment(days: number | undefined): Moment | undefined {
  const ms = Math.round(((days ?? Number.NaN) - SHEET_EPOCH) * DAY * 1000)
  return Number.isFinite(ms) ? { whole: Math.floor(ms / 1000), fraction: (ms % 1000) / 1000 } : undefined
}

const meanStep = (values: ReadonlyArray<number>): number =>
  ((values.at(-1) ?? 0) - (values[0] ?? 0)) / (values.length - 1)

/** Fewer rows say too little of their rate to overrule the usual unit. */
const TELLING_ROWS = 100

/** The unit of times that state none: the one that gives the stated rate, or else seconds where they are plausible. */
function likelyUnit(label: string, values: ReadonlyArray<number>, clues: TimeClues, report: Report): TimeUnit {
  const step = meanStep(values)
  const fits = (unit: TimeUnit): boolean => Math.abs(step * SECONDS[unit] * (clues.rate ?? 0) - 1) < 0.2
  const fitting = (["s", "ms", "us", "ns"] as const).find(fits)
  const tooSlow = !fitting && clues.waveforms && values.length >= TELLING_ROWS && step > 0.05
  const wholeRate = Math.abs(1 / step / Math.round(1 / step) - 1) < 1e-3
  // EEGLAB and MNE export milliseconds under the bare heading "time".
  const unit = fitting ?? (tooSlow && step <= 20 && !wholeRate ? "ms" : "s")
  const doubtful =
    !fitting && (tooSlow || step > 1 || (isSheetDay(values[0] ?? 0) && step < 1e-3) || values.every(Number.isInteger))
  const because = fitting
    ? ", which fits the rate"
    : unit === "ms"
      ? ", since seconds are too slow for its signals"
      : ""
  report(
    doubtful ? rules.timeUnit : rules.inferred,
    `Found no unit for ${quoted(label)}, and read it as ${unit === "s" ? "seconds" : unit}${because}`,
  )
  return unit
}

/** Interprets a time column by its heading and its first cells. */
export function timeColumn(
  heading: Heading,
  cells: ReadonlyArray<string>,
  clues: TimeClues,
  context: ReadContext<CsvReadOptions>,
): TimeColumn {
  const { mark, elapsed } = clues
  const mostly = (holds: (cell: string) => boolean): boolean => 2 * cells.filter(holds).length > cells.length
  if (mostly(isDated)) return dates(cells, heading, context)
  if (mostly(isClock)) return timesOfDay(cells, context)
  const unit = context.options.timeUnit ?? timeUnitOf(heading)
  const values = cells.map((cell) => parseNumber(cell, mark) ?? Number.NaN).filter(Number.isFinite)
  if (values.length === 0 && cells.length > 0) {
    const message = `Found ${quoted(cells[0] ?? "")} under ${quoted(heading.label)}, expected a number, a time, or a date with a time`
    throw refusal(rules.timeColumn, message)
  }
  const digits = elapsed || heading.since ? undefined : unixDigits(values[0] ?? 0, unit)
  if (digits !== undefined) {
    context.report(rules.inferred, `Found ${values[0]} under ${quoted(heading.label)}, and read it as Unix time`, {
      path: "start",
    })
    return fromFirst(cells, (cell) => {
      const number = plainNumber(cell, mark)
      return number === undefined ? undefined : parseUnixTime(number, digits)
    })
  }
  // As seconds, these steps would be a rate above 20 kHz, kept up for hours.
  if (!unit && !elapsed && isSheetDay(values[0] ?? 0) && meanStep(values) < 5e-5) {
    const message = `Found ${values[0]} under ${quoted(heading.label)}, and read it as a spreadsheet's count of days`
    context.report(rules.inferred, message, { path: "start" })
    return fromFirst(cells, (cell) => sheetMoment(parseNumber(cell, mark)))
  }
  const factor = stepOf(heading) ?? SECONDS[unit ?? likelyUnit(heading.label, values, clues, context.report)]
  return {
    stamped: false,
    ...startAt(parseDatedCell(heading.since ?? "", "day-first")),
    seconds: (cell) => (parseNumber(cell, mark) ?? Number.NaN) * factor,
  }
}
