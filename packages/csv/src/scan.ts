import { checkpoint, quoted, type ReadContext, type Report, refusal, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { BLOCK_BYTES, readBlock } from "./blocks.js"
import { isBlankRow, type Row } from "./dialect.js"
import type { Layout } from "./layout.js"
import { isBlank, isNumber, parseNumber } from "./numbers.js"
import { rules } from "./rules.js"
import type { Table } from "./table.js"
import { type Clock, InferredClock, StatedClock } from "./timing.js"

/** Where a stretch of rows lies, and what comes before it. */
export interface Stretch {
  readonly offset: number
  /** The count of filled cells of each signal so far, and last the count of rows with samples. */
  readonly before: Float64Array
  /** The indices of its rows that hold no samples, but for blank ones. */
  readonly skipped: Set<number>
}

export interface Scan {
  /** The last one is empty and has the totals. */
  readonly stretches: ReadonlyArray<Stretch>
  readonly rowClock: Clock
  /** One for each signal, over its filled cells. */
  readonly clocks: ReadonlyArray<Clock>
}

function checkWidth(row: Row, number: number, width: number, report: Report): void {
  if (row.length === width) return
  const message = `Found ${row.length} cells in row ${number}, expected ${width}`
  const extra = row.slice(width).filter((cell) => !isBlank(cell))
  // A number too many means that the others may be in the wrong columns.
  if (extra.some(isNumber)) throw refusal(rules.extraCells, message)
  if (extra.length > 0) report(rules.extraCells, `${message}: ${quoted(extra.join(" "))} is left out`)
  else if (row.length < width) report(rules.shortRow, message)
}

/** Reads every row once: checks it, feeds the clocks, and notes where to find it again. */
export const scanRows = (table: Table, layout: Layout, { report, run }: ReadContext<object>): Task<Scan> =>
  Effect.gen(function* () {
    const { signals, rowRate, decimalMark } = layout
    const rowClock = rowRate ? new StatedClock(rowRate, 0.25 / rowRate) : new InferredClock()
    const clocks = signals.map(({ sampleRate, tolerance }) =>
      sampleRate ? new StatedClock(sampleRate, tolerance) : new InferredClock(),
    )
    const counts = new Float64Array(signals.length + 1)
    const count = (row: Row, number: number, time: number): void => {
      rowClock.add(time)
      counts[signals.length] = (counts[signals.length] ?? 0) + 1
      signals.forEach(({ column, label }, signal) => {
        const cell = row[column] ?? ""
        if (cell === "") return
        if (parseNumber(cell, decimalMark) === undefined) {
          if (isBlank(cell)) return
          const message = `Found ${quoted(cell)} in row ${number} under ${quoted(label)}, expected a number`
          report(rules.number, message, { path: `signals[${signal}].samples` })
        }
        clocks[signal]?.add(time)
        counts[signal] = (counts[signal] ?? 0) + 1
      })
    }
    const stretches: Stretch[] = []
    let offset = table.encoding.markBytes
    for (let number = 0; ; ) {
      const skipped = new Set<number>()
      stretches.push({ offset, before: counts.slice(), skipped })
      if (offset >= table.source.size) return { stretches, rowClock, clocks }
      yield* checkpoint(run, "reading", offset / table.source.size)
      const block = yield* readBlock(table, offset, stretchBytes(table))
      block.rows.forEach((row, at) => {
        number++
        if (isBlankRow(row)) return
        const time = number > table.topRows ? layout.visit(row, number) : undefined
        if (time === undefined) skipped.add(at)
        else {
          checkWidth(row, number, table.headings.length, report)
          count(row, number, time)
        }
      })
      offset = block.length > 0 ? offset + block.length : table.source.size
    }
  })

/** Wide tables get longer stretches, so that the counts take at most a hundredth of the file's size. */
export const stretchBytes = ({ headings }: Table): number => Math.max(BLOCK_BYTES, 800 * headings.length)
