import { LimitError } from "./errors.js"

/** Guards against files that would exhaust the stack or the memory. Raise one for a file that you trust. */
export interface Limits {
  /** Levels of nested sequences or sections. The default is 64, and more than 200 counts as 200. */
  readonly maxDepth: number
  /** Bytes that compressed data may unpack to. The default is 512 MiB. */
  readonly maxInflatedBytes: number
  /** Bytes of a file, or a part of one, that must be held in memory whole. The default is 512 MiB. */
  readonly maxBufferedBytes: number
}

export const DEFAULT_LIMITS: Limits = { maxDepth: 64, maxInflatedBytes: 2 ** 29, maxBufferedBytes: 2 ** 29 }

/** Throws a `LimitError` when `what` needs more than the limit allows. */
export function enforceLimit(limits: Limits, limit: keyof Limits, needed: number, what: string): void {
  if (needed <= limits[limit]) return
  const unit = limit === "maxDepth" ? "levels" : "bytes"
  const message = `${what} needs ${needed} ${unit} or more, and the limit ${limit} is ${limits[limit]}`
  throw new LimitError({ limit, message })
}
