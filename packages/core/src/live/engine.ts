import * as Effect from "effect/Effect"
import * as Semaphore from "effect/Semaphore"
import { ArgumentError, catchThrown, type Task } from "../errors.js"
import { decodeOptions } from "../format/options.js"
import { Annotation } from "../model/annotation.js"
import { decodeArgument } from "../model/check.js"
import type { RecordingHeader } from "../model/header.js"
import { signalIndex } from "../recording/window.js"
import { RecordBuffer } from "./buffer.js"
import { checkRates, declaredHeader } from "./declare.js"
import { annotationEntry } from "./journal.js"
import type { LivePlan } from "./live-codec.js"
import { resultOf } from "./outcome.js"
import type { EffectRecorder, RecordedSignal } from "./recorder.js"
import type { RecordRequest } from "./start.js"
import { openStore, type Store } from "./store.js"

const MAX_BUFFERED_BYTES = 2 ** 26

const recorderOf = Effect.fnUntraced(function* (
  declared: RecordingHeader,
  plan: LivePlan,
  buffer: RecordBuffer,
  store: Store,
) {
  const lock = Semaphore.makeUnsafe(1)
  const inTurn = <A>(task: Task<A>): Task<A> => Effect.uninterruptible(lock.withPermits(1)(catchThrown(task)))
  let closed = false
  let finished = false
  // A call that was made before `close` may get its turn after it. Closing has then done its work.
  const stored = (task: Task<void>): Task<void> => inTurn(Effect.suspend(() => (finished ? Effect.void : task)))

  /** What a call changes in memory happens at once, so calls that are not awaited still keep their order. */
  const whileOpen = <A>(call: () => Task<A>): Task<A> =>
    catchThrown(
      Effect.suspend(() => (closed ? Effect.fail(new ArgumentError({ message: "The recorder is closed" })) : call())),
    )
  const append = (...[pieces, options]: Parameters<RecordBuffer["append"]>): Task<void> => {
    buffer.append(pieces, options)
    return buffer.ready > 0 ? stored(store.drain) : Effect.void
  }

  const finish = Effect.gen(function* () {
    buffer.padLastRecord()
    // Even when the last records find no room, the file is completed with those that did.
    const drained = yield* Effect.exit(store.drain)
    const completed = yield* Effect.exit(store.finish)
    finished = true
    yield* drained
    return resultOf(declared, plan, buffer, yield* completed)
  })
  const finishOnce = yield* Effect.cached(inTurn(finish))

  const count = declared.signals.length
  return {
    header: plan.header,
    recordDuration: plan.recordSeconds,
    get signals(): ReadonlyArray<RecordedSignal> {
      return buffer.channels.map(({ tally }) => tally)
    },
    append: (pieces, options) =>
      whileOpen(() => {
        if (Array.isArray(pieces) && pieces.length === count) return append([...pieces.entries()], options)
        const found = Array.isArray(pieces) ? `${pieces.length} pieces` : "no list of pieces"
        throw new ArgumentError({ message: `Found ${found}, expected one array for each of the ${count} signals` })
      }),
    appendSignal: (signal, values, options) =>
      whileOpen(() => append([[signalIndex(declared, signal), values]], options)),
    annotate: (given) =>
      whileOpen(() => {
        const annotation = decodeArgument(Annotation, given, "annotation")
        for (const signal of annotation.signals ?? []) signalIndex(declared, signal)
        store.note(annotationEntry(annotation))
        plan.annotate?.(annotation)
        return stored(store.drain)
      }),
    gap: (seconds) =>
      whileOpen(() => {
        const { padding, run } = buffer.gap(seconds)
        if (run) store.note({ run })
        return Effect.as(stored(store.drain), padding)
      }),
    flush: whileOpen(() => stored(Effect.andThen(store.drain, store.sync))),
    close: Effect.suspend(() => {
      closed = true
      return Effect.uninterruptible(finishOnce)
    }),
  } satisfies EffectRecorder
})

export const createRecorder = ({ path, codec, live, options, formatOptions }: RecordRequest): Task<EffectRecorder> =>
  Effect.gen(function* () {
    if (typeof path !== "string" && !(path instanceof URL)) {
      return yield* new ArgumentError({ message: "Expected a path or a file URL to record to" })
    }
    const declared = declaredHeader(options, live.sampleTypes)
    const own = decodeOptions(live.options, formatOptions, codec.signature.name)
    const plan = live.plan(declared, options.recordDuration, own)
    checkRates(declared, plan.header, plan.recordSeconds)
    const buffer = new RecordBuffer(declared, plan, options.maxBufferedBytes ?? MAX_BUFFERED_BYTES)
    const store = yield* openStore(path, options.overwrite ?? false, { buffer, plan, codec })
    return yield* recorderOf(declared, plan, buffer, store)
  }).pipe(catchThrown, Effect.uninterruptible)
