import { itemAt, sumOf } from "@biowave/core/codec"
import type { Area } from "../sections/beats.js"

/** Samples from `start` on, counted from 0, of which every `step` share one stored value. The last group may be short. */
export interface Stretch {
  readonly start: number
  readonly count: number
  readonly step: number
}

/** What producers do with the samples of a gap that fill no whole group. */
export type Remainder = "kept" | "decimated"

/** Cuts a lead into protected and decimated stretches. `first` is the number of its first sample. */
export function stretchesOf(
  areas: ReadonlyArray<Area>,
  { first, count }: { first: number; count: number },
  factor: number,
  remainder: Remainder,
): Stretch[] {
  const stretches: Stretch[] = []
  let next = 0
  const addUpTo = (end: number, step: number): void => {
    if (end <= next) return
    stretches.push({ start: next, count: end - next, step })
    next = end
  }
  const addGap = (end: number): void => {
    addUpTo(remainder === "kept" ? end - (Math.max(0, end - next) % factor) : end, factor)
    addUpTo(end, 1)
  }
  for (const { start, end } of areas.toSorted((a, b) => a.start - b.start)) {
    if (end < Math.max(start, first)) continue
    addGap(Math.min(count, start - first))
    addUpTo(Math.min(count, end - first + 1), 1)
  }
  addGap(count)
  return stretches
}

export const storedCount = (stretches: ReadonlyArray<Stretch>): number =>
  sumOf(stretches, ({ count, step }) => Math.ceil(count / step))

/** Gives every sample, times `scale`. A stored value stands at the centre of its group, with straight lines between. */
export function expand(values: Int32Array, stretches: ReadonlyArray<Stretch>, scale: number): Float64Array {
  const samples = new Float64Array(sumOf(stretches, (stretch) => stretch.count))
  let read = 0
  let filled = 0
  let lastCentre = -1
  let last = (values[0] ?? 0) * scale
  for (const { start, count, step } of stretches) {
    for (let at = 0; at < count; at += step) {
      const centre = start + at + (Math.min(step, count - at) - 1) / 2
      const value = itemAt(values, read++) * scale
      for (; filled <= centre; filled++) {
        samples[filled] = Math.round(last + ((value - last) * (filled - lastCentre)) / (centre - lastCentre))
      }
      lastCentre = centre
      last = value
    }
  }
  return samples.fill(last, filled)
}
