import * as Effect from "effect/Effect"
import { firstIndexWhere, itemAt } from "../collections.js"
import { ArgumentError } from "../errors.js"
import type { SignalHeader } from "../model/signal.js"
import type { Editable } from "../recording/recording.js"
import { slicedReader } from "./slice.js"
import { beatsOf, isOnBeat } from "./timing.js"
import { type Event, lazily, sourceOf } from "./view.js"

/** What `splitAtGaps` takes. */
export interface SplitOptions {
  /** Gaps shorter than this many seconds stay within a part. The default is 0. */
  readonly minGap?: number | undefined
}

/** Onsets are rounded to the nanosecond, which must not open a gap. */
const ROUNDING = 1e-8

/** The times at which samples begin again after no signal had any. */
function restarts(signals: ReadonlyArray<SignalHeader>, minGap: number): number[] {
  const runs = signals.flatMap(({ segments, sampleRate }) =>
    segments.map(({ onset, count }) => ({ onset, end: onset + count / sampleRate })),
  )
  const found: number[] = []
  let reached: number | undefined
  for (const { onset, end } of runs.sort((a, b) => a.onset - b.onset)) {
    if (reached !== undefined && onset - reached > Math.max(ROUNDING, minGap - ROUNDING)) found.push(onset)
    reached = Math.max(reached ?? end, end)
  }
  return found
}

/** Hands each event to the parts that it can touch, so that no part goes through all of them. */
function dealt<E extends Event>(
  events: ReadonlyArray<E>,
  borders: ReadonlyArray<number>,
  beats: ReadonlySet<number>,
): E[][] {
  const parts = Array.from({ length: borders.length + 1 }, (): E[] => [])
  const partAt = (time: number): number => firstIndexWhere(borders.length, (index) => itemAt(borders, index) > time)
  for (const event of events) {
    const { onset, duration = 0 } = event
    const [first, last] =
      onset === undefined || isOnBeat(event, beats) ? [0, borders.length] : [partAt(onset), partAt(onset + duration)]
    for (let part = first; part <= last; part++) itemAt(parts, part).push(event)
  }
  return parts
}

/**
 * One recording for each stretch between the gaps that all signals share. An annotation within a gap goes to the part
 * before it.
 *
 * @example
 * for (const [index, part] of splitAtGaps(recording).entries()) await write(part, `part-${index}.edf`)
 */
export function splitAtGaps<R extends Editable<R>>(recording: R, { minGap = 0 }: SplitOptions = {}): R[] {
  if (!(minGap >= 0)) throw new ArgumentError({ message: `Found minGap ${minGap}, expected 0 or more seconds` })
  const source = sourceOf(recording)
  const beats = beatsOf(source.header.signals)
  const borders = restarts(
    source.header.signals.filter((_, index) => !beats.has(index)),
    minGap,
  )
  const annotations = lazily(source.annotations, (all) => dealt(all, borders, beats))
  const measurements = lazily(source.measurements, (all) => dealt(all, borders, beats))
  return [undefined, ...borders].map((start, part) => {
    const own = {
      ...source,
      annotations: Effect.map(annotations, (parts) => itemAt(parts, part)),
      measurements: Effect.map(measurements, (parts) => itemAt(parts, part)),
    }
    return recording["~biowave"].view(slicedReader(own, { start, end: borders[part] }))
  })
}
