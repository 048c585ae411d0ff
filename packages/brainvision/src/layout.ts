import type { SampleType, Segment, SignalHeader } from "@biowave/core"
import {
  EncodeError,
  groupBy,
  itemAt,
  planRecords,
  planStorage,
  type Reader,
  type RunOptions,
  type SignalOrigin,
  segmentsOfRuns,
  sumOf,
  type Task,
  type Timed,
  tidy,
  typeHolds,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { BrainVisionWriteOptions } from "./options.js"

/** The signals that are written, on the one time axis that they share. */
export interface Layout extends Timed {
  readonly origins: ReadonlyArray<SignalOrigin>
}

/** The signals of the rate that has the most samples. Those without samples are kept only when none has any. */
function chooseSignals(signals: ReadonlyArray<SignalHeader>): number[] {
  const samplesIn = (indices: number[]): number => sumOf(indices, (index) => itemAt(signals, index).sampleCount)
  const byRate = groupBy(signals.keys(), (index) => tidy(itemAt(signals, index).sampleRate, 13))
  const [best] = [...byRate.values()].sort((a, b) => samplesIn(b) - samplesIn(a))
  if (!best) throw new EncodeError({ message: "Found no signal, and BrainVision needs at least one channel" })
  return samplesIn(best) === 0 ? best : best.filter((index) => itemAt(signals, index).sampleCount > 0)
}

const sameSegments = (a: ReadonlyArray<Segment>, b: ReadonlyArray<Segment>): boolean =>
  a === b ||
  (a.length === b.length && a.every(({ onset, count }, at) => onset === b[at]?.onset && count === b[at].count))

export function planLayout(all: ReadonlyArray<SignalHeader>): Layout {
  const chosen = chooseSignals(all)
  const signals = chosen.map((index) => itemAt(all, index))
  const { sampleRate, sampleCount, segments } = itemAt(signals, 0)
  if (!(sampleRate > 1e-8 && sampleRate < 1e11)) {
    throw new EncodeError({ message: `Found the rate ${sampleRate} Hz, which BrainVision cannot state` })
  }
  if (signals.every((signal) => sameSegments(signal.segments, segments))) {
    return { sampleRate, sampleCount, segments, origins: chosen.map((source) => ({ source })) }
  }
  // A data point is a record of one sample.
  const unlimited = Number.MAX_SAFE_INTEGER
  const packed = planRecords(
    signals.map((signal) => ({ sampleRate, segments: signal.segments, bytes: 1 })),
    {
      nearestDuration: (seconds) => seconds,
      gaps: true,
      preferred: 1 / sampleRate,
      required: true,
      usualBytes: unlimited,
      maxBytes: unlimited,
      maxRecords: unlimited,
    },
  )
  return {
    sampleRate,
    sampleCount: packed.records,
    segments: segmentsOfRuns(packed.runs)(1),
    origins: chosen.map((source, at) => ({ source, placements: itemAt(packed.signals, at).placements })),
  }
}

export type DataFormat = NonNullable<BrainVisionWriteOptions["dataFormat"]>

/** All channels share one sample type, and each has a resolution but no offset. */
export function planDataFormat(
  reader: Reader,
  layout: Layout,
  wanted: DataFormat | undefined,
  run: RunOptions,
): Task<{ dataFormat: DataFormat; resolutions: number[] }> {
  const chosen = layout.origins.map((origin) => origin.source)
  const signals = chosen.map((index) => itemAt(reader.header.signals, index))
  const types: SampleType[] = wanted ? [wanted === "ascii" ? "float64" : wanted] : ["int16", "int32", "float32"]
  return Effect.map(planStorage(reader, chosen, { types, offset: false, missingValue: false }, run), (storages) => {
    const resolutions = storages.map((storage) => storage.calibration.gain)
    const uses = (type: SampleType): boolean => storages.some((storage) => storage.sampleType === type)
    const needsInt32 = signals.some(
      (signal, at) => storages[at]?.sampleType === "int32" && !typeHolds("float32", signal.sampleType),
    )
    // Only floats can say "no sample" where one signal is shorter than another.
    const padded = signals.some((signal) => signal.sampleCount < layout.sampleCount)
    const narrowest =
      !uses("float32") && needsInt32 ? "int32" : uses("float32") || uses("int32") || padded ? "float32" : "int16"
    return { dataFormat: wanted ?? narrowest, resolutions }
  })
}
