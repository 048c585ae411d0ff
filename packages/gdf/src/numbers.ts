import { tidy, toFraction } from "@biowave/core/codec"

export const MAX_UINT32 = 2 ** 32 - 1

/** The shortest decimal that a float32 stands for: 0.1, not 0.10000000149. */
export function shortestFloat32(value: number): number {
  if (!Number.isFinite(value)) return value
  return [6, 7, 8].map((digits) => tidy(value, digits)).find((short) => Math.fround(short) === value) ?? value
}

/** Samples per second, without the noise that a duration such as 1/49 s would leave. */
export function rateOf(samplesPerRecord: number, seconds: number): number {
  const rate = samplesPerRecord / seconds
  const { numerator, denominator } = toFraction(rate)
  return Math.abs(numerator / denominator - rate) <= rate * 1e-15 ? numerator / denominator : rate
}
