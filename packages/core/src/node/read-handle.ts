import { readSync } from "node:fs"
import type { FileHandle } from "node:fs/promises"

/** A read that is done this soon came from the system's cache. */
const CACHED_MS = 2
/** How long reads may go on without giving the event loop a turn. */
const TURN_MS = 10
const MAX_DIRECT_BYTES = 2 ** 21

/**
 * Fills `bytes` from the file, as far as it reaches. The way through the thread pool costs as much as copying a cached
 * megabyte, so reads that follow a quick one are made directly.
 */
export function handleReader(handle: FileHandle): (offset: number, bytes: Uint8Array) => Promise<Uint8Array> {
  let directUntil = 0
  return async (offset, bytes) => {
    let filled = 0
    while (filled < bytes.length) {
      const length = Math.min(2 ** 30, bytes.length - filled)
      const began = performance.now()
      const direct = began < directUntil && length <= MAX_DIRECT_BYTES
      const count = direct
        ? readSync(handle.fd, bytes, filled, length, offset + filled)
        : (await handle.read(bytes, filled, length, offset + filled)).bytesRead
      const ended = performance.now()
      if (ended - began > CACHED_MS) directUntil = 0
      else if (!direct) directUntil = ended + TURN_MS
      if (count === 0) break
      filled += count
    }
    return bytes.subarray(0, filled)
  }
}
