import type { Annotation, RecordingHeader } from "@biowave/core"
import {
  EncodeError,
  itemAt,
  maxOf,
  messageOf,
  minOf,
  type PlannedFile,
  packedShape,
  type Reader,
  type ReadSamples,
  type Sink,
  type Task,
  timeSpan,
  type WriteContext,
  type WritePlan,
  wellFormed,
  writeRecords,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { fromAnnotations, toAnnotations } from "./annotations.js"
import { encodeAnnotations, encodeSignals } from "./encode-tables.js"
import { ondaBlock, type StoredTime, storedTime, toNanoseconds } from "./extension.js"
import { groupSignals, type SensorPlan } from "./group-signals.js"
import type { OndaSignal } from "./native.js"
import type { OndaWriteOptions } from "./options.js"
import { headerOf, signalIndices, stemOf } from "./read.js"
import { toChannels } from "./sensors.js"
import { randomUuid, Uuid } from "./uuid.js"

const NO_COLUMN = "Onda has no column for it"
const REASONS = {
  ...Object.fromEntries(["patient", "equipment", "study", "measurements"].map((path) => [path, NO_COLUMN])),
  attributes: "Onda keeps only the recording's UUID",
}

/** Spans are 64-bit nanoseconds, and half of that range leaves room for the lead. */
const MOST_SECONDS = 2 ** 62 / 1e9

/** One row, and where its samples come from. */
interface Stretch {
  readonly row: OndaSignal
  readonly frames: number
  readonly first: number
  readonly sources: ReadonlyArray<number>
}

function timeOf({ signals, start, utcOffset }: RecordingHeader, annotations: ReadonlyArray<Annotation>): StoredTime {
  const span = timeSpan(signals)
  const earliest = minOf(annotations, ({ onset }) => onset, Math.min(0, span.start))
  const furthest = maxOf(annotations, ({ onset, duration = 0 }) => onset + duration, Math.max(-earliest, span.end))
  if (furthest >= MOST_SECONDS)
    throw new EncodeError({ message: `Onda's spans reach 146 years from the start, and ${furthest} s is more` })
  if (signals.some(({ sampleRate }) => sampleRate > 1e8))
    throw new EncodeError({ message: "Onda's nanoseconds hold no rate above 100 MHz" })
  return { start: start ?? "", utc_offset: utcOffset ?? null, lead: -toNanoseconds(earliest) }
}

/** Onda has no gaps within a file, so each segment is a row with a file of its own. */
function stretchesOf(
  sensor: SensorPlan,
  stem: string,
  common: Pick<OndaSignal, "recording" | "file_format">,
  time: StoredTime,
): Stretch[] {
  const { described, segments, sources, originals } = sensor
  let next = 0
  return segments.map(({ onset, count }, at) => {
    const start = toNanoseconds(onset) + time.lead
    // Rounded up, because Onda.jl counts the samples that fit wholly in a span.
    const stop = start + BigInt(Math.ceil((count * 1e9) / described.sample_rate))
    const file_path = `${stem}.${described.sensor_label}${segments.length > 1 ? `.${at + 1}` : ""}.${common.file_format}`
    const row = {
      ...common,
      ...described,
      file_path,
      span: { start, stop },
      extra: { biowave_channels: originals, biowave_time: time },
    }
    next += count
    return { row, frames: count, first: next - count, sources }
  })
}

/** Each piece becomes a frame that states its size, so that a reader can skip to a window. */
const compressing = (sink: Sink): Task<Sink> =>
  Effect.tryPromise({
    try: async () => {
      const zstd = await (await import("@hpcc-js/wasm-zstd")).Zstd.load()
      return { write: (bytes) => Effect.suspend(() => sink.write(zstd.compress(bytes, 3))) }
    },
    catch: (cause) =>
      new EncodeError({
        message: `Cannot load the Zstandard compressor, which needs WebAssembly: ${messageOf(cause)}`,
      }),
  })

function sampleFile({ row, frames, first, sources }: Stretch, plannedIndex: ReadonlyMap<number, number>): PlannedFile {
  const write = Effect.fnUntraced(function* (sink: Sink, samples: ReadSamples) {
    const shape = packedShape(sources.map(() => ({ sampleType: row.sample_type, samplesPerRecord: 1 })))
    const signals = sources.map((source) => plannedIndex.get(source) ?? source)
    const fromFirst: ReadSamples = (runs) => samples(runs.map((run) => ({ ...run, first: first + run.first })))
    yield* writeRecords(row.file_format === "lpcm" ? sink : yield* compressing(sink), fromFirst, {
      shape,
      records: frames,
      signals,
    })
  })
  return { name: row.file_path, write }
}

export const plan = (reader: Reader, { name, options }: WriteContext<OndaWriteOptions>): Task<WritePlan> =>
  Effect.gen(function* () {
    const { header } = reader
    const annotations = (yield* reader.annotations).map((annotation) => ({
      ...annotation,
      text: wellFormed(annotation.text),
    }))
    const kept = ondaBlock.get(header.attributes).recording?.[0]
    const recording = (options.recording ?? (Schema.is(Uuid)(kept) ? kept : randomUuid())).toLowerCase()
    const time = timeOf(header, annotations)
    const common = { recording, file_format: options.fileFormat ?? "lpcm" }
    // A colon would make the path a URI.
    const stem = stemOf(name).replace(/[:\\]/g, "-") || "recording"
    const sensors = groupSignals(header.signals.map((signal) => ({ ...signal, label: wellFormed(signal.label) })))
    const stretches = sensors.flatMap((sensor) => stretchesOf(sensor, stem, common, time))
    const channels = toChannels(stretches, time.lead, () => undefined)
    const sources = channels.map(({ sensor, channel }) => itemAt(itemAt(sensor.stretches, 0).sources, channel))
    const plannedIndex = new Map(sources.map((source, at) => [source, at]))
    const rows = fromAnnotations(annotations, recording, time.lead).map((row) =>
      stretches.length > 0 ? row : { ...row, extra: { ...row.extra, biowave_time: time } },
    )
    const isEmpty = stretches.length + rows.length === 0
    return {
      header: isEmpty ? headerOf([], undefined, storedTime(undefined)) : headerOf(channels, recording, time),
      origins: sources.map((source) => ({ source })),
      annotations: toAnnotations(rows, time.lead, signalIndices(channels)),
      measurements: [],
      reasons: REASONS,
      files: [
        { name, write: (sink) => sink.write(encodeSignals(stretches.map(({ row }) => row))) },
        { name: `${stem}.onda.annotations.arrow`, write: (sink) => sink.write(encodeAnnotations(rows)) },
        ...stretches.map((stretch) => sampleFile(stretch, plannedIndex)),
      ],
    }
  })
