import { quoted } from "../binary/text.js"
import { compact, itemAt, minOf } from "../collections.js"
import { tidyTime } from "../decimal.js"
import { ArgumentError } from "../errors.js"
import type { Annotation } from "../model/annotation.js"
import type { RecordingHeader } from "../model/header.js"
import type { Reader } from "../recording/reader.js"
import type { Editable } from "../recording/recording.js"
import { checkedWindow, overlaps, type SampleSpan, spanOf, type TimeWindow } from "../recording/window.js"
import { addSeconds } from "../time/clock.js"
import { sampleTime, sliceSegments, timeSpan } from "../time/timeline.js"
import { textMatcher } from "./annotations.js"
import { beatsOf, isOnBeat, movedSegments } from "./timing.js"
import { type Event, mapEvents, sourceOf } from "./view.js"

/** The part of an event that lies in the window, with its onset counted from `zero`. */
function clipped<E extends Event>(event: E, window: { start: number; end: number }, zero: number): E | undefined {
  const { onset, duration } = event
  if (onset === undefined) return event
  if (!overlaps({ onset, duration }, window)) return undefined
  if (duration === undefined || (onset >= window.start && onset + duration <= window.end)) {
    return { ...event, onset: tidyTime(onset - zero) }
  }
  const to = Math.min(onset + duration, window.end)
  const from = onset < window.start ? Math.min(zero, to) : onset
  return { ...event, onset: tidyTime(from - zero), duration: tidyTime(to - from) }
}

/** The time of the first sample that is kept. Formats count from there. */
function firstTime({ signals }: RecordingHeader, spans: ReadonlyArray<SampleSpan>, window: TimeWindow): number {
  const filled = spans.filter(({ count }) => count > 0)
  if (filled.length > 0) return minOf(filled, ({ signal, first }) => sampleTime(itemAt(signals, signal), first))
  if (signals.every(({ sampleCount }) => sampleCount === 0)) return window.start ?? 0
  const { start, end } = timeSpan(signals)
  const [from, to] = [window.start ?? start, window.end ?? end].map(tidyTime)
  const asked = `from ${from} to ${to} s`
  throw new ArgumentError({
    message: `Found no sample ${asked}. The recording runs from ${start} to ${tidyTime(end)} s`,
  })
}

function movedStart({ start }: RecordingHeader, seconds: number): string | undefined {
  if (start === undefined || seconds === 0) return start
  const moved = addSeconds(start, seconds)
  if (moved) return moved
  throw new ArgumentError({ message: `A slice ${seconds} s after ${start} would start outside the years 0 to 9999` })
}

export function slicedReader(source: Reader, window: TimeWindow): Reader {
  const { header } = source
  const checked = checkedWindow(window)
  const beats = beatsOf(header.signals)
  const spans = header.signals.map((_, index) => spanOf(header, index, beats.has(index) ? {} : window))
  const first = firstTime(
    header,
    spans.filter(({ signal }) => !beats.has(signal)),
    window,
  )
  const zero = checked.start === -Infinity ? 0 : first
  const signals = header.signals.map((signal, index) => {
    if (beats.has(index)) return signal
    const { first, count } = itemAt(spans, index)
    return { ...signal, sampleCount: count, segments: movedSegments(sliceSegments(signal, first, count), -zero) }
  })
  return {
    header: compact({ ...header, start: movedStart(header, zero), signals }),
    samples: (runs) =>
      source.samples(runs.map((run) => ({ ...run, first: run.first + itemAt(spans, run.signal).first }))),
    ...mapEvents(source, (event) => (isOnBeat(event, beats) ? event : clipped(event, checked, zero))),
  }
}

/**
 * The part from `start` to before `end`, in seconds. With a `start`, the first sample kept becomes time 0, and the
 * header's start, the annotations and the measurements move with it. Median beats are kept whole.
 *
 * @example
 * await write(slice(recording, { start: 3600, end: 3630 }), "epoch.edf")
 */
export function slice<R extends Editable<R>>(recording: R, window: TimeWindow): R {
  const noWindow = (found: string): ArgumentError =>
    new ArgumentError({ message: `Found ${found}, expected a window such as { start: 30, end: 60 }` })
  if (typeof window !== "object" || window === null) throw noWindow(`${window}`)
  const keys = Object.keys(window)
  if (keys.length > 0 && !("start" in window || "end" in window)) throw noWindow(`{ ${keys.join(", ")} }`)
  const reader = slicedReader(sourceOf(recording), window)
  return recording["~biowave"].view(reader)
}

function earliest(annotations: ReadonlyArray<Annotation>, text: string | RegExp, after = -Infinity): number {
  const matches = textMatcher(text)
  const onset = minOf(annotations, (annotation) =>
    annotation.onset > after && matches(annotation) ? annotation.onset : Infinity,
  )
  if (onset < Infinity) return onset
  const texts = [...new Set(annotations.map((annotation) => annotation.text))]
  const known =
    texts
      .slice(0, 20)
      .map((found) => quoted(found))
      .join(", ") + (texts.length > 20 ? ", …" : "")
  const wanted = `${typeof text === "string" ? quoted(text) : text}${after > -Infinity ? ` after ${after} s` : ""}`
  throw new ArgumentError({ message: `There is no annotation ${wanted}. The texts are ${known || "none"}` })
}

/**
 * The window from the first annotation that matches `from` to the next that matches `to`. A string matches a whole
 * text in any letter case. An end that is not given stays open.
 *
 * @example
 * const asleep = windowBetween(await recording.readAnnotations(), { from: "Lights off", to: "Lights on" })
 * const night = slice(recording, asleep)
 */
export function windowBetween(
  annotations: ReadonlyArray<Annotation>,
  { from, to }: { readonly from?: string | RegExp | undefined; readonly to?: string | RegExp | undefined },
): TimeWindow {
  const start = from === undefined ? undefined : earliest(annotations, from)
  return compact({ start, end: to === undefined ? undefined : earliest(annotations, to, start) })
}
