import type { RecordingHeader } from "@biowave/core"
import { clockFromEpoch, quoted, type ReadContext, refusal } from "@biowave/core/codec"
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
import { type Heading, type TimeUnit, timeUnitOf } from "./headings.js"
import { parseNumber, plainNumber, type ReadMark } from "./numbers.js"
import type { CsvReadOptions } from "./options.js"
import { rules } from "./rules.js"

export type Start = Pick<RecordingHeader, "start" | "utcOffset">

export interface TimeColumn extends Start {
  /** Seconds from the start. It is shown the cells in order. */
  readonly seconds: (cell: string) => number | undefined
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
    seconds: (cell) => {
      const time = seconds(cell)
      if (time === undefined) return undefined
      // Going back by more than half a day is passing midnight.
      latest = time + DAY * Math.max(0, Math.round((latest - time) / DAY))
      return latest
    },
  }
}

function dates(cells: ReadonlyArray<string>, { options }: ReadContext<CsvReadOptions>): TimeColumn {
  const order = options.dateOrder ?? findDateOrder(cells)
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

/** Interprets a time column by its heading and its first cells. */
export function timeColumn(
  heading: Heading,
  cells: ReadonlyArray<string>,
  { mark, elapsed }: { readonly mark: ReadMark; readonly elapsed: boolean },
  context: ReadContext<CsvReadOptions>,
): TimeColumn {
  const mostly = (holds: (cell: string) => boolean): boolean => 2 * cells.filter(holds).length > cells.length
  if (mostly(isDated)) return dates(cells, context)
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
  if (!unit) {
    const rule = values.every(Number.isInteger) ? rules.timeUnit : rules.inferred
    context.report(rule, `Found no unit for ${quoted(heading.label)}, and read it as seconds`)
  }
  const factor = SECONDS[unit ?? "s"]
  return {
    ...startAt(parseDatedCell(heading.since ?? "", "day-first")),
    seconds: (cell) => (parseNumber(cell, mark) ?? Number.NaN) * factor,
  }
}
