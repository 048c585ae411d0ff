import type { Code, Measurement } from "@biowave/core"
import { compact, unitFactor } from "@biowave/core/codec"
import { NOT_COMPUTED } from "../sections/global-measurements.js"

/** Something that SCP-ECG stores in 16 bits. */
export interface Quantity {
  readonly name: string
  readonly unit: string
  /** For the whole ECG, and for one lead. */
  readonly code?: Code | undefined
  readonly leadCode?: Code | undefined
  /** Other codes and names that the writer knows it by. */
  readonly aliases: ReadonlyArray<string>
  readonly signed: boolean
  /** What is stored when there is no value. */
  readonly blank: number
  /** A number that is no value of this quantity, beside the special ones. */
  readonly none: number | undefined
}

/** Wave absent, not reliable, lead rejected and not computed. */
const SPECIAL = [19999, 29997, 29998, NOT_COMPUTED]

const scp = (value: string): Code => ({ scheme: "SCPECG", version: "1.3", value })
const mdc = (term: number): Code => ({ scheme: "MDC", value: `2:${term}` })

const quantity = (name: string, unit: string, facts: Partial<Quantity> = {}): Quantity => ({
  ...{ name, unit, aliases: [], signed: true, blank: NOT_COMPUTED, none: undefined },
  ...facts,
})
const positive = (name: string, unit: string, code?: Code, ...aliases: string[]): Quantity =>
  quantity(name, unit, { code, aliases, signed: false, none: 0 })
const axis = (name: string, code: string, term: number): Quantity =>
  quantity(name, "deg", { code: scp(code), aliases: [`MDC 2:${term}`], none: 999 })

export const OVERALL = {
  rr: positive("RR interval", "ms", scp("5.10.2.1-3"), "MDC 2:16168", "MDC 2:16000"),
  pp: positive("PP interval", "ms", scp("5.10.2.1-5"), "MDC 2:16140"),
  ventricularRate: positive("Heart rate", "/min", { scheme: "LN", value: "8867-4" }, "ventricular rate"),
  atrialRate: positive("Atrial rate", "/min"),
  qtc: positive("QTc interval", "ms", scp("5.10.2.5-5"), "MDC 2:15876", "qtc"),
}

/** Wave borders count from the start of the beat. */
export const OF_BEAT = {
  pOnset: positive("P onset", "ms", scp("5.10.3-1")),
  pOffset: positive("P offset", "ms", scp("5.10.3-2")),
  qrsOnset: positive("QRS onset", "ms", scp("5.10.3-3")),
  qrsOffset: positive("QRS offset", "ms", scp("5.10.3-4")),
  tOffset: positive("T offset", "ms", scp("5.10.3-5")),
  pAxis: axis("P axis", "5.10.3-11", 16128),
  qrsAxis: axis("QRS axis", "5.10.3-13", 16132),
  tAxis: axis("T axis", "5.10.3-15", 16136),
}

export const FIDUCIAL = quantity("Reference beat fiducial", "ms", { signed: false })
export const SPIKE_AMPLITUDE = quantity("Pacemaker spike amplitude", "uV")
export const SPIKE_WIDTH = quantity("Pacemaker spike width", "us", { signed: false, blank: 0, none: 0 })

/** SCPECG's code is the value's place in a lead's block. `term` is the MDC code for one lead. */
const ofLead = (name: string, unit: string, place: number, term?: number, ...aliases: string[]): Quantity => {
  const code = scp(`5.13.5-${place}`)
  return quantity(name, unit, { code, leadCode: term === undefined ? code : mdc(term), aliases })
}

/** In the order of section 10. */
export const OF_LEAD: ReadonlyArray<Quantity> = [
  ofLead("P duration", "ms", 5, 6656, "MDC 2:16184"),
  ofLead("PR interval", "ms", 7, 7168, "MDC 2:15872"),
  ofLead("QRS duration", "ms", 9, 7936, "MDC 2:16156"),
  ofLead("QT interval", "ms", 11, 8192, "MDC 2:16160"),
  ofLead("Q duration", "ms", 13, 7680),
  ofLead("R duration", "ms", 15, 11264),
  ofLead("S duration", "ms", 17, 12032),
  ofLead("R' duration", "ms", 19, 11520),
  ofLead("S' duration", "ms", 21, 12288),
  ofLead("Q amplitude", "uV", 23, 1792),
  ofLead("R amplitude", "uV", 25, 12800),
  ofLead("S amplitude", "uV", 27, 13568),
  ofLead("R' amplitude", "uV", 29, 13056),
  ofLead("S' amplitude", "uV", 31, 13824),
  ofLead("J point amplitude", "uV", 33, 1024),
  ofLead("P+ amplitude", "uV", 35, 1280),
  ofLead("P- amplitude", "uV", 37, 1536),
  ofLead("T+ amplitude", "uV", 39, 2560),
  ofLead("T- amplitude", "uV", 41, 2816),
  quantity("ST slope", "uV/s"),
  quantity("P morphology", "", { blank: 0, none: 0 }),
  quantity("T morphology", "", { blank: 0, none: 0 }),
  ofLead("Isoelectric QRS onset", "ms", 49),
  ofLead("Isoelectric QRS offset", "ms", 51),
  ofLead("Intrinsicoid deflection", "ms", 53, 11008),
  quantity("Quality code", "", { signed: false }),
  ofLead("ST amplitude at J + 20 ms", "uV", 57, 14848),
  ofLead("ST amplitude at J + 60 ms", "uV", 59, 14336),
  ofLead("ST amplitude at J + 80 ms", "uV", 61, 14592),
  ofLead("ST amplitude at J + RR/16", "uV", 63),
  ofLead("ST amplitude at J + RR/8", "uV", 65),
]

export const QTC_FORMULAS = [undefined, "Bazett", "Hodges"]

export const isValue = ({ none }: Quantity, stored: number): boolean => stored !== none && !SPECIAL.includes(stored)

/** What a measurement is about: the whole ECG, or a `part` such as `lead II` or `beat type 1`. */
export interface Subject extends Pick<Measurement, "onset" | "signals" | "status"> {
  readonly part?: string | undefined
}

/** No measurement for a special value. */
export function measured(quantity: Quantity, stored: number, { part, ...context }: Subject = {}): Measurement[] {
  if (!isValue(quantity, stored)) return []
  const name = part === undefined ? quantity.name : `${quantity.name}, ${part}`
  // The codes for the whole ECG would pass another beat's values off as its own.
  const code = part === undefined ? quantity.code : quantity.leadCode
  const value = quantity.signed ? stored : stored & 0xffff
  return [compact({ name, value, unit: quantity.unit, ...context, code: code && { ...code, meaning: name } })]
}

/** The number to store: the measurement if it fits, or else the special value that was there. */
export function stored(quantity: Quantity, measurement: Measurement | undefined, before = quantity.blank): number {
  const value = measurement
    ? Math.round(measurement.value * (unitFactor(measurement.unit, quantity.unit) ?? Number.NaN))
    : Number.NaN
  const fits = quantity.signed ? value >= -0x8000 && value <= 0x7fff : value >= 0 && value <= 0xffff
  if (fits && isValue(quantity, value)) return value
  return isValue(quantity, before) ? quantity.blank : before
}
