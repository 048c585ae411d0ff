/** The shortest decimal that reads back as `value`, never with an exponent. */
export function plainDecimal(value: number): string {
  const match = /^(-?)(\d)\.?(\d*)e([+-]\d+)$/.exec(String(value))
  if (!match) return String(value)
  const [, sign = "", lead = "", rest = "", power = ""] = match
  const exponent = Number(power)
  return exponent < 0
    ? `${sign}0.${"0".repeat(-exponent - 1)}${lead}${rest}`
    : `${sign}${lead}${rest.padEnd(exponent, "0")}`
}

/** Removes the noise that binary arithmetic leaves in the last digits: 0.1 + 0.2 becomes 0.3. */
export const tidy = (value: number, digits = 15): number => Number(value.toPrecision(digits)) + 0

/** Times are kept to the nanosecond. */
export const tidyTime = (seconds: number): number =>
  Math.abs(seconds) < 1e6 ? Math.round(seconds * 1e9) / 1e9 + 0 : tidy(seconds)

export type Rounding = "nearest" | "down" | "up"

/** `value` as a plain decimal of at most `width` characters, or undefined when its whole part is too long. */
export function fitDecimal(value: number, width: number, rounding: Rounding = "nearest"): string | undefined {
  if (!Number.isFinite(value)) return undefined
  const exact = plainDecimal(value)
  if (exact.length <= width) return exact
  for (let decimals = Math.max(0, width - 2); decimals >= 0; decimals--) {
    let rounded = Number(value.toFixed(decimals))
    if (rounding === "down" && rounded > value) rounded = Number((rounded - 10 ** -decimals).toFixed(decimals))
    if (rounding === "up" && rounded < value) rounded = Number((rounded + 10 ** -decimals).toFixed(decimals))
    const text = plainDecimal(rounded + 0)
    if (text.length <= width) return text
  }
  return undefined
}

/** A number in a message: at most `digits` significant digits. */
export const roughly = (value: number, digits = 3): string => String(tidy(value, digits))
