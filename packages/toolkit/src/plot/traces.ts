import type { RunOptions, SignalHeader } from "@biowave/core"
import {
  firstSamples,
  forEachStep,
  itemAt,
  type Reader,
  readPhysical,
  sampleIndex,
  sampleTime,
  segmentOf,
  spanOf,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"

/** Seconds from the recording's start. */
export interface Stretch {
  readonly start: number
  readonly end: number
}

/** The points of a line, in physical units. A NaN value breaks the line. */
export interface Trace {
  readonly times: number[]
  readonly values: number[]
}

export interface TraceRequest extends Stretch {
  readonly signal: number
  /** Each of these equal parts of the stretch is reduced to its lowest and its highest sample. */
  readonly columns: number
}

/** The lowest and highest sample of one column so far. */
interface Extremes {
  low: number
  lowAt: number
  high: number
  highAt: number
}

const noExtremes = (): Extremes => ({ low: Infinity, lowAt: -1, high: -Infinity, highAt: -1 })

function widen(extremes: Extremes, values: Float64Array, first: number): void {
  let { low, lowAt, high, highAt } = extremes
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? 0
    if (value < low && value !== -Infinity) {
      low = value
      lowAt = first + i
    }
    if (value > high && value !== Infinity) {
      high = value
      highAt = first + i
    }
  }
  Object.assign(extremes, { low, lowAt, high, highAt })
}

/** Takes a signal's samples in order. Gaps and missing samples break the line where they touch a column's border. */
function reducer(signal: SignalHeader, { start, end, columns }: TraceRequest) {
  const trace: Trace = { times: [], values: [] }
  const borderOf = (column: number): number =>
    sampleIndex(signal, column >= columns ? end : start + ((end - start) * column) / columns)
  let column = 0
  let [from, to] = [borderOf(0), borderOf(1)]
  let extremes = noExtremes()
  const add = (sample: number, value: number): void => {
    if (Number.isNaN(value) && Number.isNaN(trace.values.at(-1) ?? Number.NaN)) return
    trace.times.push(sampleTime(signal, sample))
    trace.values.push(value)
  }
  const endColumn = (lastValue: number): void => {
    const { low, lowAt, high, highAt } = extremes
    if (lowAt >= 0 && lowAt < highAt) add(lowAt, low)
    if (highAt >= 0) add(highAt, high)
    if (lowAt > highAt) add(lowAt, low)
    const segmentEnds = firstSamples(signal.segments)[segmentOf(signal.segments, to)] === to
    if (segmentEnds || !Number.isFinite(lastValue)) add(to - 1, Number.NaN)
    extremes = noExtremes()
  }
  const take = (values: Float64Array, first: number): void => {
    for (let sample = first; sample < first + values.length; ) {
      while (sample >= to) [from, to] = [to, borderOf(++column + 1)]
      const part = values.subarray(sample - first, to - first)
      if (sample === from && !Number.isFinite(part[0])) add(sample, Number.NaN)
      widen(extremes, part, sample)
      sample += part.length
      if (sample === to) endColumn(itemAt(part, part.length - 1))
    }
  }
  return { trace, take }
}

/** Reads the stretches in one pass and in constant memory. However long they are, no spike is lost. */
export function readTraces(reader: Reader, requests: ReadonlyArray<TraceRequest>, options: RunOptions): Task<Trace[]> {
  const { header } = reader
  const reducers = requests.map((request) => reducer(itemAt(header.signals, request.signal), request))
  const spans = requests.map((request) => spanOf(header, request.signal, request))
  const pass = forEachStep(spans, options, "reading", (pieces) => {
    const runs = pieces.map(({ span, signal, first, scratch }) => ({ span, signal, first, into: scratch() }))
    return Effect.map(readPhysical(reader, runs), () => {
      for (const { span, into, first } of runs) itemAt(reducers, span).take(into, first)
    })
  })
  return Effect.map(pass, () => reducers.map(({ trace }) => trace))
}
