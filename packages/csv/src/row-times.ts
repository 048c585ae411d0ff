import { ignore, itemAt, quoted, type ReadContext, refusal, roughly, sumOf } from "@biowave/core/codec"
import { findDateOrder, parseDatedCell } from "./dates.js"
import type { Row } from "./dialect.js"
import { namesWaveform } from "./headings.js"
import { isBlank, isNumber, type ReadMark } from "./numbers.js"
import type { CsvReadOptions } from "./options.js"
import type { Roles } from "./plain-columns.js"
import { rateAbove } from "./preamble.js"
import { rules } from "./rules.js"
import type { Table } from "./table.js"
import { type Start, startAt, timeColumn } from "./time-column.js"
import { median } from "./timing.js"

type Context = ReadContext<CsvReadOptions>

/** When the rows of a plain table were taken. */
export interface RowTimes extends Start {
  /** The rate at which rows follow each other, when it is not to be found from their times. */
  readonly rate: number | undefined
  /** At that rate, a step in the times that is longer is a gap. */
  readonly gap: number
  /** How far a time may lie before an earlier row's. */
  readonly slack: number
  /** Undefined for a row that has no time. */
  readonly timeOf: (row: Row) => number | undefined
}

/** In seconds: how late a wireless link may deliver a packet. */
const LATENCY = 1

function withoutTimes({ preamble }: Table, { signals, headings }: Roles, { options }: Context): RowTimes {
  const rates = new Set(signals.map(({ sampleRate }) => sampleRate))
  const rate = options.sampleRate ?? rateAbove(preamble) ?? (rates.size === 1 ? [...rates][0] : undefined)
  if (rate === undefined) {
    const found = headings.slice(0, 6).map(({ label }) => quoted(label))
    throw refusal(rules.timeColumn, `Found the columns ${found.join(", ")}, expected one of times, or a rate`)
  }
  const hasNumber = (row: Row): boolean => signals.some(({ column }) => isNumber(row[column] ?? ""))
  return { rate, gap: Infinity, slack: 0, timeOf: (row) => (hasNumber(row) ? 0 : undefined) }
}

/** The start by a further column of dates, for a time column that counts from the first row. */
function startBeside({ sample }: Table, { repeats }: Roles, { options }: Context): Start {
  const cells = repeats.map((column) => sample[0]?.[column] ?? "")
  const order = options.dateOrder ?? findDateOrder(cells)
  return startAt(order && cells.map((cell) => parseDatedCell(cell, order)).find(Boolean))
}

/** Timestamps that are uneven give way to a stated rate. Even ones are a finer measure of it, and show short gaps. */
function paceOf(
  times: ReadonlyArray<number>,
  stated: number,
  stamped: boolean,
  { report }: Context,
): Pick<RowTimes, "rate" | "gap"> {
  const steps = times.slice(1).map((time, at) => time - itemAt(times, at))
  const usual = median(steps)
  const alike = steps.filter((step) => Math.abs(step - usual) <= 0.35 * usual)
  // Times that count from the start are uneven by rounding, not by a late delivery.
  const gap = Math.max(stamped ? 1.5 * LATENCY : 3 * median(steps.filter((step) => step > 0)), 3 / stated)
  const linked = steps.filter((step) => step <= gap)
  const mean = sumOf(linked, (step) => step) / linked.length
  const even = usual > 0 && alike.length >= 0.95 * steps.length && usual > 0.65 * mean
  const span = mean * linked.length
  const agrees = Math.abs(span - linked.length / stated) <= 0.05 * span + (even ? 0 : LATENCY)
  if (!agrees && steps.length > 0) {
    const found = `Found the rate ${stated} Hz above the table, but about ${roughly(1 / (mean || usual))} Hz in its times`
    report(rules.statedRate, `${found}. The times count`)
  }
  return { rate: agrees && !even ? stated : undefined, gap }
}

export function rowTimes(table: Table, roles: Roles, mark: ReadMark, context: Context): RowTimes {
  const { time, date, signals, headings } = roles
  if (time === undefined) return withoutTimes(table, roles, context)
  const cellOf = (row: Row): string =>
    date === undefined ? (row[time] ?? "") : `${row[date]?.trim()} ${row[time]?.trim()}`
  const cells = table.sample.map(cellOf).filter((cell) => !isBlank(cell))
  const [given, stated] = [context.options.sampleRate, rateAbove(table.preamble)]
  const clues = {
    mark,
    elapsed: signals.every(({ sampleRate }) => sampleRate !== undefined),
    rate: given ?? stated,
    waveforms: 2 * signals.filter(namesWaveform).length >= signals.length,
  }
  const heading = itemAt(headings, time)
  const { seconds, stamped, ...own } = timeColumn(heading, cells, clues, context)
  const timeOf = (row: Row): number | undefined => {
    const found = seconds(cellOf(row))
    return Number.isFinite(found) ? found : undefined
  }
  // Another reading of the column, since one of times of day remembers the midnights that it has passed.
  const firstTimes = (): number[] => {
    const trial = timeColumn(heading, cells, clues, { ...context, report: ignore })
    return cells.map((cell) => trial.seconds(cell) ?? Number.NaN).filter(Number.isFinite)
  }
  const pace = given || !stated ? { rate: given, gap: Infinity } : paceOf(firstTimes(), stated, stamped, context)
  const fromZero = own.start === undefined && roles.repeats.length > 0 && firstTimes()[0] === 0
  return { ...(fromZero ? startBeside(table, roles, context) : own), ...pace, slack: stamped ? LATENCY / 2 : 0, timeOf }
}
