import * as Effect from "effect/Effect"
import { firstIndexWhere, itemAt } from "../collections.js"
import type { RecordingHeader } from "../model/header.js"
import { SAMPLE_TYPES } from "../model/sample-type.js"
import type { SignalHeader } from "../model/signal.js"
import { blankInPlace, digitalRun, type Reader, type ReadSamples, scaleInPlace } from "../recording/reader.js"
import { unitFactor } from "../units/units.js"
import type { Placement, WritePlan } from "./plan.js"
import { typeHolds } from "./storage.js"

/** How one signal's digital values become the stored ones: `value * scale + shift`, then rounded and clamped. */
export interface Conversion {
  readonly index: number
  readonly source: SignalHeader
  readonly stored: SignalHeader
  readonly placements: ReadonlyArray<Placement>
  /** From the source's unit to the stored one. */
  readonly factor: number
  readonly scale: number
  readonly shift: number
  /** Every possible value is stored as it is. */
  readonly untouched: boolean
}

export function conversionsOf(header: RecordingHeader, plan: Pick<WritePlan, "header" | "origins">): Conversion[] {
  return plan.origins.map(({ source: index, placements }, at) => {
    const source = itemAt(header.signals, index)
    const stored = itemAt(plan.header.signals, at)
    const factor = unitFactor(source.unit, stored.unit) ?? 1
    const scale = (source.calibration.gain * factor) / stored.calibration.gain
    const shift = (source.calibration.offset * factor - stored.calibration.offset) / stored.calibration.gain
    const type = SAMPLE_TYPES[source.sampleType]
    const drift = (value: number): number => Math.abs(value * scale + shift - value)
    const sameValues =
      type.integer && SAMPLE_TYPES[stored.sampleType].integer
        ? Math.max(drift(type.min), drift(type.max)) < 0.5
        : Math.abs(scale - 1) < 1e-15 && shift === 0
    const sameMissing =
      source.missingRange?.min === stored.missingRange?.min && source.missingRange?.max === stored.missingRange?.max
    return {
      index,
      source,
      stored,
      placements: placements ?? [{ from: 0, to: 0, count: Math.min(source.sampleCount, stored.sampleCount) }],
      factor,
      scale,
      shift,
      untouched: sameValues && sameMissing && typeHolds(stored.sampleType, source.sampleType),
    }
  })
}

/** Whether a stored signal has a way to say "no sample". */
export const holdsMissing = ({ sampleType, missingRange }: SignalHeader): boolean =>
  missingRange !== undefined || !SAMPLE_TYPES[sampleType].integer

/** What is stored where the source has no sample: "missing" if possible, and otherwise the value nearest to 0. */
export function paddingOf({ sampleType, missingRange, calibration, digitalRange }: SignalHeader): number {
  const type = SAMPLE_TYPES[sampleType]
  if (missingRange || !type.integer) return missingRange?.min ?? Number.NaN
  const min = Math.max(type.min, Math.ceil(digitalRange?.min ?? type.min))
  const max = Math.min(type.max, Math.floor(digitalRange?.max ?? type.max))
  return Math.min(max, Math.max(min, Math.round(-calibration.offset / calibration.gain))) + 0
}

/** Turns the source's digital values into the stored ones. */
export function convertInPlace(values: Float64Array, { source, stored, scale, shift, untouched }: Conversion): void {
  if (untouched) return
  if (source.missingRange) blankInPlace(values, source.missingRange)
  const type = SAMPLE_TYPES[stored.sampleType]
  if (!type.integer) {
    scaleInPlace(values, scale, shift)
    if (stored.sampleType === "float32") for (let i = 0; i < values.length; i++) values[i] = Math.fround(values[i] ?? 0)
    return
  }
  // The bottom of the range looks like a saturated amplifier, where 0 would look like a measurement.
  const missing = stored.missingRange?.min ?? Math.max(type.min, Math.ceil(stored.digitalRange?.min ?? type.min))
  const min = stored.missingRange?.min === type.min ? stored.missingRange.max + 1 : type.min
  const max = stored.missingRange?.max === type.max ? stored.missingRange.min - 1 : type.max
  for (let i = 0; i < values.length; i++) {
    const value = Math.floor((values[i] ?? 0) * scale + shift + 0.5)
    values[i] = value < min ? min : value > max ? max : Number.isNaN(value) ? missing : value
  }
}

/** The sample reader of the planned signals. */
export const storedSamples = (reader: Reader, conversions: ReadonlyArray<Conversion>): ReadSamples =>
  Effect.fnUntraced(function* (runs) {
    const parts = runs.flatMap(({ signal, first, into }) => {
      const conversion = itemAt(conversions, signal)
      const { placements } = conversion
      const found = []
      let covered = 0
      const reaches = (at: number): boolean => itemAt(placements, at).to + itemAt(placements, at).count > first
      for (let at = firstIndexWhere(placements.length, reaches); at < placements.length; at++) {
        const { from, to, count } = itemAt(placements, at)
        const start = Math.max(first, to)
        const end = Math.min(first + into.length, to + count)
        if (start >= first + into.length) break
        const part = into.subarray(start - first, end - first)
        found.push({ conversion, run: digitalRun(conversion.index, from + start - to, part) })
        covered += part.length
      }
      if (covered < into.length) into.fill(paddingOf(conversion.stored))
      return found
    })
    yield* reader.samples(parts.map(({ run }) => run))
    for (const { run, conversion } of parts) convertInPlace(run.into, conversion)
    for (const { into, gain, offset } of runs) scaleInPlace(into, gain, offset)
  })
