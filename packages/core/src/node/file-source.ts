import { open, readdir, realpath, stat } from "node:fs/promises"
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { SourceError, type Task } from "../errors.js"
import { closedError, matchName, outsideFolder, type Source, siblingPath } from "../io/source.js"
import { handleReader } from "./read-handle.js"
import { pathOf, reading } from "./system-error.js"

// A folder that cannot be listed may still let its files be opened by name.
const namesIn = (folder: string): Task<string[]> => Effect.promise(() => readdir(folder).catch(() => []))

const openSibling = Effect.fnUntraced(
  function* (folder: string, name: string) {
    let path = folder
    for (const step of yield* siblingPath(name)) {
      const exists = yield* Effect.promise(() => stat(join(path, step)).then(Boolean, () => false))
      path = join(path, exists ? step : (matchName(yield* namesIn(path), step) ?? step))
    }
    // A linked file is the folder's own (git-annex stores data so); a linked subfolder would be a way out.
    const inner = yield* reading(path, async () => relative(await realpath(folder), await realpath(dirname(path))))
    if (inner.split(sep)[0] === ".." || isAbsolute(inner)) return yield* outsideFolder(name)
    return yield* fileSource(path)
  },
  Effect.catchTag("SourceError", (error) =>
    error.reason === "not-found" ? Effect.succeed(undefined) : Effect.fail(error),
  ),
)

export const fileSource = (location: string | URL): Task<Source, Scope.Scope> =>
  Effect.gen(function* () {
    const path = pathOf(location)
    // Before opening, which would wait for ever on a named pipe.
    const status = yield* reading(path, () => stat(path))
    if (!status.isFile()) {
      const problem = status.isDirectory() ? "it is a folder" : "it is not a regular file"
      return yield* new SourceError({ reason: "unreadable", message: `Cannot read ${path}: ${problem}` })
    }
    const handle = yield* Effect.acquireRelease(
      reading(path, () => open(path, "r")),
      (opened) => Effect.promise(() => opened.close()),
    )
    const { size } = yield* reading(path, () => handle.stat())
    const fill = handleReader(handle)
    return {
      name: basename(path),
      size,
      read: (offset, length, buffer) =>
        Effect.suspend(() => {
          if (handle.fd < 0) return Effect.fail(closedError(path))
          const count = Math.max(0, Math.min(length, size - offset))
          const bytes = buffer && buffer.length >= count ? buffer.subarray(0, count) : new Uint8Array(count)
          return reading(path, () => fill(offset, bytes))
        }),
      sibling: (name) => openSibling(dirname(path), name),
      siblingNames: namesIn(dirname(path)),
    }
  })
