import {
  DEFAULT_LIMITS,
  EncodeError,
  isBiowaveError,
  itemAt,
  type Reader,
  type RecordingHeader,
  type Task,
  type WriteContext,
  type WritePlan,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { encodeAround } from "./ber/encode.js"
import { Skeleton } from "./ber/skeleton.js"
import { MAX_HANDLE } from "./mapping/handles.js"
import type { FefWriteOptions } from "./options.js"
import { encodePreamble, PREAMBLE, type Preamble, USUAL_PREAMBLE } from "./preamble.js"
import { type Interpreted, interpret } from "./read.js"
import { strictly } from "./rules.js"
import { Archive } from "./schema/archive.js"
import { type ArchiveLayout, buildArchive, type Contents } from "./writing/archive.js"
import { chooseStorage, planArrays, type StoredAs } from "./writing/arrays.js"
import { blockBytes, type Piece, type PlannedBlock, writePieces } from "./writing/stream.js"

const NO_PLACE = "FEF has no place for it"
const ATTRIBUTES = "FEF holds only the attributes of its own sections"

const REASONS = {
  start: "An archive begins with its first sample at the latest",
  attributes: ATTRIBUTES,
  "patient.handedness": NO_PLACE,
  "signals[].attributes": ATTRIBUTES,
  "signals[].segments": `Each gap takes 2 of FEF's ${MAX_HANDLE} handles`,
  "signals[].sampleRate": "A sample period is a fraction of two 32-bit numbers",
  "signals[].filters.description": NO_PLACE,
  ...Object.fromEntries(
    ["group", "derived", "reference", "impedance", "position"].map((name) => [`signals[].${name}`, NO_PLACE]),
  ),
  "annotations.attributes": ATTRIBUTES,
  "measurements.attributes": ATTRIBUTES,
  "measurements.status": "FEF has a fixed list of states",
}

/** The fewest departures first: each phase describes its own data, until the handles run out. */
const LAYOUTS = [
  { describeOnce: false, fillGaps: false },
  { describeOnce: true, fillGaps: false },
  { describeOnce: true, fillGaps: true },
]

function preambleFor({ origin }: RecordingHeader, { byteOrder }: FefWriteOptions): Preamble {
  const bigBefore = origin?.format === "fef" && origin.layout?.littleEndian === false
  return { ...USUAL_PREAMBLE, littleEndian: byteOrder ? byteOrder === "little" : !bigBefore }
}

interface Draft extends Omit<Interpreted, "tracks">, Pick<ArchiveLayout, "arrays"> {
  readonly pieces: ReadonlyArray<Piece>
}

/** Encodes all but the samples, and reads it back. It throws a `DecodeError` when that is not valid. */
function draft(contents: Contents, layout: ArchiveLayout, preamble: Preamble): Draft | undefined {
  const { arrays } = layout
  const pieces = encodePieces(contents, layout)
  if (!pieces) return undefined
  let offset = PREAMBLE.size
  const chunks = pieces.map(({ bytes, block }) => {
    const chunk = { offset, bytes }
    offset += bytes.length + blockBytes(block)
    return chunk
  })
  const limits = { ...DEFAULT_LIMITS, maxBufferedBytes: Infinity }
  const { header, annotations, measurements } = interpret(new Skeleton(chunks, offset), preamble, {
    limits,
    report: strictly,
  })
  // Segments of a signal whose rate had to be rounded can come to overlap, which would split it.
  if (header.signals.length !== arrays.length) return undefined
  return { header, annotations, measurements, arrays, pieces: [{ bytes: encodePreamble(preamble) }, ...pieces] }
}

function encodePieces(contents: Contents, layout: ArchiveLayout): Piece[] | undefined {
  const built = buildArchive(contents, layout)
  if (!built) return undefined
  const planned = (key: Uint8Array | undefined): PlannedBlock | undefined => {
    const block = key && built.blocks.get(key)
    return block && { ...block, sampleType: itemAt(layout.arrays, block.signal).sampleType }
  }
  const stretches = encodeAround(Archive, built.archive, (key) => blockBytes(planned(key)))
  return stretches.map(({ bytes, block }) => ({ bytes, block: planned(block) }))
}

function withoutAttributes({ header, annotations, measurements }: Contents): Contents {
  const bare = <A>(item: A): A => ({ ...item, attributes: [] })
  return {
    header: { ...bare(header), signals: header.signals.map(bare) },
    annotations: annotations.map(bare),
    measurements: measurements.map(bare),
  }
}

function firstDraft(contents: Contents, stored: ReadonlyArray<StoredAs>, options: FefWriteOptions, preamble: Preamble) {
  try {
    for (const { describeOnce, fillGaps } of LAYOUTS) {
      const arrays = planArrays(contents.header.signals, stored, fillGaps)
      const found = draft(contents, { arrays, describeOnce, sectionDuration: options.sectionDuration }, preamble)
      if (found) return found
    }
  } catch (error) {
    if (!isBiowaveError(error) || (error._tag !== "DecodeError" && error._tag !== "LimitError")) throw error
    return new EncodeError({ message: `The recording gives no valid FEF file: ${error.message}` })
  }
  const needs = "one for each signal, kind of measurement, and set of signals that is annotated"
  return new EncodeError({ message: `A FEF file has ${MAX_HANDLE} handles, and the recording needs more: ${needs}` })
}

export const plan = (reader: Reader, { name, options, run }: WriteContext<FefWriteOptions>): Task<WritePlan> =>
  Effect.gen(function* () {
    const contents = {
      header: reader.header,
      annotations: yield* reader.annotations,
      measurements: yield* reader.measurements,
    }
    const stored = yield* chooseStorage(reader, run)
    const preamble = preambleFor(reader.header, options)
    const whole = firstDraft(contents, stored, options, preamble)
    // What was kept from a faulty file can bring its fault along. Then it is left out, and named as a loss.
    const chosen =
      whole instanceof EncodeError ? firstDraft(withoutAttributes(contents), stored, options, preamble) : whole
    if (chosen instanceof EncodeError) return yield* chosen
    const { arrays, pieces, ...readBack } = chosen
    return {
      ...readBack,
      origins: arrays.map(({ source, placements }) => ({ source, placements })),
      reasons: REASONS,
      files: [{ name, write: (sink, samples) => writePieces(sink, pieces, samples, preamble.littleEndian) }],
    }
  })
