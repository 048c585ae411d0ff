import { tidyTime } from "../decimal.js"
import type { RecordingHeader } from "../model/header.js"
import type { Segment, SignalHeader } from "../model/signal.js"
import { secondsBetween } from "../time/clock.js"
import type { Event } from "./view.js"

const LONGEST_BEAT_SECONDS = 3

/** The indices of median beats. They sum up the recorded signals beside them, and lie at no time of the recording. */
export function beatsOf(signals: ReadonlyArray<SignalHeader>): ReadonlySet<number> {
  const isBeat = ({ derived, segments, sampleCount, sampleRate }: SignalHeader): boolean =>
    derived === true && segments.length === 1 && sampleCount / sampleRate <= LONGEST_BEAT_SECONDS
  const beside = signals.some(({ derived, sampleCount }) => !derived && sampleCount > 0)
  return new Set(beside ? signals.flatMap((signal, index) => (isBeat(signal) ? [index] : [])) : [])
}

/** Whether an event's times count within a median beat. */
export const isOnBeat = ({ signals = [] }: Event, beats: ReadonlySet<number>): boolean =>
  signals.length > 0 && signals.every((signal) => beats.has(signal))

export const movedSegments = (segments: ReadonlyArray<Segment>, seconds: number): Segment[] =>
  segments.map(({ onset, count }) => ({ onset: tidyTime(onset + seconds), count }))

/** How much later the second recording's clock starts, if both have one. */
export function startsLater(first: RecordingHeader, second: RecordingHeader): number | undefined {
  if (first.start === undefined || second.start === undefined) return undefined
  const zones = first.utcOffset === undefined || second.utcOffset === undefined ? 0 : second.utcOffset - first.utcOffset
  return secondsBetween(first.start, second.start) - 60 * zones
}
