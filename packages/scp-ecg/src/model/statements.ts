import type { Annotation } from "@biowave/core"
import { compact } from "@biowave/core/codec"
import { type Interpretation, MAX_STATEMENTS } from "../sections/statements.js"
import { kept } from "./kept.js"

/** Hannover's HES numbers its statements from 0, and begins each with two letters for the kind of line, first `TT`. */
function hasLineCodes(statements: Interpretation["statements"]): boolean {
  const texts = statements.map(({ text }) => text).filter((text) => text !== "")
  return statements[0]?.number === 0 && /^TT/.test(texts[0] ?? "") && texts.every((text) => /^[A-Z][A-Z\d]/.test(text))
}

/** Statements are about the whole ECG, and stand at its start. Blank ones only lay out a printed report. */
export function statementsToModel({ statements }: Interpretation): Annotation[] {
  const prefixed = hasLineCodes(statements)
  return statements
    .map(({ text, type }) =>
      compact({
        onset: 0,
        text: prefixed ? text.slice(2) : text,
        attributes: type === undefined ? undefined : kept.set([], { statementType: [type] }),
      }),
    )
    .filter(({ text }) => text.trim() !== "")
}

/** The status, date and time, unless all are 0. */
export function restOfInterpretation({ status, date, time }: Interpretation): number[] | undefined {
  const numbers = [status, date.year, date.month, date.day, time.hour, time.minute, time.second]
  return numbers.some((number) => number !== 0) ? numbers : undefined
}

/** Section 11 if `coded`, and otherwise section 8. */
export function interpretationOf(
  annotations: ReadonlyArray<Annotation>,
  rest: ReadonlyArray<number> | undefined,
  coded: boolean,
): Interpretation | undefined {
  const statements = annotations
    .map(({ text, attributes = [] }) => ({ text, type: kept.get(attributes).statementType?.[0] }))
    .filter(({ text, type }) => text.trim() !== "" && coded === (type !== undefined))
    .slice(0, MAX_STATEMENTS)
    .map((statement, at) => ({ ...statement, number: at + 1 }))
  if (statements.length === 0 && !rest) return undefined
  const [status = 0, year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = rest ?? []
  return { status, date: { year, month, day }, time: { hour, minute, second }, statements }
}
