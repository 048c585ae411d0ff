import * as Effect from "effect/Effect"
import { itemAt } from "../collections.js"
import { contentsOf } from "../compare/diff.js"
import type { Finding } from "../compare/difference.js"
import { compareEvents } from "../compare/events.js"
import { compareMetadata } from "../compare/metadata.js"
import { type Aligned, compareSampleCounts, compareSampleTimes, compareStarts, sidesOf } from "../compare/timing.js"
import { addDeviation, compareValues, type Deviation, noDeviation, offsetNoise } from "../compare/values.js"
import type { Task } from "../errors.js"
import type { Loss } from "../model/diagnostic.js"
import { SAMPLE_TYPES } from "../model/sample-type.js"
import { forEachStep } from "../recording/pieces.js"
import { digitalRun, type Reader, toPhysicalInPlace } from "../recording/reader.js"
import { withoutIndices } from "../rules.js"
import type { RunOptions } from "../run.js"
import type { WritePlan } from "./plan.js"
import { type Conversion, convertInPlace, holdsMissing } from "./transcode.js"

/** Whether no value can change beyond the noise of arithmetic, so that the samples need not be read to find out. */
function isExact({ untouched, source, scale, shift }: Conversion): boolean {
  const { integer } = SAMPLE_TYPES[source.sampleType]
  return untouched && (!integer || (Math.abs(scale - 1) < 1e-13 && Math.abs(shift) < offsetNoise(source)))
}

/** Converts every sample as the write will, and measures what that does to it. */
const rehearse = Effect.fnUntraced(function* (reader: Reader, all: ReadonlyArray<Conversion>, options: RunOptions) {
  const conversions = all.filter((conversion) => !isExact(conversion))
  const deviations = new Map<Conversion, Deviation>(conversions.map((conversion) => [conversion, noDeviation()]))
  if (conversions.length === 0) return deviations
  const spans = conversions.map(({ index, source }) => ({ signal: index, first: 0, count: source.sampleCount }))
  let copy = new Float64Array()
  yield* forEachStep(spans, options, "planning", (pieces) => {
    const runs = pieces.map(({ signal, first, scratch }) => digitalRun(signal, first, scratch()))
    return Effect.map(reader.samples(runs), () => {
      for (const [at, { into, first }] of runs.entries()) {
        const conversion = itemAt(conversions, itemAt(pieces, at).span)
        if (copy.length < into.length) copy = new Float64Array(into.length + 1)
        const stored = copy.subarray(0, into.length)
        stored.set(into)
        convertInPlace(stored, conversion)
        toPhysicalInPlace(stored, conversion.stored)
        toPhysicalInPlace(into, conversion.source)
        addDeviation(deviations.get(conversion) ?? noDeviation(), into, stored, 1 / conversion.factor, first)
      }
    })
  })
  return deviations
})

/** The reason that the plan gives for a path, or for the nearest path above it. */
export function reasonFor({ reasons = {} }: Pick<WritePlan, "reasons">, path: string): string | undefined {
  const [field = "", parent = ""] = [withoutIndices(path), withoutIndices(path).replace(/\.\w+$/, "")]
  return reasons[field] ?? (parent === "signals[]" || parent === "annotations" ? undefined : reasons[parent])
}

const DERIVED_ADVICE = "It is a derived signal, such as a median beat, which you can drop"

export interface LossContext extends RunOptions {
  /** Advice for a signal whose values would change, by the source's index. */
  readonly adviceFor?: ((signal: number) => string | undefined) | undefined
}

/** Everything in which the planned files depart from the source. It is the comparison that `diff` makes. */
export const findLosses = (
  reader: Reader,
  plan: WritePlan,
  conversions: ReadonlyArray<Conversion>,
  context: LossContext,
): Task<Loss[]> =>
  Effect.gen(function* () {
    const pairs = conversions.map(({ index }, b) => ({ a: index, b })).sort((x, y) => x.a - y.a)
    const sides = sidesOf(yield* contentsOf(reader), plan, pairs)
    const deviations = yield* rehearse(reader, conversions, context)
    const toLoss = ({ altersData, path, message }: Finding, advice?: string): Loss => ({
      kind: altersData ? "data" : "metadata",
      path,
      message: [message, reasonFor(plan, path), altersData && advice].filter(Boolean).join(". "),
    })
    const ofSignals = conversions.flatMap((conversion) => {
      const { index, source, stored, placements } = conversion
      const aligned: Aligned = { index, a: source, b: stored, placements }
      const values = compareValues(aligned, deviations.get(conversion) ?? noDeviation())
      const timing = [
        ...compareSampleCounts(aligned, holdsMissing(stored), plan.recordSeconds),
        ...compareSampleTimes(aligned, sides.shift),
      ]
      return [
        ...values.map((found) => toLoss(found, context.adviceFor?.(index))),
        ...timing.map((found) => toLoss(found, source.derived ? DERIVED_ADVICE : undefined)),
      ]
    })
    const others = [...compareStarts(sides), ...compareEvents(sides), ...compareMetadata(sides)]
    const losses = [...ofSignals, ...others.map((found) => toLoss(found)), ...(plan.losses ?? [])]
    return [...losses.filter(({ kind }) => kind === "data"), ...losses.filter(({ kind }) => kind === "metadata")]
  })
