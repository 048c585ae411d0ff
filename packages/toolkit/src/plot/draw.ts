import { type Annotation, ArgumentError, type RecordingLike, type SignalHeader, timeSpan } from "@biowave/core"
import {
  beatsOf,
  catchThrown,
  checkedWindow,
  ecgLeadOf,
  itemAt,
  maxOf,
  minOf,
  readerOf,
  roughly,
  signalIndices,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { drawEcgSheet } from "./ecg-sheet.js"
import type { Page } from "./page.js"
import type { PlotOptions } from "./plot.js"
import { drawStacked } from "./stacked.js"
import type { Stretch } from "./traces.js"
import { findLeads, TWELVE_LEADS } from "./twelve-leads.js"

/** Twelve leads that last from this to that many seconds are taken for a resting ECG. */
const RESTING_SECONDS = { min: 2, max: 20 }
const WIDTH = { min: 320, usual: 1200, max: 20_000 }

function wholeStretch(signals: ReadonlyArray<SignalHeader>, annotations: ReadonlyArray<Annotation>): Stretch {
  const span = timeSpan(signals)
  if (span.end > span.start) return span
  const start = minOf(annotations, ({ onset }) => onset, 0)
  const last = maxOf(annotations, ({ onset, duration = 0 }) => onset + duration, start + 1)
  return { start, end: last + (last - start) / 100 }
}

function stretchOf(options: PlotOptions, whole: Stretch): Stretch {
  const asked = checkedWindow(options)
  const start = Number.isFinite(asked.start) ? asked.start : whole.start
  const end = Number.isFinite(asked.end) ? asked.end : whole.end
  if (start < end && asked.start < whole.end && asked.end > whole.start) return { start, end }
  const [from, to, first, last] = [start, end, whole.start, whole.end].map((time) => roughly(time, 9))
  throw new ArgumentError({
    message: `Found nothing to plot from ${from} to ${to} s. The signals run from ${first} to ${last} s`,
  })
}

function checkOptions({ layout, width = WIDTH.usual }: PlotOptions): void {
  if (layout !== undefined && layout !== "stacked" && layout !== "ecg") {
    throw new ArgumentError({ message: `Found the layout ${layout}, expected "stacked" or "ecg"` })
  }
  if (!(width >= WIDTH.min && width <= WIDTH.max)) {
    throw new ArgumentError({ message: `Found the width ${width}, expected ${WIDTH.min} to ${WIDTH.max} pixels` })
  }
}

const pageOf = (recording: RecordingLike, options: PlotOptions): Task<Page> =>
  Effect.gen(function* () {
    const reader = readerOf(recording)
    const all = reader.header.signals
    const beats = beatsOf(all)
    const signals = signalIndices(reader.header, options.signals).filter(
      (index) => options.signals || !beats.has(index),
    )
    const shown = new Set(signals)
    const annotations = (yield* reader.annotations).filter(
      ({ signals: about = [] }) => about.length === 0 || about.some((index) => shown.has(index)),
    )
    const stretch = stretchOf(
      options,
      wholeStretch(
        signals.map((index) => itemAt(all, index)),
        annotations,
      ),
    )
    return {
      reader,
      signals,
      stretch,
      annotations,
      title: options.title,
      run: { signal: options.signal, onProgress: options.onProgress },
    }
  })

/** The sheet has no room for other signals, such as the pressures of a catheter lab. */
function isResting({ reader, signals, stretch }: Page): boolean {
  const seconds = stretch.end - stretch.start
  const onlyLeads = signals.every((index) => ecgLeadOf(itemAt(reader.header.signals, index)))
  return onlyLeads && seconds >= RESTING_SECONDS.min && seconds <= RESTING_SECONDS.max
}

export const draw = (recording: RecordingLike, options: PlotOptions): Task<string> =>
  Effect.gen(function* () {
    checkOptions(options)
    const page = yield* pageOf(recording, options)
    const leads = findLeads(page.reader.header.signals, page.signals)
    const missing = TWELVE_LEADS.filter((_, lead) => itemAt(leads, lead).length === 0)
    const { layout = missing.length === 0 && !options.signals && isResting(page) ? "ecg" : "stacked" } = options
    if (layout === "stacked") return yield* drawStacked(page, Math.round(options.width ?? WIDTH.usual))
    if (missing.length === 0) return yield* drawEcgSheet(page, leads)
    const message = `The ECG layout needs twelve leads in a unit of voltage, and these are missing: ${missing.join(", ")}`
    return yield* new ArgumentError({ message })
  }).pipe(catchThrown)
