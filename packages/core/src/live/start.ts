import { platform } from "#platform"
import type { Task } from "../errors.js"
import type { Codec } from "../format/codec.js"
import type { GivenOptions } from "../format/options.js"
import type { LiveCodec } from "./live-codec.js"
import type { EffectRecorder, RecorderOptions } from "./recorder.js"

/** One call's path and options, however the caller spelled them. */
export interface RecordRequest {
  readonly path: string | URL
  readonly codec: Codec
  readonly live: LiveCodec
  readonly options: RecorderOptions
  readonly formatOptions: GivenOptions
}

/** Creates the file. The caller must see to it that `close` is run. */
export const startRecording = (request: RecordRequest): Task<EffectRecorder> => platform.recorder(request)
