import {
  bytesSource,
  checkpoint,
  concatBytes,
  enforceLimit,
  ignore,
  isBiowaveError,
  type Limits,
  messageOf,
  type Report,
  type RunOptions,
  readExactly,
  type Sink,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { Deflate, Inflate } from "fflate/browser"
import { rules } from "../rules.js"

/** Deflate unpacks at most 1032 times, so one step gives at most 17 MB. */
const STEP_BYTES = 2 ** 14
const READ_BYTES = 2 ** 20
/** Output beyond this is only counted at first, so that a bomb is refused before it has filled the memory. */
const KEPT_BYTES = 2 ** 24

const inflate = Effect.fnUntraced(function* (
  source: Source,
  start: number,
  report: Report,
  run: RunOptions,
  take: (bytes: Uint8Array) => void,
) {
  const inflater = new Inflate(take)
  for (let offset = start; offset < source.size; offset += READ_BYTES) {
    yield* checkpoint(run, "reading", offset / source.size)
    const bytes = yield* readExactly(source, offset, Math.min(READ_BYTES, source.size - offset))
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      try {
        inflater.push(bytes.subarray(at, at + STEP_BYTES), offset + at + STEP_BYTES >= source.size)
      } catch (cause) {
        if (isBiowaveError(cause)) throw cause
        return report(rules.deflate, `Found a damaged stream (${messageOf(cause)}), expected deflate`, {
          offset: offset + at,
        })
      }
    }
  }
})

/** The file as it would be if what follows `start` were not deflated. */
export const inflatedSource = (
  source: Source,
  start: number,
  context: { report: Report; limits: Limits; run: RunOptions },
): Task<Source> =>
  Effect.gen(function* () {
    const { report, limits, run } = context
    const head = (yield* readExactly(source, 0, start)).slice()
    const parts: Uint8Array[] = [head]
    let size = 0
    yield* inflate(source, start, report, run, (bytes) => {
      size += bytes.length
      enforceLimit(limits, "maxInflatedBytes", size, "The deflated data set")
      if (size <= KEPT_BYTES) parts.push(bytes)
    })
    if (size <= KEPT_BYTES) return bytesSource(concatBytes(parts), source.name)
    const whole = new Uint8Array(start + size)
    whole.set(head)
    let filled = start
    yield* inflate(source, start, ignore, run, (bytes) => {
      whole.set(bytes, filled)
      filled += bytes.length
    })
    return bytesSource(whole, source.name)
  })

/** Lets `write` fill a sink that deflates into `sink`. PS3.5 A.5 pads the stream to an even length. */
export const writeDeflated = (sink: Sink, write: (inner: Sink) => Task<void>): Task<void> =>
  Effect.gen(function* () {
    const ready: Uint8Array[] = []
    let size = 0
    const deflater = new Deflate((bytes) => {
      size += bytes.length
      ready.push(bytes)
    })
    const push = (bytes: Uint8Array, last: boolean): Task<void> =>
      Effect.suspend(() => {
        deflater.push(bytes, last)
        return Effect.forEach(ready.splice(0), sink.write, { discard: true })
      })
    yield* write({ write: (bytes) => push(bytes, false) })
    yield* push(new Uint8Array(), true)
    if (size % 2 === 1) yield* sink.write(new Uint8Array(1))
  })
