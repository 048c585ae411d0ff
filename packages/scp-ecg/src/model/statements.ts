import type { Annotation } from "@biowave/core"
import { compact } from "@biowave/core/codec"
import { type Interpretation, MAX_STATEMENTS } from "../sections/statements.js"
import { kept } from "./kept.js"

/** Hannover's HES numbers its statements from 0, and begins each with two letters for the kind of line, first `TT`. */
function hasLineCodes(statements: Interpretation["statements"]): boolean {
  const texts = statements.map(({ text }) => text).filter((text) => text !== "")
  return statements[0]?.number === 0 && /^TT/.test(texts[0] ?? "") && texts.every((text) => /^[A-Z][A-Z\d]/.test(text))
}

/** Blank statements only lay out a printed report. */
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

const typeOf = ({ attributes = [] }: Annotation): number | undefined => kept.get(attributes).statementType?.[0]

/** The annotations for sections 8 and 11. A statement has no time, so each marks the start or spans the whole ECG. */
export function chooseStatements(
  annotations: ReadonlyArray<Annotation>,
  { origin, seconds }: { origin: number; seconds: number },
): [plain: Annotation[], coded: Annotation[]] {
  const untimed = annotations.filter(({ onset, duration = 0, text }) => {
    const atStart = Math.min(Math.abs(onset), Math.abs(onset - origin)) < 1e-6
    return atStart && (duration === 0 || duration >= 0.99 * seconds) && text.trim() !== ""
  })
  const ofSection = (coded: boolean): Annotation[] =>
    untimed.filter((annotation) => coded === (typeOf(annotation) !== undefined)).slice(0, MAX_STATEMENTS)
  return [ofSection(false), ofSection(true)]
}

export function interpretationOf(
  annotations: ReadonlyArray<Annotation>,
  rest: ReadonlyArray<number> | undefined,
): Interpretation | undefined {
  if (annotations.length === 0 && !rest) return undefined
  const statements = annotations.map((annotation, at) => ({
    number: at + 1,
    type: typeOf(annotation),
    text: annotation.text,
  }))
  const [status = 0, year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = rest ?? []
  return { status, date: { year, month, day }, time: { hour, minute, second }, statements }
}
