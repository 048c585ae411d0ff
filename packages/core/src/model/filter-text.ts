import { compact } from "../collections.js"
import { plainDecimal, tidy } from "../decimal.js"
import type { Filters } from "./signal.js"

const VALUE = String.raw`\s*[:=]?\s*(?:(DC|off|none)\b|(\d{1,12}(?:[.,]\d{0,20})?|\.\d{1,20})(e[+-]?\d\d?)?\s*(kHz|Hz|sec|s\b)?)`
const term = (names: string): RegExp => new RegExp(`(?<![a-z])(?:${names})${VALUE}`, "i")
const HIGH_PASS = term("HPF?|high[ -]?pass|LFF|low[ -]?cut(?:off)?")
const LOW_PASS = term("LPF?|low[ -]?pass|HFF|high[ -]?cut(?:off)?")
const NOTCH = term("notch|NF?")

function frequency(text: string, pattern: RegExp): number | undefined {
  const [, off, digits, exponent = "", unit = ""] = pattern.exec(text) ?? []
  if (off !== undefined) return 0
  if (digits === undefined) return undefined
  const value = Number(digits.replace(",", ".") + exponent)
  // A cut-off in seconds is a time constant.
  if (/^s/i.test(unit)) return value > 0 ? tidy(1 / (2 * Math.PI * value), 6) : undefined
  return /^k/i.test(unit) ? tidy(value * 1000) : value
}

function numbersIn(text: string): Filters {
  return compact({
    highPass: frequency(text, HIGH_PASS),
    lowPass: frequency(text, LOW_PASS),
    notch: frequency(text, NOTCH),
  })
}

function standardText({ highPass, lowPass, notch }: Filters): string {
  const part = (name: string, value: number | undefined): string[] =>
    value === undefined ? [] : [`${name}:${plainDecimal(value)}Hz`]
  return [...part("HP", highPass), ...part("LP", lowPass), ...part("N", notch)].join(" ")
}

/** Reads prefilter text such as `HP:0.1Hz LP:75Hz N:50Hz`. */
export function parseFilterText(text: string): Filters | undefined {
  if (text === "") return undefined
  const numbers = numbersIn(text)
  return standardText(numbers) === text ? numbers : { ...numbers, description: text }
}

/** The prefilter text: the description while it still agrees with the numbers, or else the numbers first. */
export function formatFilterText(filters: Filters | undefined): string {
  if (!filters) return ""
  const standard = standardText(filters)
  const { description } = filters
  if (description === undefined) return standard
  const described = standardText(numbersIn(description))
  if (described === standard) return description
  return described === "" ? `${standard} ${description}`.trim() : standard
}
