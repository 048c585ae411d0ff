import { itemAt, quoted, type ReadContext, refusal, roughly } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Row } from "./dialect.js"
import { eventReader } from "./events.js"
import { csvBlock, type Layout } from "./layout.js"
import { markerColumn } from "./marker-column.js"
import { isBlank } from "./numbers.js"
import type { CsvReadOptions } from "./options.js"
import { rolesOf } from "./plain-columns.js"
import { lineOf } from "./preamble.js"
import { rowTimes } from "./row-times.js"
import { rules } from "./rules.js"
import { decimalMarkOf, type Table } from "./table.js"

type Context = ReadContext<CsvReadOptions>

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
  const { rate, gap, slack, timeOf, ...start } = rowTimes(table, roles, decimalMark, context)
  const events = eventReader(roles.events, decimalMark, columns.length, report)
  const markers = [
    ...roles.markers.map((column) => markerColumn(column, "", true)),
    ...roles.texts.map((column) =>
      markerColumn(column, `${itemAt(roles.headings, column).label || column + 1}: `, false),
    ),
  ]
  for (const column of roles.repeats) {
    const name = quoted(itemAt(roles.headings, column).label || `${column + 1}`)
    report(rules.inferred, `Found further times under ${name}, which are left out`)
  }
  // Under a rate: the rows since the last gap, and the time of the first of them.
  let [count, first] = [0, 0]
  let [latest, latestStated, worst] = [-Infinity, -Infinity, 0]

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
    const step = stated - latestStated
    if (count === 0) first = stated
    else if (rate && step > gap) [count, first] = [0, latest + step]
    const time = rate ? first + count / rate : step >= -slack ? Math.max(stated, latest) : stated
    const marked = markers.filter((marker) => marker.take(row, time)).length > 0
    if ((events.take(row, time) || marked) && columns.every((column) => isBlank(row[column] ?? ""))) return undefined
    if (step < 0 && !options.sampleRate) {
      const message = `Found ${roughly(stated, 10)} s in row ${number}, expected ${roughly(latestStated, 10)} s or later`
      if (step < -slack) throw refusal(rules.timeOrder, message)
      report(rules.stampOrder, message)
    }
    latest = time
    latestStated = Math.max(latestStated, stated)
    count++
    if (roles.time !== undefined) worst = Math.max(worst, Math.abs(time - stated))
    return time
  }

  const finish: Layout["finish"] = () =>
    Effect.sync(() => {
      if (rate && worst > 0.501 / rate) {
        report(rules.jitter, `Found times ${roughly(worst)} s from where the rate of ${rate} Hz puts their rows`)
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
