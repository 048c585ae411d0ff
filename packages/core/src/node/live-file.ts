import { open, rm } from "node:fs/promises"
import * as Effect from "effect/Effect"
import type { Task } from "../errors.js"
import type { LiveFile } from "../io/live-file.js"
import { checkFree } from "./file-target.js"
import { pathOf, writing } from "./system-error.js"

export const liveFile = (location: string | URL, { overwrite }: { readonly overwrite: boolean }): Task<LiveFile> =>
  Effect.gen(function* () {
    const path = pathOf(location)
    yield* checkFree(path, overwrite)
    const handle = yield* writing(path, () => open(path, overwrite ? "w" : "wx"))
    const writeAt = async (offset: number, bytes: Uint8Array): Promise<void> => {
      for (let done = 0; done < bytes.length; ) {
        done += (await handle.write(bytes, done, bytes.length - done, offset + done)).bytesWritten
      }
    }
    const close = writing(path, () => handle.close())
    return {
      path,
      write: (offset, bytes) => writing(path, () => writeAt(offset, bytes)),
      truncate: (size) => writing(path, () => handle.truncate(size)),
      sync: writing(path, () => handle.datasync()),
      close,
      remove: Effect.andThen(
        close,
        writing(path, () => rm(path, { force: true })),
      ),
    } satisfies LiveFile
  })
