import { itemAt, quoted, type ReadContext, refusal, roughly } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Row } from "./dialect.js"
import { eventReader } from "./events.js"
import { csvBlock, type Layout } from "./layout.js"
import { markerColumn } from "./marker-column.js"
import { isBlank, isNumber, type ReadMark } from "./numbers.js"
import type { CsvReadOptions } from "./options.js"
import { type Roles, rolesOf } from "./plain-columns.js"
import { rules } from "./rules.js"
import { decimalMarkOf, lineOf, type Table } from "./table.js"
import { type Start, timeColumn } from "./time-column.js"

type Context = ReadContext<CsvReadOptions>

const STATED_RATE =
  /\b(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|fs)\b[\s:=,]*(?:[[(]hz[\])][\s:=,]*)?(\d+(?:[.,]\d{1,2}\b|\.\d+)?)\s*(k?hz|$)/im

/** The rate of a table without times: from a line such as `Sample rate = 250 Hz`, or from the headings. */
function statedRate({ preamble }: Table, { signals, headings }: Roles): number {
  const [, number = "", unit = ""] = STATED_RATE.exec(preamble.map(lineOf).join("\n")) ?? []
  const rates = new Set(signals.map(({ sampleRate }) => sampleRate))
  const rate = Number(number.replace(",", ".")) * (/k/i.test(unit) ? 1000 : 1) || (rates.size === 1 && [...rates][0])
  if (rate) return rate
  const found = headings.slice(0, 6).map(({ label }) => quoted(label))
  throw refusal(rules.timeColumn, `Found the columns ${found.join(", ")}, expected one of times, or a rate`)
}

interface RowTimes extends Start {
  readonly rate: number | undefined
  /** Undefined for a row that has no time. */
  readonly timeOf: (row: Row) => number | undefined
}

function rowTimes(table: Table, roles: Roles, mark: ReadMark, context: Context): RowTimes {
  const { time, date, signals, headings } = roles
  if (time === undefined) {
    const hasNumber = (row: Row): boolean => signals.some(({ column }) => isNumber(row[column] ?? ""))
    return {
      rate: context.options.sampleRate ?? statedRate(table, roles),
      timeOf: (row) => (hasNumber(row) ? 0 : undefined),
    }
  }
  const cellOf = (row: Row): string =>
    date === undefined ? (row[time] ?? "") : `${row[date]?.trim()} ${row[time]?.trim()}`
  const cells = table.sample.map(cellOf).filter((cell) => !isBlank(cell))
  const elapsed = signals.every(({ sampleRate }) => sampleRate !== undefined)
  const { seconds, ...start } = timeColumn(itemAt(headings, time), cells, { mark, elapsed }, context)
  const timeOf = (row: Row): number | undefined => {
    const found = seconds(cellOf(row))
    return Number.isFinite(found) ? found : undefined
  }
  return { ...start, rate: context.options.sampleRate, timeOf }
}

/** Any table with a time column or a known rate. What we write is one. */
export function plainLayout(table: Table, context: Context): Layout {
  const { report, options } = context
  const roles = rolesOf(table, options.timeColumn)
  const columns = roles.signals.map(({ column }) => column)
  if (columns.length === 0 && roles.events.size === 0) {
    throw refusal(rules.table, `Found ${quoted(lineOf(table.headings))}, expected a column of numbers among them`)
  }
  const numeric = [roles.time, roles.events.get("Value"), roles.events.get("Duration [s]")].flatMap((at) => at ?? [])
  const decimalMark = decimalMarkOf(table, [...numeric, ...columns], options)
  const { rate, timeOf, ...start } = rowTimes(table, roles, decimalMark, context)
  const events = eventReader(roles.events, decimalMark, columns.length, report)
  const markers = [
    ...roles.markers.map((column) => markerColumn(column, "", true)),
    ...roles.texts.map((column) =>
      markerColumn(column, `${itemAt(roles.headings, column).label || column + 1}: `, false),
    ),
  ]
  let [count, first, latest, worst] = [0, 0, -Infinity, 0]

  function visit(row: Row, number: number): number | undefined {
    const stated = timeOf(row)
    if (stated === undefined) {
      if (!events.take(row, undefined) || columns.some((column) => !isBlank(row[column] ?? ""))) {
        report(
          rules.skippedRow,
          `Found ${quoted(lineOf(row))} in row ${number}, expected a time and numbers: it is left out`,
        )
      }
      return undefined
    }
    if (count === 0) first = stated
    const time = rate ? first + count / rate : stated
    const marked = markers.filter((marker) => marker.take(row, time)).length > 0
    if ((events.take(row, time) || marked) && columns.every((column) => isBlank(row[column] ?? ""))) return undefined
    if (time < latest) {
      throw refusal(
        rules.timeOrder,
        `Found ${roughly(time, 10)} s in row ${number}, expected ${roughly(latest, 10)} s or later`,
      )
    }
    latest = time
    count++
    if (roles.time !== undefined) worst = Math.max(worst, Math.abs(time - stated))
    return time
  }

  const finish: Layout["finish"] = () =>
    Effect.sync(() => {
      if (rate && worst > 0.501 / rate) {
        report(rules.jitter, `Found times ${roughly(worst)} s from where the given rate of ${rate} Hz puts their rows`)
      }
      const preamble = table.preamble.map(lineOf).filter((line) => !/^sep=/i.test(line))
      const attributes = csvBlock.set([], { preamble: preamble.length > 0 ? [preamble.join("\n")] : undefined })
      const annotations = [events.annotations, ...markers.map((marker) => marker.finish())].flat()
      return {
        header: { ...start, attributes, origin: { format: "csv" } },
        annotations: annotations.sort((a, b) => a.onset - b.onset),
        measurements: events.measurements,
      }
    })
  // Under a given rate, the rate in a heading no longer holds.
  const signals = options.sampleRate
    ? roles.signals.map((signal) => ({ ...signal, sampleRate: undefined }))
    : roles.signals
  return { decimalMark, signals, rowRate: rate, visit, finish }
}
