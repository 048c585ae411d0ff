import { greatestCommonDivisor, groupBy } from "@biowave/core/codec"
import { fromSums, type Trace } from "./trace.js"

/** III, aVR, aVL and aVF as (a × I + b × II) / divisor. Dividing the step, not the samples, keeps them exact. */
const LIMB_LEADS = [
  { code: 61, a: -1, b: 1, divisor: 1 },
  { code: 62, a: -1, b: -1, divisor: 2 },
  { code: 63, a: 2, b: -1, divisor: 2 },
  { code: 64, a: -1, b: 2, divisor: 2 },
]

function missingLimbLeads(traces: ReadonlyArray<Trace>): Trace[] {
  const [one, two] = [1, 2].map((code) => traces.find((trace) => trace.code === code))
  if (!one || !two || one.onset !== two.onset || (one.nanovolts === 0) !== (two.nanovolts === 0)) return []
  const step = greatestCommonDivisor(one.nanovolts, two.nanovolts)
  const [scaleOne, scaleTwo] = step === 0 ? [1, 1] : [one.nanovolts / step, two.nanovolts / step]
  return LIMB_LEADS.filter(({ code }) => !traces.some((trace) => trace.code === code)).map(
    ({ code, a, b, divisor }) => {
      const sums = new Float64Array(Math.min(one.samples.length, two.samples.length))
      for (let i = 0; i < sums.length; i++)
        sums[i] = a * scaleOne * (one.samples[i] ?? 0) + b * scaleTwo * (two.samples[i] ?? 0)
      // Without a unit there is no step to divide.
      const samples = fromSums(step === 0 ? sums.map((sum) => Math.round(sum / divisor)) : sums)
      return { ...one, code, nanovolts: step / divisor, samples, computed: true }
    },
  )
}

/** Adds the limb leads that each part lacks after its own leads, where I and II begin together. */
export const withLimbLeads = (traces: ReadonlyArray<Trace>): Trace[] =>
  [...groupBy(traces, (trace) => trace.part).values()].flatMap((part) => [...part, ...missingLimbLeads(part)])
