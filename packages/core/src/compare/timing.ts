import { quoted } from "../binary/text.js"
import { counted, itemAt, minOf, sumOf } from "../collections.js"
import { roughly } from "../decimal.js"
import type { SignalHeader } from "../model/signal.js"
import { secondsBetween } from "../time/clock.js"
import { firstSamples, sampleTime, segmentOf } from "../time/timeline.js"
import type { Placement } from "../write/plan.js"
import { type Contents, type Finding, metadataFinding, type Pair, type Sides } from "./difference.js"

/** Times closer than this are the same. */
export const SAME_TIME = 1e-6

/** A sample or an event that moves by more than this has been moved in time; less is rounding. */
export const timeTolerance = (sampleRate: number): number =>
  Math.max(SAME_TIME, Math.min(0.005, 0.5 / sampleRate) * 1.000001)

/** Pairs two recordings on one time axis: by the clock if that lines them up better, or else each from its start. */
export function sidesOf(a: Contents, b: Contents, pairs: ReadonlyArray<Pair>): Sides {
  if (!a.header.start || !b.header.start) return { a, b, pairs, shift: 0 }
  const byClock = secondsBetween(a.header.start, b.header.start)
  const firstTime = ({ header, annotations }: Contents, side: keyof Pair): number => {
    const time = minOf(pairs, (pair) => itemAt(header.signals, pair[side]).segments[0]?.onset ?? Infinity)
    return Number.isFinite(time) ? time : minOf(annotations, (annotation) => annotation.onset)
  }
  const needed = firstTime(a, "a") - firstTime(b, "b")
  return { a, b, pairs, shift: Math.abs(needed - byClock) < Math.abs(needed) ? byClock : 0 }
}

export function compareStarts({ a, b, shift }: Sides): Finding[] {
  const [from, to] = [a.header.start, b.header.start]
  if (from === to) return []
  if (!from || !to) return [metadataFinding("start", from ? `The start ${from} is missing` : `A start is added: ${to}`)]
  const between = secondsBetween(from, to)
  if (Math.abs(between) < SAME_TIME) return []
  const moved = Math.abs(between - shift)
  const message = `The start ${from} becomes ${to}${shift === 0 ? "" : ", and onsets count from there"}`
  return [{ kind: moved > 0.001 ? "timing" : "metadata", path: "start", message, altersData: moved >= 1 }]
}

/** The index at which the segment that holds a sample ends. */
function segmentEnd({ segments }: SignalHeader, sample: number): number {
  const index = segmentOf(segments, sample)
  return itemAt(firstSamples(segments), index) + itemAt(segments, index).count
}

/** The furthest that any sample moves. Between segment borders it grows evenly, so the borders are enough. */
function worstMove(a: SignalHeader, b: SignalHeader, placements: ReadonlyArray<Placement>, shift: number): number {
  let worst = 0
  for (const { from, to, count } of placements) {
    const move = (at: number): number => Math.abs(sampleTime(b, to + at) + shift - sampleTime(a, from + at))
    for (let at = 0; at < count; ) {
      const end = Math.max(at + 1, Math.min(count, segmentEnd(a, from + at) - from, segmentEnd(b, to + at) - to))
      worst = Math.max(worst, move(at), move(end - 1))
      at = end
    }
  }
  return worst
}

/** One signal on both sides, and which samples are the same ones. */
export interface Aligned {
  readonly index: number
  readonly a: SignalHeader
  readonly b: SignalHeader
  readonly placements: ReadonlyArray<Placement>
}

export function compareSampleTimes({ index, a, b, placements }: Aligned, shift: number): Finding[] {
  const worst = worstMove(a, b, placements, shift)
  const sameRate = Math.abs(a.sampleRate - b.sampleRate) <= 1e-12 * a.sampleRate
  if (sameRate && worst < SAME_TIME) return []
  const moved = worst > timeTolerance(a.sampleRate)
  const rate = sameRate ? "" : ` the rate ${a.sampleRate} Hz becomes ${b.sampleRate} Hz, and`
  return [
    {
      kind: moved ? "timing" : "metadata",
      path: `signals[${index}].${sameRate ? "segments" : "sampleRate"}`,
      message: `${quoted(a.label)}:${rate} samples move by up to ${roughly(worst)} s`,
      altersData: moved,
    },
  ]
}

/** Samples that only one side has. `addedAreMissing` tells that those of the second all read as NaN. */
export function compareSampleCounts(
  { index, a, b, placements }: Aligned,
  addedAreMissing: boolean,
  recordSeconds = 1,
): Finding[] {
  const common = sumOf(placements, (placement) => placement.count)
  const last = placements.at(-1)
  const atEnd = b.sampleCount - (last ? last.to + last.count : 0)
  const inGaps = b.sampleCount - common - atEnd
  const finding = (field: string, text: string, altersData: boolean, harmless = false): Finding => ({
    kind: harmless ? "metadata" : "samples",
    path: `signals[${index}].${field}`,
    message: `${quoted(a.label)}: ${text}`,
    altersData: altersData && !harmless,
  })
  const added = (count: number): string =>
    `${counted(count, "sample")} (${roughly(count / b.sampleRate)} s) of ${addedAreMissing ? "NaN" : "filler"}`
  // Filling up the last record is usual. More than that invents a stretch of signal.
  const long = atEnd > 1 && atEnd / b.sampleRate > Math.max(1, recordSeconds)
  const lost = a.sampleCount - common
  return [
    ...(lost > 0 ? [finding("sampleCount", `${counted(lost, "sample")} of ${a.sampleCount} missing`, true)] : []),
    ...(inGaps > 0 ? [finding("segments", `${added(inGaps)} added in gaps or in front`, true, addedAreMissing)] : []),
    ...(atEnd > 0 ? [finding("sampleCount", `${added(atEnd)} added at the end`, long, addedAreMissing)] : []),
  ]
}

/** Which samples of two signals are the same ones: by index when they are as many, and otherwise by time. */
export function alignSamples(a: SignalHeader, b: SignalHeader, shift: number): Placement[] {
  if (a.sampleCount === b.sampleCount) return a.sampleCount > 0 ? [{ from: 0, to: 0, count: a.sampleCount }] : []
  const placements: Placement[] = []
  let from = 0
  let to = 0
  while (from < a.sampleCount && to < b.sampleCount) {
    const lead = sampleTime(a, from) - sampleTime(b, to) - shift
    const [leftA, leftB] = [segmentEnd(a, from) - from, segmentEnd(b, to) - to]
    if (lead * b.sampleRate > 0.500001) to += Math.min(leftB, Math.max(1, Math.round(lead * b.sampleRate - 1e-6)))
    else if (-lead * a.sampleRate > 0.500001) from += Math.min(leftA, Math.round(-lead * a.sampleRate))
    else {
      const count = Math.min(leftA, leftB)
      placements.push({ from, to, count })
      from += count
      to += count
    }
  }
  return placements
}
