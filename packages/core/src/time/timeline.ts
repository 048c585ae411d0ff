import { firstIndexWhere, itemAt, maxOf, minOf } from "../collections.js"
import type { Segment } from "../model/signal.js"

/** What places a signal's samples in time. */
export interface Timed {
  readonly sampleRate: number
  readonly sampleCount: number
  readonly segments: ReadonlyArray<Segment>
}

/** The segments of a signal without a gap. */
export const continuous = (count: number, onset = 0): Segment[] => (count > 0 ? [{ onset, count }] : [])

const firstSamplesCache = new WeakMap<ReadonlyArray<Segment>, Float64Array>()

/** The index of each segment's first sample. */
export function firstSamples(segments: ReadonlyArray<Segment>): Float64Array {
  const cached = firstSamplesCache.get(segments)
  if (cached) return cached
  const firsts = new Float64Array(segments.length)
  let total = 0
  segments.forEach(({ count }, index) => {
    firsts[index] = total
    total += count
  })
  firstSamplesCache.set(segments, firsts)
  return firsts
}

/** The index of the segment that holds a sample. */
export function segmentOf(segments: ReadonlyArray<Segment>, sample: number): number {
  const firsts = firstSamples(segments)
  return Math.max(0, firstIndexWhere(firsts.length, (index) => itemAt(firsts, index) > sample) - 1)
}

/** The time of a sample, in seconds from the recording's start, with gaps counted. */
export function sampleTime({ segments, sampleRate }: Timed, sample: number): number {
  if (segments.length === 0) return sample / sampleRate
  const index = segmentOf(segments, sample)
  return itemAt(segments, index).onset + (sample - itemAt(firstSamples(segments), index)) / sampleRate
}

/** The index of the first sample at or after a time, or `sampleCount` when there is none. */
export function sampleIndex({ segments, sampleRate }: Timed, seconds: number): number {
  const index = firstIndexWhere(segments.length, (at) => itemAt(segments, at).onset > seconds) - 1
  if (index < 0) return 0
  const { onset, count } = itemAt(segments, index)
  // The slack keeps a sample that lies on the border but for rounding, as 0.3 s does at 10 Hz.
  const slack = Math.min(0.25, 1e-7 + sampleRate * 1e-9)
  const within = Math.max(0, Math.min(count, Math.ceil((seconds - onset) * sampleRate - slack)))
  return itemAt(firstSamples(segments), index) + within
}

/** The segments of `count` samples from `first` on. */
export function sliceSegments({ segments, sampleRate }: Timed, first: number, count: number): Segment[] {
  const firsts = firstSamples(segments)
  const sliced: Segment[] = []
  for (let index = segmentOf(segments, first); index < segments.length; index++) {
    const segment = itemAt(segments, index)
    const from = Math.max(0, first - itemAt(firsts, index))
    const to = Math.min(segment.count, first + count - itemAt(firsts, index))
    if (to <= from) break
    sliced.push({ onset: segment.onset + from / sampleRate, count: to - from })
  }
  return sliced
}

/** When a signal's last sample has ended. */
export function endOf({ segments, sampleRate }: Timed): number {
  const last = segments.at(-1)
  return last ? last.onset + last.count / sampleRate : 0
}

/** From the first sample of any signal to the end of the last, in seconds from the recording's start. */
export function timeSpan(signals: ReadonlyArray<Timed>): { readonly start: number; readonly end: number } {
  const filled = signals.filter((signal) => signal.segments.length > 0)
  if (filled.length === 0) return { start: 0, end: 0 }
  return { start: minOf(filled, (signal) => itemAt(signal.segments, 0).onset), end: maxOf(filled, endOf) }
}
