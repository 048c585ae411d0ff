import * as Effect from "effect/Effect"
import { itemAt, sumOf } from "../collections.js"
import type { Task } from "../errors.js"
import { checkpoint, type Progress, type RunOptions } from "../run.js"
import { digitalRun, type Reader } from "./reader.js"
import type { SampleSpan } from "./window.js"

/** Samples of all signals together in one piece: 4 MB as doubles. */
const PIECE_SAMPLES = 2 ** 19

/** A part of the span with the index `span`, which begins `skipped` samples into it. */
export interface Piece extends SampleSpan {
  readonly span: number
  readonly skipped: number
  /** Room for `count` values. It is used again for the next piece of the same span. */
  readonly scratch: () => Float64Array
}

/** Cuts spans into steps that advance through all of them together, so that an interleaved file is read once. */
export function forEachStep(
  spans: ReadonlyArray<SampleSpan>,
  options: RunOptions,
  phase: Progress["phase"],
  visit: (pieces: ReadonlyArray<Piece>) => Task<void>,
): Task<void> {
  const steps = Math.ceil(sumOf(spans, (span) => span.count) / PIECE_SAMPLES)
  return Effect.gen(function* () {
    const scratches: Float64Array[] = []
    for (let step = 0; step < steps; step++) {
      yield* checkpoint(options, phase, step / steps)
      const pieces = spans.map(({ signal, first, count: total }, span): Piece => {
        const border = (at: number): number => (at === steps ? total : Math.floor((total / steps) * at))
        const skipped = border(step)
        const count = border(step + 1) - skipped
        const scratch = (): Float64Array => {
          scratches[span] ??= new Float64Array(Math.ceil(total / steps) + 1)
          return scratches[span].subarray(0, count)
        }
        return { span, signal, first: first + skipped, count, skipped, scratch }
      })
      yield* visit(pieces.filter((piece) => piece.count > 0))
    }
    yield* checkpoint(options, phase, 1)
  })
}

/** Visits the digital samples of whole signals in constant memory. `values` may be changed, but not kept. */
export function scanSamples(
  reader: Pick<Reader, "header" | "samples">,
  signals: ReadonlyArray<number>,
  options: RunOptions & { readonly phase: Progress["phase"] },
  visit: (signal: number, values: Float64Array, first: number) => void,
): Task<void> {
  const spans = signals.map((signal) => ({
    signal,
    first: 0,
    count: itemAt(reader.header.signals, signal).sampleCount,
  }))
  return forEachStep(spans, options, options.phase, (pieces) => {
    const runs = pieces.map(({ signal, first, scratch }) => digitalRun(signal, first, scratch()))
    return Effect.map(reader.samples(runs), () => {
      for (const { signal, into, first } of runs) visit(signal, into, first)
    })
  })
}
