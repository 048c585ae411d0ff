import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import * as Struct from "effect/Struct"
import { fnv1a } from "../binary/fnv.js"
import { encodeUtf8, quoted } from "../binary/text.js"
import { counted } from "../collections.js"
import type { Task } from "../errors.js"
import { readWhole, type Source } from "../io/source.js"
import type { Limits } from "../limits.js"
import { Annotation } from "../model/annotation.js"
import { coreRules, type Report } from "../rules.js"
import { FIRST_RUN, type RunStart } from "./live-codec.js"

// A journal is JSON, one entry to a line. Users keep the files of a crash, so entries are only ever added.
export const JOURNAL_SUFFIX = ".journal"

const Entry = Schema.Struct({
  /** The first line: a hash of the start of the file that the journal belongs to. */
  biowaveJournal: Schema.optional(Schema.Natural),
  annotation: Schema.optional(Annotation.mapFields(Struct.omit(["attributes"]))),
  /** The records from this one on follow a gap. */
  run: Schema.optional(Schema.Struct({ record: Schema.Natural, onset: Schema.Finite })),
  /** Closing has begun, and what follows this many records is no samples. */
  records: Schema.optional(Schema.Natural),
})
export type JournalEntry = typeof Entry.Type

/** In EDF and GDF alike, these bytes hold the version, the patient, the study and the start, and never change. */
const IDENTIFYING_BYTES = 184

export const firstEntry = (head: Uint8Array): JournalEntry => ({
  biowaveJournal: fnv1a(head.subarray(0, IDENTIFYING_BYTES)),
})

/** Neither EDF nor GDF has a place for the attributes of an annotation. */
export const annotationEntry = ({ attributes: _, ...annotation }: Annotation): JournalEntry => ({ annotation })

export const encodeEntries = (entries: ReadonlyArray<JournalEntry>): Uint8Array =>
  encodeUtf8(entries.map((entry) => `${JSON.stringify(entry)}\n`).join(""))

/** What was recorded beside the samples. */
export interface Journal {
  readonly annotations: ReadonlyArray<Annotation>
  readonly runs: ReadonlyArray<RunStart>
  readonly records: number | undefined
  /** Lines that could not be read. A crash can cut the last one. */
  readonly skipped: number
}

/** A later run at the same record is the same gap, grown. */
export function addRun(runs: RunStart[], run: RunStart): void {
  if (runs.length > 1 && runs.at(-1)?.record === run.record) runs.pop()
  if (run.record > (runs.at(-1)?.record ?? 0)) runs.push(run)
}

/** Undefined when the journal belongs to another file than the one that begins with `head`. */
export function decodeJournal(bytes: Uint8Array, head: Uint8Array, signalCount: number): Journal | undefined {
  const decode = Schema.decodeUnknownOption(Schema.fromJsonString(Entry))
  const lines = new TextDecoder().decode(bytes).split("\n").filter(Boolean)
  const entries = lines.flatMap((line) => Option.toArray(decode(line)))
  if (entries[0]?.biowaveJournal !== firstEntry(head).biowaveJournal) return undefined
  const runs = [FIRST_RUN]
  for (const { run } of entries) if (run) addRun(runs, run)
  const annotations = entries.flatMap(({ annotation }) =>
    annotation && !annotation.signals?.some((signal) => signal >= signalCount) ? annotation : [],
  )
  const records = entries.findLast((entry) => entry.records !== undefined)?.records
  return { annotations, runs, records, skipped: lines.length - entries.length }
}

/** The journal beside a file whose recording did not finish, if there is one. */
export const recoverJournal = (
  source: Source,
  signalCount: number,
  { limits, report }: { readonly limits: Limits; readonly report: Report },
): Task<Journal | undefined, Scope.Scope> =>
  Effect.gen(function* () {
    const name = source.name + JOURNAL_SUFFIX
    // A server may answer a request for a file that it lacks with any error.
    const found = source.name ? yield* Effect.orElseSucceed(source.sibling(name), () => undefined) : undefined
    if (!found) return undefined
    const journal = decodeJournal(
      yield* readWhole(found, limits),
      yield* source.read(0, IDENTIFYING_BYTES),
      signalCount,
    )
    if (!journal) {
      const message = `Found ${quoted(name)}, which belongs to another recording. It is not read`
      report(coreRules.journal, message, { fix: "Put the right journal beside the file, or delete this one." })
      return undefined
    }
    const recovered = `${counted(journal.annotations.length, "annotation")} and ${counted(journal.runs.length - 1, "gap")}`
    const skipped = journal.skipped > 0 ? `, and ${counted(journal.skipped, "damaged line")} skipped` : ""
    report(
      coreRules.journal,
      `Found a recording that was not closed. ${recovered} are read from ${quoted(name)}${skipped}`,
    )
    return journal
  })
