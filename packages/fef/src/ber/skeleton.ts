import {
  checkpoint,
  enforceLimit,
  firstIndexWhere,
  itemAt,
  type ReadContext,
  readExactly,
  refusal,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { rules } from "../rules.js"
import { type Head, isEndOfContents, MAX_HEAD_BYTES, readHead } from "./element.js"
import type { Tag } from "./shape.js"

export interface Chunk {
  readonly offset: number
  readonly bytes: Uint8Array
}

/** The bytes of a file but for the contents of its sample blocks, by their position in the file. */
export class Skeleton {
  readonly size: number
  private readonly chunks: ReadonlyArray<Chunk>
  private current: Chunk

  constructor(chunks: ReadonlyArray<Chunk>, size: number) {
    this.size = size
    this.chunks = chunks
    this.current = itemAt(chunks, 0)
  }

  static of(bytes: Uint8Array): Skeleton {
    // A plain view, because a Node Buffer's `slice` does not copy.
    const view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    return new Skeleton([{ offset: 0, bytes: view }], view.length)
  }

  head(offset: number): Head | undefined {
    const chunk = this.chunkAt(offset)
    return readHead(chunk.bytes, chunk.offset, offset)
  }

  view(from: number, to: number): Uint8Array {
    const { offset, bytes } = this.chunkAt(from)
    if (to > from && to - offset > bytes.length) {
      throw refusal(rules.ber, "Found a sample block in another value, expected it in a data section", { offset: from })
    }
    return bytes.subarray(from - offset, to - offset)
  }

  private chunkAt(position: number): Chunk {
    const { chunks, current } = this
    if (position >= current.offset && position < current.offset + current.bytes.length) return current
    const after = firstIndexWhere(chunks.length, (at) => itemAt(chunks, at).offset > position)
    this.current = itemAt(chunks, Math.max(0, after - 1))
    return this.current
  }
}

/** The tag of the blocks to leave out, and those of the elements on the way to one. */
export interface Route {
  readonly block: Tag
  readonly through: ReadonlySet<Tag>
}

interface Level {
  /** Its own end, or for an indefinite length that of its parent. */
  readonly end: number
  readonly indefinite: boolean
  readonly inBlock: boolean
}

const WINDOW_BYTES = 8192

/** Walks the heads of the element at `start`, and loads all of it but the blocks. The decoder judges what it holds. */
export const loadSkeleton = (
  source: Source,
  start: number,
  route: Route,
  { limits, run }: Pick<ReadContext<object>, "limits" | "run">,
): Task<Skeleton> =>
  Effect.gen(function* () {
    const chunks: Chunk[] = []
    const levels: Level[] = []
    let window: Chunk = { offset: 0, bytes: new Uint8Array() }
    let [at, pending, loaded] = [start, start, 0]
    const inWindow = (from: number, to: number): boolean =>
      from >= window.offset && Math.min(to, source.size) <= window.offset + window.bytes.length
    const loadUpTo = Effect.fnUntraced(function* (end: number) {
      loaded += end - pending
      enforceLimit(limits, "maxBufferedBytes", loaded, "The archive without its samples")
      const bytes = inWindow(pending, end)
        ? window.bytes.slice(pending - window.offset, end - window.offset)
        : yield* readExactly(source, pending, end - pending)
      chunks.push({ offset: pending, bytes })
    })
    do {
      if (!inWindow(at, at + MAX_HEAD_BYTES)) {
        yield* checkpoint(run, "reading", at / source.size)
        window = { offset: at, bytes: yield* readExactly(source, at, Math.min(WINDOW_BYTES, source.size - at)) }
      }
      const head = readHead(window.bytes, window.offset, at)
      const parent = levels.at(-1)
      const end = Math.min(parent?.end ?? source.size, head?.length === undefined ? Infinity : head.start + head.length)
      const inBlock = head?.tag === route.block || parent?.inBlock === true
      if (head?.constructed && (inBlock || head.length === undefined || route.through.has(head.tag))) {
        levels.push({ end, indefinite: head.length === undefined, inBlock })
        enforceLimit(limits, "maxDepth", levels.length, "The archive")
        at = head.start
      } else {
        if (head && isEndOfContents(head) && parent?.indefinite) levels.pop()
        else if (head && inBlock && end > head.start) {
          yield* loadUpTo(head.start)
          pending = end
        }
        at = Math.max(end, head?.start ?? end)
      }
      while (at >= (levels.at(-1)?.end ?? Infinity)) levels.pop()
    } while (levels.length > 0)
    yield* loadUpTo(at)
    return new Skeleton(chunks, source.size)
  })
