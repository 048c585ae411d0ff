import * as Effect from "effect/Effect"
import { platform } from "#platform"
import { concatBytes } from "../collections.js"
import { ArgumentError, messageOf, TargetError, type Task } from "../errors.js"
import type { NamedBytes } from "./input.js"

/** Takes a file's bytes in order. The caller may reuse `bytes` once `write` has ended. */
export interface Sink {
  readonly write: (bytes: Uint8Array) => Task<void>
}

export interface FileToStore {
  /** Relative to the main file's folder. */
  readonly name: string
  readonly write: (sink: Sink) => Task<void>
}

/** Where the files of one recording go. */
export interface Target {
  /** The main file's name without its folder. */
  readonly name: string
  /** Stores all of the files or none. The main file comes first. */
  readonly store: (files: ReadonlyArray<FileToStore>) => Task<void>
}

/** Receives what `write` makes, in memory. */
export interface MemoryTarget {
  /** The main file's name. Its extension chooses the format. */
  readonly name: string
  /** Empty until a write has succeeded. The main file comes first. `open` takes this list as it is. */
  files: ReadonlyArray<NamedBytes & { readonly bytes: Uint8Array<ArrayBuffer> }>
}

/**
 * A place in memory to write to.
 *
 * @example
 * const target = memoryTarget("night.edf")
 * await write(recording, target)
 * const blob = new Blob([target.files[0].bytes])
 */
export const memoryTarget = (name: string): MemoryTarget => ({ name, files: [] })

/** A path or file URL (in Node), a `memoryTarget`, or a stream for formats of one file. */
export type Output = string | URL | MemoryTarget | WritableStream<Uint8Array>

const intoMemory = (target: MemoryTarget): Target => ({
  name: target.name,
  store: Effect.fnUntraced(function* (files) {
    const stored = []
    for (const { name, write } of files) {
      const parts: Uint8Array[] = []
      yield* write({ write: (bytes) => Effect.sync(() => void parts.push(new Uint8Array(bytes))) })
      stored.push({ name, bytes: concatBytes(parts) })
    }
    target.files = stored
  }),
})

const streamCall = <A>(call: () => A | Promise<A>): Task<A> =>
  Effect.tryPromise({
    try: async () => call(),
    catch: (cause) =>
      new TargetError({ reason: "unwritable", message: `Cannot write to the stream: ${messageOf(cause)}`, cause }),
  })

const intoStream = (stream: WritableStream<Uint8Array>): Target => ({
  name: "",
  store: Effect.fnUntraced(function* ([file, ...others]) {
    if (!file || others.length > 0) {
      return yield* new ArgumentError({ message: "This format has several files, and a stream takes only one" })
    }
    const writer = yield* streamCall(() => stream.getWriter())
    yield* file
      .write({ write: (bytes) => streamCall(() => writer.write(new Uint8Array(bytes))) })
      .pipe(Effect.onError(() => Effect.ignore(streamCall(() => writer.abort()))))
    return yield* streamCall(() => writer.close())
  }),
})

export function openOutput(output: Output, options: { readonly overwrite: boolean }): Target {
  if (typeof output === "string" || output instanceof URL) return platform.fileTarget(output, options)
  if (typeof output === "object" && output !== null) {
    if ("getWriter" in output) return intoStream(output)
    if ("files" in output) return intoMemory(output)
  }
  throw new ArgumentError({ message: "Expected a path, a memoryTarget() or a WritableStream as output" })
}
