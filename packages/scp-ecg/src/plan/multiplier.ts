import type { SignalHeader } from "@biowave/core"
import { type Extent, greatestCommonDivisor, maxOf, minOf, unitFactor } from "@biowave/core/codec"
import { UNIT } from "../model/signals.js"

const MAX_MULTIPLIER = 0xffff

/** A lead's calibration and extremes in nanovolts. */
interface Scale {
  readonly step: number
  readonly offset: number
  /** The smallest multiplier at which its values fit 16 bits. */
  readonly least: number
  readonly integers: boolean
}

function scaleOf({ unit, calibration }: SignalHeader, { min, max, integers }: Extent): Scale {
  const factor = 1000 * (unitFactor(unit, UNIT) ?? 1)
  const [step, offset] = [calibration.gain * factor, calibration.offset * factor]
  const ends = min <= max ? [min * step + offset, max * step + offset] : []
  const least = maxOf(ends, (end) => (end < 0 ? end / -32768 : end / 32767), 0)
  return { step: Math.abs(step), offset, least: least * (1 - 1e-7), integers }
}

/** Calibrations come as float32 or short decimals, so whole numbers are only nearly whole. */
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) <= 1e-7 * Math.abs(value) + 1e-6

/** The largest multiplier of which every possible value is a multiple. */
function exactMultiplier(scales: ReadonlyArray<Scale>): number | undefined {
  const terms = scales.flatMap(({ step, offset }) => [step, Math.abs(offset)])
  if (!scales.every(({ integers, step }) => integers && step > 0.5) || !terms.every(isWhole)) return undefined
  const common = terms.map(Math.round).reduce(greatestCommonDivisor)
  let multiplier = Math.min(common, MAX_MULTIPLIER)
  while (common % multiplier !== 0) multiplier--
  return multiplier
}

/**
 * All leads of a section share one multiplier, in whole nanovolts. `best` is exact if any is, and otherwise the finest.
 * `compact` takes fewer bytes, and still moves no value by more than half its own step.
 */
export function chooseMultipliers(leads: ReadonlyArray<readonly [SignalHeader, Extent]>): {
  best: number
  compact: number
} {
  const scales = leads.map(([signal, extent]) => scaleOf(signal, extent))
  const least = Math.min(MAX_MULTIPLIER, Math.ceil(maxOf(scales, (scale) => scale.least, 1)))
  const exact = exactMultiplier(scales)
  const step = minOf(scales, ({ step, integers }) => (integers ? Math.floor(step + 1e-6) : least), MAX_MULTIPLIER)
  return { best: exact !== undefined && exact >= least ? exact : least, compact: Math.max(least, step) }
}
