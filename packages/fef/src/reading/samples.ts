import {
  digitalRun,
  firstIndexWhere,
  groupBy,
  itemAt,
  type ReadSamples,
  readExactly,
  recordReader,
  SAMPLE_TYPES,
  type SampleRun,
  type Source,
  scaleInPlace,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Extent } from "../ber/cursor.js"
import type { StoredBlock, Track } from "./tracks.js"

/** A block that BER has cut into segments, as one run of bytes. */
function joinedSource(source: Source, extents: ReadonlyArray<Extent>): Source {
  const starts = [0]
  for (const { length } of extents) starts.push((starts.at(-1) ?? 0) + length)
  const read = Effect.fnUntraced(function* (from: number, length: number) {
    const indexOf = (position: number): number =>
      firstIndexWhere(extents.length, (at) => itemAt(starts, at + 1) > position)
    const inFile = (position: number, at: number): number => itemAt(extents, at).offset + position - itemAt(starts, at)
    const [first, last] = [indexOf(from), indexOf(from + length - 1)]
    const start = inFile(from, first)
    const span = yield* readExactly(source, start, inFile(from + length, last) - start)
    const joined = new Uint8Array(length)
    for (let at = first; at <= last; at++) {
      const [begin, end] = [Math.max(from, itemAt(starts, at)), Math.min(from + length, itemAt(starts, at + 1))]
      joined.set(span.subarray(inFile(begin, at) - start, inFile(end, at) - start), begin - from)
    }
    return joined
  })
  return { ...source, size: starts.at(-1) ?? 0, read }
}

function keepLowBits(values: Float64Array, bits: number, signed: boolean): void {
  const shift = 32 - bits
  for (let i = 0; i < values.length; i++) {
    const raised = (values[i] ?? 0) << shift
    values[i] = signed ? raised >> shift : raised >>> shift
  }
}

/** The parts of a run, each in one block. */
function partsOf({ runs, maskedBits }: Track, { first, into, gain, offset }: SampleRun) {
  const parts: Array<{ readonly block: StoredBlock; readonly run: SampleRun }> = []
  let at = firstIndexWhere(runs.length, (index) => itemAt(runs, index).first > first) - 1
  for (let done = 0; done < into.length; at++) {
    const stored = itemAt(runs, at)
    const within = first + done - stored.first
    const part = digitalRun(stored.column, stored.skipped + within, into.subarray(done, done + stored.count - within))
    parts.push({ block: stored.block, run: maskedBits ? part : { ...part, gain, offset } })
    done += part.into.length
  }
  return parts
}

export function sampleReader(source: Source, tracks: ReadonlyArray<Track>): ReadSamples {
  const joined = new Map<StoredBlock, Source>()
  const blockReader = (block: StoredBlock): ReadSamples => {
    const { extents, shape } = block
    if (extents.length === 1) return recordReader(source, { ...shape, dataOffset: itemAt(extents, 0).offset })
    const whole = joined.get(block) ?? joinedSource(source, extents)
    joined.set(block, whole)
    return recordReader(whole, { ...shape, dataOffset: 0 })
  }
  return Effect.fnUntraced(function* (runs) {
    const parts = runs.flatMap((run) => partsOf(itemAt(tracks, run.signal), run))
    for (const [block, inBlock] of groupBy(parts, (part) => part.block)) {
      yield* blockReader(block)(inBlock.map(({ run }) => run))
    }
    for (const { signal, into, gain, offset } of runs) {
      const { maskedBits, sampleType } = itemAt(tracks, signal)
      if (!maskedBits) continue
      keepLowBits(into, maskedBits, SAMPLE_TYPES[sampleType].min < 0)
      scaleInPlace(into, gain, offset)
    }
  })
}
