import { groupBy, itemAt } from "../collections.js"
import type { Reader } from "../recording/reader.js"
import type { Editable } from "../recording/recording.js"
import { type SignalRef, signalIndices } from "../recording/window.js"
import { checkList, mapEvents, sourceOf } from "./view.js"

/** The signals with these indices, in this order. Events about none of them go. */
export function selectedReader(source: Reader, chosen: ReadonlyArray<number>): Reader {
  const places = groupBy(chosen.keys(), (place) => itemAt(chosen, place))
  return {
    header: { ...source.header, signals: chosen.map((index) => itemAt(source.header.signals, index)) },
    samples: (runs) => source.samples(runs.map((run) => ({ ...run, signal: itemAt(chosen, run.signal) }))),
    ...mapEvents(source, (event) => {
      if (!event.signals?.length) return event
      const signals = event.signals.flatMap((index) => places.get(index) ?? [])
      return signals.length > 0 ? { ...event, signals } : undefined
    }),
  }
}

/**
 * Only these signals, by label or index, in the order given. Annotations and measurements that are only about other
 * signals go with them.
 *
 * @example
 * const limbs = selectSignals(recording, ["I", "II", "III"])
 */
export function selectSignals<R extends Editable<R>>(recording: R, signals: ReadonlyArray<SignalRef>): R {
  checkList(signals, "labels or indices")
  const source = sourceOf(recording)
  return recording["~biowave"].view(selectedReader(source, signalIndices(source.header, signals)))
}

/** All signals but these, and without the annotations and measurements that are only about these. */
export function dropSignals<R extends Editable<R>>(recording: R, signals: ReadonlyArray<SignalRef>): R {
  checkList(signals, "labels or indices")
  const { header } = sourceOf(recording)
  const dropped = new Set(signalIndices(header, signals))
  return selectSignals(
    recording,
    [...header.signals.keys()].filter((index) => !dropped.has(index)),
  )
}
