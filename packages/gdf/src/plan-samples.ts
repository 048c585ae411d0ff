import type { SignalHeader, ValueRange } from "@biowave/core"
import {
  type Extent,
  itemAt,
  measureExtents,
  planStorage,
  type Reader,
  type RunOptions,
  SAMPLE_TYPES,
  SampleType,
  type Storage,
  typeHolds,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { calibrationOf, IDENTITY, type LimitFields, limitsOf, rangeAround } from "./calibration.js"

/** How one signal's samples are stored. */
export interface SamplePlan {
  readonly sampleType: SampleType
  readonly limits: LimitFields
}

/** Undefined when limits at these digital values would not give the calibration back. */
function onRange({ sampleType, calibration }: Storage, range: ValueRange): SamplePlan | undefined {
  const type = SAMPLE_TYPES[sampleType]
  const limits = limitsOf(calibration, range)
  const found = calibrationOf(limits)
  const slack = Math.max(type.integer ? 1e-6 * Math.abs(calibration.gain) : 0, 1e-13 * Math.abs(calibration.offset))
  const faithful =
    found && Math.abs(found.gain / calibration.gain - 1) < 1e-13 && Math.abs(found.offset - calibration.offset) <= slack
  return faithful ? { sampleType, limits } : undefined
}

/** Limits that are known without reading the samples. */
function declared(storage: Storage): SamplePlan | undefined {
  const type = SAMPLE_TYPES[storage.sampleType]
  const own = storage.digitalRange && onRange(storage, storage.digitalRange)
  return own ?? (type.integer && type.bytes < 8 ? onRange(storage, type) : undefined)
}

function measured(signal: SignalHeader, storage: Storage, { min, max }: Extent): SamplePlan {
  const { gain, offset } = signal.calibration
  const type = SAMPLE_TYPES[storage.sampleType]
  const peak = min <= max ? Math.max(Math.abs(min), Math.abs(max)) : 0
  // A range that reaches physical 0 keeps the gain from drowning in the offset's rounding.
  const fitting = [peak, peak + Math.abs(offset / gain)].map(rangeAround).flatMap((around) => {
    const range = { min: Math.max(type.min, around.min), max: Math.min(type.max, around.max) }
    return onRange(storage, range) ?? []
  })
  const physical = limitsOf(IDENTITY, rangeAround(peak * Math.abs(gain) + Math.abs(offset)))
  return fitting[0] ?? { sampleType: "float64", limits: physical }
}

/** The same digital values in a type that has NaN. */
function withNaN(storage: Storage): Storage {
  const type = SAMPLE_TYPES[storage.sampleType]
  if (!type.integer) return storage
  const digitalRange = storage.digitalRange ?? (type.bytes < 8 ? type : undefined)
  return { ...storage, digitalRange, sampleType: typeHolds("float32", storage.sampleType) ? "float32" : "float64" }
}

/** Types and limits for the `chosen` signals. Those that are `filled` get NaN where they have no sample. */
export const planSamples = Effect.fnUntraced(function* (
  reader: Reader,
  chosen: ReadonlyArray<number>,
  filled: (at: number) => boolean,
  run: RunOptions,
) {
  const choices = { types: SampleType.literals, offset: true, missingValue: false }
  const storages = (yield* planStorage(reader, chosen, choices, run)).map((each, at) =>
    filled(at) ? withNaN(each) : each,
  )
  const known = storages.map(declared)
  const extents = yield* measureExtents(
    reader,
    chosen.filter((_, at) => !known[at]),
    run,
  )
  return chosen.flatMap((index, at): SamplePlan | SamplePlan[] => {
    const extent = extents.get(index)
    return extent ? measured(itemAt(reader.header.signals, index), itemAt(storages, at), extent) : (known[at] ?? [])
  })
})
