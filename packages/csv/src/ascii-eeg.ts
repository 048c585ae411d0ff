import type { Annotation } from "@biowave/core"
import { counted, quoted, type ReadContext, refusal, tidyTime } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { detached, type Layout } from "./layout.js"
import { isBlank, isNumber, parseNumber } from "./numbers.js"
import type { CsvReadOptions } from "./options.js"
import { lineOf } from "./preamble.js"
import { rules } from "./rules.js"
import { decimalMarkOf, type Table } from "./table.js"

/** Paul Bourke's layout: a line of four numbers, then columns for the sample number, the event code and each channel. */
export function asciiEegLayout(table: Table, { report, options }: ReadContext<CsvReadOptions>): Layout | undefined {
  const constants = (table.preamble.at(-1) ?? []).flatMap((cell) => cell.trim().split(/\s+/)).filter(Boolean)
  if (constants.length !== 4 || !constants.every(isNumber) || table.headings.length < 3) return undefined
  const [channels, sampleRate = 0, events, samples] = constants.map((cell) => Number(cell.replace(",", ".")))
  if (!(sampleRate > 0 && sampleRate < Infinity)) {
    throw refusal(rules.timeColumn, `Found the rate ${constants[1]}, expected one above 0`, {
      fix: "Mend the first line.",
    })
  }
  const signals = table.headings.slice(2).map((label, at) => ({ column: at + 2, label: label.trim(), unit: "" }))
  const decimalMark = decimalMarkOf(
    table,
    signals.map(({ column }) => column),
    options,
  )
  const annotations: Annotation[] = []
  let [rows, index] = [0, -1]
  let previous: number | undefined
  const visit: Layout["visit"] = (row, number) => {
    const [counter = "", code = ""] = row
    const sample = parseNumber(counter, decimalMark) ?? Number.NaN
    if (!Number.isSafeInteger(sample)) {
      report(
        rules.skippedRow,
        `Found ${quoted(lineOf(row))} in row ${number}, expected a sample number: it is left out`,
      )
      return undefined
    }
    const step = sample - (previous ?? sample - 1)
    if (step < 1)
      report(rules.counter, `Found the sample number ${sample} in row ${number}, expected more than ${previous}`)
    previous = sample
    rows++
    index += Math.max(1, step)
    if (!isBlank(code) && parseNumber(code, decimalMark) !== 0) {
      annotations.push({ onset: tidyTime(index / sampleRate), text: detached(code.trim()) })
    }
    return index / sampleRate
  }
  const finish: Layout["finish"] = () =>
    Effect.sync(() => {
      const counts = [
        ["channel", signals.length, channels],
        ["event", annotations.length, events],
        ["sample", rows, samples],
      ] as const
      for (const [noun, found, stated] of counts) {
        if (found !== stated)
          report(rules.count, `Found ${counted(found, noun)}, expected ${stated}`, { path: `${noun}s` })
      }
      return { header: { origin: { format: "csv", version: "ASCII EEG" } }, annotations, measurements: [] }
    })
  return { decimalMark, signals, rowRate: sampleRate, visit, finish }
}
