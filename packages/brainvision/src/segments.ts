import type { Segment } from "@biowave/core"
import { addSeconds, compact, follows, plainDecimal, type Report, secondsBetween, tidyTime } from "@biowave/core/codec"
import { isNewSegment, NEW_SEGMENT } from "./markers.js"
import type { BrainVisionMarker } from "./native.js"
import { rules } from "./rules.js"
import { parseDecimal } from "./sections.js"

/** A user property that times a segment when the recording has no date, so that none need be invented. */
const ONSET_PROPERTY = "double,biowave.Onset,"

export interface Timeline {
  readonly start: string | undefined
  readonly segments: ReadonlyArray<Segment>
  /** The `New Segment` markers of which `start` and `segments` say everything. */
  readonly absorbed: ReadonlySet<BrainVisionMarker>
}

export interface Grid {
  readonly sampleRate: number
  readonly points: number
  /** The length of the segments of segmented data. */
  readonly segmentPoints?: number | undefined
}

function statedOnset({ properties }: BrainVisionMarker): number | undefined {
  const text = properties.find((property) => property.startsWith(ONSET_PROPERTY))?.slice(ONSET_PROPERTY.length)
  const onset = parseDecimal(text ?? "")
  return Math.abs(onset) < 1e12 ? onset : undefined
}

const isTimed = (marker: BrainVisionMarker): boolean => (marker.date ?? statedOnset(marker)) !== undefined

/** `SegmentDataPoints` alone could otherwise make an object of every sample. */
const MAX_UNMARKED_SEGMENTS = 1e6

/** The sample at which each segment begins, in order, and its marker. */
function bordersOf(markers: ReadonlyArray<BrainVisionMarker>, grid: Grid): [number, BrainVisionMarker | undefined][] {
  const borders = new Map<number, BrainVisionMarker | undefined>([[0, undefined]])
  for (const marker of markers.filter(isNewSegment)) {
    const sample = Math.max(0, Math.round(marker.position) - 1)
    const other = borders.get(sample)
    const outranks = !other || (isTimed(marker) && !isTimed(other))
    if (sample < Math.max(1, grid.points) && outranks) borders.set(sample, marker)
  }
  const { segmentPoints = Infinity } = grid
  const step = borders.size === 1 && grid.points / segmentPoints <= MAX_UNMARKED_SEGMENTS ? segmentPoints : Infinity
  for (let sample = step; sample < grid.points; sample += step) borders.set(sample, undefined)
  return [...borders].sort((a, b) => a[0] - b[0])
}

/** A segment begins when its date says, or else where the one before it ends. */
export function timelineOf(markers: ReadonlyArray<BrainVisionMarker>, grid: Grid, report: Report): Timeline {
  const { sampleRate, points } = grid
  const borders = bordersOf(markers, grid)
  const segments: Segment[] = []
  const absorbed = new Set<BrainVisionMarker>()
  let anchor: { date: string; onset: number } | undefined
  for (const [at, [sample, marker]] of borders.entries()) {
    const previous = segments.at(-1)
    const end = previous ? previous.onset + previous.count / sampleRate : 0
    const byDate = anchor && marker?.date ? anchor.onset + secondsBetween(anchor.date, marker.date) : undefined
    const stated = (marker && statedOnset(marker)) ?? (byDate === undefined ? undefined : tidyTime(byDate))
    const fits = stated !== undefined && (!previous || follows(previous, stated, sampleRate))
    const onset = fits ? stated : end
    if (stated !== undefined && !fits) {
      const message = `Found a segment dated ${stated} s after the start, expected ${tidyTime(end)} s or later, where it is put`
      report(rules.segmentDate, message)
    }
    if (marker && (fits || !previous) && marker.description === "") absorbed.add(marker)
    if (marker?.date) anchor ??= { date: marker.date, onset }
    segments.push({ onset, count: (borders[at + 1]?.[0] ?? points) - sample })
  }
  // A later date says nothing of the start: a pause of any length may lie before it.
  return { start: borders[0]?.[1]?.date, segments: segments.filter(({ count }) => count > 0), absorbed }
}

/** Markers for segments whose onsets count from `start`. Those at `marked` positions are left to annotations. */
export function segmentMarkers(
  { segments, sampleRate }: { readonly segments: ReadonlyArray<Segment>; readonly sampleRate: number },
  start: string | undefined,
  marked: ReadonlySet<number>,
): BrainVisionMarker[] {
  let next = 1
  let end = 0
  return (segments.length > 0 ? segments : [{ onset: 0, count: 0 }]).flatMap(({ onset, count }) => {
    const [position, continues] = [next, Math.abs(onset - end) < 1e-8]
    next += count
    end = onset + count / sampleRate
    if (position > 1 && continues && marked.has(position)) return []
    const date = start && addSeconds(start, onset)
    const properties = date || (position === 1 && onset === 0) ? [] : [ONSET_PROPERTY + plainDecimal(onset)]
    return compact({ type: NEW_SEGMENT, description: "", position, size: 1, channel: 0, date, properties })
  })
}
