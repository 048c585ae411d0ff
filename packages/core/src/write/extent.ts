import * as Effect from "effect/Effect"
import { itemAt } from "../collections.js"
import type { Task } from "../errors.js"
import type { Calibration, ValueRange } from "../model/signal.js"
import { scanSamples } from "../recording/pieces.js"
import { blankInPlace, type Reader } from "../recording/reader.js"
import type { RunOptions } from "../run.js"

/** What a signal's digital samples really span. With no finite sample, `min` is above `max`. */
export interface Extent {
  min: number
  max: number
  /** All finite values are whole numbers. */
  integers: boolean
  /** The least power of ten that makes all finite values whole: 100 for 12.34. Infinity when none up to 10^9 does. */
  decimalScale: number
  /** Some samples are NaN or in the missing range. */
  missing: boolean
  infinite: boolean
}

export const emptyExtent = (): Extent => ({
  min: Infinity,
  max: -Infinity,
  integers: true,
  decimalScale: 1,
  missing: false,
  infinite: false,
})

export function widenExtent(extent: Extent, values: Float64Array): Extent {
  let { min, max, integers, decimalScale } = extent
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? 0
    if (Number.isFinite(value)) {
      if (value < min) min = value
      if (value > max) max = value
      if (integers && value !== Math.floor(value)) integers = false
      while (!integers && decimalScale < Infinity && Math.round(value * decimalScale) / decimalScale !== value) {
        decimalScale = decimalScale < 1e9 ? decimalScale * 10 : Infinity
      }
    } else if (Number.isNaN(value)) extent.missing = true
    else extent.infinite = true
  }
  return Object.assign(extent, { min, max, integers, decimalScale })
}

/** Reads the signals once, and gives the extent of each by its index. */
export const measureExtents = (
  reader: Reader,
  signals: ReadonlyArray<number>,
  options: RunOptions,
): Task<ReadonlyMap<number, Extent>> =>
  Effect.gen(function* () {
    const extents = new Map(signals.map((signal) => [signal, emptyExtent()]))
    if (signals.length === 0) return extents
    yield* scanSamples(reader, signals, { ...options, phase: "planning" }, (signal, values) => {
      const { missingRange } = itemAt(reader.header.signals, signal)
      if (missingRange) blankInPlace(values, missingRange)
      widenExtent(extents.get(signal) ?? emptyExtent(), values)
    })
    return extents
  })

/** The calibration that takes `digital.min` to `physical.min` and `digital.max` to `physical.max`. */
export function calibrationBetween(digital: ValueRange, physical: ValueRange): Calibration {
  const gain = (physical.max - physical.min) / (digital.max - digital.min)
  return { gain, offset: physical.min - gain * digital.min + 0 }
}

export const isUsable = ({ gain, offset }: Calibration): boolean =>
  Number.isFinite(gain) && gain !== 0 && Number.isFinite(offset)
