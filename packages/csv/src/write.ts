import type { RecordingHeader, SignalHeader } from "@biowave/core"
import {
  ArgumentError,
  compact,
  EncodeError,
  encodeUtf8,
  hasExtension,
  itemAt,
  quoted,
  type Reader,
  type Task,
  tidyTime,
  timeSpan,
  type WriteContext,
  type WritePlan,
  wellFormed,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import Papa from "papaparse"
import { type Event, eventCells, fieldsUsedBy } from "./events.js"
import { parseHeading, signalHeading } from "./headings.js"
import type { CsvWriteOptions } from "./options.js"
import { signalHeader } from "./read.js"
import { separatorNamed } from "./table.js"
import { textCell } from "./text.js"
import { writeRows } from "./write-rows.js"

const NO_COLUMN = "A table has no column for it"
const REASONS = Object.fromEntries(["patient", "equipment", "study", "attributes"].map((path) => [path, NO_COLUMN]))

function timeHeading({ start, utcOffset }: RecordingHeader): string {
  if (start === undefined) return "Time [s]"
  if (utcOffset === undefined) return `Time [s] since ${start}`
  const [hours, minutes] = [Math.abs(utcOffset) / 60, Math.abs(utcOffset) % 60].map((part) =>
    String(Math.floor(part)).padStart(2, "0"),
  )
  return `Time [s] since ${start}${utcOffset < 0 ? "-" : "+"}${hours}:${minutes}`
}

/** Times are written to the nanosecond, and with at most 15 digits. */
function checkResolution(signal: SignalHeader): void {
  const { start, end } = timeSpan([signal])
  const furthest = Math.max(Math.abs(start), Math.abs(end))
  if (signal.sampleRate <= 1e5 * (furthest < 1e6 ? 1000 : 10) && furthest < 1e8) return
  const message = `CSV times cannot tell apart the samples of ${quoted(signal.label)}: ${signal.sampleRate} Hz, up to ${furthest} s from the start`
  throw new EncodeError({ message })
}

function separatorFor({ name, options }: WriteContext<CsvWriteOptions>): string {
  const usual = options.decimalMark === "," ? ";" : hasExtension(name, [".tsv"]) ? "tab" : ","
  if (options.decimalMark === "," && (options.separator ?? usual) !== ";") {
    throw new ArgumentError({
      message: `Found the separator "${options.separator}", expected ";" with a decimal comma`,
    })
  }
  return separatorNamed(options.separator ?? usual)
}

const byTime = <E extends Event>(events: ReadonlyArray<E>): E[] =>
  events.toSorted((a, b) => (a.onset ?? Number.MAX_VALUE) - (b.onset ?? Number.MAX_VALUE))

export const plan = (reader: Reader, context: WriteContext<CsvWriteOptions>): Task<WritePlan> =>
  Effect.gen(function* () {
    const { signals, start, utcOffset } = reader.header
    signals.forEach(checkResolution)
    const separator = separatorFor(context)
    const decimalMark = context.options.decimalMark ?? "."
    const annotations = (yield* reader.annotations).map(({ attributes: _, ...annotation }) => ({
      ...annotation,
      onset: tidyTime(annotation.onset),
      text: wellFormed(annotation.text),
    }))
    const measurements = (yield* reader.measurements).map(({ attributes: _, onset, ...measurement }) =>
      compact({ ...measurement, onset: onset && tidyTime(onset), name: wellFormed(measurement.name) }),
    )
    const events = byTime<Event>([...annotations, ...measurements])
    // A table needs a column beside the times.
    const fields = events.length + signals.length > 0 ? fieldsUsedBy(events) : (["Annotation"] as const)
    const headings = signals.map(({ label, unit, sampleRate }) =>
      textCell(wellFormed(signalHeading(label, unit, sampleRate))),
    )
    // Cells with any usual separator are quoted, lest a spreadsheet of another locale split a formula off them.
    const quotes = (cell: unknown): boolean => /[;\t]/.test(String(cell))
    const joined = (cells: ReadonlyArray<string>): string =>
      Papa.unparse([[...cells]], { delimiter: separator, quotes })
    const eventPart = (at: number | undefined): string =>
      at === undefined
        ? separator.repeat(fields.length)
        : separator + joined(eventCells(itemAt(events, at), fields, decimalMark))
    const top = `${joined([timeHeading(reader.header), ...headings, ...fields])}\n`
    // Without a byte order mark, Excel takes UTF-8 for the local code page.
    const beyondAscii = (text: string): boolean => /[^\0-\x7f]/.test(text)
    const marked = beyondAscii(top) || events.some((event) => eventCells(event, fields, decimalMark).some(beyondAscii))
    const eventTimes = events.map(({ onset }) => onset ?? Infinity)
    return {
      header: compact({
        start,
        utcOffset: start === undefined ? undefined : utcOffset,
        patient: {},
        equipment: {},
        study: {},
        attributes: [],
        signals: signals.map((signal, at) => signalHeader(parseHeading(itemAt(headings, at)), signal)),
      }),
      origins: signals.map((_, source) => ({ source })),
      annotations,
      measurements,
      reasons: REASONS,
      files: [
        {
          name: context.name,
          write: (sink, samples) =>
            Effect.andThen(
              sink.write(encodeUtf8(marked ? `\uFEFF${top}` : top)),
              writeRows(sink, samples, { signals, separator, decimalMark, eventTimes, eventPart }),
            ),
        },
      ],
    }
  })
