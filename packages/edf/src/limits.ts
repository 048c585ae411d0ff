import type { Calibration, SignalHeader, ValueRange } from "@biowave/core"
import { EncodeError, type Extent, quoted, SAMPLE_TYPES, type Storage, typeHolds } from "@biowave/core/codec"
import type { SignalFields } from "./header.js"
import { formatNumber } from "./numbers.js"

/** EDF states a calibration as two points, each of two numbers of 8 characters. */
export type LimitFields = Pick<SignalFields, `${"physical" | "digital"}${"Minimum" | "Maximum"}`>

/** A digital limit and its physical value as written. `error` is how far that is from the truth, in digital steps. */
interface Point {
  readonly digital: number
  readonly physical: string | undefined
  readonly error: number
}

/** Below this error the samples keep their digital values against the rounded limits, with room to spare. */
const HARMLESS = 0.25
const SEARCHED = 2000

function pointAt(digital: number, side: "min" | "max", { gain, offset }: Calibration): Point {
  const value = digital * gain + offset
  const outward = (side === "max") === gain > 0 ? "up" : "down"
  const physical = formatNumber(value, outward, Math.abs(gain) * 1e-7 + Math.abs(value) * 1e-14)
  return { digital, physical, error: physical === undefined ? Infinity : Math.abs((Number(physical) - value) / gain) }
}

/** Moves a limit inward, but not past the samples, to a value whose physical one fits 8 characters. */
function betterPoint(first: Point, side: "min" | "max", bound: number, calibration: Calibration): Point {
  const step = side === "min" ? 1 : -1
  const steps = first.error < HARMLESS ? 0 : Math.min(SEARCHED, (bound - first.digital) * step)
  let best = first
  for (let moved = 1; moved <= steps && best.error > 0.001; moved++) {
    const point = pointAt(first.digital + moved * step, side, calibration)
    if (point.error < best.error) best = point
  }
  return best.error < HARMLESS ? best : first
}

function digitalLimits(signal: SignalHeader, { sampleType, digitalRange }: Storage): ValueRange {
  const type = SAMPLE_TYPES[sampleType]
  const whole = typeHolds(sampleType, signal.sampleType) ? SAMPLE_TYPES[signal.sampleType] : type
  const min = Math.max(type.min, Math.floor((digitalRange ?? whole).min))
  const max = Math.min(type.max, Math.ceil((digitalRange ?? whole).max))
  return min < max ? { min, max } : type
}

/** Whether rounding the limits would move digital values, so that the samples' extent is worth knowing. */
export function limitsAreCoarse(signal: SignalHeader, storage: Storage): boolean {
  const range = digitalLimits(signal, storage)
  return (["min", "max"] as const).some((side) => pointAt(range[side], side, storage.calibration).error >= HARMLESS)
}

/** The four limit fields. What does not fit is rounded outward. `extent` is that of the stored samples, if known. */
export function formatLimits(
  signal: SignalHeader,
  storage: Storage,
  extent?: Pick<Extent, "min" | "max">,
): LimitFields {
  const range = digitalLimits(signal, storage)
  const point = (side: "min" | "max"): Point => {
    const first = pointAt(range[side], side, storage.calibration)
    const bound = extent && extent[side] + (side === "min" ? -1 : 1)
    return bound === undefined || !Number.isFinite(bound) ? first : betterPoint(first, side, bound, storage.calibration)
  }
  const [low, high] = [point("min"), point("max")]
  if (low.physical === undefined || high.physical === undefined || Number(low.physical) === Number(high.physical)) {
    throw new EncodeError({
      message: `The physical range of ${quoted(signal.label)} cannot be written in 8 characters`,
    })
  }
  return {
    physicalMinimum: low.physical,
    physicalMaximum: high.physical,
    digitalMinimum: String(low.digital),
    digitalMaximum: String(high.digital),
  }
}
