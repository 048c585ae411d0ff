import { itemAt, maxOf, minOf, sumOf } from "../collections.js"
import { timeTolerance } from "../compare/timing.js"
import { EncodeError } from "../errors.js"
import type { Segment } from "../model/signal.js"
import type { Placement } from "./plan.js"
import { type Packing, packRecords, type RecordRun, stretchesOf, type Track } from "./record-runs.js"

/** What a format of fixed-size records allows. */
export interface RecordChoices {
  /** The record duration nearest to `seconds` that the header can state, if any. */
  readonly nearestDuration: (seconds: number) => number | undefined
  /** Whether records can be apart in time. */
  readonly gaps: boolean
  /** Kept when it loses nothing: the source's own duration, or the user's. */
  readonly preferred?: number | undefined
  /** Only the preferred duration will do. */
  readonly required?: boolean | undefined
  /** Larger records are taken only to keep rates exact. */
  readonly usualBytes: number
  readonly maxBytes: number
  readonly maxRecords: number
}

export interface RecordPlan {
  readonly seconds: number
  readonly records: number
  readonly runs: ReadonlyArray<RecordRun>
  /** For each signal. Its rate becomes `samplesPerRecord / seconds`. */
  readonly signals: ReadonlyArray<{
    readonly samplesPerRecord: number
    readonly placements: ReadonlyArray<Placement>
  }>
}

interface Candidate {
  readonly seconds: number
  /** Samples per record, for each track. */
  readonly counts: ReadonlyArray<number>
  /** Compared in order: the first that differs decides, and the lower wins. */
  readonly cost: { drifts: number; inexact: number; oversize: number; error: number; unusual: number }
}

const MAX_CANDIDATES = 20_000
/** Bounds the search to about a second however many segments there are. */
const MAX_PACKED_STRETCHES = 3e6

function compareCosts(a: ReadonlyArray<number>, b: ReadonlyArray<number>): number {
  const at = a.findIndex((value, index) => value !== b[index])
  return at < 0 ? 0 : itemAt(a, at) - itemAt(b, at)
}

/** The likely candidates first, so that the search for the rest is seldom needed. */
function* candidatesFor(
  tracks: ReadonlyArray<Track & { bytes: number }>,
  choices: RecordChoices,
): Generator<Candidate> {
  const longest = tracks.map(({ segments, sampleRate }) => maxOf(segments, ({ count }) => count / sampleRate, 0))
  const consider = (ideal: number): Candidate[] => {
    const seconds = choices.nearestDuration(ideal)
    if (seconds === undefined || !(seconds > 0)) return []
    const counts = tracks.map(({ sampleRate }) => Math.max(1, Math.round(sampleRate * seconds)))
    const bytes = sumOf([...tracks.keys()], (at) => itemAt(counts, at) * itemAt(tracks, at).bytes)
    if (bytes > choices.maxBytes) return []
    const errors = tracks.map(({ sampleRate }, at) => Math.abs(itemAt(counts, at) / seconds / sampleRate - 1))
    const error = maxOf(errors, (value) => value)
    const drifts = tracks.some(
      ({ sampleRate }, at) => itemAt(errors, at) * itemAt(longest, at) > timeTolerance(sampleRate),
    )
    const preferred = seconds === choices.preferred
    const cost = {
      drifts: Number(drifts),
      inexact: Number(error > 1e-13),
      oversize: Number(bytes > choices.usualBytes && !preferred),
      error: error > 1e-13 ? Math.max(error, 1e-9) : 0,
      unusual: preferred ? -1 : Math.abs(Math.log(seconds)),
    }
    return [{ seconds, counts, cost }]
  }
  const preferred = choices.preferred === undefined ? [] : consider(choices.preferred)
  if (choices.required) return yield* preferred
  yield* [...preferred, ...consider(1)].filter(({ cost }) => !cost.inexact && !cost.oversize)
  const slowest = minOf(tracks, (track) => track.sampleRate)
  const bytesPerSecond = sumOf(tracks, (track) => track.sampleRate * track.bytes)
  // Records far longer than the recording would be mostly padding.
  const useful = Math.max(maxOf(longest, (seconds) => seconds + 1) * slowest, 100)
  const most = Math.ceil(Math.min(MAX_CANDIDATES, useful, (choices.maxBytes / bytesPerSecond) * slowest))
  const ideals = Array.from({ length: most }, (_, index) => (index + 1) / slowest)
  const ranked = [...preferred, ...[1, 0.1, 0.01, ...ideals].flatMap(consider)].map((candidate) => ({
    candidate,
    rank: Object.values(candidate.cost),
  }))
  return yield* ranked.sort((a, b) => compareCosts(a.rank, b.rank)).map(({ candidate }) => candidate)
}

/** Signals that share rate and segments are packed once. */
function groupTracks(signals: ReadonlyArray<Track & { readonly bytes: number }>) {
  const keys = new Map<ReadonlyArray<Segment>, number>()
  const spellings = new Map<string, number>()
  const indices = new Map<string, number>()
  const tracks: Array<Track & { bytes: number }> = []
  const numbered = <K>(table: Map<K, number>, key: K, next: () => number): number => {
    const number = table.get(key) ?? next()
    table.set(key, number)
    return number
  }
  const trackOf = signals.map(({ sampleRate, segments, bytes }) => {
    const spelling = (): string => segments.map(({ onset, count }) => `${onset} ${count}`).join()
    const timing = numbered(keys, segments, () => numbered(spellings, spelling(), () => spellings.size))
    const track = numbered(
      indices,
      `${sampleRate} ${timing}`,
      () => tracks.push({ sampleRate, segments, bytes: 0 }) - 1,
    )
    itemAt(tracks, track).bytes += bytes
    return track
  })
  return { tracks, trackOf }
}

/**
 * Chooses the record duration for one or more signals, each with the `bytes` of one sample. In order of importance:
 * gaps stay gaps, rates stay exact, records stay small, nothing is padded, and a record lasts about a second.
 */
export function planRecords(
  signals: ReadonlyArray<Track & { readonly bytes: number }>,
  choices: RecordChoices,
): RecordPlan {
  const { tracks, trackOf } = groupTracks(signals)
  const stretches = stretchesOf(tracks)
  let best: { candidate: Candidate; packing: Packing; cost: number[] } | undefined
  let affordable = Math.max(8, MAX_PACKED_STRETCHES / Math.max(1, stretches.length))
  for (const candidate of candidatesFor(tracks, choices)) {
    if (affordable-- <= 0) break
    const packing = packRecords(tracks, stretches, { ...candidate, gaps: choices.gaps })
    if (!(packing.records <= choices.maxRecords)) continue
    const { drifts, inexact, oversize, error, unusual } = candidate.cost
    const { filledGaps, padding } = packing
    const longPadding = Number(padding > tracks.length * packing.runs.length)
    const cost = [drifts, filledGaps, inexact, oversize, longPadding, error, padding, unusual]
    if (!best || compareCosts(cost, best.cost) < 0) best = { candidate, packing, cost }
    // The candidates are sorted by all else, so no later one can do better.
    if (padding === 0 && (filledGaps === 0 || !choices.gaps)) break
  }
  if (!best) {
    const rates = [...new Set(tracks.map((track) => track.sampleRate))].slice(0, 8).join(", ")
    const duration = choices.required
      ? `A record duration of ${choices.preferred} s does not fit`
      : "No record duration fits"
    const limits = `${choices.maxRecords} records of at most ${choices.maxBytes} bytes`
    throw new EncodeError({ message: `${duration} the rates ${rates} Hz within ${limits}` })
  }
  const { candidate, packing } = best
  return {
    seconds: candidate.seconds,
    records: packing.records,
    runs: packing.runs,
    signals: trackOf.map((track) => ({
      samplesPerRecord: itemAt(candidate.counts, track),
      placements: itemAt(packing.placements, track),
    })),
  }
}

/** Gives a signal's segments from the runs. Signals of one rate share the array. */
export function segmentsOfRuns(runs: ReadonlyArray<RecordRun>): (samplesPerRecord: number) => ReadonlyArray<Segment> {
  const made = new Map<number, ReadonlyArray<Segment>>()
  return (samplesPerRecord) => {
    const segments =
      made.get(samplesPerRecord) ??
      runs.map(({ onset, records }) => ({ onset, count: records * samplesPerRecord })).filter(({ count }) => count > 0)
    made.set(samplesPerRecord, segments)
    return segments
  }
}
