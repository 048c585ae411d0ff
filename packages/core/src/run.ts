import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { AbortError, ArgumentError, type Task } from "./errors.js"

/** How far a long operation has come. `fraction` runs from 0 to 1 within each phase. */
export interface Progress {
  readonly phase: "reading" | "checking" | "planning" | "writing" | "comparing"
  readonly fraction: number
}

/** What every long operation takes. */
export interface RunOptions {
  /** Stops the operation with an `AbortError`. */
  readonly signal?: AbortSignal | undefined
  readonly onProgress?: ((progress: Progress) => void) | undefined
}

const aborted = (signal: AbortSignal): AbortError =>
  new AbortError({ message: "The operation was aborted", cause: signal.reason })

/** Called between pieces of a long operation: reports progress, and stops when asked to. */
export const checkpoint = (options: RunOptions, phase: Progress["phase"], fraction: number): Task<void> =>
  Effect.suspend(() => {
    options.onProgress?.({ phase, fraction })
    return options.signal?.aborted ? Effect.fail(aborted(options.signal)) : Effect.void
  })

function valueOrThrow<A, E>(exit: Exit.Exit<A, E>, signal?: AbortSignal): A {
  if (Exit.isSuccess(exit)) return exit.value
  throw signal?.aborted && Cause.hasInterruptsOnly(exit.cause) ? aborted(signal) : Cause.squash(exit.cause)
}

/** Runs a task for the Promise face. It rejects with the tagged error itself. */
export async function runAsync<A>(task: Task<A>, { signal }: RunOptions = {}): Promise<A> {
  if (signal?.aborted) throw aborted(signal)
  return valueOrThrow(await Effect.runPromiseExit(task, { signal }), signal)
}

/** Runs a task that touches memory only. It throws the tagged error itself. */
export function runSync<A>(task: Task<A>): A {
  const exit = Effect.runSyncExit(task)
  const failure = Exit.isFailure(exit) ? Cause.squash(exit.cause) : undefined
  if (!Cause.isAsyncFiberError(failure)) return valueOrThrow(exit)
  failure.fiber.interruptUnsafe()
  throw new ArgumentError({
    message: "This input or option needs waiting for: use open or write, not decode or encode",
  })
}
