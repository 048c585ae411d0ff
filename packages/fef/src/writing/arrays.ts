import type { SampleType } from "@biowave/core"
import {
  continuous,
  itemAt,
  measureExtents,
  type Placement,
  placeOnGrid,
  planStorage,
  type Reader,
  type RunOptions,
  SAMPLE_TYPES,
  type SignalHeader,
  type Task,
  typeHolds,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { scaleFor } from "../mapping/scale.js"
import { type ArrayPlan, KEPT_ARRAYS } from "../mapping/signal.js"
import { ARRAY_KINDS } from "../schema/phase.js"
import { SAMPLE_TYPES_OF_FEF } from "../signature.js"

export type StoredAs = Pick<ArrayPlan, "sampleType" | "scale">

export interface PlannedArray extends ArrayPlan {
  /** The index of the source's signal. */
  readonly source: number
  readonly placements?: ReadonlyArray<Placement>
}

/** Missing samples become NaN in a float type, since no integer can stand for one. */
export const chooseStorage = (reader: Reader, run: RunOptions): Task<StoredAs[]> =>
  Effect.gen(function* () {
    const all = [...reader.header.signals.keys()]
    const choices = { types: SAMPLE_TYPES_OF_FEF, offset: true, missingValue: false }
    const storages = yield* planStorage(reader, all, choices, run)
    // A scale also states the range of the samples, and a float type has none of its own.
    const unbounded = all.filter((index) => {
      const { sampleType, digitalRange } = itemAt(storages, index)
      return !SAMPLE_TYPES[sampleType].integer && !(digitalRange && digitalRange.min < digitalRange.max)
    })
    const extents = yield* measureExtents(reader, unbounded, run)
    return storages.map((storage, at) => ({
      sampleType: storage.sampleType,
      scale: scaleFor(storage, extents.get(at)),
    }))
  })

/** The kind that the signal was read as. A distribution stays one only while each segment is a whole one. */
function kindOf({ attributes, segments }: SignalHeader): Pick<ArrayPlan, "kind" | "arraySize"> {
  const bins = KEPT_ARRAYS.distributions.load(attributes)?.storage?.arraySize
  if (bins && segments.length > 0 && segments.every(({ count }) => count === bins)) {
    return { kind: "distributions", arraySize: bins }
  }
  // With one sample in a subblock, one description fits blocks of every length.
  return { kind: KEPT_ARRAYS.timeArrays.load(attributes) ? "timeArrays" : "realTimeArrays", arraySize: 1 }
}

/** Distributions that follow each other without a gap share a block. */
function joinedSegments({ segments, sampleRate }: SignalHeader): SignalHeader["segments"] {
  const joined: Array<{ onset: number; count: number }> = []
  for (const { onset, count } of segments) {
    const last = joined.at(-1)
    if (last && Math.abs(last.onset + last.count / sampleRate - onset) < 1e-8) last.count += count
    else joined.push({ onset, count })
  }
  return joined
}

function withoutGaps(signal: SignalHeader): Pick<PlannedArray, "signal" | "placements"> {
  const onset = signal.segments[0]?.onset ?? 0
  const { placements, count } = placeOnGrid(signal, onset)
  return { signal: { ...signal, sampleCount: count, segments: continuous(count, onset) }, placements }
}

const holdingNaN = (type: SampleType): SampleType => (typeHolds("float32", type) ? "float32" : "float64")

/** In the order in which they will be read back: by kind. */
export function planArrays(signals: ReadonlyArray<SignalHeader>, stored: ReadonlyArray<StoredAs>, fillGaps: boolean) {
  const arrays = signals.map((given, source): PlannedArray => {
    const placed = fillGaps ? withoutGaps(given) : { signal: given }
    const kind = kindOf(placed.signal)
    const segments = kind.kind === "distributions" ? joinedSegments(placed.signal) : placed.signal.segments
    const { sampleType: chosen, scale } = itemAt(stored, source)
    const sampleType = fillGaps && given.segments.length > 1 ? holdingNaN(chosen) : chosen
    return { ...placed, ...kind, sampleType, scale, signal: { ...placed.signal, segments }, source }
  })
  return arrays.sort((a, b) => ARRAY_KINDS.indexOf(a.kind) - ARRAY_KINDS.indexOf(b.kind))
}
