import {
  enforceLimit,
  firstIndexWhere,
  hexPreview,
  itemAt,
  type Limits,
  messageOf,
  refusal,
  type Source,
  type Task,
  viewOf,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { Decompress } from "fzstd"
import { rules } from "./rules.js"

const MAGIC = 0xfd2fb528
const SKIPPABLE = 0x184d2a5
const MAX_BLOCK = 2 ** 17
/** What is kept behind the latest read, so that windows that overlap a little do not start over. */
const HISTORY_BYTES = 2 ** 21

/** No frame unpacks to more than this many times its size: a block of one repeated byte takes four. */
export const MAX_RATIO = MAX_BLOCK / 4

const broken = (source: Source, offset: number, found: string): Error =>
  refusal(rules.zstd, `Found ${found} in ${source.name}, expected a Zstandard frame`, { offset })

interface FrameHeader {
  readonly length: number
  readonly window: number
  readonly contentSize: number | undefined
  readonly checksumBytes: number
}

/** RFC 8878, 3.1.1.1. `bytes` has room for the longest header. */
function parseFrameHeader(bytes: Uint8Array): FrameHeader | undefined {
  const [flags = 0, descriptor = 0] = bytes.subarray(4)
  const single = (flags >> 5) & 1
  const dictionaryAt = 6 - single
  const sizeAt = dictionaryAt + itemAt([0, 1, 2, 4], flags & 3)
  const length = sizeAt + itemAt([single, 2, 4, 8], flags >> 6)
  if (viewOf(bytes).getUint32(0, true) !== MAGIC || bytes.subarray(dictionaryAt, sizeAt).some(Boolean)) return undefined
  const stated =
    bytes.subarray(sizeAt, length).reduceRight((size, byte) => size * 256 + byte, 0) + (flags >> 6 === 1 ? 256 : 0)
  const window = single ? stated : 2 ** (10 + (descriptor >> 3)) * (1 + (descriptor & 7) / 8)
  return { length, window, contentSize: length > sizeAt ? stated : undefined, checksumBytes: flags & 4 }
}

/** A header that asks for just the window that is needed, so that the library allocates no more. */
const headerFor = (window: number): Uint8Array =>
  Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, (Math.ceil(Math.log2(Math.max(MAX_BLOCK, window))) - 10) << 3)

/** The library waits for 18 bytes before it reads a header. These are four empty blocks, and a third of another. */
const FILLER = new Uint8Array(13)

/**
 * The library never lets go of input that ends just where a block does. So each block goes to it between the rest of
 * one empty block and the first byte of the next. None is marked as the last, so it looks for no checksum.
 */
function framed(block: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(block.length + 3)
  bytes.set(block, 2)
  bytes[2] = (block[0] ?? 0) & ~1
  return bytes
}

/** A place in both the packed and the unpacked bytes. */
interface Place {
  offset: number
  position: number
}

interface Cursor extends Place {
  frame: { readonly header: FrameHeader; readonly start: number; readonly decoder: Decompress | undefined } | undefined
  recent: Array<{ readonly position: number; readonly bytes: Uint8Array }>
  /** Each block moves the library's whole window, so a great many small ones would take for ever. */
  blocks: number
}

export interface Inflater {
  /** Gives fewer bytes only at the end of the data. */
  readonly read: (source: Source, position: number, length: number, buffer?: Uint8Array) => Task<Uint8Array>
  /** Unpacks everything and keeps nothing. It stops once it is past `most`. */
  readonly measure: (source: Source, most: number) => Task<number>
}

/** Reads Zstandard at any position, a block at a time. Frames that state their size are skipped without unpacking. */
export function inflater(limits: Limits, expectedBytes: number): Inflater {
  const frames: Place[] = [{ offset: 0, position: 0 }]
  let idle: Cursor | undefined

  const openFrame = Effect.fnUntraced(function* (source: Source, cursor: Cursor, wanted: number) {
    const bytes = new Uint8Array(18)
    bytes.set(yield* source.read(cursor.offset, bytes.length))
    if (viewOf(bytes).getUint32(0, true) >>> 4 === SKIPPABLE) {
      cursor.offset += 8 + viewOf(bytes).getUint32(4, true)
      return
    }
    const header = parseFrameHeader(bytes)
    if (!header) throw broken(source, cursor.offset, hexPreview(bytes.subarray(0, 6)))
    const { offset, position } = cursor
    if (position > itemAt(frames, frames.length - 1).position) frames.push({ offset, position })
    const skips = header.contentSize !== undefined && position + header.contentSize <= wanted
    const window = Math.min(header.window, Math.max(expectedBytes, 2 ** 23))
    enforceLimit(limits, "maxBufferedBytes", window, `The window of ${source.name}`)
    const decoder = skips
      ? undefined
      : new Decompress((block) => {
          if (block.length > 0) cursor.recent.push({ position: cursor.position, bytes: block })
          cursor.position += block.length
        })
    decoder?.push(Uint8Array.of(...headerFor(Math.min(window, 2 ** 30)), ...FILLER))
    if (skips) cursor.recent = []
    cursor.frame = { header, start: position, decoder }
    cursor.offset += header.length
  })

  const nextBlock = Effect.fnUntraced(function* (source: Source, cursor: Cursor, frame: NonNullable<Cursor["frame"]>) {
    const { offset } = cursor
    const [low = 0, middle = 0, high = 0] = yield* source.read(offset, 3)
    const [last, type, size] = [low & 1, (low >> 1) & 3, (low >> 3) | (middle << 5) | (high << 13)]
    const length = 3 + (type === 1 ? 1 : size)
    if (offset + length > source.size) throw broken(source, Math.min(offset, source.size), "a block that is cut off")
    if (type === 3 || size > MAX_BLOCK) throw broken(source, offset, "an impossible block")
    if (frame.decoder) {
      if (++cursor.blocks > 4096 + cursor.position / 64)
        throw broken(source, offset, "thousands of nearly empty blocks")
      const block = framed(yield* source.read(offset, length))
      try {
        frame.decoder.push(block)
      } catch (cause) {
        throw broken(source, offset, `a damaged block (${messageOf(cause)})`)
      }
    }
    cursor.offset += length + (last ? frame.header.checksumBytes : 0)
    if (!last) return
    const end = frame.start + (frame.header.contentSize ?? cursor.position - frame.start)
    if (frame.decoder && end !== cursor.position) throw broken(source, offset, "a frame of another size than it states")
    cursor.position = end
    cursor.frame = undefined
  })

  /** Whether there was anything left to take. */
  const advance = Effect.fnUntraced(function* (source: Source, cursor: Cursor, wanted: number) {
    if (cursor.frame) yield* nextBlock(source, cursor, cursor.frame)
    else if (cursor.offset < source.size) yield* openFrame(source, cursor, wanted)
    else return false
    const stale = cursor.recent.findIndex(({ position }) => position >= cursor.position - HISTORY_BYTES)
    if (stale > 0) cursor.recent.splice(0, stale)
    return true
  })

  const startAt = (place: Place): Cursor => ({ ...place, frame: undefined, recent: [], blocks: 0 })

  /** A read has its cursor to itself, and one that fails does not give it back. */
  function takeCursor(position: number): Cursor {
    const frame = itemAt(frames, firstIndexWhere(frames.length, (at) => itemAt(frames, at).position > position) - 1)
    const cursor = idle
    idle = undefined
    const usable =
      cursor && (cursor.recent[0]?.position ?? cursor.position) <= position && cursor.position >= frame.position
    return usable ? cursor : startAt(frame)
  }

  const read: Inflater["read"] = Effect.fnUntraced(function* (source, position, length, buffer) {
    const into = buffer && buffer.length >= length ? buffer : new Uint8Array(Math.min(length, source.size * MAX_RATIO))
    const cursor = takeCursor(position)
    let done = 0
    do {
      const { recent } = cursor
      const reaches = (at: number): boolean =>
        itemAt(recent, at).position + itemAt(recent, at).bytes.length > position + done
      for (let at = firstIndexWhere(recent.length, reaches); at < recent.length && done < length; at++) {
        const from = position + done - itemAt(recent, at).position
        const part = itemAt(recent, at).bytes.subarray(from, from + length - done)
        into.set(part, done)
        done += part.length
      }
    } while (done < length && (yield* advance(source, cursor, position)))
    idle = cursor
    return into.subarray(0, done)
  })

  const measure: Inflater["measure"] = Effect.fnUntraced(function* (source, most) {
    const cursor = startAt({ offset: 0, position: 0 })
    while (cursor.position <= most && (yield* advance(source, cursor, -1))) cursor.recent = []
    return cursor.position
  })
  return { read, measure }
}
