import { enforceLimit, type Limits, refusal, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import Papa from "papaparse"
import { type Row, type Separator, splitAtBlanks } from "./dialect.js"
import type { Encoding } from "./encoding.js"
import { rules } from "./rules.js"

/** The rows of a block this small die young, which keeps the heap flat. */
export const BLOCK_BYTES = 2 ** 16

const [LINE_FEED, RETURN, QUOTE] = [10, 13, 34]

export interface TextFile {
  readonly source: Source
  readonly encoding: Encoding
  readonly separator: Separator
  readonly limits: Limits
}

/** Whole rows, and the bytes that they take. */
export interface Block {
  readonly offset: number
  readonly length: number
  readonly rows: ReadonlyArray<Row>
}

function codeUnits(bytes: Uint8Array, { name }: Encoding): Uint8Array | Uint16Array {
  if (name !== "utf-16le" && name !== "utf-16be") return bytes
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  return new Uint16Array(bytes.length >> 1).map((_, at) => view.getUint16(2 * at, name === "utf-16le"))
}

/** The count of units up to the last line end outside quotes. A quote opens a cell only at its start. */
function lastRowEnd(units: Uint8Array | Uint16Array, separator: number): number {
  let end = 0
  // The last unit is left out: it may be half of a CR LF.
  for (let at = 0; at < units.length - 1; at++) {
    const unit = units[at]
    if (unit === LINE_FEED || (unit === RETURN && units[at + 1] !== LINE_FEED)) end = at + 1
    else if (unit === QUOTE && (at === end || units[at - 1] === separator || units[at - 1] === QUOTE)) {
      at = units.indexOf(QUOTE, at + 1)
      if (at < 0) break
    }
  }
  return end
}

function parseRows(text: string, separator: Separator, offset: number): Row[] {
  const quotedOrReturn = new RegExp(`(?<=^|[${separator}\\r\\n"])"[^"]*"|\\r\\n?`, "g")
  const lines = text.includes("\r") ? text.replace(quotedOrReturn, (found) => (found[0] === '"' ? found : "\n")) : text
  const body = lines.endsWith("\n") ? lines.slice(0, -1) : lines
  if (separator === " ") return body.split("\n").map(splitAtBlanks)
  const { data, errors } = Papa.parse<string[]>(body, { delimiter: separator, newline: "\n" })
  if (errors.some(({ code }) => code === "MissingQuotes")) {
    throw refusal(rules.quote, "Found a quoted cell that never ends, expected a closing quote", { offset })
  }
  return data
}

/** Reads the rows that begin at `offset` and end within about `length` bytes; at least one, however long. */
export const readBlock = (file: TextFile, offset: number, length = BLOCK_BYTES): Task<Block> =>
  Effect.gen(function* () {
    const { source, encoding, separator, limits } = file
    for (let wanted = length; ; wanted *= 4) {
      if (wanted > length) enforceLimit(limits, "maxBufferedBytes", Math.min(wanted, source.size - offset), "One row")
      const bytes = yield* source.read(offset, wanted)
      const units = codeUnits(bytes, encoding)
      const last = bytes.length < wanted || offset + wanted >= source.size
      const end = last ? bytes.length : lastRowEnd(units, separator.charCodeAt(0)) * units.BYTES_PER_ELEMENT
      if (end > 0 || last) {
        return { offset, length: end, rows: parseRows(encoding.decode(bytes.subarray(0, end)), separator, offset) }
      }
    }
  })
