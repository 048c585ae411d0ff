import type { Annotation, RecordingHeader } from "@biowave/core"
import {
  addSeconds,
  itemAt,
  packedShape,
  type Reader,
  type Task,
  tidyTime,
  type WriteContext,
  type WritePlan,
  writeRecords,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { decodeEvents } from "./events.js"
import { frameOf, signalFields, versionFor } from "./from-model.js"
import type { GdfWriteOptions } from "./options.js"
import { planSamples } from "./plan-samples.js"
import { needsFiller, planTiming } from "./plan-timing.js"
import { planSparse } from "./sparse.js"
import { stretchesOfRuns } from "./timeline.js"
import { toModel } from "./to-model.js"

export const REASONS = {
  start: "GDF counts time from its first record, to 0.1 ms",
  utcOffset: "GDF 2.10 has no time zone",
  patient: "GDF holds code, name and comment in 66 bytes, two sexes, and whole kilograms and centimetres",
  "study.id": "GDF holds id and description in one text of 64 bytes",
  "study.description": "GDF holds id and description in one text of 64 bytes",
  study: "GDF 2.10 is written without staff and institution, which libGDF refuses",
  equipment: "GDF 2.10 is written without device data, which libGDF refuses",
  measurements: "GDF holds only measurements that have a time, as 32-bit samples of sparse signals",
  "annotations.code": "GDF gives every event a numeric code of its own",
  "annotations.signals": "A GDF event is about one signal or all",
  "signals[].label": "GDF labels hold 16 bytes",
  "signals[].unit": "GDF units hold a code or 6 bytes",
  "signals[].transducer": "GDF transducers hold 80 bytes",
  "signals[].impedance": "GDF 2.10 rounds an impedance to one byte, and 2.51 has none for a signal in ohms",
  "signals[].sampleCount": "GDF holds whole records, and all signals are equally long",
  "signals[].segments": "In GDF all signals have the same gaps",
}

/** A signal without samples would have to be filled with invented ones, so it is kept only in an empty file. */
function signalsToWrite({ signals }: RecordingHeader): number[] {
  const filled = [...signals.keys()].filter((index) => itemAt(signals, index).sampleCount > 0)
  return filled.length > 0 ? filled : [...signals.keys()]
}

export const plan = (reader: Reader, { name, options, run }: WriteContext<GdfWriteOptions>): Task<WritePlan> =>
  Effect.gen(function* () {
    const { header } = reader
    const version = versionFor(options)
    const chosen = signalsToWrite(header)
    const signals = chosen.map((index) => itemAt(header.signals, index))
    const timing = planTiming(header, signals, version, options.recordDuration)
    const stored = yield* planSamples(reader, chosen, (at) => needsFiller(timing, at), run)

    // The file's start is the time of its first record.
    const firstOnset = timing.runs[0]?.onset ?? 0
    const start = header.start && addSeconds(header.start, firstOnset)
    const fromStart = (onset: number): number => (start && firstOnset !== 0 ? tidyTime(onset - firstOnset) : onset)
    const rows = new Map(chosen.map((index, row) => [index, [row]]))
    const placed = ({ onset, duration, text, code, signals: about, attributes }: Annotation): Annotation => ({
      onset: fromStart(onset),
      duration,
      text,
      code,
      attributes,
      signals: about?.length === 1 ? rows.get(itemAt(about, 0)) : undefined,
    })
    const measurements = (yield* reader.measurements).flatMap((each) =>
      each.onset === undefined ? [] : { ...each, onset: fromStart(each.onset) },
    )
    const runs = timing.runs.map(({ onset, records }) => ({ onset: fromStart(onset), records }))
    const { head, tail, file, losses } = frameOf({
      header: { ...header, start },
      version,
      signals: signals.map((signal, at) => {
        const { samplesPerRecord } = itemAt(timing.signals, at)
        const timeOffset = itemAt(timing.offsets, at)
        return signalFields(signal, itemAt(stored, at), { samplesPerRecord, timeOffset, version })
      }),
      sparse: planSparse(header, measurements),
      recordDuration: timing.seconds,
      records: timing.records,
      stretches: stretchesOfRuns(runs, timing.seconds),
      annotations: (yield* reader.annotations).map(placed),
      eventMode: options.eventMode,
    })

    const events = decodeEvents(file)
    const job = { shape: packedShape(file.structure.layout.signals), records: timing.records }
    return {
      header: toModel(file),
      origins: chosen.map((source, at) => ({ source, placements: itemAt(timing.signals, at).placements })),
      annotations: events.annotations,
      measurements: events.measurements,
      reasons: REASONS,
      recordSeconds: timing.seconds,
      losses,
      files: [
        {
          name,
          write: (sink, samples) =>
            Effect.all([sink.write(head), writeRecords(sink, samples, job), sink.write(tail)], { discard: true }),
        },
      ],
    } satisfies WritePlan
  })
