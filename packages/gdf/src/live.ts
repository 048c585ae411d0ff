import type { RecordingHeader } from "@biowave/core"
import {
  FIRST_RUN,
  itemAt,
  type LiveCodec,
  type LivePlan,
  packedShape,
  planRecords,
  SAMPLE_TYPES,
  SampleType,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { tableOffset } from "./body.js"
import { limitsOf } from "./calibration.js"
import { decodeEvents } from "./events.js"
import { type Content, frameOf, signalFields, versionFor } from "./from-model.js"
import { BLOCK } from "./header.js"
import { GdfRecordOptions } from "./options.js"
import { recordChoices } from "./plan-timing.js"
import { stretchesOfStarts } from "./timeline.js"
import { toModel } from "./to-model.js"
import { REASONS } from "./write.js"

/** Header 3 cannot grow once records follow it, so this much is set aside for the texts of events. */
const TEXT_ROOM = 64 * BLOCK

function plan(header: RecordingHeader, recordDuration: number | undefined, options: GdfRecordOptions): LivePlan {
  const version = versionFor(options)
  const tracks = header.signals.map((signal) => ({ ...signal, bytes: SAMPLE_TYPES[signal.sampleType].bytes }))
  const { seconds, signals: timing } = planRecords(tracks, recordChoices(version, recordDuration))
  const signals = header.signals.map((signal, at) => {
    const { sampleType, calibration, digitalRange = SAMPLE_TYPES[sampleType] } = signal
    const { samplesPerRecord } = itemAt(timing, at)
    const stored = { sampleType, limits: limitsOf(calibration, digitalRange) }
    return signalFields(signal, stored, { samplesPerRecord, timeOffset: 0, version })
  })
  const stretches = stretchesOfStarts([FIRST_RUN], 0, seconds)
  const empty = {
    header,
    version,
    signals,
    sparse: [],
    recordDuration: seconds,
    records: 0,
    stretches,
    annotations: [],
  }
  const bare = frameOf(empty)
  const content: Content = { ...empty, headerBytes: bare.head.length + TEXT_ROOM }
  return {
    header: toModel(bare.file),
    head: frameOf({ ...content, records: -1 }).head,
    shape: packedShape(bare.file.structure.layout.signals),
    recordSeconds: seconds,
    reasons: REASONS,
    finish: Effect.fnUntraced(function* ({ file, records, runs }, annotations) {
      const frame = frameOf({ ...content, records, annotations, stretches: stretchesOfStarts(runs, records, seconds) })
      yield* file.write(tableOffset(frame.file.structure, records), frame.tail)
      yield* file.write(BLOCK, frame.head.subarray(BLOCK))
      yield* file.sync
      // The count goes last: until it is there, readers turn to the journal.
      yield* file.write(0, frame.head.subarray(0, BLOCK))
      return { annotations: decodeEvents(frame.file).annotations, losses: frame.losses }
    }),
  }
}

export const live: LiveCodec<GdfRecordOptions> = {
  options: GdfRecordOptions,
  sampleTypes: [...new Set(["int16" as const, ...SampleType.literals])],
  plan,
}
