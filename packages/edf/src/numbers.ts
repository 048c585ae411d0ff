import { fitDecimal, type Place, quoted, type Report, type Rounding } from "@biowave/core/codec"
import { rules } from "./rules.js"

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/
const INTEGER = /^[+-]?\d+$/

/** Reads a numeric field, even one that is right-justified or has a decimal comma. Undefined when it is no number. */
export function parseNumber(
  text: string,
  kind: "integer" | "decimal",
  place: Place,
  report: Report,
): number | undefined {
  const mended = text
    .trim()
    .replace(",", ".")
    .replace(/^([+-]) +/, "$1")
  const value = DECIMAL.test(mended) ? Number(mended) + 0 : Number.NaN
  if (!Number.isFinite(value)) return undefined
  if (!(kind === "integer" ? INTEGER : DECIMAL).test(text)) {
    report(
      rules.number,
      `Found ${quoted(text)}, expected a plain ${kind} from the first column. Read as ${value}`,
      place,
    )
  }
  return value
}

export const NUMBER_WIDTH = 8

function withExponent(value: number, rounding: Rounding): string | undefined {
  for (let digits = 5; digits >= 0; digits--) {
    const [mantissa = "", exponent = ""] = value.toExponential(digits).split("e")
    const nearest = Number(`${mantissa}e${exponent}`)
    const step = rounding === "down" && nearest > value ? -1 : rounding === "up" && nearest < value ? 1 : 0
    const text = `${Number((Number(mantissa) + step * 10 ** -digits).toFixed(digits))}e${Number(exponent)}`
    if (text.length <= NUMBER_WIDTH && Number.isFinite(Number(text))) return text
  }
  return undefined
}

/**
 * The spelling of 8 characters that comes closest to `value`, to within `slack`. A plain decimal is what every reader
 * takes, so the forms `.1234567` and `1.2e-12` are used only when they are exact or far closer.
 */
export function formatNumber(value: number, rounding: Rounding, slack = 0): string | undefined {
  const error = (text: string | undefined): number => (text === undefined ? Infinity : Math.abs(Number(text) - value))
  const spellings = (how: Rounding): Array<string | undefined> => [
    fitDecimal(value, NUMBER_WIDTH, how),
    Math.abs(value) < 1 ? fitDecimal(value, NUMBER_WIDTH + 1, how)?.replace("0.", ".") : undefined,
    Number.isFinite(value) ? withExponent(value, how) : undefined,
  ]
  const exact = spellings("nearest").find((text) => error(text) <= slack)
  if (exact !== undefined) return exact
  const [plain, , exponential] = spellings(rounding)
  return error(plain) <= Math.max(error(exponential), Math.abs(value) * 1e-3) ? plain : exponential
}
