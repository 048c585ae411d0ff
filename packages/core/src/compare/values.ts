import { quoted } from "../binary/text.js"
import { counted } from "../collections.js"
import { roughly } from "../decimal.js"
import { SAMPLE_TYPES } from "../model/sample-type.js"
import type { SignalHeader } from "../model/signal.js"
import { sampleTime } from "../time/timeline.js"
import { unitFactor } from "../units/units.js"
import { type Finding, metadataFinding } from "./difference.js"
import type { Aligned } from "./timing.js"

/** How two runs of physical values have differed so far, in the first one's unit. */
export interface Deviation {
  worst: number
  /** The first signal's sample at which `worst` was seen. */
  worstAt: number
  /** The largest finite magnitude in the first signal. */
  peak: number
  /** Samples that are NaN or infinite on one side and not the same on the other. */
  unlike: number
}

export const noDeviation = (): Deviation => ({ worst: 0, worstAt: 0, peak: 0, unlike: 0 })

/** `factor` takes the values of `b` to the unit of `a`, and `first` is the index of `a[0]` in its signal. */
export function addDeviation(total: Deviation, a: Float64Array, b: Float64Array, factor: number, first: number): void {
  let { worst, peak } = total
  for (let i = 0; i < a.length; i++) {
    const x = a[i] ?? 0
    const y = (b[i] ?? 0) * factor
    const error = Math.abs(x - y)
    if (error < Infinity) {
      if (Math.abs(x) > peak) peak = Math.abs(x)
      if (error > worst) {
        worst = error
        total.worstAt = first + i
      }
    } else if (!Object.is(x, y)) total.unlike++
  }
  total.worst = worst
  total.peak = peak
}

/** The distance between neighbouring values. For floats it is taken at the signal's peak. */
function stepOf({ sampleType, calibration }: SignalHeader, peak: number): number {
  if (SAMPLE_TYPES[sampleType].integer) return Math.abs(calibration.gain)
  return sampleType === "float32" ? (peak + Math.abs(calibration.offset)) * 2 ** -23 : 0
}

/** In digital steps: how far arithmetic moves an offset that a file states by the ends of an integer range. */
export function offsetNoise({ sampleType }: SignalHeader): number {
  const { integer, max } = SAMPLE_TYPES[sampleType]
  return integer ? 1e-13 * Math.min(max, 2 ** 24) : 0
}

/** Values differ when they are more than half the finer step apart, or more than `tolerance` when that is given. */
export function compareValues({ index, a, b }: Aligned, deviation: Deviation, tolerance?: number): Finding[] {
  const { worst, worstAt, peak, unlike } = deviation
  const factor = unitFactor(b.unit, a.unit) ?? 1
  const magnitude = peak + Math.abs(a.calibration.offset) + Math.abs(b.calibration.offset * factor)
  const noise = 1e-12 * magnitude + offsetNoise(a) * Math.abs(a.calibration.gain)
  const allowed = tolerance ?? 0.5005 * Math.min(stepOf(a, peak), stepOf(b, peak / factor) * factor)
  const path = `signals[${index}].samples`
  const amount = (value: number): string => `${roughly(value)} ${a.unit}`.trim()
  const changed = `${quoted(a.label)}: values change by up to ${amount(worst)}`
  const altered = (message: string): Finding => ({ kind: "samples", path, message, altersData: true })
  const findings: Finding[] = []
  if (unlike > 0) {
    findings.push(altered(`${quoted(a.label)}: NaN or infinity is on one side only in ${counted(unlike, "sample")}`))
  }
  if (worst > allowed + noise) {
    const time = roughly(sampleTime(a, worstAt), 9)
    findings.push(altered(`${changed} (at ${time} s), and the tolerance is ${amount(allowed)}`))
  } else if (worst > noise)
    findings.push(metadataFinding(path, `${changed}, within the tolerance of ${amount(allowed)}`))
  return findings
}
