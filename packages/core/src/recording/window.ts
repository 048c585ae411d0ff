import { quoted } from "../binary/text.js"
import { itemAt } from "../collections.js"
import { ArgumentError } from "../errors.js"
import type { Annotation } from "../model/annotation.js"
import type { RecordingHeader } from "../model/header.js"
import { sampleIndex } from "../time/timeline.js"

/** A signal's index or label. */
export type SignalRef = number | string

/** A stretch of time, in seconds from the recording's start. It holds what lies at `start` or later and before `end`. */
export interface TimeWindow {
  readonly start?: number | undefined
  readonly end?: number | undefined
}

/** The index of a signal. A label may differ in letter case, but must name one signal only. */
export function signalIndex({ signals }: Pick<RecordingHeader, "signals">, signal: SignalRef): number {
  if (typeof signal !== "string") {
    if (Number.isInteger(signal) && signal >= 0 && signal < signals.length) return signal
    throw new ArgumentError({ message: `There is no signal ${signal}: the recording has ${signals.length}, from 0` })
  }
  const matching = (fold: (label: string) => string): number[] =>
    signals.flatMap(({ label }, index) => (fold(label) === fold(signal) ? [index] : []))
  const exact = matching((label) => label)
  const found = exact.length > 0 ? exact : matching((label) => label.trim().toLowerCase())
  // A median beat often carries the label of its lead.
  const recorded = found.filter((index) => !itemAt(signals, index).derived)
  const chosen = recorded.length > 0 ? recorded : found
  if (chosen.length === 1) return itemAt(chosen, 0)
  const labels = signals.slice(0, 40).map(({ label }) => quoted(label))
  throw new ArgumentError({
    message:
      chosen.length > 1
        ? `The signals ${chosen.join(", ")} are all labelled ${quoted(signal)}: give an index`
        : `There is no signal ${quoted(signal)}. The labels are ${labels.join(", ")}${signals.length > 40 ? ", …" : ""}`,
  })
}

export const signalIndices = (header: RecordingHeader, signals: ReadonlyArray<SignalRef> | undefined): number[] =>
  signals?.map((signal) => signalIndex(header, signal)) ?? header.signals.map((_, index) => index)

/** The window with its open ends filled in. Throws when it is none. */
export function checkedWindow({ start = -Infinity, end = Infinity }: TimeWindow): { start: number; end: number } {
  if (typeof start === "number" && typeof end === "number" && start <= end) return { start, end }
  throw new ArgumentError({ message: `Found start ${start} and end ${end}, expected seconds with start before end` })
}

/** A run of one signal's samples. */
export interface SampleSpan {
  readonly signal: number
  readonly first: number
  readonly count: number
}

export function spanOf(header: RecordingHeader, signal: number, window: TimeWindow): SampleSpan {
  const { start, end } = checkedWindow(window)
  const described = itemAt(header.signals, signal)
  const first = sampleIndex(described, start)
  return { signal, first, count: sampleIndex(described, end) - first }
}

/** Whether an annotation lies in the window or reaches into it. */
export const overlaps = (
  { onset, duration = 0 }: Pick<Annotation, "onset" | "duration">,
  { start, end }: { start: number; end: number },
): boolean => onset < end && (onset >= start || onset + duration > start)
