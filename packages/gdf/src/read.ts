import {
  type Journal,
  once,
  type ReadContext,
  type Reader,
  recoverJournal,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { readBody, withoutEvents } from "./body.js"
import { checkEvents } from "./check-events.js"
import { checkHeader } from "./check-header.js"
import { decodeEvents } from "./events.js"
import { readHeaders } from "./headers.js"
import { rules } from "./rules.js"
import { locate, type Structure, sampleReader } from "./structure.js"
import { stretchesOfStarts, timelineOf } from "./timeline.js"
import { toModel } from "./to-model.js"

/** A live recording that was not closed has its events and its gaps in the journal. */
function recovered(source: Source, structure: Structure, journal: Journal, { report }: ReadContext<object>): Reader {
  const { dataOffset, recordBytes } = structure.layout
  const records = Math.min(Math.floor((source.size - dataOffset) / recordBytes), journal.records ?? Infinity)
  const message = `Found -1, expected ${records}, the number of whole records in the file`
  report(rules.recordCount, message, structure.tables.fixedAt("recordCount"))
  const stretches = stretchesOfStarts(journal.runs, records, structure.fixed.recordDuration)
  const timeline = { rate: Number.NaN, stretches, breakRows: new Set<number>() }
  return {
    header: toModel({ structure, body: withoutEvents(records), timeline }),
    samples: sampleReader(source, structure),
    annotations: Effect.succeed(journal.annotations),
    measurements: Effect.succeed([]),
  }
}

export const read = (source: Source, context: ReadContext<object>): Task<Reader, Scope.Scope> =>
  Effect.gen(function* () {
    const { report, limits } = context
    const structure = locate(yield* readHeaders(source, report), report)
    checkHeader(structure, report)
    const unfinished = structure.fixed.recordCount === -1 && structure.layout.recordBytes > 0
    const journal = unfinished ? yield* recoverJournal(source, structure.sampledRows.length, context) : undefined
    if (journal) return recovered(source, structure, journal, context)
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
