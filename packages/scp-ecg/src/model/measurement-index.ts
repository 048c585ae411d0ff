import type { Measurement } from "@biowave/core"
import { itemAt } from "@biowave/core/codec"
import { FIDUCIAL, OF_BEAT, OF_LEAD, OVERALL, type Quantity, SPIKE_AMPLITUDE, SPIKE_WIDTH } from "./quantities.js"
import { leadCodeOf } from "./signals.js"

/** Where a measurement belongs: nowhere special, a lead's code, a beat type, a QRS by its number, or a time in ms. */
export type Scope = "whole" | `${"lead" | "type" | "beat" | "time"} ${number}`

/** A recording's measurements, by the place that SCP-ECG has for each. */
export interface MeasurementIndex {
  readonly find: (quantity: Quantity, scope?: Scope) => Measurement | undefined
  /** The numbers in the scopes of one kind. */
  readonly numbers: (kind: "lead" | "type" | "beat") => number[]
}

export const NO_MEASUREMENTS: MeasurementIndex = { find: () => undefined, numbers: () => [] }

export interface IndexContext {
  /** The lead code of each of the source's signals that is written. */
  readonly leadCodes: ReadonlyMap<number, number>
  /** The source's time of the record's first sample. */
  readonly origin: number
  /** The number of the QRS at a time of the source, from 1. */
  readonly beatAt: (onset: number) => number | undefined
}

function quantitiesByKey(): Map<string, Quantity> {
  const all = [...Object.values(OVERALL), ...Object.values(OF_BEAT), ...OF_LEAD, FIDUCIAL, SPIKE_AMPLITUDE, SPIKE_WIDTH]
  return new Map(
    all.flatMap((quantity) => {
      const codes = [quantity.code, quantity.leadCode].flatMap((code) => (code ? `${code.scheme} ${code.value}` : []))
      return [quantity.name.toLowerCase(), ...codes, ...quantity.aliases].map((key) => [key, quantity] as const)
    }),
  )
}

const NAME = /^(.*?)(?:, (lead|beat type|beat) (.+))?$/s

function leadScope(
  { signals = [] }: Measurement,
  named: string | undefined,
  { leadCodes }: IndexContext,
): Scope | undefined {
  const codes = [...new Set(signals.map((signal) => leadCodes.get(signal) ?? 0))]
  const alone = new Set(leadCodes.values()).size === 1 && signals.every((signal) => leadCodes.has(signal))
  if (named === undefined && (codes.length !== 1 || alone)) return "whole"
  const code = codes.length === 1 ? itemAt(codes, 0) : leadCodeOf({ label: `Lead ${named}` })
  return code > 0 ? `lead ${code}` : undefined
}

function scopeOf(measurement: Measurement, quantity: Quantity, context: IndexContext): Scope | undefined {
  const [, , kind, part] = NAME.exec(measurement.name) ?? []
  const { onset } = measurement
  if (quantity === SPIKE_AMPLITUDE || quantity === SPIKE_WIDTH) {
    return onset === undefined ? undefined : `time ${Math.round((onset - context.origin) * 1000)}`
  }
  if (kind === "beat") return `beat ${(onset === undefined ? Number(part) : context.beatAt(onset)) ?? 0}`
  if (onset !== undefined) return undefined
  if (kind === "beat type") return `type ${Number(part)}`
  return OF_LEAD.includes(quantity) || kind === "lead" ? leadScope(measurement, part, context) : "whole"
}

/** A measurement is known by its code, or else by its name. The first for a place is the one that is written. */
export function indexMeasurements(measurements: ReadonlyArray<Measurement>, context: IndexContext): MeasurementIndex {
  const known = quantitiesByKey()
  const scopes = new Map<Scope, Map<Quantity, Measurement>>()
  for (const measurement of measurements) {
    const { code, name, value } = measurement
    const quantity = known.get(`${code?.scheme} ${code?.value}`) ?? known.get(NAME.exec(name)?.[1]?.toLowerCase() ?? "")
    const scope = quantity && Number.isFinite(value) ? scopeOf(measurement, quantity, context) : undefined
    if (!quantity || !scope) continue
    const found = scopes.get(scope) ?? new Map<Quantity, Measurement>()
    if (!found.has(quantity)) scopes.set(scope, found.set(quantity, measurement))
  }
  return {
    find: (quantity, scope = "whole") => scopes.get(scope)?.get(quantity),
    numbers: (kind) =>
      [...scopes.keys()]
        .map((scope) => (scope.startsWith(kind) ? Number(scope.slice(kind.length)) : 0))
        .filter((number) => Number.isInteger(number) && number > 0 && number <= 255),
  }
}
