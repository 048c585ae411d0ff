import type { RecordingHeader, SignalHeader } from "@biowave/core"
import {
  itemAt,
  minOf,
  planRecords,
  type RecordChoices,
  type RecordPlan,
  SAMPLE_TYPES,
  tidyTime,
  toFraction,
} from "@biowave/core/codec"
import { SINCE } from "./header.js"
import { MAX_UINT32 } from "./numbers.js"

/** How the source was laid out, if it was GDF. */
export function layoutOf({ origin }: RecordingHeader): Readonly<Record<string, number | undefined>> {
  const entries = Object.entries((origin?.format === "gdf" && origin.layout) || {})
  return Object.fromEntries(entries.flatMap(([name, value]) => (typeof value === "number" ? [[name, value]] : [])))
}

/** `required` is the user's record duration, and `own` the source's. */
export function recordChoices(version: number, required: number | undefined, own?: number): RecordChoices {
  const nearestDuration = (seconds: number): number => {
    if (version >= SINCE.floatDuration) return seconds
    const { numerator, denominator } = toFraction(seconds, MAX_UINT32)
    return numerator / denominator
  }
  return {
    nearestDuration,
    gaps: true,
    preferred: required ?? own,
    required: required !== undefined,
    usualBytes: 2 ** 20,
    maxBytes: 2 ** 27,
    maxRecords: Number.MAX_SAFE_INTEGER,
  }
}

/** A signal that begins less than a sample after the others gets a time offset, and so needs no moving. */
function timeOffsets(signals: ReadonlyArray<SignalHeader>, fromGdf: boolean): number[] {
  const onsetOf = ({ segments }: SignalHeader): number => segments[0]?.onset ?? Number.NaN
  const first = minOf(signals, (signal) => signal.segments[0]?.onset ?? Infinity)
  return signals.map((signal) => {
    const lead = tidyTime(onsetOf(signal) - first)
    return lead * signal.sampleRate < 1 - 1e-6 || (fromGdf && lead < 1) ? lead : 0
  })
}

export interface TimingPlan extends RecordPlan {
  /** For each signal. */
  readonly offsets: ReadonlyArray<number>
}

export function planTiming(
  header: RecordingHeader,
  signals: ReadonlyArray<SignalHeader>,
  version: number,
  recordDuration: number | undefined,
): TimingPlan {
  if (signals.length === 0) return { seconds: 1, records: 0, runs: [], signals: [], offsets: [] }
  const offsets =
    version >= SINCE.timeOffset ? timeOffsets(signals, header.origin?.format === "gdf") : signals.map(() => 0)
  const tracks = signals.map(({ sampleRate, segments, sampleType }, at) => {
    const offset = itemAt(offsets, at)
    const moved =
      offset === 0 ? segments : segments.map(({ onset, count }) => ({ onset: tidyTime(onset - offset), count }))
    return { sampleRate, segments: moved, bytes: SAMPLE_TYPES[sampleType].bytes }
  })
  return { ...planRecords(tracks, recordChoices(version, recordDuration, layoutOf(header).recordDuration)), offsets }
}

/** Whether a signal gets filler beyond the end of its last record, which should then read as NaN. */
export function needsFiller({ records, signals }: TimingPlan, at: number): boolean {
  const { samplesPerRecord, placements } = itemAt(signals, at)
  const last = placements.at(-1)
  return last !== undefined && (last.to > last.from || last.to + last.count <= (records - 1) * samplesPerRecord)
}
