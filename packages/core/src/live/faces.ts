import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Task } from "../errors.js"
import type { Codec } from "../format/codec.js"
import { defineFormat } from "../format/define.js"
import type { Format, HasSchema } from "../format/format.js"
import { runAsync } from "../run.js"
import type { LiveCodec } from "./live-codec.js"
import type { CanRecord, EffectRecorder, RecordedSignal, Recorder, RecorderOptions } from "./recorder.js"
import { startRecording } from "./start.js"

export function promiseRecorder(recorder: EffectRecorder): Recorder {
  return {
    header: recorder.header,
    recordDuration: recorder.recordDuration,
    get signals(): ReadonlyArray<RecordedSignal> {
      return recorder.signals
    },
    append: (pieces, options) => runAsync(recorder.append(pieces, options)),
    appendSignal: (signal, values, options) => runAsync(recorder.appendSignal(signal, values, options)),
    annotate: (annotation) => runAsync(recorder.annotate(annotation)),
    gap: (seconds) => runAsync(recorder.gap(seconds)),
    flush: () => runAsync(recorder.flush),
    close: () => runAsync(recorder.close),
    [Symbol.asyncDispose]: () => runAsync(Effect.asVoid(recorder.close)),
  }
}

/** The scope closes the recorder. A failure there becomes a defect, unless the caller has run `close` and seen it. */
export const scopedRecorder = (start: Task<EffectRecorder>): Task<EffectRecorder, Scope.Scope> =>
  Effect.suspend(() => {
    let seen = false
    const release = ({ close }: EffectRecorder) => (seen ? Effect.void : Effect.orDie(close))
    return Effect.map(Effect.acquireRelease(start, release), (recorder) => ({
      ...recorder,
      get signals(): ReadonlyArray<RecordedSignal> {
        return recorder.signals
      },
      close: Effect.suspend(() => {
        seen = true
        return recorder.close
      }),
    }))
  })

/** As `defineFormat`, for a format that can also be written during acquisition. */
export function defineLiveFormat<ReadOwn extends object, WriteOwn extends object, RecordOwn extends object>(
  codec: Codec<ReadOwn, WriteOwn> & { readonly live: LiveCodec<RecordOwn> },
): Format<ReadOwn, WriteOwn> & HasSchema<Uint8Array> & CanRecord<RecordOwn> {
  const format = defineFormat(codec)
  const start = (path: string | URL, options: RecorderOptions): Task<EffectRecorder> =>
    startRecording({ path, codec, live: codec.live, options, formatOptions: { mixed: options } })
  return {
    ...format,
    record: (path, options) => runAsync(Effect.map(start(path, options), promiseRecorder)),
    effect: { ...format.effect, record: (path, options) => scopedRecorder(start(path, options)) },
  }
}
