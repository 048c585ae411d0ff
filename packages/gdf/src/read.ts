import { once, type ReadContext, type Reader, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { readBody } from "./body.js"
import { checkEvents } from "./check-events.js"
import { checkHeader } from "./check-header.js"
import { decodeEvents } from "./events.js"
import { readHeaders } from "./headers.js"
import { locate, sampleReader } from "./structure.js"
import { timelineOf } from "./timeline.js"
import { toModel } from "./to-model.js"

export const read = (source: Source, { report, limits }: ReadContext<object>): Task<Reader> =>
  Effect.gen(function* () {
    const structure = locate(yield* readHeaders(source, report), report)
    checkHeader(structure, report)
    // The table is needed at once, because its segment breaks say when the samples were taken.
    const body = yield* readBody(source, structure, limits, report)
    const file = { structure, body, timeline: timelineOf(structure, body, report) }
    checkEvents(file, report)
    const events = once(Effect.sync(() => decodeEvents(file)))
    return {
      header: toModel(file),
      samples: sampleReader(source, structure),
      annotations: Effect.map(events, ({ annotations }) => annotations),
      measurements: Effect.map(events, ({ measurements }) => measurements),
    }
  })
