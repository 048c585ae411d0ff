import type { Annotation, Measurement, ReadContext, Reader, RecordingHeader, Source, Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Extent } from "./ber/cursor.js"
import type { Skeleton } from "./ber/skeleton.js"
import { checkArchive } from "./check-archive.js"
import { decodeArchive, readHeadBytes, readSkeleton } from "./file.js"
import { readAnnotations } from "./mapping/annotations.js"
import { startOf, zeroOfArchive } from "./mapping/clock.js"
import { devicesOf } from "./mapping/equipment.js"
import type { EventReading } from "./mapping/events.js"
import { fieldsOf } from "./mapping/header.js"
import { readMeasurements } from "./mapping/measurements.js"
import { signalOf } from "./mapping/signal.js"
import { decodePreamble, type Preamble } from "./preamble.js"
import { readArrays } from "./reading/arrays.js"
import { placePhases } from "./reading/phases.js"
import { sampleReader } from "./reading/samples.js"
import type { Track } from "./reading/tracks.js"

export interface Interpreted {
  readonly header: RecordingHeader
  readonly annotations: ReadonlyArray<Annotation>
  readonly measurements: ReadonlyArray<Measurement>
  /** One for each signal. */
  readonly tracks: ReadonlyArray<Track>
}

/** All that a file means but its samples. Writing calls this too, to learn what it is about to store. */
export function interpret(
  skeleton: Skeleton,
  { version, encoding, littleEndian }: Preamble,
  { limits, report }: Pick<ReadContext<object>, "limits" | "report">,
): Interpreted {
  const blocks = new Map<Uint8Array, ReadonlyArray<Extent>>()
  const offsets = new Map<object, number>()
  const archive = decodeArchive(skeleton, { limits, report, blocks, offsets })
  checkArchive(archive, offsets, report)
  const zero = zeroOfArchive(archive)
  const phases = placePhases(archive, zero, offsets, report)
  const arrays = readArrays(phases, { blocks, offsets, littleEndian, limits, report })
  const tracks: Track[] = []
  const indices = new Map([...arrays.tracks].map(([name, own]) => [name, own.map((track) => tracks.push(track) - 1)]))
  const device = archive.tests.slice(0, 1).flatMap(({ system }) => devicesOf(system))[0]?.handle
  const signals = tracks.map(({ kind, description, sampleType, sampleRate, sampleCount, segments }) =>
    signalOf(kind, description, { sampleType, sampleRate, sampleCount, segments }, device),
  )
  const signalsOf: EventReading["signalsOf"] = (phase, handle) => indices.get(phase.array(handle)?.identity ?? "") ?? []
  const origin = { format: "fef", version: (version / 100).toFixed(2), layout: { littleEndian, encoding } }
  return {
    header: { ...startOf(zero), ...fieldsOf(archive), signals, origin },
    annotations: readAnnotations(phases, arrays.marked, { report, device, signalsOf }),
    measurements: readMeasurements(phases, { report, device, signalsOf }),
    tracks,
  }
}

export const read = (source: Source, context: ReadContext<object>): Task<Reader> =>
  Effect.gen(function* () {
    const preamble = decodePreamble(yield* readHeadBytes(source), context.report)
    const { header, annotations, measurements, tracks } = interpret(
      yield* readSkeleton(source, context),
      preamble,
      context,
    )
    return {
      header,
      samples: sampleReader(source, tracks),
      annotations: Effect.succeed(annotations),
      measurements: Effect.succeed(measurements),
    }
  })
