import { concatBytes, field } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { pathOf, type Section } from "../record.js"
import { rules } from "../rules.js"
import { DATE, readDate, readTime, StoredDate, StoredTime, TIME } from "./dates.js"
import { cursorOf, encodeRows, encodeTagged, type Reading, readTagged } from "./layout.js"
import { encodeText } from "./text.js"

/** Section 8 or 11. */
export const Interpretation = Schema.Struct({
  /** 0 original, 1 confirmed, 2 overread but not confirmed. */
  status: Schema.Int,
  date: StoredDate,
  time: StoredTime,
  statements: Schema.Array(
    Schema.Struct({
      number: Schema.Int,
      /** In section 11 only: 1 codes, 2 text, 3 a logical expression. */
      type: Schema.optional(Schema.Int),
      /** Several codes are joined by spaces. */
      text: Schema.String,
    }),
  ),
})
export type Interpretation = typeof Interpretation.Type
export type Statement = Interpretation["statements"][number]

export const CODES = 1
export const MAX_STATEMENTS = 255
const MAX_BODY_BYTES = 0xfffe

function decodeCoded(body: Uint8Array, text: (bytes: Uint8Array) => string): Omit<Statement, "number"> {
  const [type = 0] = body
  // The NUL between two codes becomes a space. The last one stays.
  const joined = body
    .subarray(1)
    .map((byte, at) => (type === CODES && byte === 0 && at < body.length - 2 ? 0x20 : byte))
  return { type, text: text(joined) }
}

export function decodeInterpretation(section: Section, { report, text }: Reading): Interpretation {
  const cursor = cursorOf(section)
  const place = { path: pathOf(section.id), offset: section.offset }
  const status = cursor.read(field.uint8)
  if (status > 2) report(rules.unknownCode, `Found the status ${status}, expected 0, 1 or 2`, place)
  const date = readDate(cursor.take(DATE.size), report, place)
  const time = readTime(cursor.take(TIME.size), report, place)
  const count = cursor.read(field.uint8)
  const statements: Statement[] = []
  while (statements.length < count && cursor.remaining >= 3) {
    const { tag: number, offset, value } = readTagged(cursor)
    if (!value) break
    const decode = (bytes: Uint8Array): string =>
      text(bytes, { path: `${place.path}.statements[${statements.length}]`, offset })
    statements.push({ number, ...(section.id === 11 ? decodeCoded(value, decode) : { text: decode(value) }) })
  }
  if (statements.length < count) {
    report(rules.overrun, `Found ${statements.length} statements in section ${section.id}, expected ${count}`, place)
  }
  const stray = statements.findIndex(({ number }, at) => number !== at + 1)
  if (stray >= 0) {
    report(
      rules.statementNumbers,
      `Found the statement number ${statements[stray]?.number}, expected ${stray + 1}`,
      place,
    )
  }
  return { status, date, time, statements }
}

export function encodeInterpretation(
  { status, date, time, statements }: Interpretation,
  characterSet: number,
): Uint8Array {
  const bodies = statements.map(({ number, type, text }) => {
    const bytes = encodeText(text, characterSet, MAX_BODY_BYTES)
    const body = type === CODES ? bytes.map((byte) => (byte === 0x20 ? 0 : byte)) : bytes
    return encodeTagged(number, type === undefined ? body : concatBytes([Uint8Array.of(type), body]))
  })
  const header = [
    Uint8Array.of(status),
    encodeRows(DATE, [date]),
    encodeRows(TIME, [time]),
    Uint8Array.of(bodies.length),
  ]
  return concatBytes([...header, ...bodies])
}
