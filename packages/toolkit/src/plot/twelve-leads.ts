import type { SignalHeader } from "@biowave/core"
import {
  ecgLeadOf,
  itemAt,
  type Reader,
  readPhysical,
  type SampleRun,
  scaleInPlace,
  unitFactor,
  unitOf,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"

/** Column by column, as they stand on the sheet. */
export const TWELVE_LEADS = ["I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3", "V4", "V5", "V6"]

/** Many carts store only I and II of the limb leads. The others are these multiples of the two. */
const FROM_I_AND_II: Readonly<Record<string, readonly [number, number]>> = {
  III: [-1, 1],
  aVR: [-0.5, -0.5],
  aVL: [1, -0.5],
  aVF: [-0.5, 1],
}

/** A share of one signal, whose physical values times `weight` are in millivolts. */
interface Term {
  readonly signal: number
  readonly weight: number
}

/** What each of the twelve leads is the sum of. A lead that cannot be had has no terms. */
export type LeadTerms = ReadonlyArray<ReadonlyArray<Term>>

const timingOf = ({ sampleRate, segments }: SignalHeader): string => JSON.stringify([sampleRate, segments])

export function findLeads(all: ReadonlyArray<SignalHeader>, among: ReadonlyArray<number>): LeadTerms {
  const stored = new Map<string | undefined, Term>()
  for (const index of among) {
    const signal = itemAt(all, index)
    const name = ecgLeadOf(signal)?.name
    const weight = unitFactor(unitOf(signal)?.ucum ?? signal.unit, "mV")
    if (weight !== undefined && signal.sampleCount > 0 && !stored.has(name)) stored.set(name, { signal: index, weight })
  }
  const [one, two] = [stored.get("I"), stored.get("II")]
  const pair = one && two && timingOf(itemAt(all, one.signal)) === timingOf(itemAt(all, two.signal)) ? [one, two] : []
  return TWELVE_LEADS.map((name) => {
    const [own, shares] = [stored.get(name), FROM_I_AND_II[name]]
    if (own || !shares) return own ? [own] : []
    return pair.map(({ signal, weight }, at) => ({ signal, weight: weight * itemAt(shares, at) }))
  })
}

/** The twelve leads in millivolts, in the order of `TWELVE_LEADS`. Every lead must have terms. */
export function leadReader(source: Reader, leads: LeadTerms): Reader {
  const signals = leads.map((terms) => ({
    ...itemAt(source.header.signals, itemAt(terms, 0).signal),
    calibration: { gain: 1, offset: 0 },
    missingRange: undefined,
  }))
  const samples = (runs: ReadonlyArray<SampleRun>) => {
    const parts = runs.flatMap((run) =>
      itemAt(leads, run.signal).map((term) => ({
        ...term,
        first: run.first,
        into: new Float64Array(run.into.length),
        sum: run.into,
      })),
    )
    return Effect.map(readPhysical(source, parts), () => {
      for (const { into } of runs) into.fill(0)
      for (const { sum, into, weight } of parts) {
        for (let i = 0; i < sum.length; i++) sum[i] = (sum[i] ?? 0) + (into[i] ?? 0) * weight
      }
      for (const { into, gain, offset } of runs) scaleInPlace(into, gain, offset)
    })
  }
  return { ...source, header: { ...source.header, signals }, samples }
}
