import {
  gapTolerance,
  itemAt,
  maxOf,
  type RecordRun,
  type Report,
  readExactly,
  type Source,
  scanRecords,
  type Task,
  tidyTime,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { fixedAt } from "./header.js"
import { rules } from "./rules.js"
import type { Structure } from "./structure.js"
import { stampIn } from "./tal.js"

/** When the records begin, in seconds from the whole second that the header names. */
export interface RecordTimes {
  readonly runs: ReadonlyArray<RecordRun>
  /** What a record is taken to last. It differs from the header's duration only when that is 0. */
  readonly seconds: number
}

export const stampPlace = ({ layout, annotationParts }: Structure, record: number) => ({
  path: `records[${record}]`,
  offset: layout.dataOffset + record * layout.recordBytes + itemAt(annotationParts, 0).offset,
})

const toleranceOf = ({ layout, ordinaryRows }: Structure, seconds: number): number =>
  gapTolerance(maxOf(ordinaryRows, (row) => itemAt(layout.signals, row).samplesPerRecord / seconds, 1))

/** EDFlib refuses a continuous file whose stamps are further off than this. */
const EXACT_SECONDS = 0.9e-7

/** How far a stamp may be off because the writer rounded it to milliseconds, or rounded the duration to fit its field. */
function roundingOf({ fields, plus }: Structure, stamps: Float64Array, seconds: number) {
  const inMilliseconds = (time: number): boolean => Math.abs(time * 1000 - Math.round(time * 1000)) < 1e-6
  const coarse = stamps.length > 16 && !inMilliseconds(seconds) && stamps.every(inMilliseconds)
  const decimals = fields.recordDuration.split(".")[1]?.length ?? 0
  return { once: coarse ? 0.001 : 0, perRecord: plus !== "D" && decimals >= 5 ? 10 ** -decimals : 0 }
}

/** A record without a stamp, or one that would overlap the one before it, continues the run. */
function runsOf(structure: Structure, stamps: Float64Array, seconds: number, report: Report): RecordRun[] {
  const tolerance = toleranceOf(structure, seconds)
  const rounding = roundingOf(structure, stamps, seconds)
  const stamped = stamps.findIndex((stamp) => !Number.isNaN(stamp))
  const runs = [{ onset: stamped < 0 ? 0 : tidyTime(itemAt(stamps, stamped) - stamped * seconds), records: 0 }]
  let overlaps = false
  for (const [record, stamp] of stamps.entries()) {
    const run = itemAt(runs, runs.length - 1)
    const expected = run.onset + run.records * seconds
    const off = Math.abs(stamp - expected) > Math.max(tolerance, rounding.once) + run.records * rounding.perRecord
    const inexact = structure.plus !== "D" && Math.abs(stamp - expected) > EXACT_SECONDS
    if ((off || inexact) && seconds === structure.recordSeconds) {
      const found = `Found a record at ${stamp} s, expected ${tidyTime(expected)} s`
      const place = stampPlace(structure, record)
      if (off && stamp < expected) report(rules.recordOrder, `${found} or later. It is read as following on`, place)
      else if (structure.plus !== "D") report(rules.continuity, `${found} in a file that is not marked +D`, place)
    }
    overlaps ||= off && stamp < expected
    if (off && stamp > expected) runs.push({ onset: stamp, records: 1 })
    else run.records++
  }
  // Stamps that go both ways in a continuous file are jitter, not gaps.
  return overlaps && structure.plus !== "D" ? [{ onset: itemAt(runs, 0).onset, records: stamps.length }] : runs
}

/** Records of 0 s state no rate. They are taken to last 1 s, or less when they follow each other faster. */
const nominalSeconds = (stamps: Float64Array): number =>
  stamps.reduce((least, stamp, at) => {
    const step = tidyTime(stamp - (stamps[at - 1] ?? Number.NaN))
    return step > 0 ? Math.min(least, step) : least
  }, 1)

function reportInstantRecords({ layout, ordinaryRows, plus }: Structure, seconds: number, report: Report): void {
  const allowed = plus === "D" && ordinaryRows.every((row) => itemAt(layout.signals, row).samplesPerRecord === 1)
  const message = `Found records of 0 s with ordinary signals, which gives them no rate. A record is read as ${seconds} s`
  report(allowed ? rules.instantRecords : rules.recordDuration, message, fixedAt("recordDuration"))
}

/** Reads every record's stamp. */
export const scanRecordTimes = (source: Source, structure: Structure, report: Report): Task<RecordTimes> =>
  Effect.gen(function* () {
    const { layout, records, recordSeconds, ordinaryRows } = structure
    const part = itemAt(structure.annotationParts, 0)
    const stamps = new Float64Array(records)
    yield* scanRecords(source, layout, { records, ...part }, (bytes, at, record) => {
      stamps[record] = stampIn(bytes.subarray(at, at + part.length))
    })
    const seconds = recordSeconds === 0 && ordinaryRows.length > 0 ? nominalSeconds(stamps) : recordSeconds
    return { runs: runsOf(structure, stamps, seconds, report), seconds }
  })

/** Reads the first and the last stamp, and all of them only if those two show a gap. */
export const readRecordTimes = Effect.fnUntraced(function* (source: Source, structure: Structure, report: Report) {
  const { records, recordSeconds, annotationParts, ordinaryRows } = structure
  const [part] = annotationParts
  const stampOf = (record: number): Task<number> =>
    part && records > 0
      ? Effect.map(readExactly(source, stampPlace(structure, record).offset, Math.min(part.length, 512)), stampIn)
      : Effect.succeed(record * recordSeconds)
  const first = yield* stampOf(0)
  const drift = (yield* stampOf(Math.max(0, records - 1))) - first - Math.max(0, records - 1) * recordSeconds
  const seconds = recordSeconds || 1
  const even = recordSeconds > 0 && Math.abs(drift) <= toleranceOf(structure, seconds)
  const scanned = part && records > 0 && ordinaryRows.length > 0 && !even
  const times: RecordTimes = scanned
    ? yield* scanRecordTimes(source, structure, report)
    : { runs: [{ onset: first || 0, records }], seconds }
  if (recordSeconds === 0 && ordinaryRows.length > 0) reportInstantRecords(structure, times.seconds, report)
  if (first < 0 || first >= 1) {
    const message = `Found the first record at ${first} s, expected it within the first second`
    report(rules.firstRecordTime, message, stampPlace(structure, 0))
  }
  return { ...times, scanned }
})
