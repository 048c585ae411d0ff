import { quoted, type ReadContext, refusal, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { BLOCK_BYTES, readBlock, type TextFile } from "./blocks.js"
import { findFrame, findSeparator, isBlankRow, type Row, type Separator, usualWidth } from "./dialect.js"
import { encodingOf } from "./encoding.js"
import { findDecimalMark, isBlank, type ReadMark } from "./numbers.js"
import type { CsvReadOptions } from "./options.js"
import { headingsAbove, unitAbove } from "./preamble.js"
import { rules } from "./rules.js"

/** How much of the file its layout is judged by. */
const TOP_BYTES = 4 * BLOCK_BYTES

/** What the top of a file shows. */
export interface Table extends TextFile {
  /** The rows above the headings. */
  readonly preamble: ReadonlyArray<Row>
  /** One for each column; "" where there is none. */
  readonly headings: Row
  readonly units: Row
  /** How many rows come before the data. */
  readonly topRows: number
  /** The first rows of data. */
  readonly sample: ReadonlyArray<Row>
}

export const separatorNamed = (name: NonNullable<CsvReadOptions["separator"]>): Separator =>
  name === "tab" ? "\t" : name === "space" ? " " : name

/** Columns end with the last that has a heading or a value. */
function fullHeadings(named: Row | undefined, sample: ReadonlyArray<Row>, separator: Separator): Row {
  const width = usualWidth(sample)
  // R gives its column of row names no heading.
  const headings =
    named && separator === " " && named.length === width - 1 && !/^sample$/i.test(named[0] ?? "")
      ? ["", ...named]
      : named
  const used = (at: number): boolean => !isBlank(headings?.[at] ?? "") || sample.some((row) => !isBlank(row[at] ?? ""))
  const all = headings ?? Array.from({ length: width }, () => "")
  return all.slice(0, all.findLastIndex((_, at) => used(at)) + 1)
}

export const readTable = (source: Source, { report, limits, options }: ReadContext<CsvReadOptions>): Task<Table> =>
  Effect.gen(function* () {
    const head = yield* source.read(0, BLOCK_BYTES)
    const encoding = encodingOf(head, options.encoding, report)
    const text = encoding.decode(head.subarray(encoding.markBytes))
    const separator = options.separator ? separatorNamed(options.separator) : findSeparator(text)
    const file = { source, encoding, separator, limits }
    const { rows } = yield* readBlock(file, encoding.markBytes, TOP_BYTES)
    const frame = findFrame(rows)
    const sample = rows.slice(frame.data, frame.data + 2000).filter((row) => !isBlankRow(row))
    const preamble = rows.slice(0, frame.headings ?? frame.data).filter((row) => !isBlankRow(row))
    const named = rows[frame.headings ?? -1] ?? headingsAbove(preamble, usualWidth(sample))
    const headings = fullHeadings(named, sample, separator)
    if (headings.length === 0) {
      throw refusal(rules.table, `Found ${quoted(text.slice(0, 40))}, expected a table of numbers`, { offset: 0 })
    }
    const units = rows[frame.units ?? -1] ?? (headings.length === 1 ? unitAbove(preamble) : [])
    return { ...file, preamble, headings, units, topRows: frame.data, sample }
  })

export const columnOf = ({ sample }: Table, column: number): string[] =>
  sample.map((row) => row[column] ?? "").filter((cell) => !isBlank(cell))

/** The decimal mark of these columns. Semicolons separate cells where the comma is taken by the numbers. */
export function decimalMarkOf(table: Table, columns: ReadonlyArray<number>, options: CsvReadOptions): ReadMark {
  const found =
    options.decimalMark ?? findDecimalMark(columns.flatMap((column) => columnOf(table, column).slice(0, 200)))
  if (typeof found === "string") return found
  if (table.separator === ";" && found) return ","
  if (found)
    throw refusal(
      rules.decimalMark,
      `Found ${quoted(found.ambiguous)}, where the comma may be a decimal mark or part thousands`,
    )
  return table.separator === "," ? "." : "either"
}
