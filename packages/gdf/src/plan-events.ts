import type { Annotation } from "@biowave/core"
import { ArgumentError, EncodeError, ignore, itemAt } from "@biowave/core/codec"
import type { Body } from "./body.js"
import { END_MARK, SEGMENT_BREAK, SPARSE_SAMPLE } from "./event-codes.js"
import type { EventDetail } from "./event-details.js"
import { type EventTable, emptyTable, hasDurations, hasStamps } from "./event-table.js"
import { decodeEvents } from "./events.js"
import { SINCE } from "./header.js"
import { MAX_UINT32, rateOf } from "./numbers.js"
import type { Structure } from "./structure.js"
import { MAX_UINT24 } from "./tags.js"
import { timeAfter } from "./time.js"
import { exactEventRate, type Stretch, storedAt, timelineOf } from "./timeline.js"

/** An annotation or a sparse sample, as it should read back. */
export interface PlannedEvent extends Pick<Annotation, "onset" | "duration" | "text"> {
  readonly type: number
  readonly channel: number
  /** The four bytes of a sparse sample. */
  readonly stored?: number
}

export interface EventJob {
  readonly structure: Structure
  readonly records: number
  readonly stretches: ReadonlyArray<Stretch>
  readonly events: ReadonlyArray<PlannedEvent>
  /** The user's choice. */
  readonly mode: number | undefined
  /** Of a GDF source. They are kept where they fit. */
  readonly preferred: { readonly eventMode?: number | undefined; readonly eventRate?: number | undefined }
}

/** Below this rate, the nearest sample is too far from an event for other readers. */
const COARSE_RATE = 100
const FINE_RATE = 1000
/** Times are kept to the nanosecond. */
const SAME_TIME = 1.5e-9

const breaksOf = (stretches: ReadonlyArray<Stretch>): Stretch[] =>
  stretches.filter(({ onset }, at) => at > 0 || onset !== 0)

function chooseMode({ structure, stretches, events, mode, preferred }: EventJob): number {
  const canStamp = structure.version >= SINCE.eventStamps
  if (mode !== undefined && hasStamps(mode) && !canStamp) {
    throw new ArgumentError({ message: `Found the eventMode ${mode}, expected 1 or 3 in GDF 2.10` })
  }
  const own = preferred.eventMode
  // A source in mode 1 gave its durations by end marks, and its copy does too.
  const marksEnds = own !== undefined && !hasDurations(own)
  const durations = (own !== undefined && !marksEnds) || events.some((e) => e.channel || (e.duration && !marksEnds))
  const stamps = canStamp && structure.fixed.start > 0n && (hasStamps(own ?? 1) || breaksOf(stretches).length > 0)
  return mode ?? 1 + (durations ? 2 : 0) + (stamps ? 4 : 0)
}

/** The fastest signal's rate if it will do, because some readers take that for granted. Each record border has a position. */
function chooseRate({ structure, records, stretches, events, preferred }: EventJob): number {
  const seconds = structure.fixed.recordDuration
  const own = preferred.eventRate ?? 0
  if (structure.layout.signals.length === 0) return own > 0 && own < 1e9 ? own : FINE_RATE
  const fastest = structure.layout.signals.reduce((most, signal) => Math.max(most, signal.samplesPerRecord), 1)
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6
  const onGrid = (time: number): boolean => isWhole((time * fastest) / seconds)
  const isEnough =
    fastest / seconds >= COARSE_RATE ||
    events.every(({ onset, duration = 0 }) => onGrid(storedAt(stretches, onset)) && onGrid(duration))
  const usual = isEnough ? fastest : fastest * Math.ceil((FINE_RATE * seconds) / fastest)
  const wanted = own * seconds > 0.5 && isWhole(own * seconds) ? Math.round(own * seconds) : usual
  return rateOf(Math.max(1, Math.min(wanted, Math.floor((MAX_UINT32 - 1) / Math.max(1, records)))), seconds)
}

/** Events come first, then end marks, then breaks. `rows` gives each one's row once all are in the order of time. */
function tabulate(job: EventJob, events: ReadonlyArray<PlannedEvent>, mode: number) {
  const { structure, stretches } = job
  const stated = Math.fround(chooseRate(job))
  const rate = exactEventRate(stated, structure.fixed.recordDuration)
  const ticks = (seconds: number): number => Math.max(0, Math.min(MAX_UINT32 - 1, Math.round(seconds * rate)))
  const lasting = hasDurations(mode) ? [] : events.filter(({ type, duration }) => duration && type < SEGMENT_BREAK)
  const marks = lasting.map(({ onset, duration = 0, type }) => ({ onset: onset + duration, type: type + END_MARK }))
  const breaks = breaksOf(stretches)
  const all: Array<Pick<PlannedEvent, "onset" | "type"> & Partial<PlannedEvent>> = [...events, ...marks]
  const firstBreak = all.length
  const positions = [
    ...all.map(({ onset }) => ticks(storedAt(stretches, onset))),
    ...breaks.map((b) => ticks(b.stored)),
  ]
  for (const { onset } of breaks) all.push({ onset, type: SEGMENT_BREAK })
  if (all.length > MAX_UINT24)
    throw new EncodeError({ message: `Found ${all.length} events, and GDF holds ${MAX_UINT24}` })
  const order = [...all.keys()].sort((a, b) => itemAt(positions, a) - itemAt(positions, b))
  const table: EventTable = emptyTable(mode, stated, all.length)
  const rows = new Uint32Array(all.length)
  const { start } = structure.fixed
  for (const [row, index] of order.entries()) {
    const { onset, type, channel = 0, duration = 0, stored } = itemAt(all, index)
    rows[index] = row
    table.positions[row] = itemAt(positions, index) + 1
    table.types[row] = type
    if (hasDurations(mode)) {
      table.channels[row] = channel
      table.durations[row] = stored ?? ticks(duration)
    }
    // A stamp on an annotation that has the type of a break could open a gap.
    const stamped = hasStamps(mode) && start > 0n && (type !== SEGMENT_BREAK || index >= firstBreak)
    if (stamped && Math.abs(onset) < 1e9) table.stamps[row] = timeAfter(start, onset)
  }
  return { table, rows, breaks: breaks.map(({ onset }, at) => ({ onset, row: itemAt(rows, firstBreak + at) })) }
}

/** The table, and details for all that it would not give back. `unlisted` counts texts that only the details hold. */
export function planEvents(job: EventJob): { readonly body: Body; readonly unlisted: number } {
  const { structure, records } = job
  const mode = chooseMode(job)
  const events = hasDurations(mode) ? job.events : job.events.filter(({ type }) => type !== SPARSE_SAMPLE)
  const { table, rows, breaks } = tabulate(job, events, mode)
  const details = new Map<number, EventDetail>()
  const body = { records, table, details }

  const stamped = timelineOf(structure, body, ignore)
  const asStamped = (stretch: Stretch, at: number): boolean => stamped.stretches[at]?.onset === stretch.onset
  if (stamped.breakRows.size !== breaks.length || !job.stretches.every(asStamped)) {
    for (const { row, onset } of breaks) details.set(row, { opensSegment: true, onset })
  }
  const types = new Set(events.map(({ type }) => type))
  const wanted: PlannedEvent[] = new Array(rows.length)
  for (const [index, event] of events.entries()) {
    wanted[itemAt(rows, index)] = event
    if (types.has(event.type - END_MARK)) details.set(itemAt(rows, index), {})
  }

  const found = decodeEvents({ structure, body, timeline: timelineOf(structure, body, ignore) })
  let unlisted = 0
  const mend = (row: number, onset: number, duration: number, text: string): void => {
    const event = itemAt(wanted, row)
    const moved = Math.abs(onset - event.onset) > SAME_TIME
    // A duration that an end mark gives changes with the onset.
    const resized = Math.abs(duration - (event.duration ?? 0)) > SAME_TIME || (moved && !hasDurations(mode))
    if (text !== event.text) unlisted++
    else if (!moved && !resized) return
    details.set(row, {
      onset: moved ? event.onset : undefined,
      duration: resized ? (event.duration ?? 0) : undefined,
      text: text === event.text ? undefined : event.text,
    })
  }
  for (const [at, { onset, duration = 0, text }] of found.annotations.entries()) {
    mend(itemAt(found.annotationRows, at), onset, duration, text)
  }
  for (const [at, { onset = 0, name }] of found.measurements.entries()) {
    mend(itemAt(found.measurementRows, at), onset, 0, name)
  }
  return { body, unlisted }
}
