import type { SampleType } from "@biowave/core"
import {
  type Fraction,
  type Place,
  quoted,
  type Report,
  SAMPLE_TYPES,
  standardUnit,
  unitFromMdc,
} from "@biowave/core/codec"
import { scalingOf } from "../mapping/scale.js"
import { sampleTypeOf } from "../mapping/signal.js"
import { rules } from "../rules.js"
import type { Metric } from "../schema/metric.js"
import { type ArrayDescription, EXTENDED_VALUE_RANGE } from "../schema/sample-array.js"

/** Undefined unless it is above 0. */
export function quotient({ numerator, denominator }: Fraction): number | undefined {
  const value = numerator / denominator
  return value > 0 && value < Infinity ? value : undefined
}

export const rateOf = (period: Fraction | undefined): number | undefined =>
  period && quotient({ numerator: period.denominator, denominator: period.numerator })

/** The type of the samples, when they can be read. Otherwise the reason is reported. */
export function readableType(description: ArrayDescription, place: Place, report: Report): SampleType | undefined {
  const { storage, compression, samplePeriod } = description
  const type = sampleTypeOf(storage)
  if (!type) {
    const found = `the data type ${storage.dataType} in ${storage.size} bits`
    report(rules.storage, `Found ${found}, expected 0 or 1 in 8, 16 or 32 bits, or 2 in 32 or 64`, place)
  } else if (compression) {
    report(rules.compression, `Found the private compression method ${compression}, expected none`, place)
  } else if (samplePeriod && !rateOf(samplePeriod)) {
    const found = `${samplePeriod.numerator}/${samplePeriod.denominator} s`
    report(rules.samplePeriod, `Found the sample period ${found}, expected one above 0`, place)
  } else return type
  return undefined
}

/** How many low bits hold the value, when the others hold something else. */
export function maskedBits({ storage }: ArrayDescription, type: SampleType): number | undefined {
  const { flags, significantBits = 0, size } = storage
  const masked = flags?.includes(EXTENDED_VALUE_RANGE) && SAMPLE_TYPES[type].integer
  return masked && significantBits > 0 && significantBits < size ? significantBits : undefined
}

export function checkUnit({ unitCode, unitLabel = "" }: Metric, place: Place, report: Report): void {
  const [coded, labelled] = [unitFromMdc(unitCode ?? 0), standardUnit(unitLabel)]
  if (!coded || !labelled || coded.ucum === labelled.ucum) return
  report(rules.unit, `Found the unit ${quoted(unitLabel)} with the code of ${coded.symbol}, expected one unit`, place)
}

/** Reports the faults of a description that leave its samples readable. */
export function checkDescription(description: ArrayDescription, place: Place, report: Report): void {
  const { significantBits = 1, size } = description.storage
  if (significantBits < 1 || significantBits > size) {
    report(rules.significantBits, `Found ${significantBits} significant bits, expected 1 to ${size}`, place)
  }
  if (!scalingOf(description.scale)) {
    const { lowerAbsolute, upperAbsolute, lowerScaled, upperScaled } = description.scale
    const found = `${lowerScaled} to ${upperScaled} for ${lowerAbsolute} to ${upperAbsolute}`
    report(rules.scale, `Found ${found}, expected two ranges. The samples are given unscaled, without a unit`, place)
  }
  checkUnit(description, place, report)
}
