import * as Effect from "effect/Effect"
import type { Task } from "../errors.js"
import type { Codec } from "../format/codec.js"
import { openScoped } from "../format/open.js"
import { writeTask } from "../format/write.js"
import type { LiveFile } from "../io/live-file.js"
import { readExactly } from "../io/source.js"
import type { Annotation } from "../model/annotation.js"
import type { Loss } from "../model/diagnostic.js"
import { fileSource } from "../node/file-source.js"
import { fileTarget } from "../node/file-target.js"
import { liveFile } from "../node/live-file.js"
import { effectFace } from "../recording/faces.js"
import type { RecordBuffer } from "./buffer.js"
import { decodeJournal, encodeEntries, firstEntry, JOURNAL_SUFFIX, type JournalEntry } from "./journal.js"
import type { LivePlan, LiveState } from "./live-codec.js"

/** The annotations as they were given and as they will read back, and losses that no comparison shows. */
export interface Finished {
  readonly given: ReadonlyArray<Annotation>
  readonly annotations: ReadonlyArray<Annotation>
  readonly losses: ReadonlyArray<Loss>
}

/** The file and its journal. Its tasks must not overlap. After a failure, each can be run again. */
export interface Store {
  /** Queues an entry for the journal. */
  readonly note: (entry: JournalEntry) => void
  /** Writes the queued entries and the whole records. */
  readonly drain: Task<void>
  readonly sync: Task<void>
  /** Completes the file with what has been written, and removes the journal. It closes both whatever happens. */
  readonly finish: Task<Finished>
}

/** Opens the unfinished file as after a crash, and replaces it by an ordinary copy. */
const writeAnew = Effect.fnUntraced(function* (path: string, codec: Codec, recordDuration: number) {
  const candidates = { entries: [{ signature: codec.signature, load: Effect.succeed(codec) }], forced: true }
  const options = { limits: { maxBufferedBytes: Infinity } }
  const opened = yield* openScoped({ input: path, candidates, options, formatOptions: { own: {} } })
  const { losses } = yield* writeTask({
    recording: effectFace(opened),
    target: fileTarget(path, { overwrite: true }),
    codec,
    options: { allowLoss: true },
    formatOptions: { mixed: { recordDuration } },
    alternatives: [],
  })
  return losses
}, Effect.scoped)

const readBack = Effect.fnUntraced(function* ({ path }: LiveFile, size: number, { head, header }: LivePlan) {
  const bytes = yield* readExactly(yield* fileSource(path), 0, size)
  return decodeJournal(bytes, head, header.signals.length)?.annotations ?? []
}, Effect.scoped)

function storeOf(file: LiveFile, journal: LiveFile, buffer: RecordBuffer, plan: LivePlan, codec: Codec): Store {
  const queued: JournalEntry[] = [firstEntry(plan.head)]
  let journalBytes = 0
  const state = (): LiveState => ({ file, records: buffer.written, runs: buffer.runs })
  const dataEnd = (): number => plan.head.length + buffer.written * plan.shape.recordBytes
  const settle = Effect.suspend(() => plan.settle?.(state()) ?? Effect.void)
  const cutTo = (target: LiveFile, size: number) => () => Effect.ignore(target.truncate(size))

  const writeJournal = Effect.gen(function* () {
    const count = queued.length
    if (count === 0) return
    const bytes = encodeEntries(queued)
    yield* Effect.onError(journal.write(journalBytes, bytes), cutTo(journal, journalBytes))
    journalBytes += bytes.length
    queued.splice(0, count)
  })

  const drain = Effect.gen(function* () {
    // Counted first: records that follow a gap must not reach the file before the gap reaches the journal.
    const end = buffer.written + buffer.ready
    yield* writeJournal
    yield* settle
    while (buffer.written < end) {
      const { records, bytes } = buffer.encode(end - buffer.written)
      yield* Effect.onError(file.write(dataEnd(), bytes), cutTo(file, dataEnd()))
      buffer.drop(records)
      yield* settle
    }
  })

  const finish = Effect.gen(function* () {
    queued.push({ records: buffer.written })
    yield* writeJournal
    yield* journal.sync
    const given = yield* readBack(journal, journalBytes, plan)
    const finished = yield* Effect.onError(plan.finish(state(), given), cutTo(file, dataEnd()))
    yield* file.sync
    yield* file.close
    const outcome = finished ?? { annotations: given, losses: yield* writeAnew(file.path, codec, plan.recordSeconds) }
    yield* journal.remove
    return { ...outcome, given }
  })

  return {
    note: (entry) => void queued.push(entry),
    drain,
    sync: Effect.andThen(journal.sync, file.sync),
    finish: Effect.ensuring(finish, Effect.all([Effect.ignore(file.close), Effect.ignore(journal.close)])),
  }
}

/** Creates the file and its journal. If that fails, neither is left behind. */
export const openStore = Effect.fnUntraced(function* (
  path: string | URL,
  overwrite: boolean,
  { buffer, plan, codec }: { buffer: RecordBuffer; plan: LivePlan; codec: Codec },
) {
  const orRemove = <A>(task: Task<A>, created: LiveFile): Task<A> =>
    Effect.onError(task, () => Effect.ignore(created.remove))
  const file = yield* liveFile(path, { overwrite })
  const journal = yield* orRemove(liveFile(file.path + JOURNAL_SUFFIX, { overwrite: true }), file)
  const store = storeOf(file, journal, buffer, plan, codec)
  yield* orRemove(orRemove(Effect.andThen(file.write(0, plan.head), store.drain), journal), file)
  return store
})
