import type * as Scope from "effect/Scope"
import type { Task } from "../errors.js"
import type { LiveFile } from "./live-file.js"
import type { Source } from "./source.js"
import type { Target } from "./target.js"

/** Access to files by path. `#platform` resolves to Node's, and elsewhere to one that refuses. */
export interface Platform {
  readonly fileSource: (path: string | URL) => Task<Source, Scope.Scope>
  readonly fileTarget: (path: string | URL, options: { readonly overwrite: boolean }) => Target
  readonly liveFile: (path: string | URL, options: { readonly overwrite: boolean }) => Task<LiveFile>
}
