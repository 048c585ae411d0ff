import { type Annotation, type RecordingHeader, timeSpan } from "@biowave/toolkit"

/** A stretch of time, in seconds from the recording's start. */
export interface View {
  readonly start: number
  readonly end: number
}

const SHORTEST_SECONDS = 0.01
const FIRST_SECONDS = 10
const FIRST_SAMPLES = 1000

export const lengthOf = ({ start, end }: View): number => end - start

/** All that can be looked at: the samples, or the annotations of a file that has no samples. */
export function limitsOf({ signals }: RecordingHeader, annotations: ReadonlyArray<Annotation>): View {
  const span = timeSpan(signals)
  if (span.end > span.start) return span
  return {
    start: annotations.reduce((least, { onset }) => Math.min(least, onset), 0),
    end: 1.01 * annotations.reduce((most, { onset, duration = 0 }) => Math.max(most, onset + duration), 1),
  }
}

/** The view of this length that is nearest to `start` within the limits. */
export function placed(start: number, length: number, limits: View): View {
  const seconds = Math.min(lengthOf(limits), Math.max(SHORTEST_SECONDS, length))
  const from = Math.max(limits.start, Math.min(limits.end - seconds, start))
  return { start: from, end: from + seconds }
}

/** Ten seconds, or more when all signals are slow. */
export function firstView({ signals }: RecordingHeader, limits: View): View {
  const fastest = signals.reduce((most, { sampleRate, sampleCount }) => Math.max(most, sampleCount && sampleRate), 0)
  return placed(limits.start, Math.max(FIRST_SECONDS, FIRST_SAMPLES / fastest), limits)
}

/** Moves by a share of the view's length. */
export const panned = (view: View, share: number, limits: View): View =>
  placed(view.start + share * lengthOf(view), lengthOf(view), limits)

/** Scales the length. The time at the share `anchor` of the view stays where it is. */
export function zoomed(view: View, factor: number, limits: View, anchor = 0.5): View {
  const length = Math.max(SHORTEST_SECONDS, lengthOf(view) * factor)
  return placed(view.start + anchor * (lengthOf(view) - length), length, limits)
}

export const centredOn = (view: View, time: number, limits: View): View =>
  placed(time - lengthOf(view) / 2, lengthOf(view), limits)

export function afterKey({ key, shiftKey }: KeyboardEvent, view: View, limits: View): View | undefined {
  const step = shiftKey ? 1 : 0.1
  if (key === "ArrowLeft" || key === "ArrowRight") return panned(view, key === "ArrowLeft" ? -step : step, limits)
  if (key === "+" || key === "=" || key === "-") return zoomed(view, key === "-" ? 2 : 0.5, limits)
  if (key === "Home" || key === "End") return panned(view, key === "Home" ? -Infinity : Infinity, limits)
  return key === "0" ? limits : undefined
}
