import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type { Loss } from "./model/diagnostic.js"

/** The bytes could not be had: no such file, no permission, a failed request. */
export class SourceError extends Data.TaggedError("SourceError")<{
  readonly reason: "not-found" | "unreadable" | "network" | "closed"
  readonly message: string
  readonly cause?: unknown
}> {}

/** The content is in no format that is known. */
export class UnknownFormatError extends Data.TaggedError("UnknownFormatError")<{ readonly message: string }> {}

/** The samples of a file cannot be located or interpreted. `rule` is the id of the rule that it breaks. */
export class DecodeError extends Data.TaggedError("DecodeError")<{
  readonly rule: string
  readonly message: string
  readonly path?: string | undefined
  readonly offset?: number | undefined
  readonly fix?: string | undefined
}> {}

/** A file needs more than the `limits` option allows. `limit` names the one to raise. */
export class LimitError extends Data.TaggedError("LimitError")<{
  readonly limit: "maxDepth" | "maxInflatedBytes" | "maxBufferedBytes"
  readonly message: string
}> {}

/** The format cannot hold the recording at all. The message names the limit. Nothing was written. */
export class EncodeError extends Data.TaggedError("EncodeError")<{ readonly message: string }> {}

/** Writing would change what was measured, and `allowLoss` was not set. Nothing was written. */
export class DataLossError extends Data.TaggedError("DataLossError")<{
  readonly message: string
  /** The name of the format that was to be written. */
  readonly format: string
  readonly losses: ReadonlyArray<Loss>
}> {}

/** The output could not be stored. */
export class TargetError extends Data.TaggedError("TargetError")<{
  readonly reason: "exists" | "disk-full" | "unwritable"
  readonly message: string
  readonly cause?: unknown
}> {}

/** A call was given something that cannot be used: an unknown label, a wrong option, an invalid header. */
export class ArgumentError extends Data.TaggedError("ArgumentError")<{ readonly message: string }> {}

/** The call's `signal` was aborted. */
export class AbortError extends Data.TaggedError("AbortError")<{
  readonly message: string
  readonly cause?: unknown
}> {}

/** Every error that biowave raises. Tell them apart by `_tag`. */
export type BiowaveError =
  | SourceError
  | UnknownFormatError
  | DecodeError
  | LimitError
  | EncodeError
  | DataLossError
  | TargetError
  | ArgumentError
  | AbortError

const TAGS: Record<BiowaveError["_tag"], true> = {
  SourceError: true,
  UnknownFormatError: true,
  DecodeError: true,
  LimitError: true,
  EncodeError: true,
  DataLossError: true,
  TargetError: true,
  ArgumentError: true,
  AbortError: true,
}

/** Whether a caught value is one of biowave's errors. Unlike `instanceof`, it holds across copies of the library. */
export const isBiowaveError = (value: unknown): value is BiowaveError =>
  value instanceof Error && "_tag" in value && typeof value._tag === "string" && Object.hasOwn(TAGS, value._tag)

/** An Effect that fails with one of biowave's errors. */
export type Task<A, R = never> = Effect.Effect<A, BiowaveError, R>

/** Plain parsing code throws tagged errors; this makes them failures. Any other throw is a bug and stays a defect. */
export const catchThrown = <A, R>(task: Task<A, R>): Task<A, R> =>
  Effect.catchDefect(task, (defect) => (isBiowaveError(defect) ? Effect.fail(defect) : Effect.die(defect)))

export const messageOf = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause))
