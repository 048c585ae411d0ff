import * as Schema from "effect/Schema"
import { isCalendarDate } from "../time/clock.js"
import { Attribute, TEXT_VRS, type TextVr } from "./attribute.js"

interface TextRule {
  readonly maxLength: number
  readonly holds: (value: string) => boolean
  readonly expected: string
}

const matches = (pattern: RegExp) => (value: string) => pattern.test(value)
const TIME = "(?:[01]\\d|2[0-3])(?:[0-5]\\d(?:(?:[0-5]\\d|60)(?:\\.\\d{1,6})?)?)?"
const DATE_TIME = new RegExp(`^(\\d{4})(?:(\\d\\d)(?:(\\d\\d)(?:${TIME})?)?)?(?:[+-](?:0\\d|1[0-4])[0-5]\\d)?$`)

function isDateTime(value: string): boolean {
  const [, year, month = "01", day = "01"] = DATE_TIME.exec(value) ?? []
  return year !== undefined && isCalendarDate(Number(year), Number(month), Number(day))
}

const isLine = (value: string): boolean => !/[\p{Cc}\\]/u.test(value)
const isName = (value: string): boolean => {
  const groups = value.split("=")
  const fits = (group: string): boolean => [...group].length <= 64 && group.split("^").length <= 5
  return isLine(value) && groups.length <= 3 && groups.every(fits)
}
const line = (maxLength: number): TextRule => ({
  maxLength,
  holds: isLine,
  expected: "text without backslashes or control characters",
})
const paragraphs = (maxLength: number): TextRule => ({
  maxLength,
  holds: (value) => !/[^\P{Cc}\t\n\f\r]/u.test(value),
  expected: "text without control characters other than tabs, line ends and form feeds",
})

/** DICOM PS3.5 table 6.2-1. */
const TEXT_RULES: Record<TextVr | "DS" | "IS", TextRule> = {
  AE: { maxLength: 16, holds: matches(/^[ -[\]-~]*$/), expected: "ASCII text without backslashes" },
  AS: { maxLength: 4, holds: matches(/^\d{3}[DWMY]$/), expected: "an age such as 045Y" },
  CS: { maxLength: 16, holds: matches(/^[A-Z0-9 _]*$/), expected: "capitals, digits, spaces and underscores" },
  DA: { maxLength: 8, holds: (value) => /^\d{8}$/.test(value) && isDateTime(value), expected: "a date as YYYYMMDD" },
  DS: { maxLength: 16, holds: matches(/^ *[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)? *$/), expected: "a decimal number" },
  DT: { maxLength: 26, holds: isDateTime, expected: "a date and time as YYYYMMDDHHMMSS.FFFFFF&ZZXX" },
  IS: {
    maxLength: 12,
    holds: (value) => /^ *[+-]?\d+ *$/.test(value) && Number(value) >= -(2 ** 31) && Number(value) < 2 ** 31,
    expected: "a 32-bit integer",
  },
  LO: line(64),
  LT: paragraphs(10240),
  PN: { maxLength: 194, holds: isName, expected: "a name of at most 3 groups, each of 5 parts and 64 characters" },
  SH: line(16),
  ST: paragraphs(1024),
  TM: { maxLength: 14, holds: matches(new RegExp(`^${TIME}$`)), expected: "a time as HHMMSS.FFFFFF" },
  UC: line(Infinity),
  UI: { maxLength: 64, holds: matches(/^(0|[1-9]\d*)(\.(0|[1-9]\d*))*$/), expected: "a UID such as 1.2.840.10008" },
  UR: { maxLength: Infinity, holds: matches(/^[\w\-.~:/?#[\]@!$&'()*+,;=%]*$/), expected: "a URI" },
  UT: paragraphs(Infinity),
}

/** A value that its value representation does not allow. */
export interface TextProblem {
  readonly kind: "length" | "form"
  readonly index: number
  readonly message: string
}

export const isTextAttribute = (attribute: Attribute): attribute is Extract<Attribute, { vr: TextVr }> =>
  TEXT_VRS.some((vr) => vr === attribute.vr)

/** Checks text values against their value representation. An empty value is always allowed. */
export function textProblems(vr: TextVr | "DS" | "IS", values: ReadonlyArray<string>): TextProblem[] {
  const { maxLength, holds, expected } = TEXT_RULES[vr]
  return values.flatMap((value, index): TextProblem[] => {
    if (value.length > maxLength && [...value].length > maxLength) {
      const message = `Found ${[...value].length} characters, expected at most ${maxLength} for ${vr}`
      return [{ kind: "length", index, message }]
    }
    if (value === "" || holds(value)) return []
    return [{ kind: "form", index, message: `Found ${JSON.stringify(value.slice(0, 80))}, expected ${expected}` }]
  })
}

function problemsOf(attribute: Attribute): TextProblem[] {
  if (isTextAttribute(attribute)) return textProblems(attribute.vr, attribute.values)
  if (attribute.vr === "DS" || attribute.vr === "IS") return textProblems(attribute.vr, attribute.text ?? [])
  if (attribute.vr !== "SQ") return []
  return attribute.values.flatMap((item, index) =>
    item.attributes.flatMap((inner) =>
      problemsOf(inner).map((problem) => ({ ...problem, index, message: `${inner.tag}: ${problem.message}` })),
    ),
  )
}

// The model's own `Attribute` takes any text, so that a faulty file opens with nothing lost.
export const StrictAttribute: Schema.Codec<Attribute> = Attribute.check(
  Schema.makeFilter((attribute) =>
    problemsOf(attribute).map(({ index, message }) => ({ path: ["values", index], issue: message })),
  ),
)
