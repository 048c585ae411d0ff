// Writes the encoded archive, and fills in its blocks.
import type { SampleType } from "@biowave/core"
import {
  digitalRun,
  ENCODE_LOOPS,
  forEachStep,
  itemAt,
  packedShape,
  type ReadSamples,
  SAMPLE_TYPES,
  type Sink,
  sumOf,
  type Task,
  viewOf,
  writeRecords,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { BlockContents } from "./phases.js"

export interface PlannedBlock extends BlockContents {
  readonly sampleType: SampleType
}

/** Bytes that are ready, and the block after them. */
export interface Piece {
  readonly bytes: Uint8Array
  readonly block?: PlannedBlock | undefined
}

/** Blocks of different signals are filled together up to this size, so that an interleaved source is read less often. */
const BATCH_BYTES = 2 ** 25
const SMALL_BATCH_BYTES = 2 ** 20

export const blockBytes = (block: PlannedBlock | undefined): number =>
  block ? block.count * SAMPLE_TYPES[block.sampleType].bytes : 0

const sizeOf = ({ bytes, block }: Piece): number => bytes.length + blockBytes(block)

/** A batch ends where the signals come round again, since the source is best read in the order of time. */
function batchesOf(pieces: ReadonlyArray<Piece>): Piece[][] {
  const batches: Piece[][] = []
  const signals = new Set<number | undefined>()
  let size = Infinity
  for (const piece of pieces) {
    if (size + sizeOf(piece) > BATCH_BYTES || (size > SMALL_BATCH_BYTES && signals.has(piece.block?.signal))) {
      batches.push([])
      signals.clear()
      size = 0
    }
    batches.at(-1)?.push(piece)
    signals.add(piece.block?.signal)
    size += sizeOf(piece)
  }
  return batches
}

function fill(
  buffer: Uint8Array,
  batch: ReadonlyArray<Piece>,
  samples: ReadSamples,
  littleEndian: boolean,
): Task<void> {
  let at = 0
  const blocks = batch.flatMap(({ bytes, block }) => {
    buffer.set(bytes, at)
    const start = at + bytes.length
    at = start + blockBytes(block)
    return block ? { ...block, start } : []
  })
  const view = viewOf(buffer)
  return forEachStep(blocks, {}, "writing", (parts) => {
    const runs = parts.map(({ signal, first, scratch }) => digitalRun(signal, first, scratch()))
    return Effect.map(samples(runs), () => {
      for (const [index, { span, skipped, count }] of parts.entries()) {
        const { sampleType, start } = itemAt(blocks, span)
        const { bytes } = SAMPLE_TYPES[sampleType]
        ENCODE_LOOPS[sampleType](view, start + skipped * bytes, bytes, itemAt(runs, index).into, 0, count, littleEndian)
      }
    })
  })
}

const writeAlone = Effect.fnUntraced(function* (
  sink: Sink,
  { bytes, block }: Piece,
  samples: ReadSamples,
  littleEndian: boolean,
) {
  yield* sink.write(bytes)
  if (!block) return
  const { sampleType, signal, first, count } = block
  const fromFirst: ReadSamples = (runs) => samples(runs.map((run) => ({ ...run, signal, first: first + run.first })))
  const shape = packedShape([{ sampleType, samplesPerRecord: 1 }], littleEndian)
  yield* writeRecords(sink, fromFirst, { shape, records: count })
})

export const writePieces = (
  sink: Sink,
  pieces: ReadonlyArray<Piece>,
  samples: ReadSamples,
  littleEndian: boolean,
): Task<void> =>
  Effect.gen(function* () {
    let buffer = new Uint8Array()
    for (const batch of batchesOf(pieces)) {
      const size = sumOf(batch, sizeOf)
      if (batch.length === 1) yield* writeAlone(sink, itemAt(batch, 0), samples, littleEndian)
      else {
        if (buffer.length < size) buffer = new Uint8Array(Math.min(BATCH_BYTES, 2 * size))
        yield* fill(buffer, batch, samples, littleEndian)
        yield* sink.write(buffer.subarray(0, size))
      }
    }
  })
