import * as Effect from "effect/Effect"
import { itemAt, maxOf, minOf } from "../collections.js"
import type { Task } from "../errors.js"
import { readExactly, type Source } from "../io/source.js"
import { SAMPLE_TYPES } from "../model/sample-type.js"
import type { ReadSamples, SampleRun } from "../recording/reader.js"
import { decodeLoop } from "./fast-loops.js"
import { viewOf } from "./fields.js"
import { CHUNK_BYTES, type RecordLayout, recordsPerChunk } from "./record-layout.js"

/** The most that is read at once. A step of `forEachStep` mostly fits, with the records at its borders. */
const READ_BYTES = 2 * CHUNK_BYTES
/** Short records are taken apart in tiles of this size, which stay in the fastest cache while signal follows signal. */
const TILE_BYTES = 2 ** 15
const MIN_TILE_RECORDS = 128

/** The records `first` to `end`. `view` begins with the record `base`. */
interface Tile {
  readonly view: DataView
  readonly base: number
  readonly first: number
  readonly end: number
}

/** Copies the part of a run that lies in a tile. */
function decodeRun(layout: RecordLayout, { view, base, first, end }: Tile, run: SampleRun): void {
  const { sampleType, samplesPerRecord, offset } = itemAt(layout.signals, run.signal)
  const { recordBytes, littleEndian } = layout
  const { bytes } = SAMPLE_TYPES[sampleType]
  // With one sample per record, a single pass strides over all the records.
  const stride = samplesPerRecord === 1 ? recordBytes : bytes
  const loop = decodeLoop(sampleType, stride, littleEndian)
  const stop = Math.min(run.first + run.into.length, end * samplesPerRecord)
  let sample = Math.max(run.first, first * samplesPerRecord)
  while (sample < stop) {
    const record = Math.floor(sample / samplesPerRecord)
    const at = (record - base) * recordBytes + offset + (sample - record * samplesPerRecord) * bytes
    const next = samplesPerRecord === 1 ? stop : Math.min(stop, (record + 1) * samplesPerRecord)
    // Positions within a piece are small, and marking them as integers keeps the loops free of doubles.
    const from = (sample - run.first) | 0
    loop(view, at | 0, stride | 0, run.into, from, (next - run.first) | 0, run.gain, run.offset, littleEndian)
    sample = next
  }
}

function decodeRecords(
  layout: RecordLayout,
  view: DataView,
  base: number,
  last: number,
  runs: ReadonlyArray<SampleRun>,
): void {
  const step = Math.max(MIN_TILE_RECORDS, Math.floor(TILE_BYTES / layout.recordBytes))
  for (let first = base; first < last; first += step) {
    const tile = { view, base, first, end: Math.min(last, first + step) }
    for (const run of runs) decodeRun(layout, tile, run)
  }
}

/** Reads just the bytes of one run, for records too large to take whole. */
const readRunAlone = Effect.fnUntraced(function* (
  source: Source,
  layout: RecordLayout,
  run: SampleRun,
  buffer: Uint8Array,
) {
  const { sampleType, samplesPerRecord, offset } = itemAt(layout.signals, run.signal)
  const { bytes } = SAMPLE_TYPES[sampleType]
  for (let done = 0; done < run.into.length; ) {
    const record = Math.floor((run.first + done) / samplesPerRecord)
    const within = run.first + done - record * samplesPerRecord
    const count = Math.min(run.into.length - done, samplesPerRecord - within, Math.floor(CHUNK_BYTES / bytes))
    const position = layout.dataOffset + record * layout.recordBytes + offset + within * bytes
    const view = viewOf(yield* readExactly(source, position, count * bytes, buffer))
    const loop = decodeLoop(sampleType, bytes, layout.littleEndian)
    loop(view, 0, bytes, run.into, done, done + count, run.gain, run.offset, layout.littleEndian)
    done += count
  }
})

const readTogether = Effect.fnUntraced(function* (
  source: Source,
  layout: RecordLayout,
  runs: ReadonlyArray<SampleRun>,
  buffer: Uint8Array,
) {
  const spans = runs.map(({ signal, first, into }) => {
    const { samplesPerRecord } = itemAt(layout.signals, signal)
    return { first: Math.floor(first / samplesPerRecord), end: Math.ceil((first + into.length) / samplesPerRecord) }
  })
  const last = maxOf(spans, (span) => span.end)
  const nextNeeded = (from: number): number =>
    minOf(spans, (span) => (span.end > from ? Math.max(from, span.first) : Infinity))
  for (let first = nextNeeded(0); first < last; ) {
    const end = Math.min(last, first + Math.floor(READ_BYTES / layout.recordBytes))
    const position = layout.dataOffset + first * layout.recordBytes
    const view = viewOf(yield* readExactly(source, position, (end - first) * layout.recordBytes, buffer))
    decodeRecords(layout, view, first, end, runs)
    first = nextNeeded(end)
  }
})

// One buffer serves call after call, since fresh memory is slow to touch. A call that overlaps another makes its own.
let spareBuffer: Uint8Array | undefined

/** The sample reader of a file of fixed-size records. */
export const recordReader = (source: Source, layout: RecordLayout): ReadSamples =>
  Effect.fnUntraced(function* (asked) {
    const runs = asked.filter((run) => run.into.length > 0)
    const buffer = spareBuffer ?? new Uint8Array(READ_BYTES)
    spareBuffer = undefined
    if (layout.recordBytes <= CHUNK_BYTES) yield* readTogether(source, layout, runs, buffer)
    else for (const run of runs) yield* readRunAlone(source, layout, run, buffer)
    spareBuffer = buffer
  })

/** Visits the same bytes of every record, such as EDF's annotation signals. `bytes` is valid only during the call. */
export function scanRecords(
  source: Source,
  { dataOffset, recordBytes }: Pick<RecordLayout, "dataOffset" | "recordBytes">,
  part: { readonly records: number; readonly offset: number; readonly length: number },
  visit: (bytes: Uint8Array, at: number, record: number) => void,
): Task<void> {
  return Effect.gen(function* () {
    const step = recordsPerChunk(recordBytes)
    const spanOf = (records: number): number => (records - 1) * recordBytes + part.length
    const buffer = new Uint8Array(Math.max(0, spanOf(Math.min(step, part.records))))
    for (let first = 0; first < part.records; first += step) {
      const count = Math.min(step, part.records - first)
      const bytes = yield* readExactly(source, dataOffset + first * recordBytes + part.offset, spanOf(count), buffer)
      for (let index = 0; index < count; index++) visit(bytes, index * recordBytes, first + index)
    }
  })
}
