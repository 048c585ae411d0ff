import * as Effect from "effect/Effect"
import { createRecording, type SignalInit } from "../recording/create.js"
import type { Editable } from "../recording/recording.js"
import { movedSegments, startsLater } from "./timing.js"
import { sourceOf } from "./view.js"

const isList = (signals: unknown): signals is ReadonlyArray<SignalInit> => Array.isArray(signals)

/**
 * Appends signals: your own values, as `createRecording` takes them, or all signals of another recording. When both
 * recordings have a start, their clocks align them. Closing the result closes both.
 *
 * @example
 * const withRate = addSignals(recording, [{ label: "HR", unit: "bpm", sampleRate: 1, values: [61, 62, 60] }])
 */
export function addSignals<R extends Editable<R>>(
  recording: R,
  signals: ReadonlyArray<SignalInit> | Editable<unknown>,
): R {
  const source = sourceOf(recording)
  const other = isList(signals) ? createRecording({ signals }) : signals
  const added = sourceOf(other)
  const later = startsLater(source.header, added.header)
  const placed = added.header.signals.map((signal) =>
    later ? { ...signal, segments: movedSegments(signal.segments, later) } : signal,
  )
  const own = source.header.signals.length
  return recording["~biowave"].view(
    {
      ...source,
      header: { ...source.header, signals: [...source.header.signals, ...placed] },
      samples: (runs) =>
        Effect.andThen(
          source.samples(runs.filter(({ signal }) => signal < own)),
          added.samples(
            runs.filter(({ signal }) => signal >= own).map((run) => ({ ...run, signal: run.signal - own })),
          ),
        ),
    },
    { alsoClose: other["~biowave"].close, diagnostics: () => [...recording.diagnostics, ...other.diagnostics] },
  )
}
