import type { RecordingHeader } from "@biowave/core"
import { compact, counted, maxOf, quoted, type ReadContext, refusal, roughly } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { type Moment, parseUnixTime, secondsFrom } from "./dates.js"
import type { Row } from "./dialect.js"
import { type EmotivHeader, parseEmotivHeader } from "./emotiv-header.js"
import { type MarkerRow, markerAnnotations, readMarkerFile } from "./emotiv-markers.js"
import type { Layout, SignalColumn } from "./layout.js"
import { isBlank, parseNumber, plainNumber, type ReadMark } from "./numbers.js"
import type { CsvReadOptions } from "./options.js"
import { lineOf } from "./preamble.js"
import { rules } from "./rules.js"
import { decimalMarkOf, type Table } from "./table.js"
import { startAt } from "./time-column.js"

const NOT_SIGNALS = ["timestamp", "markerindex", "markertype", "markervalueint"]
const NOT_SENSORS = /^EEG\.(Counter|Interpolated|RawCq|Battery|BatteryPercent|MarkerHardware)$/i
/** The first line gives no rate for the EEG quality, which comes twice a second. */
const EQ_RATE = 2

export const emotivLine = ({ preamble }: Table): string | undefined =>
  preamble.map(lineOf).find((line) => /^\s*title:/i.test(line) && /start timestamp:/i.test(line))

function signalColumns(headings: Row, { samplingRates }: EmotivHeader): SignalColumn[] {
  const rates = new Map(Object.entries({ eq: EQ_RATE, cq: samplingRates.eeg, ...samplingRates }))
  return headings.flatMap((heading, column) => {
    const label = heading.trim()
    const group = /^(\w+)\./.exec(label)?.[1]
    const unit = /^EEG\./i.test(label) && !NOT_SENSORS.test(label) ? "uV" : ""
    const sampleRate = rates.get(group?.toLowerCase() ?? "")
    return NOT_SIGNALS.includes(label.toLowerCase()) ? [] : [{ column, label, unit, group, sampleRate }]
  })
}

/**
 * A headset's clock is not the computer's, so timestamps drift from the stated rate. Rows follow each other at that
 * rate, which keeps markers and slower streams on the samples that they were written beside; only a gap moves them.
 */
function steadyRows(rate: number) {
  const state = { rows: 0, stamp: 0, time: 0, onset: 0, count: 0, drift: 0 }
  // A spreadsheet may have rounded the timestamps. They then repeat, and their shortest step is no gap.
  let [rounded, shortest] = [false, Infinity]
  const place = (stamp: number): number => {
    const step = stamp - state.stamp
    rounded ||= state.rows > 0 && step === 0
    if (state.rows > 0 && step > 0) shortest = Math.min(shortest, step)
    if (state.rows++ === 0 || step > 1.5 * Math.max(1 / rate, rounded ? shortest : 0)) {
      const carried = state.rows === 1 ? stamp : state.time + step
      state.onset = Math.abs(carried - stamp) < 0.25 / rate ? stamp : carried
      state.count = 0
    }
    state.stamp = stamp
    state.time = state.onset + state.count++ / rate
    state.drift = Math.max(state.drift, Math.abs(state.time - stamp))
    return state.time
  }
  return { state, place }
}

function momentOf(cell: string | undefined, mark: ReadMark): Moment | undefined {
  const number = plainNumber(cell ?? "", mark)
  return number !== undefined && Math.abs(Number(number)) < 1e12 ? parseUnixTime(number, 0) : undefined
}

const headerOf = (stated: EmotivHeader, zero: Moment | undefined): Partial<RecordingHeader> => ({
  ...startAt(zero),
  equipment: compact({
    manufacturer: "Emotiv",
    model: stated.headsetType,
    serialNumber: stated.headsetSerial,
    software: stated.headsetFirmware,
  }),
  study: compact({ description: stated.title }),
  origin: { format: "csv", version: `EmotivPRO ${/^\d\.\d+/.exec(stated.version ?? "")?.[0] ?? ""}`.trim() },
})

export function emotivLayout(table: Table, context: ReadContext<CsvReadOptions>): Layout | undefined {
  const line = emotivLine(table)
  if (line === undefined) return undefined
  const { report, options } = context
  const stated = parseEmotivHeader(line)
  const names = table.headings.map((heading) => heading.trim().toLowerCase())
  const [stamps = -1, indices = -1, , values = -1] = NOT_SIGNALS.map((name) => names.indexOf(name))
  const columns = signalColumns(table.headings, stated)
  const rate = maxOf(columns, ({ sampleRate }) => sampleRate ?? 0, 0)
  if (stamps < 0 || rate === 0) {
    const fix = "Export the recording again."
    throw refusal(rules.timeColumn, "Found an EmotivPRO export, expected a sampling rate and a Timestamp column", {
      fix,
    })
  }
  const mark = decimalMarkOf(table, [...names.keys()], options)
  const zero = momentOf(stated.startTimestamp?.replace(",", "."), ".") ?? momentOf(table.sample[0]?.[stamps], mark)
  const signals = columns.map((signal): SignalColumn => {
    // Counted from the start, so that no date is left in the samples of an anonymised copy.
    if (names[signal.column] === "originaltimestamp")
      return { ...signal, unit: "s", zero: zero && zero.whole + zero.fraction }
    // The streams at the rows' rate take NaN for an empty cell. A slower one lands on the nearest row.
    if (signal.sampleRate === rate || !signal.sampleRate) return { ...signal, sampleRate: undefined }
    return { ...signal, tolerance: Math.max(0.5 / signal.sampleRate, 1.5 / rate) }
  })
  const { state, place } = steadyRows(rate)
  const marked: MarkerRow[] = []

  const visit: Layout["visit"] = (row, number) => {
    const moment = momentOf(row[stamps], mark)
    if (!moment || !zero) {
      report(
        rules.skippedRow,
        `Found ${quoted(row[stamps] ?? "")} in row ${number}, expected a timestamp: the row is left out`,
      )
      return undefined
    }
    const onset = place(secondsFrom(zero, moment))
    if (isBlank(row[indices] ?? "") && isBlank(row[values] ?? "")) return onset
    const [index, value] = [indices, values].map((column) => parseNumber(row[column] ?? "", mark))
    if (index || value) marked.push({ onset, index: index || undefined, value: String(value ?? "") })
    return onset
  }

  const finish = Effect.fnUntraced(function* () {
    if (stated.samples !== undefined && stated.samples !== state.rows) {
      report(rules.count, `Found ${counted(state.rows, "row")}, expected ${stated.samples}`)
    }
    if (state.drift > 1 / rate) {
      const message = `Found timestamps up to ${roughly(state.drift)} s from where the stated ${rate} Hz puts their rows`
      report(rules.jitter, message, { fix: "Markers and slower streams stay with the rows that they are in." })
    }
    const stretch = state.stamp > 0 && state.drift > 1 / rate ? state.time / state.stamp : 1
    const onsetOf = (moment: Moment): number | undefined => zero && secondsFrom(zero, moment) * stretch
    const annotations = markerAnnotations(marked, yield* readMarkerFile(table.source, context), onsetOf)
    return { header: headerOf(stated, zero), annotations, measurements: [] }
  })
  return { decimalMark: mark, signals, rowRate: rate, visit, finish }
}
