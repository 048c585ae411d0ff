import type { Calibration, ValueRange } from "@biowave/core"
import { isUsable, tidy } from "@biowave/core/codec"
import type { SignalFields } from "./header.js"

/** GDF states a calibration as two points. */
export type LimitFields = Pick<SignalFields, `${"physical" | "digital"}${"Minimum" | "Maximum"}`>

export const IDENTITY: Calibration = { gain: 1, offset: 0 }

const withShorter = (value: number): number[] => [...[3, 6, 10, 14].map((digits) => tidy(value, digits)), value]

/**
 * The line through the two points, or undefined when there is none. Of the lines that rounding cannot tell apart it
 * takes the one with the shortest numbers, so that a gain of 0.1 with no offset comes back as just that.
 */
export function calibrationOf(limits: LimitFields): Calibration | undefined {
  const { physicalMinimum: low, physicalMaximum: high, digitalMinimum: min, digitalMaximum: max } = limits
  if (low === min && high === max && min !== max) return IDENTITY
  // Halves, since the limits may be the largest that a double holds.
  const slope = (high / 2 - low / 2) / (max / 2 - min / 2)
  const plain = { gain: slope, offset: Math.abs(min) <= Math.abs(max) ? low - slope * min + 0 : high - slope * max + 0 }
  if (!isUsable(plain)) return undefined
  const gains = [...withShorter(slope), slope * (1 + 2 ** -52), slope * (1 - 2 ** -52)]
  const lines = [0, ...withShorter(plain.offset)].flatMap((offset) => gains.map((gain) => ({ gain, offset })))
  return lines.find(({ gain, offset }) => min * gain + offset === low && max * gain + offset === high) ?? plain
}

/** The limits that give back a calibration, exactly if any do. */
export function limitsOf({ gain, offset }: Calibration, { min, max }: ValueRange): LimitFields {
  const rounded = (round: (value: number) => number): LimitFields => ({
    physicalMinimum: round(min * gain + offset),
    physicalMaximum: round(max * gain + offset),
    digitalMinimum: min,
    digitalMaximum: max,
  })
  const isExact = (limits: LimitFields): boolean => {
    const found = calibrationOf(limits)
    return found?.gain === gain && found.offset === offset
  }
  return [6, 10, 14].map((digits) => rounded((value) => tidy(value, digits))).find(isExact) ?? rounded(Number)
}

/** Limits beyond every value, since BioSig takes a sample on a limit for saturated. A power of two scales exactly. */
export function rangeAround(peak: number): ValueRange {
  const max = peak > 0 ? Math.min(Number.MAX_VALUE, 2 ** (Math.floor(Math.log2(peak)) + 1)) : 1
  return { min: -max, max }
}
