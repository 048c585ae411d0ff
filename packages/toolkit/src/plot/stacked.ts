import type { SignalHeader } from "@biowave/core"
import { itemAt, sampleIndex, sliceSegments, type Task, tidy } from "@biowave/core/codec"
import { extent, nice } from "d3-array"
import * as Effect from "effect/Effect"
import { drawAnnotations, LANE_SPACING, LANES } from "./marks.js"
import { type Page, startText, unlabelledNote } from "./page.js"
import { COLORS, type Content, document, element, type Markup, PEN, rounded, shortened, tracePath } from "./svg.js"
import { timeAxis } from "./time-axis.js"
import { readTraces, type Stretch, type Trace } from "./traces.js"

const FONT = 12
const MARGIN = { left: 176, right: 28, bottom: 46 }
const PADDING = 5

interface Frame {
  readonly stretch: Stretch
  readonly x: (time: number) => number
  readonly top: number
  readonly rowHeight: number
}

/** Round limits that hold the whole trace. */
function limitsOf({ values }: Trace): readonly [number, number] | undefined {
  const [low, high] = extent(values)
  if (low === undefined) return undefined
  const room = low === high ? Math.abs(low) / 10 || 1 : 0
  const limits = nice(low - room, high + room, 5)
  return limits.every(Number.isFinite) ? limits : [low, high]
}

function limitText(value: number): string {
  const plain = String(tidy(value, 10))
  return plain.length <= 8 ? plain : tidy(value, 6).toExponential()
}

/** Where the signal has no samples, for a pixel or more. */
function drawGaps(signal: SignalHeader, { stretch, x, rowHeight }: Frame, top: number): Content {
  // The sample before the stretch lasts into it.
  const first = Math.max(0, sampleIndex(signal, stretch.start) - 1)
  const runs = sliceSegments(signal, first, sampleIndex(signal, stretch.end) - first)
  let covered = stretch.start
  return [...runs, { onset: stretch.end, count: 0 }].map(({ onset, count }) => {
    const [from, to] = [x(covered), x(onset)]
    covered = Math.max(covered, onset + count / signal.sampleRate)
    return (
      to - from >= 1 &&
      element("rect", { class: "gap", x: from, y: top, width: to - from, height: rowHeight, fill: COLORS.gap })
    )
  })
}

function drawRow(signal: SignalHeader, trace: Trace, row: number, frame: Frame): Markup {
  const top = frame.top + row * frame.rowHeight
  const [upper, lower, middle] = [top + PADDING, top + frame.rowHeight - PADDING, top + frame.rowHeight / 2]
  const limits = limitsOf(trace)
  const [low, high] = limits ?? [0, 1]
  // Halves keep the span finite for any two doubles.
  const y = (value: number): number => lower - ((value / 2 - low / 2) / (high / 2 - low / 2 || 1)) * (lower - upper)
  const scale = { x: MARGIN.left - 6, "text-anchor": "end", "font-size": 10, fill: COLORS.faint }
  return element(
    "g",
    { class: "signal" },
    drawGaps(signal, frame, top),
    element(
      "text",
      { x: 12, y: middle - 1, "font-weight": "bold" },
      shortened(signal.label, 18),
      element("title", {}, signal.label),
    ),
    element("text", { x: 12, y: middle + FONT, "font-size": 11, fill: COLORS.faint }, shortened(signal.unit, 16)),
    limits && element("text", { ...scale, y: upper + 7 }, limitText(high)),
    limits && element("text", { ...scale, y: lower + 1 }, limitText(low)),
    element("path", {
      class: "trace",
      d: tracePath(trace, frame.x, y),
      ...PEN,
      "stroke-width": trace.times.length > 3 ? 1 : 3,
    }),
  )
}

function drawAxis(
  { reader, stretch }: Page,
  { x, top, rowHeight }: Frame,
  rows: number,
  notes: ReadonlyArray<string>,
): Content {
  const [left, right, bottom] = [x(stretch.start), x(stretch.end), top + rows * rowHeight]
  const { ticks, unit } = timeAxis(stretch, Math.max(2, Math.floor((right - left) / 100)))
  const start = startText(reader)
  const caption = [`Time (${unit})${start ? ` from ${start}` : ""}`, ...notes].join("; ")
  const grid = [
    ...ticks.map(({ time }) => `M${rounded(x(time))} ${top}V${bottom + 5}`),
    ...Array.from({ length: rows + 1 }, (_, row) => `M12 ${top + row * rowHeight}H${rounded(right)}`),
  ]
  return [
    element("rect", { class: "plot-area", x: left, y: top, width: right - left, height: bottom - top, fill: "none" }),
    element("path", { d: grid.join(""), stroke: COLORS.rule, fill: "none", "shape-rendering": "crispEdges" }),
    element(
      "g",
      { class: "time-axis", "text-anchor": "middle", fill: COLORS.faint, "font-size": 11 },
      ticks.map(({ time, text }) => element("text", { x: x(time), y: bottom + 18 }, text)),
      element("text", { x: (left + right) / 2, y: bottom + 36 }, caption),
    ),
  ]
}

/** One row for each signal, on its own scale, over a common time axis. `width` is in pixels. */
export const drawStacked = (page: Page, width: number): Task<string> =>
  Effect.gen(function* () {
    const { reader, signals, stretch, annotations, title } = page
    const columns = Math.round(width - MARGIN.left - MARGIN.right)
    const traces = yield* readTraces(
      reader,
      signals.map((signal) => ({ signal, ...stretch, columns })),
      page.run,
    )
    const rows = Math.max(1, signals.length)
    const top = Math.ceil(8 + (title ? 24 : 0) + (annotations.length > 0 ? LANES * LANE_SPACING * 11 : 0))
    const rowHeight = Math.max(44, Math.min(140, Math.floor(560 / rows)))
    const x = (time: number): number => MARGIN.left + ((time - stretch.start) / (stretch.end - stretch.start)) * columns
    const frame = { stretch, x, top, rowHeight }
    const bottom = top + rows * rowHeight
    const { marks, unlabelled } = drawAnnotations(annotations, stretch, { x, top, bottom, fontSize: 11 })
    const height = bottom + MARGIN.bottom
    return document(
      { width, height, viewBox: `0 0 ${width} ${height}`, "font-size": FONT },
      title ?? "Signals over time",
      title && element("text", { x: 12, y: 22, "font-size": 15, "font-weight": "bold" }, title),
      drawAxis(page, frame, rows, unlabelledNote(unlabelled)),
      signals.map((signal, row) => drawRow(itemAt(reader.header.signals, signal), itemAt(traces, row), row, frame)),
      marks,
    )
  })
