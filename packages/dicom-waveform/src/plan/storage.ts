import {
  blankInPlace,
  type Extent,
  emptyExtent,
  itemAt,
  maxOf,
  measureExtents,
  type Reader,
  type RunOptions,
  SAMPLE_TYPES,
  type SignalHeader,
  type Storage,
  scanSamples,
  storageFor,
  type Task,
  typeHolds,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import {
  bytesPerSample,
  EXPANDED_PADDING,
  expansionOf,
  type Interpretation,
  STORED_AS,
} from "../waveform/interpretation.js"
import type { Bundle, Member } from "./bundles.js"

/** What storing does to the samples, from the least to the most. Rounding to fewer bits costs more again. */
export const COST = { untouched: 0, shifted: 1, rounded: 2 }

export interface GroupStorage {
  readonly interpretation: Interpretation
  /** As stored. */
  readonly padding: number | undefined
  /** One for each member. */
  readonly storages: ReadonlyArray<Storage>
  readonly cost: number
}

const hasGaps = ({ signal, samples }: Member): boolean => samples > signal.sampleCount

/** Storage that takes the samples as they are, when that is certain without reading them. */
function certain({ members }: Bundle, interpretation: Interpretation): GroupStorage | undefined {
  const sampleType = STORED_AS[interpretation]
  const { min, max } = SAMPLE_TYPES[sampleType]
  const padding = itemAt(members, 0).signal.missingRange?.min
  const storable =
    padding === undefined
      ? !members.some(hasGaps)
      : Number.isInteger(padding) && padding !== 0 && padding >= min && padding <= max
  const passes = ({ signal }: Member): boolean =>
    typeHolds(sampleType, signal.sampleType) &&
    signal.missingRange?.min === padding &&
    signal.missingRange?.max === padding
  if (!storable || !members.every(passes)) return undefined
  const storages = members.map(({ signal: { calibration, digitalRange, missingRange } }) => ({
    sampleType,
    calibration,
    digitalRange,
    missingRange,
  }))
  return { interpretation, padding, storages, cost: COST.untouched }
}

function costOf({ calibration }: SignalHeader, extent: Extent, stored: Storage): number {
  if (!extent.integers || extent.infinite || stored.calibration.gain !== calibration.gain)
    return COST.rounded + 1 / SAMPLE_TYPES[stored.sampleType].bytes
  return stored.calibration.offset === calibration.offset ? COST.untouched : COST.shifted
}

/** A group has one padding value, so all its channels set it aside if any needs it. */
function measured(
  { members }: Bundle,
  interpretation: Interpretation,
  extents: ReadonlyMap<number, Extent>,
): GroupStorage {
  const extentOf = ({ index }: Member): Extent => extents.get(index) ?? emptyExtent()
  const missing = members.some((member) => hasGaps(member) || extentOf(member).missing)
  const choices = { types: [STORED_AS[interpretation]], offset: true, missingValue: true }
  const storages = members.map((member) => storageFor(member.signal, { ...extentOf(member), missing }, choices))
  const cost = maxOf([...members.entries()], ([at, member]) =>
    costOf(member.signal, extentOf(member), itemAt(storages, at)),
  )
  return { interpretation, padding: itemAt(storages, 0).missingRange?.min, storages, cost }
}

/** G.711, if it has a code for every value: companding that would round is not done unasked. */
const companded = Effect.fnUntraced(function* (
  reader: Reader,
  { members }: Bundle,
  laws: ReadonlyArray<Interpretation>,
  run: RunOptions,
) {
  const used = new Set<number>()
  yield* scanSamples(
    reader,
    members.map(({ index }) => index),
    { ...run, phase: "planning" },
    (signal, values) => {
      const { missingRange } = itemAt(reader.header.signals, signal)
      if (missingRange) blankInPlace(values, missingRange)
      for (let i = 0; i < values.length && used.size <= 257; i++) used.add(values[i] ?? 0)
    },
  )
  const missing = used.delete(Number.NaN) || members.some(hasGaps)
  return laws.flatMap((interpretation): GroupStorage[] => {
    const table = expansionOf(interpretation) ?? new Int16Array()
    const free = table.findIndex((value, code) => code > 0 && (!used.has(value) || table.lastIndexOf(value) !== code))
    if (![...used].every((value) => table.includes(value)) || (missing && free < 0)) return []
    const missingRange = missing ? { min: EXPANDED_PADDING, max: EXPANDED_PADDING } : undefined
    const storages = members.map(
      ({ signal }): Storage => ({ sampleType: "int16", calibration: signal.calibration, missingRange }),
    )
    return [{ interpretation, padding: missing ? free : undefined, storages, cost: COST.untouched }]
  })
})

export type PlanStorage = (bundle: Bundle, allowed: ReadonlyArray<Interpretation>) => Task<GroupStorage>

/** Chooses among a class's interpretations. Signals are measured at most once, however many classes are tried. */
export function storagePlanner(reader: Reader, run: RunOptions): PlanStorage {
  const extents = new Map<number, Extent>()
  return Effect.fnUntraced(function* (bundle, allowed) {
    const laws = allowed.filter(expansionOf)
    const linear = allowed.filter((interpretation) => !laws.includes(interpretation))
    const [sure] = linear.flatMap((interpretation) => certain(bundle, interpretation) ?? [])
    if (sure) return sure
    const unmeasured = bundle.members.map(({ index }) => index).filter((index) => !extents.has(index))
    for (const [index, extent] of yield* measureExtents(reader, unmeasured, run)) extents.set(index, extent)
    // Narrowing to 8 bits saves little, and many readers take only 16.
    const preferred = linear.toSorted((a, b) => Number(bytesPerSample(a) === 1) - Number(bytesPerSample(b) === 1))
    const options = [
      ...preferred.map((interpretation) => measured(bundle, interpretation, extents)),
      ...(laws.length > 0 ? yield* companded(reader, bundle, laws, run) : []),
    ]
    return options.reduce((best, option) => (option.cost < best.cost ? option : best))
  })
}
