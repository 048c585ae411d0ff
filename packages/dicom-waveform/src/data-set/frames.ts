import {
  type AttributeList,
  bytesOf,
  firstIndexWhere,
  groupBy,
  itemAt,
  readExactly,
  refusal,
  type Source,
  type Task,
  viewOf,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { rules } from "../rules.js"
import { getValue } from "./access.js"
import type { Extent } from "./deferred.js"
import { skipFragments } from "./fragments.js"
import { Window } from "./window.js"

type Frames = ReadonlyArray<ReadonlyArray<Extent>>

export const frameCountOf = (attributes: AttributeList): number =>
  Math.max(1, Math.floor(getValue(attributes, "NumberOfFrames") ?? 1))

/** The position of each frame's first fragment, counted from the first fragment's. Empty when no table states them. */
function statedOffsets(attributes: AttributeList, basicTable: Uint8Array): number[] {
  const extended = getValue(attributes, "ExtendedOffsetTable")
  const view = viewOf(extended ? bytesOf(extended) : basicTable)
  const width = extended ? 8 : 4
  const offsetAt = (_: unknown, index: number): number =>
    extended ? Number(view.getBigUint64(8 * index, true)) : view.getUint32(4 * index, true)
  return Array.from({ length: Math.floor(view.byteLength / width) }, offsetAt)
}

/** JPEG's start of image, and JPEG 2000's start of codestream. */
const FRAME_MARKS = [0xffd8, 0xff4f]

const offsetsByMarks = Effect.fnUntraced(function* (source: Source, fragments: ReadonlyArray<Extent>) {
  const offsets: number[] = []
  for (const { offset, length } of fragments) {
    if (length < 2 || !FRAME_MARKS.includes(viewOf(yield* readExactly(source, offset, 2)).getUint16(0))) continue
    offsets.push(offset - itemAt(fragments, 0).offset)
  }
  return offsets
})

/** The fragments of each frame of encapsulated pixel data (PS3.5 A.4). Only the headers of items are read. */
export const locateFrames = (source: Source, pixels: Extent, attributes: AttributeList): Task<Frames> =>
  Effect.gen(function* () {
    const items: Extent[] = []
    const window = new Window(source, pixels.offset)
    yield* window.run(
      skipFragments(window, pixels.offset + pixels.length, (item) => items.push(item)),
      {},
    )
    const [table = { offset: 0, length: 0 }, ...fragments] = items
    const count = frameCountOf(attributes)
    if (fragments.length === count) return fragments.map((fragment) => [fragment])
    if (count === 1 && fragments.length > 0) return [fragments]
    const stated = statedOffsets(attributes, yield* readExactly(source, table.offset, table.length))
    const offsets = stated.length === count ? stated : yield* offsetsByMarks(source, fragments)
    const frameOf = ({ offset }: Extent): number =>
      firstIndexWhere(offsets.length, (at) => itemAt(offsets, at) > offset - itemAt(fragments, 0).offset)
    const frames = [...groupBy(fragments, frameOf).values()]
    if (frames.length === count) return frames
    const message = `Found ${fragments.length} fragments that make ${frames.length} frames, expected ${count} frames`
    return yield* refusal(rules.structure, message, { path: "PixelData", offset: pixels.offset })
  })
