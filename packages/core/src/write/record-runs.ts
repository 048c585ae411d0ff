import { itemAt, maxOf, sumOf } from "../collections.js"
import type { Segment } from "../model/signal.js"
import { nearestSample } from "./placement.js"
import type { Placement } from "./plan.js"

/** The timing that one or more signals share. */
export interface Track {
  readonly sampleRate: number
  readonly segments: ReadonlyArray<Segment>
}

/** Records that follow each other without a gap. */
export interface RecordRun {
  /** Seconds from the recording's start. */
  readonly onset: number
  readonly records: number
}

/** One segment of one track. `from` is the index of its first sample. */
export interface Stretch extends Segment {
  readonly track: number
  readonly from: number
}

export function stretchesOf(tracks: ReadonlyArray<Track>): Stretch[] {
  const stretches = tracks.flatMap(({ segments }, track) => {
    let from = 0
    return segments.map(({ onset, count }) => {
      from += count
      return { onset, count, track, from: from - count }
    })
  })
  return stretches.sort((a, b) => a.onset - b.onset)
}

/** A record that begins this close to the end of the one before it continues it. */
export const gapTolerance = (fastestRate: number): number => Math.max(1e-7, Math.min(0.001, 0.1 / fastestRate))

export interface Packing {
  readonly runs: ReadonlyArray<RecordRun>
  /** For each track. */
  readonly placements: ReadonlyArray<ReadonlyArray<Placement>>
  readonly records: number
  /** Gaps that the padding of a record would reach over, and that are filled instead. */
  readonly filledGaps: number
  /** Seconds of filler, summed over the tracks. */
  readonly padding: number
}

/** Packs stretches into records. A new run begins wherever a stretch starts after the records so far have ended. */
export function packRecords(
  tracks: ReadonlyArray<Track>,
  stretches: ReadonlyArray<Stretch>,
  { seconds, counts, gaps }: { seconds: number; counts: ReadonlyArray<number>; gaps: boolean },
): Packing {
  const tolerance = gapTolerance(maxOf(counts, (count) => count / seconds))
  const placements = tracks.map((): Placement[] => [])
  const ends = tracks.map(() => 0)
  const runs: Array<{ onset: number; records: number }> = []
  let before = 0
  let filledGaps = 0
  for (const { onset, count, track, from } of stretches) {
    let run = runs.at(-1)
    const late = run !== undefined && gaps && onset > run.onset + run.records * seconds + tolerance
    if (!run || late) {
      before += run?.records ?? 0
      run = { onset, records: 0 }
      runs.push(run)
    }
    const perRecord = itemAt(counts, track)
    const onGrid = before * perRecord + nearestSample(((onset - run.onset) * perRecord) / seconds)
    const to = Math.max(itemAt(ends, track), onGrid)
    if (from > 0 && itemAt(ends, track) > before * perRecord) filledGaps++
    itemAt(placements, track).push({ from, to, count })
    ends[track] = to + count
    run.records = Math.max(run.records, Math.ceil((to + count) / perRecord) - before)
  }
  const records = before + (runs.at(-1)?.records ?? 0)
  const padding = sumOf([...tracks.entries()], ([track, { segments, sampleRate }]) => {
    return (records * itemAt(counts, track) - sumOf(segments, (segment) => segment.count)) / sampleRate
  })
  return { runs, placements, records, filledGaps, padding }
}
