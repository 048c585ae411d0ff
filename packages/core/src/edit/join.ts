import * as Effect from "effect/Effect"
import { quoted } from "../binary/text.js"
import { counted, groupBy, itemAt } from "../collections.js"
import { tidyTime } from "../decimal.js"
import { ArgumentError, type Task } from "../errors.js"
import type { RecordingHeader } from "../model/header.js"
import type { SignalHeader } from "../model/signal.js"
import type { Reader } from "../recording/reader.js"
import type { Editable } from "../recording/recording.js"
import { coreRules, diagnosticLog, type Report } from "../rules.js"
import { timeSpan } from "../time/timeline.js"
import { joinedSamples, joinSignal, type Part } from "./join-signal.js"
import { selectedReader } from "./select.js"
import { beatsOf, isOnBeat, startsLater } from "./timing.js"
import { checkList, type Event, lazily, sourceOf } from "./view.js"

/** What `join` takes. */
export interface JoinOptions {
  /**
   * `clock` orders the recordings by their starts and keeps the pauses between them as gaps. `end-to-end` puts each
   * right after the one before it in the list. The default is `clock`, unless none has a start.
   */
  readonly timing?: "clock" | "end-to-end" | undefined
}

/** The reader with its signals in the order of the first recording's. */
function aligned(reader: Reader, first: RecordingHeader, index: number): Reader {
  const { signals } = reader.header
  const keyOf = ({ label, derived }: SignalHeader): string => `${derived === true} ${label}`
  const free = groupBy(signals.keys(), (at) => keyOf(itemAt(signals, at)))
  const order = first.signals.map((signal) => {
    const found = free.get(keyOf(signal))?.shift()
    if (found !== undefined) return found
    throw new ArgumentError({ message: `Recording ${index} lacks the signal ${quoted(signal.label)} of recording 0` })
  })
  const [extra] = [...free.values()].flat()
  if (extra === undefined) return selectedReader(reader, order)
  const label = quoted(itemAt(signals, extra).label)
  throw new ArgumentError({ message: `Recording 0 lacks the signal ${label} of recording ${index}` })
}

function byClock(readers: ReadonlyArray<Reader>): Part[] {
  const laterThan = (first: Reader, { header }: Reader, index: number): number => {
    const seconds = startsLater(first.header, header)
    if (seconds !== undefined) return seconds
    throw new ArgumentError({ message: `Recording ${index} has no start. To join it, give timing: "end-to-end"` })
  }
  const parts = readers.map((reader, index) => ({
    reader,
    index,
    offset: laterThan(itemAt(readers, 0), reader, index),
  }))
  const begin = ({ reader, offset }: Part): number => offset + timeSpan(reader.header.signals).start
  parts.sort((a, b) => begin(a) - begin(b))
  const earliest = itemAt(parts, 0).reader
  return parts.map((part) => ({ ...part, offset: laterThan(earliest, part.reader, part.index) }))
}

type SpanOf = (reader: Reader) => { readonly start: number; readonly end: number }

function endToEnd(readers: ReadonlyArray<Reader>, spanOf: SpanOf): Part[] {
  let reached: number | undefined
  return readers.map((reader, index) => {
    const { start, end } = spanOf(reader)
    const offset = reached === undefined ? 0 : reached - start
    reached = offset + end
    return { reader, index, offset }
  })
}

function reportDifferences(parts: ReadonlyArray<Part>, beats: number, report: Report): void {
  for (const field of ["id", "name", "birthDate"] as const) {
    if (new Set(parts.flatMap(({ reader }) => reader.header.patient[field] ?? [])).size <= 1) continue
    const message = `Found recordings whose patients differ in their ${field}. The result has the first one's patient`
    report(coreRules.joinedDifference, message, { path: `patient.${field}` })
  }
  if (beats > 0 && parts.length > 1) {
    const message = `Found ${counted(beats, "median beat")} in each recording. The result has the first one's only`
    report(coreRules.joinedDifference, message, { path: "signals" })
  }
}

function joinedReader(parts: ReadonlyArray<Part>, beats: ReadonlySet<number>, spanOf: SpanOf): Reader {
  const { header } = itemAt(parts, 0).reader
  const signals = header.signals.map((_, index) => joinSignal(beats.has(index) ? parts.slice(0, 1) : parts, index))
  const placed = <E extends Event>(events: ReadonlyArray<E>, at: number): E[] => {
    const { reader, offset } = itemAt(parts, at)
    const { start, end } = spanOf(reader)
    return events.flatMap((event) => {
      if (isOnBeat(event, beats)) return at === 0 ? [event] : []
      if (event.onset !== undefined) return [{ ...event, onset: tidyTime(event.onset + offset) }]
      // What was about a whole recording is now about its stretch.
      return [parts.length > 1 ? { ...event, onset: tidyTime(start + offset), duration: tidyTime(end - start) } : event]
    })
  }
  const all = <E extends Event>(list: (reader: Reader) => Task<ReadonlyArray<E>>): Task<E[]> =>
    lazily(
      Effect.forEach(parts, ({ reader }) => list(reader)),
      (lists) => lists.flatMap(placed),
    )
  return {
    header: { ...header, signals: signals.map((signal) => signal.header) },
    samples: joinedSamples(parts, signals),
    annotations: all((reader) => reader.annotations),
    measurements: all((reader) => reader.measurements),
  }
}

/**
 * Joins recordings that have the same labels and rates, and units that convert into each other. The header is the
 * earliest one's. Closing the result closes them all.
 *
 * @example
 * const night = join([await open("hour-1.edf"), await open("hour-2.edf")])
 */
export function join<R extends Editable<R>>(recordings: ReadonlyArray<R>, options: JoinOptions = {}): R {
  checkList(recordings, "recordings")
  const [first] = recordings
  if (first === undefined) throw new ArgumentError({ message: "Expected at least one recording to join" })
  const readers = recordings.map((recording, index) => aligned(sourceOf(recording), first.header, index))
  const { timing = readers.some(({ header }) => header.start !== undefined) ? "clock" : "end-to-end" } = options
  if (timing !== "clock" && timing !== "end-to-end") {
    throw new ArgumentError({ message: `Found the timing ${timing}, expected "clock" or "end-to-end"` })
  }
  const eachOnesBeats = readers.map(({ header }) => beatsOf(header.signals))
  const beats = new Set([...first.header.signals.keys()].filter((at) => eachOnesBeats.every((own) => own.has(at))))
  const spanOf: SpanOf = ({ header }) => timeSpan(header.signals.filter((_, index) => !beats.has(index)))
  const parts = timing === "clock" ? byClock(readers) : endToEnd(readers, spanOf)
  const log = diagnosticLog()
  reportDifferences(parts, beats.size, log.report)
  return first["~biowave"].view(joinedReader(parts, beats, spanOf), {
    alsoClose: Effect.forEach(recordings.slice(1), (other) => other["~biowave"].close, { discard: true }),
    diagnostics: () => diagnosticLog([...recordings.flatMap((one) => one.diagnostics), ...log.list()]).list(),
  })
}
