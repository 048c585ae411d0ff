import type { SignalHeader } from "@biowave/core"
import {
  compact,
  itemAt,
  quoted,
  type ReadContext,
  type Reader,
  type Report,
  refusal,
  roughly,
  type Source,
  type Task,
  type Timed,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { asciiEegLayout } from "./ascii-eeg.js"
import { emotivLayout } from "./emotiv.js"
import type { SignalColumn } from "./layout.js"
import type { CsvReadOptions } from "./options.js"
import { plainLayout } from "./plain.js"
import { rules } from "./rules.js"
import { tableReader } from "./samples.js"
import { scanRows } from "./scan.js"
import { readTable } from "./table.js"
import type { Timing } from "./timing.js"

export const signalHeader = (
  { label, unit, group }: Pick<SignalColumn, "label" | "unit" | "group">,
  { sampleRate, sampleCount, segments }: Timed,
): SignalHeader =>
  compact({
    label,
    unit,
    group,
    sampleRate,
    sampleCount,
    segments,
    sampleType: "float64",
    calibration: { gain: 1, offset: 0 },
    attributes: [],
  })

/** Whether a column's empty cells are the rows between its own, steady samples rather than missing values. */
function keepsOwnTime(own: Timing, rows: Timing): boolean {
  if (own.sampleCount === rows.sampleCount || own.sampleCount < 2 * own.segments.length + 1) return false
  const slower =
    own.sampleRate < 0.75 * rows.sampleRate && own.worst <= Math.min(1.01 / rows.sampleRate, 0.3 / own.sampleRate)
  return slower || 4 * own.worst + 1e-6 < rows.worst
}

function checkTiming(
  { worst, sampleRate }: Timing,
  { label, tolerance }: SignalColumn,
  index: number,
  report: Report,
): void {
  if (worst <= Math.max(0.501 / sampleRate, tolerance ?? 0)) return
  const message = `Found times ${roughly(worst)} s from where a rate of ${roughly(sampleRate, 6)} Hz puts the samples of ${quoted(label)}, expected even steps`
  const place = { path: `signals[${index}].sampleRate` }
  if (tolerance === undefined && worst > Math.max(1, 2 / sampleRate)) throw refusal(rules.irregular, message, place)
  report(rules.jitter, message, place)
}

export const read = (source: Source, context: ReadContext<CsvReadOptions>): Task<Reader, Scope.Scope> =>
  Effect.gen(function* () {
    const { report, options } = context
    const table = yield* readTable(source, context)
    const layout = emotivLayout(table, context) ?? asciiEegLayout(table, context) ?? plainLayout(table, context)
    const { stretches, rowClock, clocks } = yield* scanRows(table, layout, context)
    const rows = rowClock.finish()
    const timings = layout.signals.map((column, index) => {
      const own = itemAt(clocks, index).finish()
      const timing = own && (column.sampleRate || (rows && keepsOwnTime(own, rows))) ? own : rows
      if (!timing)
        throw refusal(rules.timeColumn, "Found no two rows with different times, expected enough to give a rate")
      checkTiming(timing, column, index, report)
      if (!column.sampleRate && !(timing === rows && layout.rowRate)) {
        const message = `Found no rate for ${quoted(column.label)}, and took ${roughly(timing.sampleRate, 9)} Hz from the times`
        report(rules.inferred, message, { path: `signals[${index}].sampleRate` })
      }
      return timing
    })
    const signals = layout.signals.map((column, index) =>
      signalHeader({ ...column, unit: column.unit || (options.unit ?? "") }, itemAt(timings, index)),
    )
    const { header, annotations, measurements } = yield* layout.finish()
    return {
      header: compact({ patient: {}, equipment: {}, study: {}, attributes: [], ...header, signals }),
      samples: tableReader(
        table,
        layout,
        stretches,
        timings.map((timing) => timing === rows),
      ),
      annotations: Effect.succeed(annotations),
      measurements: Effect.succeed(measurements),
    }
  })
