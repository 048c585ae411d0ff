import type { Annotation } from "@biowave/core"
import { type ReadContext, type Reader, refusal, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { type Entry, indexCapture } from "./capture.js"
import { readMeasurements, sampleReader } from "./content.js"
import { clockOf } from "./record.js"
import { rules } from "./rules.js"
import { reportDoubt } from "./scale.js"
import { conditionsOf, signalOf, tracksOf } from "./tracks.js"

/** Marks that were made on the monitor, and the moments at which its clock was set back. */
function marksOf(entries: ReadonlyArray<Entry>, start: number): Annotation[] {
  const annotations: Annotation[] = []
  let lastMarker: number | undefined
  let lastShift = 0
  for (const { time, marker, shift } of entries) {
    const onset = time - start
    if (shift > lastShift) annotations.push({ onset, text: `Clock set back by ${shift - lastShift} s` })
    if (marker && lastMarker !== undefined && marker !== lastMarker)
      annotations.push({ onset, text: `Marker ${marker}` })
    lastMarker = marker ?? lastMarker
    lastShift = Math.max(lastShift, shift)
  }
  return annotations
}

export const read = (source: Source, context: ReadContext<object>): Task<Reader> =>
  Effect.gen(function* () {
    const { report } = context
    const entries = yield* indexCapture(source, context)
    const start = entries[0]?.time
    if (start === undefined) {
      return yield* refusal(
        rules.noRecords,
        `Found no whole record from a monitor in ${source.size} bytes, expected one or more`,
      )
    }
    const tracks = tracksOf(entries, start, report)
    for (const { kind } of tracks) reportDoubt(kind.label, kind.scale, report)
    const annotations = marksOf(entries, start).concat(tracks.flatMap(conditionsOf))
    return {
      header: {
        start: clockOf(start),
        patient: {},
        equipment: {},
        study: {},
        signals: tracks.map(signalOf),
        attributes: [],
        origin: { format: "datex" },
      },
      samples: sampleReader(source, tracks),
      annotations: Effect.succeed(annotations.sort((a, b) => a.onset - b.onset)),
      measurements: readMeasurements(source, entries, start, report),
    }
  })
