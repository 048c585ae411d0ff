export interface Fraction {
  readonly numerator: number
  readonly denominator: number
}

export const greatestCommonDivisor = (a: number, b: number): number => (b === 0 ? a : greatestCommonDivisor(b, a % b))

/**
 * The simplest fraction that gives a positive `value`, such as 1/30 for 0.0333…, or else the closest convergent
 * whose terms stay within `limit`.
 */
export function toFraction(value: number, limit = Number.MAX_SAFE_INTEGER): Fraction {
  let before = { numerator: 0, denominator: 1 }
  let best = { numerator: 1, denominator: 0 }
  for (let rest = value; Number.isFinite(rest); rest = 1 / (rest - Math.floor(rest))) {
    const term = Math.floor(rest)
    const next = {
      numerator: term * best.numerator + before.numerator,
      denominator: term * best.denominator + before.denominator,
    }
    if (next.numerator > limit || next.denominator > limit) break
    before = best
    best = next
    if (Math.abs(best.numerator / best.denominator - value) <= value * 1e-15) break
  }
  if (best.denominator === 0) return { numerator: limit, denominator: 1 }
  return best.numerator === 0 ? { numerator: 1, denominator: limit } : best
}
