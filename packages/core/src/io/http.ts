import * as Effect from "effect/Effect"
import { concatBytes } from "../collections.js"
import { isBiowaveError, messageOf, SourceError, type Task } from "../errors.js"
import { enforceLimit, type Limits } from "../limits.js"
import { bytesSource, type Source, siblingPath } from "./source.js"

/** The first request takes this much, which holds most headers. */
const HEAD_BYTES = 16384

// Without the query, which may hold a signature.
const failure = (url: URL, problem: string, reason: SourceError["reason"] = "network"): SourceError =>
  new SourceError({ reason, message: `Cannot read ${url.origin}${url.pathname}: ${problem}` })

async function bodyOf(response: Response, check: (length: number) => void): Promise<Uint8Array> {
  const reader = response.body?.getReader()
  const parts: Uint8Array[] = []
  let length = 0
  try {
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      length += part.value.length
      check(length)
      parts.push(part.value)
    }
  } finally {
    await reader?.cancel().catch(() => undefined)
  }
  return concatBytes(parts)
}

interface Reply {
  readonly bytes: Uint8Array
  /** The server ignored the range and sent everything. */
  readonly whole: boolean
  readonly size: number
  readonly version: string | null
}

async function request(url: URL, offset: number, length: number, limits: Limits, signal: AbortSignal): Promise<Reply> {
  const response = await fetch(url, { headers: { range: `bytes=${offset}-${offset + length - 1}` }, signal })
  const version = response.headers.get("etag") ?? response.headers.get("last-modified")
  if (response.status === 200) {
    const what = "The reply of a server that ignores ranges"
    const bytes = await bodyOf(response, (size) => enforceLimit(limits, "maxBufferedBytes", size, what))
    return { bytes, whole: true, size: bytes.length, version }
  }
  const range = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(response.headers.get("content-range") ?? "")
  if (response.status !== 206 || !range) {
    await response.body?.cancel()
    if (response.status === 416 && offset === 0) return { bytes: new Uint8Array(), whole: true, size: 0, version }
    if (response.status === 206) throw failure(url, "the reply has no Content-Range with a size that may be read")
    throw failure(url, `the server answered ${response.status}`, response.status === 404 ? "not-found" : "network")
  }
  const [first = 0, last = 0, size = 0] = range.slice(1).map(Number)
  const mismatch = (): SourceError => failure(url, `the reply is not the range asked for, from byte ${offset}`)
  const bytes = await bodyOf(response, (received) => {
    if (received > length) throw mismatch()
  })
  if (first !== offset || bytes.length === 0 || bytes.length !== last - first + 1) throw mismatch()
  return { bytes, whole: false, size, version }
}

const fetchRange = (url: URL, offset: number, length: number, limits: Limits): Task<Reply> =>
  Effect.tryPromise({
    try: (signal) => request(url, offset, length, limits, signal),
    catch: (cause) =>
      isBiowaveError(cause) ? cause : failure(url, messageOf((cause instanceof Error && cause.cause) || cause)),
  })

function fileName(url: URL): string {
  const name = url.pathname.slice(url.pathname.lastIndexOf("/") + 1)
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}

/** Reads by range requests. If the server ignores ranges, the file is fetched once and kept in memory. */
export const httpSource = (url: URL, limits: Limits): Task<Source> =>
  Effect.map(fetchRange(url, 0, HEAD_BYTES, limits), (head): Source => {
    let known = head.bytes
    const read = Effect.fnUntraced(function* (offset: number, length: number) {
      const end = Math.min(head.size, offset + length)
      const parts = [known.subarray(offset, end)]
      // A server may send less than it was asked for.
      for (let at = Math.max(offset, known.length); at < end; ) {
        const reply = yield* fetchRange(url, at, end - at, limits)
        if (reply.size !== head.size || reply.version !== head.version) {
          return yield* failure(url, "the file changed while it was being read")
        }
        if (reply.whole) {
          known = reply.bytes
          return known.subarray(offset, end)
        }
        parts.push(reply.bytes)
        at += reply.bytes.length
      }
      return concatBytes(parts)
    })
    return {
      ...bytesSource(head.bytes, fileName(url)),
      size: head.size,
      read,
      sibling: (name) =>
        siblingPath(name).pipe(
          Effect.flatMap((steps) => httpSource(new URL(`./${steps.map(encodeURIComponent).join("/")}`, url), limits)),
          Effect.catchTag("SourceError", (error) =>
            error.reason === "not-found" ? Effect.succeed(undefined) : Effect.fail(error),
          ),
        ),
    }
  })
