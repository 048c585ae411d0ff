import { type FileHandle, lstat, mkdir, open, realpath, rename, rm, stat } from "node:fs/promises"
import { basename, dirname, join } from "node:path"
import * as Effect from "effect/Effect"
import { TargetError, type Task } from "../errors.js"
import type { FileToStore, Target } from "../io/target.js"
import { pathOf, writing } from "./system-error.js"

async function writeFully(handle: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length; ) done += (await handle.write(bytes, done)).bytesWritten
}

export const checkFree = Effect.fnUntraced(function* (path: string, overwrite: boolean) {
  if (!(yield* Effect.promise(() => lstat(path).catch(() => undefined)))) return
  const status = yield* Effect.promise(() => stat(path).catch(() => undefined))
  if (status && !status.isFile()) {
    yield* new TargetError({ reason: "unwritable", message: `Cannot write ${path}: it is not a regular file` })
  }
  if (!overwrite) yield* new TargetError({ reason: "exists", message: `${path} exists already` })
})

/** Writes a draft beside `path`, and gives the step that puts it in place. The scope removes a draft left behind. */
const draft = Effect.fnUntraced(function* (path: string, file: FileToStore) {
  if (dirname(file.name) !== ".") yield* writing(path, () => mkdir(dirname(path), { recursive: true }))
  const folder = yield* writing(path, () => realpath(dirname(path)))
  const temporary = join(folder, `.biowave-${process.pid}-${Math.random().toString(36).slice(2)}.part`)
  const handle = yield* Effect.acquireRelease(
    writing(path, () => open(temporary, "wx")),
    (opened) =>
      Effect.promise(() => Promise.allSettled([opened.close().finally(() => rm(temporary, { force: true }))])),
  )
  // A private file stays private when it is replaced.
  const old = yield* Effect.promise(() => stat(path).catch(() => undefined))
  if (old) yield* Effect.ignore(writing(path, () => handle.chmod(old.mode)))
  yield* file.write({ write: (bytes) => writing(path, () => writeFully(handle, bytes)) })
  // The old file may be the only copy, so its replacement reaches the disk first.
  if (old) yield* writing(path, () => handle.sync())
  yield* writing(path, () => handle.close())
  return writing(path, () => rename(temporary, path))
})

/** Writes beside the destination and renames at the end, so that a failed write leaves the old files whole. */
export function fileTarget(location: string | URL, { overwrite }: { readonly overwrite: boolean }): Target {
  const main = pathOf(location)
  const placeOf = (file: FileToStore): string => join(dirname(main), file.name)
  const store = Effect.fnUntraced(function* (files: ReadonlyArray<FileToStore>) {
    const checkAll = Effect.forEach(files, (file) => checkFree(placeOf(file), overwrite))
    yield* checkAll
    const renames: Task<void>[] = []
    for (const file of files) renames.push(yield* draft(placeOf(file), file))
    yield* checkAll
    // The main file goes last: whoever sees it finds its companions.
    yield* Effect.uninterruptible(Effect.all(renames.reverse()))
  }, Effect.scoped)
  return { name: basename(main), store }
}
