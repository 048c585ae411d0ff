import type { Measurement } from "@biowave/core"
import { counted, itemAt, roughly, sampleTime, spanOf, type Task } from "@biowave/core/codec"
import { median, range } from "d3-array"
import * as Effect from "effect/Effect"
import { drawAnnotations } from "./marks.js"
import { type Page, startText, unlabelledNote } from "./page.js"
import { COLORS, type Content, document, element, PEN, shortened, tracePath } from "./svg.js"
import { readTraces, type Trace, type TraceRequest } from "./traces.js"
import { type LeadTerms, leadReader, TWELVE_LEADS } from "./twelve-leads.js"

// All lengths are millimetres on an A4 sheet.
const MM_PER_SECOND = 25
const MM_PER_MILLIVOLT = 10
const SHEET_SECONDS = 10
const GRID = { left: 16, top: 33, width: 265, height: 160 }
const ROW_HEIGHT = 40
/** To the left of this stands the calibration pulse. */
const TRACE_LEFT = GRID.left + 10
const COLUMNS_PER_MM = 20

/** One lead's place on the sheet. */
interface Strip extends TraceRequest {
  readonly row: number
  readonly left: number
}

function stripsOf({ reader, stretch }: Page): Strip[] {
  const seconds = Math.min(SHEET_SECONDS, stretch.end - stretch.start)
  const strip = (signal: number, row: number, delay: number, length: number): Strip => {
    const wanted = { start: stretch.start + delay, end: stretch.start + delay + length }
    // Carts that record the leads group by group may have taken this one at another time.
    const elsewhere = spanOf(reader.header, signal, stretch)
    const moved = spanOf(reader.header, signal, wanted).count === 0 && elsewhere.count > 0
    const start = moved ? sampleTime(itemAt(reader.header.signals, signal), elsewhere.first) : wanted.start
    const columns = Math.ceil(length * MM_PER_SECOND * COLUMNS_PER_MM)
    return { signal, row, start, end: start + length, columns, left: TRACE_LEFT + delay * MM_PER_SECOND }
  }
  return [
    ...TWELVE_LEADS.map((_, lead) => strip(lead, lead % 3, (Math.floor(lead / 3) * seconds) / 4, seconds / 4)),
    strip(TWELVE_LEADS.indexOf("II"), 3, 0, seconds),
  ]
}

const baselineOf = (row: number): number => GRID.top + (row + 0.5) * ROW_HEIGHT

function drawGrid(): Content {
  const { left, top, width, height } = GRID
  const lines = (step: number): string =>
    [
      ...range(0, width + 1, step).map((x) => `M${left + x} ${top}v${height}`),
      ...range(0, height + 1, step).map((y) => `M${left} ${top + y}h${width}`),
    ].join("")
  const pulse = (row: number): string =>
    `M${left + 1} ${baselineOf(row)}h1.5v${-MM_PER_MILLIVOLT}h5v${MM_PER_MILLIVOLT}h1.5`
  return [
    element("path", { d: lines(1), stroke: "#fbdcdc", "stroke-width": 0.1 }),
    element("path", { d: lines(5), stroke: "#f2a9a9", "stroke-width": 0.18 }),
    element("path", { class: "calibration", d: range(4).map(pulse).join(""), ...PEN, "stroke-width": 0.3 }),
  ]
}

/** Each strip is centred on its median, as a cart does, since an electrode's offset can be many rows high. */
function drawStrip({ signal, row, left, start }: Strip, trace: Trace): Content {
  const baseline = baselineOf(row)
  const level = median(trace.values) ?? 0
  const x = (time: number): number => left + (time - start) * MM_PER_SECOND
  const d = tracePath(trace, x, (value) => baseline - (value - level) * MM_PER_MILLIVOLT)
  return element(
    "g",
    { class: "signal" },
    element(
      "text",
      { x: left + 1.5, y: baseline - 13, "font-weight": "bold", "font-size": 3.8 },
      itemAt(TWELVE_LEADS, signal),
    ),
    left > TRACE_LEFT && element("path", { d: `M${left} ${baseline - 5}v3m0 4v3`, ...PEN, "stroke-width": 0.3 }),
    element("path", { class: "trace", d, ...PEN, "stroke-width": 0.28 }),
  )
}

function summary(measurements: ReadonlyArray<Measurement>): string {
  const overall = measurements.filter(
    ({ onset, signals, value }) => onset === undefined && signals?.length !== 1 && Number.isFinite(value),
  )
  return shortened(
    overall
      .slice(0, 12)
      .map(({ name, value, unit }) => `${name} ${roughly(value, 4)} ${unit}`.trim())
      .join(" · "),
    170,
  )
}

function notesOf(page: Page, leads: LeadTerms, { start, end }: Strip): string[] {
  const computed = TWELVE_LEADS.filter((_, lead) => itemAt(leads, lead).length > 1)
  const used = new Set(leads.flat().map(({ signal }) => signal))
  const others = page.signals.filter((signal) => !used.has(signal)).length
  const more = page.stretch.end > end + 1e-9 ? ` of ${roughly(page.stretch.end, 6)}` : ""
  return [
    `${MM_PER_SECOND} mm/s, ${MM_PER_MILLIVOLT} mm/mV`,
    `${roughly(start, 6)} to ${roughly(end, 6)}${more} s`,
    ...(computed.length > 0 ? [`${computed.join(", ")} computed from I and II`] : []),
    ...(others > 0 ? [`${counted(others, "other signal")} not shown`] : []),
  ]
}

/** Three rows of four leads, and lead II as a rhythm strip, true to scale on A4. */
export const drawEcgSheet = (page: Page, leads: LeadTerms): Task<string> =>
  Effect.gen(function* () {
    const reader = leadReader(page.reader, leads)
    const strips = stripsOf({ ...page, reader })
    const traces = yield* readTraces(reader, strips, page.run)
    const rhythm = itemAt(strips, TWELVE_LEADS.length)
    const x = (time: number): number => TRACE_LEFT + (time - rhythm.start) * MM_PER_SECOND
    const { marks, unlabelled } = drawAnnotations(page.annotations, rhythm, {
      x,
      top: GRID.top,
      // Lines across the whole grid would hide the waves.
      bottom: GRID.top + 3,
      fontSize: 2.8,
    })
    const title = page.title ?? "12-lead ECG"
    const small = { "font-size": 3, fill: COLORS.faint }
    return document(
      { width: "297mm", height: "210mm", viewBox: "0 0 297 210" },
      title,
      element("text", { x: GRID.left, y: 13, "font-size": 4.5, "font-weight": "bold" }, shortened(title, 80)),
      element("text", { ...small, x: GRID.left + GRID.width, y: 13, "text-anchor": "end" }, startText(reader)),
      element("text", { ...small, x: GRID.left, y: 19 }, summary(yield* reader.measurements)),
      drawGrid(),
      marks,
      strips.map((strip, at) => drawStrip(strip, itemAt(traces, at))),
      element(
        "text",
        { ...small, x: GRID.left, y: GRID.top + GRID.height + 6 },
        [...notesOf(page, leads, rhythm), ...unlabelledNote(unlabelled)].join("; "),
      ),
    )
  })
