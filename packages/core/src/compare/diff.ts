import * as Effect from "effect/Effect"
import { firstIndexWhere, itemAt } from "../collections.js"
import { ArgumentError, catchThrown, type Task } from "../errors.js"
import { readerOf } from "../recording/faces.js"
import { forEachStep } from "../recording/pieces.js"
import { type Reader, readPhysical } from "../recording/reader.js"
import type { RecordingLike } from "../recording/recording.js"
import { type RunOptions, runAsync } from "../run.js"
import { unitFactor } from "../units/units.js"
import type { Placement } from "../write/plan.js"
import type { Contents, Difference, Finding } from "./difference.js"
import { compareEvents } from "./events.js"
import { compareMetadata } from "./metadata.js"
import { pairSignals } from "./pairing.js"
import {
  type Aligned,
  alignSamples,
  compareSampleCounts,
  compareSampleTimes,
  compareStarts,
  sidesOf,
} from "./timing.js"
import { addDeviation, compareValues, noDeviation } from "./values.js"

/** What `diff` takes. */
export interface DiffOptions extends RunOptions {
  /** How far values may be apart, in the first recording's units. The default is half the finer digital step. */
  readonly tolerance?: number | undefined
}

/** What `diff` gives. */
export interface DiffResult {
  /** Samples, timing and annotations agree. Metadata may still differ. */
  readonly equal: boolean
  readonly differences: ReadonlyArray<Difference>
}

export const contentsOf = ({ header, annotations, measurements }: Reader): Task<Contents> =>
  Effect.all({ header: Effect.succeed(header), annotations, measurements })

/** The parts of the placements that lie in `count` samples of the second signal from `first` on. */
function placementsIn(placements: ReadonlyArray<Placement>, first: number, count: number): Placement[] {
  const border = (holds: (placement: Placement) => boolean): number =>
    firstIndexWhere(placements.length, (at) => holds(itemAt(placements, at)))
  const start = border((placement) => placement.to + placement.count > first)
  const end = border((placement) => placement.to >= first + count)
  return placements.slice(start, end).map((placement) => {
    const to = Math.max(first, placement.to)
    const stop = Math.min(first + count, placement.to + placement.count)
    return { from: placement.from + to - placement.to, to, count: stop - to }
  })
}

const countNumbers = (values: Float64Array, from: number, to: number): number =>
  values.subarray(from, to).reduce((count, value) => (Number.isNaN(value) ? count : count + 1), 0)

const compareSamples = Effect.fnUntraced(function* (
  readers: readonly [Reader, Reader],
  signals: ReadonlyArray<Aligned & { readonly other: number }>,
  options: DiffOptions,
) {
  const states = signals.map(() => ({ deviation: noDeviation(), addedNumbers: 0, scratch: new Float64Array() }))
  const spans = signals.map(({ other, b }) => ({ signal: other, first: 0, count: b.sampleCount }))
  yield* forEachStep(
    spans,
    options,
    "comparing",
    Effect.fnUntraced(function* (pieces) {
      const work = pieces.map(({ span, signal, first, count, scratch }) => {
        const aligned = itemAt(signals, span)
        const state = itemAt(states, span)
        if (state.scratch.length < count) state.scratch = new Float64Array(count + 1)
        const runs = placementsIn(aligned.placements, first, count).map(({ from, to, count: length }) => {
          const at = to - first
          return { signal: aligned.index, first: from, into: state.scratch.subarray(at, at + length), at }
        })
        return { aligned, state, runs, signal, first, into: scratch() }
      })
      yield* readPhysical(
        readers[0],
        work.flatMap(({ runs }) => runs),
      )
      yield* readPhysical(readers[1], work)
      for (const { aligned, state, runs, into } of work) {
        const factor = unitFactor(aligned.b.unit, aligned.a.unit) ?? 1
        let done = 0
        for (const run of runs) {
          state.addedNumbers += countNumbers(into, done, run.at)
          done = run.at + run.into.length
          addDeviation(state.deviation, run.into, into.subarray(run.at, done), factor, run.first)
        }
        state.addedNumbers += countNumbers(into, done, into.length)
      }
    }),
  )
  return signals.flatMap((aligned, at): Finding[] => {
    const { deviation, addedNumbers } = itemAt(states, at)
    return [
      ...compareSampleCounts(aligned, addedNumbers === 0),
      ...compareValues(aligned, deviation, options.tolerance),
    ]
  })
})

export const diffTask = (first: RecordingLike, second: RecordingLike, options: DiffOptions = {}): Task<DiffResult> =>
  Effect.gen(function* () {
    if (options.tolerance !== undefined && !(options.tolerance >= 0)) {
      return yield* new ArgumentError({ message: `Found the tolerance ${options.tolerance}, expected 0 or more` })
    }
    const readers = [readerOf(first), readerOf(second)] as const
    const a = yield* contentsOf(readers[0])
    const b = yield* contentsOf(readers[1])
    const sides = sidesOf(a, b, pairSignals(a.header.signals, b.header.signals))
    const signals = sides.pairs.map((pair) => {
      const [x, y] = [itemAt(a.header.signals, pair.a), itemAt(b.header.signals, pair.b)]
      return { index: pair.a, other: pair.b, a: x, b: y, placements: alignSamples(x, y, sides.shift) }
    })
    const differences = [
      ...(yield* compareSamples(readers, signals, options)),
      ...compareStarts(sides),
      ...signals.flatMap((aligned) => compareSampleTimes(aligned, sides.shift)),
      ...compareEvents(sides),
      ...compareMetadata(sides),
    ].map(({ kind, path, message }) => ({ kind, path, message }))
    return { equal: differences.every(({ kind }) => kind === "metadata"), differences }
  }).pipe(catchThrown)

/**
 * Compares two recordings of any formats, in constant memory. Signals are paired by label, and units are converted.
 *
 * @example
 * const { equal, differences } = await diff(await open("night.edf"), await open("night.gdf"))
 */
export const diff = (first: RecordingLike, second: RecordingLike, options: DiffOptions = {}): Promise<DiffResult> =>
  runAsync(diffTask(first, second, options), options)
