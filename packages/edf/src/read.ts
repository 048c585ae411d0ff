import {
  itemAt,
  type ReadContext,
  type Reader,
  recordReader,
  recoverJournal,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { annotationMapping, readAnnotations } from "./annotations.js"
import { checkHeader } from "./check-header.js"
import type { EdfReadOptions } from "./options.js"
import { readRecordTimes, scanRecordTimes } from "./record-times.js"
import { readTriggers } from "./status.js"
import { readStructure } from "./structure.js"
import { toModel } from "./to-model.js"

export const read = (
  source: Source,
  { report, options, limits }: ReadContext<EdfReadOptions>,
): Task<Reader, Scope.Scope> =>
  Effect.gen(function* () {
    const structure = yield* readStructure(source, report)
    checkHeader(structure, structure.bytes, report)
    const times = yield* readRecordTimes(source, structure, report)
    const { header, zero } = toModel(structure, times, report)
    const { layout, ordinaryRows, annotationParts } = structure
    const samples = recordReader(source, { ...layout, signals: ordinaryRows.map((row) => itemAt(layout.signals, row)) })
    // The journal of a live recording has every annotation, also those that had found no room in a record.
    const unfinished = structure.plus !== undefined && structure.fields.recordCount === "-1"
    const journal = unfinished ? yield* recoverJournal(source, header.signals.length, { limits, report }) : undefined
    const written = journal
      ? Effect.succeed(journal.annotations)
      : readAnnotations(source, structure, annotationMapping(header.signals, zero), report)
    const triggers = options.triggers ? readTriggers({ header, samples }) : Effect.succeed([])
    return {
      header,
      samples,
      annotations: Effect.map(Effect.all([written, triggers]), (lists) => lists.flat()),
      measurements: Effect.succeed([]),
      check:
        annotationParts.length > 0 && !times.scanned
          ? Effect.asVoid(scanRecordTimes(source, structure, report))
          : undefined,
    }
  })
