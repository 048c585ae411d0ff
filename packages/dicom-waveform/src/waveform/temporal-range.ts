import { type AttributeList, counted, quoted, type Rule, secondsBetween, tidyTime } from "@biowave/core/codec"
import { getText, getValue, type KeywordValues } from "../data-set/access.js"
import type { Keyword } from "../data-set/dictionary.js"
import { rules } from "../rules.js"
import { parseDateTime } from "./date-time.js"
import type { Coverage, References } from "./references.js"

export interface Span {
  readonly onset?: number | undefined
  readonly duration?: number | undefined
}

export type Say = (rule: Rule, message: string, keyword: Keyword) => void

function samplePositions(
  positions: ReadonlyArray<number>,
  { start, hertz, samples, groups }: Coverage,
  say: Say,
): number[] {
  const keyword = "ReferencedSamplePositions"
  if (groups > 1)
    say(rules.samplePosition, `Found positions in ${groups} groups, expected one; counted them in the first`, keyword)
  for (const position of positions) {
    if (position < 1) say(rules.samplePosition, `Found ${position}, expected 1 or more; took the first sample`, keyword)
    if (position > samples) say(rules.annotationOutside, `Found ${position}, expected at most ${samples}`, keyword)
  }
  return positions.map((position) => start + (Math.max(1, position) - 1) / hertz)
}

function clockPosition(text: string, { start, utcOffset }: References["header"]): number {
  const time = parseDateTime(text)
  if (!time || !start) return Number.NaN
  const zones = time.utcOffset === undefined || utcOffset === undefined ? 0 : time.utcOffset - utcOffset
  return secondsBetween(start, time.clock) - 60 * zones
}

/** In seconds from the recording's start. A position that cannot be placed is NaN. */
function positionsOf(list: AttributeList, coverage: Coverage, header: References["header"], say: Say): number[] {
  const samples = getValue(list, "ReferencedSamplePositions")
  if (samples) return samplePositions(samples, coverage, say)
  const offsets = getValue(list, "ReferencedTimeOffsets")?.map((offset) => coverage.start + (offset ?? Number.NaN))
  return offsets ?? getValue(list, "ReferencedDateTime")?.map((text) => clockPosition(text, header)) ?? []
}

const between = (from: number, to: number): Span => ({
  onset: tidyTime(Math.min(from, to)),
  duration: tidyTime(Math.abs(to - from)),
})

export const wholeSpan = ({ start, end }: Coverage): Span => between(start, end)

const COUNTS = new Map([
  ["POINT", 1],
  ["BEGIN", 1],
  ["END", 1],
  ["SEGMENT", 2],
])

/** The times of an annotation item: PS3.3 C.10.10.1.2. Empty when it is about the whole of its channels. */
export function readSpans(list: AttributeList, coverage: Coverage, header: References["header"], say: Say): Span[] {
  const type = getText(list, "TemporalRangeType")?.toUpperCase()
  const stated = positionsOf(list, coverage, header, say)
  if (type === undefined && stated.length === 0) return []
  const paired = type === "SEGMENT" || type === "MULTISEGMENT"
  const expected = COUNTS.get(type ?? "") ?? (paired ? stated.length + (stated.length % 2) : stated.length)
  const times = stated.filter((time) => Math.abs(time) < 1e300)
  if (stated.length > 0 && times.length !== expected) {
    const message = `Found ${counted(times.length, "usable position")}, expected ${expected} for ${quoted(type ?? "")}`
    say(rules.annotationRange, message, "TemporalRangeType")
  }
  return stated.flatMap((time, at): Span[] => {
    const usable = (value: number | undefined): value is number => value !== undefined && Math.abs(value) < 1e300
    if (!usable(time) || (paired && at % 2 === 1)) return []
    const next = stated[at + 1]
    if (paired && usable(next)) return [between(time, next)]
    if (type === "BEGIN") return [between(time, Math.max(time, coverage.end))]
    return [type === "END" ? between(Math.min(time, coverage.start), time) : { onset: tidyTime(time) }]
  })
}

const near = (a: number, b: number): boolean => Math.abs(a - b) < 2e-9

/** Sample positions where they say the same as offsets: they are what ECG viewers read. */
function positionValues(times: ReadonlyArray<number>, { start, hertz, samples, groups }: Coverage): KeywordValues {
  const positions = times.map((time) => Math.round((time - start) * hertz) + 1)
  const exact = positions.every(
    (position, at) => position >= 1 && position <= samples && near(start + (position - 1) / hertz, times[at] ?? 0),
  )
  return groups === 1 && exact
    ? { ReferencedSamplePositions: positions }
    : { ReferencedTimeOffsets: times.map((time) => tidyTime(time - start)) }
}

/** `openEnd` is the range type that it was read with. `wholeIsImplied` lets a span of all its channels go without one. */
export function spanValues(
  { onset, duration }: Span,
  coverage: Coverage,
  openEnd: string | undefined,
  wholeIsImplied: boolean,
): KeywordValues {
  if (onset === undefined) return {}
  const range = (type: string, ...times: number[]): KeywordValues => ({
    TemporalRangeType: type,
    ...positionValues(times, coverage),
  })
  if (!duration) return range("POINT", onset)
  const [fromStart, toEnd] = [near(onset, coverage.start), near(onset + duration, coverage.end)]
  if (openEnd === "BEGIN" && toEnd) return range("BEGIN", onset)
  if (openEnd === "END" && fromStart) return range("END", onset + duration)
  return wholeIsImplied && fromStart && toEnd ? {} : range("SEGMENT", onset, onset + duration)
}
