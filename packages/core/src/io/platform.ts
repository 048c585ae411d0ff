import type * as Scope from "effect/Scope"
import type { Task } from "../errors.js"
import type { EffectRecorder } from "../live/recorder.js"
import type { RecordRequest } from "../live/start.js"
import type { Source } from "./source.js"
import type { Target } from "./target.js"

/** Access to files by path. `#platform` resolves to Node's, and elsewhere to one that refuses. */
export interface Platform {
  readonly fileSource: (path: string | URL) => Task<Source, Scope.Scope>
  readonly fileTarget: (path: string | URL, options: { readonly overwrite: boolean }) => Target
  /** Reached through the platform, so that a browser bundle carries no recorder. */
  readonly recorder: (request: RecordRequest) => Task<EffectRecorder>
}
