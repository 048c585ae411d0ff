import { firstIndexWhere, itemAt, minOf, type ReadSamples, type SampleRun, scaleInPlace } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { readBlock } from "./blocks.js"
import { isBlankRow, type Row } from "./dialect.js"
import type { Layout } from "./layout.js"
import { isBlank, parseNumber } from "./numbers.js"
import { type Stretch, stretchBytes } from "./scan.js"
import type { Table } from "./table.js"

/** Reads just the stretches that a window needs. A signal that is `inEveryRow` has NaN for an empty cell. */
export function tableReader(
  table: Table,
  { signals, decimalMark }: Layout,
  stretches: ReadonlyArray<Stretch>,
  inEveryRow: ReadonlyArray<boolean>,
): ReadSamples {
  const before = (stretch: number, signal: number): number =>
    itemAt(itemAt(stretches, stretch).before, inEveryRow[signal] ? signals.length : signal)
  const stretchOf = (signal: number, sample: number): number =>
    firstIndexWhere(stretches.length, (at) => before(at, signal) > sample) - 1

  function fill({ signal, first, into }: SampleRun, rows: ReadonlyArray<Row>, stretch: number): void {
    const { column, zero = 0 } = itemAt(signals, signal)
    const everyRow = inEveryRow[signal]
    let at = before(stretch, signal) - first
    for (const row of rows) {
      const cell = row[column] ?? ""
      if (!everyRow && isBlank(cell)) continue
      if (at >= into.length) return
      if (at >= 0) into[at] = (parseNumber(cell, decimalMark) ?? Number.NaN) - zero
      at++
    }
  }

  // Consecutive windows share the stretch at their border.
  let latest: { readonly stretch: number; readonly rows: ReadonlyArray<Row> } | undefined
  const rowsOf = Effect.fnUntraced(function* (stretch: number) {
    if (latest?.stretch === stretch) return latest.rows
    const { offset, skipped } = itemAt(stretches, stretch)
    const block = yield* readBlock(table, offset, stretchBytes(table))
    latest = { stretch, rows: block.rows.filter((row, at) => !skipped.has(at) && !isBlankRow(row)) }
    return latest.rows
  })

  return Effect.fnUntraced(function* (runs) {
    const spans = runs
      .filter(({ into }) => into.length > 0)
      .map((run) => ({
        run,
        from: stretchOf(run.signal, run.first),
        to: stretchOf(run.signal, run.first + run.into.length - 1),
      }))
    const next = (stretch: number): number =>
      minOf(spans, ({ from, to }) => (to >= stretch ? Math.max(from, stretch) : Infinity))
    for (let stretch = next(0); stretch < Infinity; stretch = next(stretch + 1)) {
      const rows = yield* rowsOf(stretch)
      for (const { run, from, to } of spans) if (from <= stretch && stretch <= to) fill(run, rows, stretch)
    }
    for (const { into, gain, offset } of runs) scaleInPlace(into, gain, offset)
  })
}
