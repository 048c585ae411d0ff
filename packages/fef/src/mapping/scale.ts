import {
  type Calibration,
  type Extent,
  isUsable,
  SAMPLE_TYPES,
  type Storage,
  tidy,
  type ValueRange,
} from "@biowave/core/codec"
import type { Scale } from "../schema/sample-array.js"

type Scaling = Pick<Storage, "calibration" | "digitalRange">

/** Undefined when the pairs give no line, or a flat one. */
export function scalingOf({ lowerAbsolute, upperAbsolute, lowerScaled, upperScaled }: Scale): Scaling | undefined {
  const slope = (upperAbsolute - lowerAbsolute) / (upperScaled - lowerScaled)
  // From the end nearer to 0, where less of the slope's error enters.
  const [digital, physical] =
    Math.abs(lowerScaled) <= Math.abs(upperScaled) ? [lowerScaled, lowerAbsolute] : [upperScaled, upperAbsolute]
  const computed = { gain: slope, offset: physical - slope * digital + 0 }
  if (!isUsable(computed)) return undefined
  // The division leaves noise in the last digits. Rounder numbers are taken when they give the very same pairs.
  const rounder = [tidy(slope, 12), slope].flatMap((gain) =>
    [0, tidy(physical - gain * digital, 9)].map((offset) => ({ gain, offset })),
  )
  const exact = rounder.find(
    ({ gain, offset }) =>
      lowerScaled * gain + offset === lowerAbsolute && upperScaled * gain + offset === upperAbsolute,
  )
  const digitalRange = { min: Math.min(lowerScaled, upperScaled), max: Math.max(lowerScaled, upperScaled) }
  return { calibration: exact && isUsable(exact) ? exact : computed, digitalRange }
}

function scaleOver({ min, max }: ValueRange, { gain, offset }: Calibration): Scale {
  // The absolute values must ascend, so a negative gain turns the scaled ones round.
  const [lowerScaled, upperScaled] = gain > 0 ? [min, max] : [max, min]
  const absolute = (digital: number): number => digital * gain + offset
  return { lowerAbsolute: absolute(lowerScaled), upperAbsolute: absolute(upperScaled), lowerScaled, upperScaled }
}

const powerOfTwoAbove = (value: number): number => 2 ** Math.ceil(Math.log2(Math.max(1, value)))

function isFaithful(scale: Scale, { gain, offset }: Calibration, reach: number): boolean {
  const read = scalingOf(scale)?.calibration
  if (!read || Math.abs(read.gain / gain - 1) > 1e-9) return false
  return Math.abs(read.offset - offset) <= 1e-13 * (Math.abs(offset) + Math.abs(gain) * reach)
}

/** The scale over the signal's digital range, or over a wider one when that would blur the calibration. */
export function scaleFor({ sampleType, calibration, digitalRange }: Storage, extent: Extent | undefined): Scale {
  const type = SAMPLE_TYPES[sampleType]
  const reach = type.integer ? type.max : powerOfTwoAbove(Math.max(-(extent?.min ?? 0), extent?.max ?? 0))
  const whole = type.integer ? type : { min: -reach, max: reach }
  const wide = powerOfTwoAbove(Math.max(reach, Math.abs(calibration.offset / calibration.gain)))
  const ranges = [digitalRange ?? whole, whole, { min: -wide, max: wide }, { min: 0, max: wide }, { min: 0, max: 1 }]
  const scales = ranges.map((range) => scaleOver(range, calibration))
  const faithful = scales.find((scale) => isFaithful(scale, calibration, reach))
  return faithful ?? scales.find(scalingOf) ?? scaleOver({ min: 0, max: 1 }, { gain: 1, offset: 0 })
}
