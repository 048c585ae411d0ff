import {
  alone,
  concatBytes,
  digitalRun,
  firstIndexWhere,
  itemAt,
  type ReadSamples,
  type Sink,
  type Source,
  type Task,
  writeRecords,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { swapInPlace } from "../data-set/vr.js"
import { bytesPerSample, EXPANDED_PADDING, expansionOf } from "../waveform/interpretation.js"
import { frameShape } from "../waveform/samples.js"
import type { PlannedGroup } from "./choose-class.js"

/** The place of a group's Waveform Data in the file. */
export interface SamplePiece {
  readonly length: number
  readonly group: PlannedGroup
  /** The index in the written header of each channel's signal. */
  readonly signals: ReadonlyArray<number>
}

export type Piece = Uint8Array | SamplePiece

const RUN_BYTES = 2 ** 20

/** Joins short runs of bytes, so that each is not a write of its own. */
export function joined(pieces: ReadonlyArray<Piece>): Piece[] {
  const result: Piece[] = []
  let run: Uint8Array[] = []
  let size = 0
  const flush = (): void => {
    if (size > 0) result.push(run.length === 1 ? itemAt(run, 0) : concatBytes(run))
    run = []
    size = 0
  }
  for (const piece of pieces) {
    if ("group" in piece || size + piece.length > RUN_BYTES) flush()
    if ("group" in piece) result.push(piece)
    else {
      run.push(piece)
      size += piece.length
    }
  }
  flush()
  return result
}

/** The file as it will be, with zeros for its samples. */
export function previewSource(pieces: ReadonlyArray<Piece>): Source {
  let size = 0
  const ends = pieces.map(({ length }) => {
    size += length
    return size
  })
  const read = (offset: number, length: number): Uint8Array => {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)))
    for (let at = firstIndexWhere(ends.length, (index) => itemAt(ends, index) > offset); at < pieces.length; at++) {
      const piece = itemAt(pieces, at)
      const start = itemAt(ends, at) - piece.length - offset
      if (start >= bytes.length) break
      if (!("group" in piece)) bytes.set(piece.subarray(Math.max(0, -start), bytes.length - start), Math.max(0, start))
    }
    return bytes
  }
  return { ...alone, name: "", size, read: (offset, length) => Effect.sync(() => read(offset, length)) }
}

/** Gives G.711 codes in place of the values that they expand to. */
function compressed(samples: ReadSamples, table: Int16Array, padding: number | undefined): ReadSamples {
  const codes = new Uint8Array(2 ** 16)
  for (const [code, value] of table.entries()) codes[value - EXPANDED_PADDING] = code
  codes[0] = padding ?? 0
  return (runs) =>
    Effect.map(samples(runs.map(({ signal, first, into }) => digitalRun(signal, first, into))), () => {
      for (const { into } of runs)
        for (let i = 0; i < into.length; i++) into[i] = codes[(into[i] ?? 0) - EXPANDED_PADDING] ?? 0
    })
}

function writeSamples(sink: Sink, samples: ReadSamples, { group, signals }: SamplePiece, little: boolean): Task<void> {
  const { interpretation, padding } = group
  const table = expansionOf(interpretation)
  // Big endian swaps the words of OW, whatever the width of the samples.
  const swapping: Sink = { write: (bytes) => sink.write(swapInPlace(bytes, 2)) }
  const job = { shape: frameShape(interpretation, signals.length), records: group.samples, signals }
  return writeRecords(
    little || bytesPerSample(interpretation) === 1 ? sink : swapping,
    table ? compressed(samples, table, padding) : samples,
    job,
  )
}

export const writePieces = (
  sink: Sink,
  samples: ReadSamples,
  pieces: ReadonlyArray<Piece>,
  little: boolean,
): Task<void> =>
  Effect.forEach(
    pieces,
    (piece) => ("group" in piece ? writeSamples(sink, samples, piece, little) : sink.write(piece)),
    { discard: true },
  )
