import { itemAt, type Report, type Rule, roughly } from "@biowave/core/codec"
import { tableOffset } from "./body.js"
import { defaultText, END_MARK, SPARSE_SAMPLE } from "./event-codes.js"
import { columnsOf, hasStamps } from "./event-table.js"
import { type EventSource, pairEndMarks, sparseByChannel } from "./events.js"
import { SINCE } from "./header.js"
import { rules } from "./rules.js"
import { STAMP_PRECISION } from "./time.js"
import { onsetAt, stampedOnset } from "./timeline.js"

/** Version 1.25 was the first to define the event rate. */
const RATE_SINCE = 125

const COLUMN_BYTES = { positions: 4, types: 2, channels: 2, stamps: 8 }

function checkHead({ structure, body: { table, records }, timeline }: EventSource, report: Report): void {
  const place = { path: "events", offset: tableOffset(structure, records) }
  if (hasStamps(table.mode) && structure.version < SINCE.eventStamps) {
    report(rules.eventMode, `Found mode ${table.mode}, expected 1 or 3 in this version`, place)
  }
  if (!(table.rate > 1e-9 && table.rate < Infinity) && structure.version >= RATE_SINCE) {
    const outcome = Number.isNaN(timeline.rate)
      ? "Only time stamps place the events, and those without one are put at 0 s"
      : `The signals' rate of ${timeline.rate} Hz is used`
    report(rules.eventRate, `Found the event rate ${table.rate}, expected one above 0. ${outcome}`, place)
  }
}

/** Reports the faults of the event table: for each rule the first case, and how many there are. */
export function checkEvents(source: EventSource, report: Report): void {
  const { structure, body, timeline } = source
  const { positions, types, channels, mode } = body.table
  if (types.length === 0) return
  checkHead(source, report)
  const check = (
    rule: Rule,
    column: keyof typeof COLUMN_BYTES,
    fails: (row: number) => boolean,
    message: (row: number) => string,
  ): void => {
    let [first, count] = [0, 0]
    for (let row = 0; row < types.length; row++) if (fails(row) && count++ === 0) first = row
    const offset = tableOffset(structure, body.records) + columnsOf(mode, types.length)[column]
    const place = { path: `events[${first}]`, offset: offset + first * COLUMN_BYTES[column], count }
    if (count > 0) report(rule, message(first), place)
  }
  const last = Math.round(body.records * structure.fixed.recordDuration * timeline.rate) + 1
  const signals = structure.signals.length
  const sparse = sparseByChannel(structure)
  const marks = new Set(pairEndMarks(body).values())
  const lag = (row: number): number =>
    (stampedOnset(structure, body, row) ?? Number.NaN) - onsetAt(timeline, itemAt(positions, row))
  check(
    rules.eventPosition,
    "positions",
    (row) => positions[row] === 0,
    () => "Found the position 0, expected 1 or more. It is read as just before the start",
  )
  check(
    rules.eventPastEnd,
    "positions",
    (row) => body.records > 0 && itemAt(positions, row) > last,
    (row) => `Found the position ${positions[row]}, expected at most ${last}`,
  )
  check(
    rules.eventChannel,
    "channels",
    (row) => itemAt(channels, row) > signals,
    (row) => `Found the channel ${channels[row]}, expected at most ${signals}. It is read as all`,
  )
  check(
    rules.sparseSample,
    "types",
    (row) => types[row] === SPARSE_SAMPLE && !sparse.get(itemAt(channels, row))?.type,
    (row) => `Found a sparse sample for channel ${channels[row]}, which can have none. It is read as an annotation`,
  )
  check(
    rules.endMark,
    "types",
    (row) => itemAt(types, row) >= END_MARK && !marks.has(row),
    (row) => `Found the type ${defaultText(itemAt(types, row))} with no open event before it`,
  )
  if (!hasStamps(mode) || timeline.breakRows.size > 0) return
  check(
    rules.eventStamp,
    "stamps",
    (row) => !body.details.has(row) && Math.abs(lag(row)) > 1 / timeline.rate + STAMP_PRECISION,
    (row) => `Found a time stamp ${roughly(lag(row))} s from the event's position, expected the same time`,
  )
}
