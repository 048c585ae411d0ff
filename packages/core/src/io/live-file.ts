import type { Task } from "../errors.js"

/** A file that grows in place, so that what has been written outlives the process. */
export interface LiveFile {
  readonly path: string
  readonly write: (offset: number, bytes: Uint8Array) => Task<void>
  readonly truncate: (size: number) => Task<void>
  /** Waits until the bytes are on the disk. */
  readonly sync: Task<void>
  /** It may be run more than once. */
  readonly close: Task<void>
  /** Closes the file and deletes it. */
  readonly remove: Task<void>
}
