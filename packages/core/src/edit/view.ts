import * as Effect from "effect/Effect"
import { compact } from "../collections.js"
import { ArgumentError, catchThrown, type Task } from "../errors.js"
import type { Measurement } from "../model/annotation.js"
import type { SignalHeader } from "../model/signal.js"
import { once, type Reader } from "../recording/reader.js"
import type { Editable } from "../recording/recording.js"

/** What annotations and measurements have in common. */
export type Event = Pick<Measurement, "onset" | "duration" | "signals">

export function sourceOf(recording: Editable<unknown>): Reader {
  if (typeof recording === "object" && recording !== null && "~biowave" in recording)
    return recording["~biowave"].reader
  throw new ArgumentError({
    message: "Expected an open recording to edit. Await the result of open(), and pass plain data through fromData()",
  })
}

/** A list that is worked out when it is first read. */
export const lazily = <A, B>(task: Task<A>, change: (value: A) => B): Task<B> =>
  once(catchThrown(Effect.map(task, change)))

/** The annotations and measurements after a change that may also drop them. */
export function mapEvents(
  { annotations, measurements }: Pick<Reader, "annotations" | "measurements">,
  change: <E extends Event>(event: E) => E | undefined,
): Pick<Reader, "annotations" | "measurements"> {
  const all = <E extends Event>(events: ReadonlyArray<E>): E[] => events.flatMap((event) => change(event) ?? [])
  return { annotations: lazily(annotations, all), measurements: lazily(measurements, all) }
}

/** A view with the same digital samples, in which signals are described anew. */
export function withSignals<R extends Editable<R>>(
  recording: R,
  describe: (signal: SignalHeader, index: number) => SignalHeader,
): R {
  const source = sourceOf(recording)
  const signals = source.header.signals.map((signal, index) => compact(describe(signal, index)))
  return recording["~biowave"].view({ ...source, header: { ...source.header, signals } })
}

export function checkList(list: unknown, what: string): void {
  if (!Array.isArray(list)) throw new ArgumentError({ message: `Found ${typeof list}, expected a list of ${what}` })
}
