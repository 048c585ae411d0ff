import { ArgumentError, type EffectRecorder, type Recorder } from "@biowave/core"
import { catchThrown, promiseRecorder, runAsync, scopedRecorder, startRecording, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { outputFormat } from "./lookup.js"
import type { RecordOptions } from "./options.js"

const start = (path: string | URL, options: RecordOptions): Task<EffectRecorder> =>
  Effect.gen(function* () {
    const codec = yield* outputFormat(options?.format, String(path)).load
    if (!("plan" in codec && codec.live)) {
      const message = `${codec.signature.title} cannot be recorded live. Record EDF, BDF or GDF, and convert it afterwards`
      return yield* new ArgumentError({ message })
    }
    const formatOptions = { own: options?.formatOptions }
    return yield* startRecording({ path, codec, live: codec.live, options, formatOptions })
  }).pipe(catchThrown)

export const recordScoped = (path: string | URL, options: RecordOptions): Task<EffectRecorder, Scope.Scope> =>
  scopedRecorder(start(path, options))

/**
 * Creates an EDF+, BDF+ or GDF file to append to during acquisition. It works in Node only.
 *
 * @example
 * const recorder = await record("live.edf", {
 *   signals: [{ label: "ECG II", unit: "mV", sampleRate: 250, physicalRange: { min: -5, max: 5 } }],
 * })
 * await recorder.appendSignal("ECG II", [0.1, 0.2, 1.1])
 * const { padding, losses } = await recorder.close()
 */
export const record = (path: string | URL, options: RecordOptions): Promise<Recorder> =>
  runAsync(Effect.map(start(path, options), promiseRecorder))
