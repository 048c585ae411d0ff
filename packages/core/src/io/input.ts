import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { platform } from "#platform"
import { ArgumentError, messageOf, SourceError, type Task } from "../errors.js"
import type { Limits } from "../limits.js"
import { bytesOf } from "../model/typed-array.js"
import { httpSource } from "./http.js"
import { alone, bytesSource, matchName, type Source, siblingPath } from "./source.js"

/** A file in memory. */
export interface NamedBytes {
  readonly name: string
  readonly bytes: Uint8Array
}

/** A file in storage of your own, such as an object store. */
export interface RandomAccess {
  readonly name?: string
  readonly size: number
  /** Gives exactly `length` bytes. It is never asked for any beyond `size`. */
  readonly read: (offset: number, length: number) => Uint8Array | Promise<Uint8Array>
}

/** One file that is at hand. */
export type FileInput = Uint8Array | ArrayBuffer | Blob | NamedBytes | RandomAccess

/** A path (in Node), an http(s) or file URL, one file, or a list of the named files of one recording. */
export type Input = string | URL | FileInput | ReadonlyArray<FileInput>

function randomAccessSource({ name = "", size, read }: RandomAccess): Source {
  const readAll = async (offset: number, length: number): Promise<Uint8Array> => {
    const bytes = length > 0 ? bytesOf(await read(offset, length)) : new Uint8Array()
    if (bytes.length !== length) throw new Error(`found ${bytes.length} bytes at ${offset}, expected ${length}`)
    return bytes
  }
  return {
    ...alone,
    name,
    size,
    read: (offset, length) =>
      Effect.tryPromise({
        try: () => readAll(offset, Math.max(0, Math.min(length, size - offset))),
        catch: (cause) =>
          new SourceError({
            reason: "unreadable",
            message: `Cannot read ${name || "the input"}: ${messageOf(cause)}`,
            cause,
          }),
      }),
  }
}

function fileSource(input: FileInput): Source {
  if (typeof input === "object" && input !== null) {
    if (ArrayBuffer.isView(input)) return bytesSource(input)
    if ("byteLength" in input) return bytesSource(new Uint8Array(input))
    if ("arrayBuffer" in input) {
      return randomAccessSource({
        name: "name" in input ? String(input.name) : "",
        size: input.size,
        read: async (offset, length) => new Uint8Array(await input.slice(offset, offset + length).arrayBuffer()),
      })
    }
    if ("bytes" in input && ArrayBuffer.isView(input.bytes)) return bytesSource(input.bytes, input.name)
    if ("read" in input && Number.isSafeInteger(input.size)) {
      return randomAccessSource({ name: input.name, size: input.size, read: (at, length) => input.read(at, length) })
    }
  }
  throw new ArgumentError({ message: "Expected a path, a URL, a Blob, bytes or a list of files as input" })
}

/** Makes the files each other's siblings. */
function inOneFolder(files: ReadonlyArray<Source>): Source[] {
  const names = files.map((file) => file.name)
  const folder: Source[] = files.map((file) => ({
    ...file,
    siblingNames: Effect.succeed(names),
    sibling: (name) =>
      Effect.map(siblingPath(name), (steps) => {
        // Files that were dropped on a page have lost their folders.
        const found = matchName(names, steps.join("/")) ?? matchName(names, steps.at(-1) ?? "")
        return folder.find((candidate) => candidate.name === found)
      }),
  }))
  return folder
}

const isList = (input: Input): input is ReadonlyArray<FileInput> => Array.isArray(input)

/** The sources that may be a recording's main file: one, or each file of a list. */
export const openInput = (input: Input, limits: Limits): Task<ReadonlyArray<Source>, Scope.Scope> =>
  Effect.gen(function* () {
    if (isList(input)) {
      if (input.length === 0) return yield* new ArgumentError({ message: "Expected at least one file as input" })
      return inOneFolder(input.map(fileSource))
    }
    if (typeof input !== "string" && !(input instanceof URL)) return [fileSource(input)]
    if (!/^https?:\/\//i.test(String(input))) return [yield* platform.fileSource(input)]
    if (!URL.canParse(input)) return yield* new ArgumentError({ message: `Found ${input}, expected a valid URL` })
    return [yield* httpSource(new URL(input), limits)]
  })
