import type { Segment } from "@biowave/core"
import {
  firstIndexWhere,
  greatestCommonDivisor,
  itemAt,
  type RecordRun,
  type Report,
  type RunStart,
  tidyTime,
} from "@biowave/core/codec"
import { type Body, tableOffset } from "./body.js"
import { SEGMENT_BREAK } from "./event-codes.js"
import { EVENT_HEAD_BYTES } from "./event-table.js"
import { rateOf, shortestFloat32 } from "./numbers.js"
import { rules } from "./rules.js"
import type { Structure } from "./structure.js"
import { STAMP_PRECISION, secondsSince } from "./time.js"

/** Samples without a gap. They begin `stored` seconds into the records, and `onset` seconds after the start. */
export interface Stretch {
  readonly stored: number
  readonly onset: number
}

/** How the event table's positions become times. */
export interface Timeline {
  /** Positions per second. NaN when the file gives no way to know. */
  readonly rate: number
  /** At least one, and the first is stored at 0. */
  readonly stretches: ReadonlyArray<Stretch>
  /** The breaks that say when samples were taken, and so are no annotations. */
  readonly breakRows: ReadonlySet<number>
}

export function stretchesOfRuns(runs: ReadonlyArray<RecordRun>, seconds: number): Stretch[] {
  let before = 0
  const stretches = runs.map(({ onset, records }) => {
    before += records
    return { stored: (before - records) * seconds, onset }
  })
  return stretches.length > 0 ? stretches : [{ stored: 0, onset: 0 }]
}

/** The same for a live recording, whose last gap may have no records after it. */
export const stretchesOfStarts = (runs: ReadonlyArray<RunStart>, records: number, seconds: number): Stretch[] =>
  runs.flatMap(({ record, onset }) => (record === 0 || record < records ? { stored: record * seconds, onset } : []))

/** The rate at which every sample of every signal has a position. */
function commonRate({ layout, fixed }: Structure): number {
  const multiple = layout.signals.reduce(
    (found, { samplesPerRecord: count }) =>
      found > 2 ** 53 ? found : (found / greatestCommonDivisor(found, count)) * count,
    1,
  )
  return layout.signals.length > 0 ? rateOf(multiple, fixed.recordDuration) : Number.NaN
}

/** A float32 cannot say 1000/3 Hz. Over hours that would move events, so the records' own rate is recovered. */
export function exactEventRate(stated: number, recordSeconds: number): number {
  if (Number.isInteger(stated)) return stated
  const perRecord = Math.round(stated * recordSeconds)
  const exact = perRecord > 0 && perRecord < Infinity ? rateOf(perRecord, recordSeconds) : Number.NaN
  return Math.fround(exact) === stated ? exact : shortestFloat32(stated)
}

/** When an event's time stamp says that it happened. */
export function stampedOnset({ fixed }: Structure, { table }: Body, row: number): number | undefined {
  const stamp = itemAt(table.stamps, row)
  return stamp > 0n && fixed.start > 0n ? secondsSince(fixed.start, stamp) : undefined
}

export function timelineOf(structure: Structure, body: Body, report: Report): Timeline {
  const { table, details, records } = body
  const { recordDuration } = structure.fixed
  const usable = table.rate > 1e-9 && table.rate < Infinity
  const rate = usable ? exactEventRate(table.rate, recordDuration) : commonRate(structure)
  const rows: number[] = []
  for (const [row, type] of table.types.entries()) if (type === SEGMENT_BREAK) rows.push(row)
  const stretches: Stretch[] = [{ stored: 0, onset: 0 }]
  const breakRows = new Set<number>()
  const onTime: number[] = []
  for (const row of rows.sort((a, b) => itemAt(table.positions, a) - itemAt(table.positions, b))) {
    const detail = details.get(row)
    const onset = detail?.opensSegment ? detail.onset : stampedOnset(structure, body, row)
    const stored = Math.max(0, itemAt(table.positions, row) - 1) / rate
    if (onset === undefined || !(stored < records * recordDuration)) continue
    const last = itemAt(stretches, stretches.length - 1)
    const gap = onset - (last.onset + stored - last.stored)
    const tolerance = detail?.opensSegment ? 0 : Math.max(1.5 * STAMP_PRECISION, Math.min(0.005, 0.5 / rate))
    if (gap > tolerance || (stored === 0 && gap < -tolerance)) {
      if (stored === last.stored) stretches.pop()
      stretches.push({ stored, onset })
      breakRows.add(row)
    } else if (gap < -tolerance) {
      const message = `Found a segment at ${onset} s, expected ${tidyTime(onset - gap)} s or later`
      const offset = tableOffset(structure, records) + EVENT_HEAD_BYTES + 4 * row
      report(rules.segmentTime, `${message}. It is read as following on`, { path: `events[${row}]`, offset })
    } else onTime.push(row)
  }
  // From EDF+D, BioSig writes a break for every record. Those that show no gap only keep time.
  if (stretches.length > 1) for (const row of onTime) breakRows.add(row)
  return { rate, stretches, breakRows }
}

/** The time of a position, with the gaps before it counted. */
export function onsetAt({ rate, stretches }: Timeline, position: number): number {
  const stored = (position - 1) / rate
  const index = firstIndexWhere(stretches.length, (at) => itemAt(stretches, at).stored > stored) - 1
  const stretch = itemAt(stretches, Math.max(0, index))
  return tidyTime(stretch.onset + (stored - stretch.stored))
}

/** How far into the records a time lies. A time in a gap goes to the end of the gap. */
export function storedAt(stretches: ReadonlyArray<Stretch>, onset: number): number {
  const index = Math.max(0, firstIndexWhere(stretches.length, (at) => itemAt(stretches, at).onset > onset) - 1)
  const stretch = itemAt(stretches, index)
  return Math.min(stretch.stored + (onset - stretch.onset), stretches[index + 1]?.stored ?? Infinity)
}

/** A signal's segments. A break may lie inside a record, and between two samples of a slow signal. */
export function segmentsOf(stretches: ReadonlyArray<Stretch>, rate: number, total: number, offset: number): Segment[] {
  const firstOf = (stretch: Stretch | undefined): number =>
    stretch ? Math.max(0, Math.min(total, Math.ceil(stretch.stored * rate - 1e-4))) : total
  return stretches.flatMap((stretch, at) => {
    const first = firstOf(stretch)
    const count = firstOf(stretches[at + 1]) - first
    return count > 0 ? [{ onset: tidyTime(stretch.onset + (first / rate - stretch.stored) + offset), count }] : []
  })
}
