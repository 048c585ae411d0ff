import * as Effect from "effect/Effect"
import { compact, itemAt } from "../collections.js"
import type { Task } from "../errors.js"
import { SAMPLE_TYPES, type SampleType } from "../model/sample-type.js"
import type { SignalHeader, ValueRange } from "../model/signal.js"
import type { Reader } from "../recording/reader.js"
import type { RunOptions } from "../run.js"
import { calibrationBetween, type Extent, isUsable, measureExtents } from "./extent.js"

/** How a format can store samples. */
export interface StorageChoices {
  /** From the narrowest to the widest. */
  readonly types: ReadonlyArray<SampleType>
  /** Whether a calibration can have an offset. */
  readonly offset: boolean
  /** Whether an integer value can be set aside for "no sample". Float types always hold NaN. */
  readonly missingValue: boolean
}

/** The fields of a signal's header that say how it is stored. */
export type Storage = Pick<SignalHeader, "sampleType" | "calibration" | "digitalRange" | "missingRange">

const within = (inner: ValueRange, outer: ValueRange): boolean => inner.min >= outer.min && inner.max <= outer.max

/** The whole numbers that a type holds exactly. */
function exactRange(type: SampleType): ValueRange {
  const limit = type === "float32" ? 2 ** 24 : 2 ** 53
  return { min: Math.max(-limit, SAMPLE_TYPES[type].min), max: Math.min(limit, SAMPLE_TYPES[type].max) }
}

/** Whether every value of one type is a value of the other. */
export const typeHolds = (wide: SampleType, narrow: SampleType): boolean =>
  wide === narrow ||
  wide === "float64" ||
  (SAMPLE_TYPES[narrow].integer && within(SAMPLE_TYPES[narrow], exactRange(wide)))

/** Storage that takes the samples as they are, when that is certain without reading them. */
function unchanged(signal: SignalHeader, choices: StorageChoices): Storage | undefined {
  const { calibration, digitalRange, missingRange } = signal
  if (calibration.offset !== 0 && !choices.offset) return undefined
  const sampleType = choices.types.includes(signal.sampleType)
    ? signal.sampleType
    : choices.types.find((type) => SAMPLE_TYPES[type].integer && typeHolds(type, signal.sampleType))
  if (sampleType === undefined) return undefined
  if (missingRange) {
    const storable = missingRange.min === missingRange.max && Number.isInteger(missingRange.min)
    const type = SAMPLE_TYPES[sampleType]
    if (!(choices.missingValue && storable && type.integer && within(missingRange, type))) return undefined
  }
  return compact({ sampleType, calibration, digitalRange, missingRange })
}

/** The values that are free for samples, and the one that is set aside, if any. */
function room(type: SampleType, reserve: boolean): { free: ValueRange; missingRange?: ValueRange } {
  const { min, max } = exactRange(type)
  if (!reserve) return { free: { min, max } }
  // Not 0, which readers take for a producer's mistake.
  return min === 0
    ? { free: { min, max: max - 1 }, missingRange: { min: max, max } }
    : { free: { min: min + 1, max }, missingRange: { min, max: min } }
}

/** Whole numbers in the same steps, moved by a whole number only if they must be. */
function sameSteps(signal: SignalHeader, span: ValueRange, choices: StorageChoices, reserve: boolean) {
  const { gain, offset } = signal.calibration
  const attempt = (sampleType: SampleType, centre: boolean): Storage[] => {
    const { free, missingRange } = room(sampleType, reserve)
    const centred = centre ? Math.round((free.min + free.max - span.min - span.max) / 2) : 0
    const shift = choices.offset ? centred : Math.round(offset / gain)
    const moved = ({ min, max }: ValueRange): ValueRange => ({ min: min + shift, max: max + shift })
    if (!SAMPLE_TYPES[sampleType].integer || !within(moved(span), free)) return []
    const declared = signal.digitalRange && moved(signal.digitalRange)
    const keeps = declared && within(declared, free) && Number.isInteger(declared.min) && Number.isInteger(declared.max)
    const calibration = { gain, offset: choices.offset ? offset - shift * gain : 0 }
    return [compact({ sampleType, calibration, digitalRange: keeps ? declared : free, missingRange })]
  }
  return [false, true].flatMap((centre) => choices.types.flatMap((type) => attempt(type, centre)))[0]
}

/** Doubles that were read from short decimals, such as 12.34, are whole numbers of a finer step. */
function decimalSteps(signal: SignalHeader, extent: Extent, choices: StorageChoices, reserve: boolean) {
  const { decimalScale: scale, min, max } = extent
  if (signal.sampleType !== "float64" || scale === Infinity || choices.types.includes("float64")) return undefined
  const { gain, offset } = signal.calibration
  if (offset !== 0 && !choices.offset) return undefined
  const span = { min: Math.round(min * scale), max: Math.round(max * scale) }
  // Round limits just outside the values have few digits, which a header of text can state exactly.
  const digitalRange = { min: 100 * Math.floor((span.min - 1) / 100), max: 100 * Math.ceil((span.max + 1) / 100) }
  return sameSteps({ ...signal, calibration: { gain: gain / scale, offset }, digitalRange }, span, choices, reserve)
}

function asFloats(signal: SignalHeader, extent: Extent, choices: StorageChoices): Storage | undefined {
  const { gain, offset } = signal.calibration
  const keepsValues = choices.offset || offset === 0
  const floats = choices.types.filter((type) => !SAMPLE_TYPES[type].integer)
  const exact = (type: SampleType): boolean =>
    keepsValues && (typeHolds(type, signal.sampleType) || (extent.integers && within(extent, exactRange(type))))
  const sampleType = floats.find(exact) ?? floats.at(-1)
  if (sampleType === undefined) return undefined
  const digitalRange = keepsValues ? signal.digitalRange : undefined
  return compact({ sampleType, calibration: { gain, offset: keepsValues ? offset : 0 }, digitalRange })
}

/** The widest integers over the signal's own range. */
function requantised(signal: SignalHeader, span: ValueRange, choices: StorageChoices, reserve: boolean): Storage {
  const sampleType = itemAt(choices.types, choices.types.length - 1)
  const { free, missingRange } = room(sampleType, reserve)
  const { gain, offset } = signal.calibration
  const ends = [span.min * gain + offset, span.max * gain + offset]
  const [min, max] = [Math.min(...ends), Math.max(...ends)]
  const calibration = choices.offset
    ? calibrationBetween(free, { min, max: max > min ? max : min + Math.max(1, Math.abs(min)) })
    : { gain: Math.max(Math.abs(min), Math.abs(max)) / free.max, offset: 0 }
  const usable = isUsable(calibration) ? calibration : { gain: 1, offset: 0 }
  return compact({ sampleType, calibration: usable, digitalRange: free, missingRange })
}

/** The storage that loses least, given what the samples span. */
export function storageFor(signal: SignalHeader, extent: Extent, choices: StorageChoices): Storage {
  const span = extent.min <= extent.max ? { min: extent.min, max: extent.max } : { min: 0, max: 0 }
  const reserve = extent.missing && choices.missingValue
  const steps = extent.integers
    ? sameSteps(signal, span, choices, reserve)
    : decimalSteps(signal, extent, choices, reserve)
  const shift = signal.calibration.offset / signal.calibration.gain
  const onGrid = choices.offset || Math.abs(shift - Math.round(shift)) < 1e-6
  if (steps && onGrid && !extent.infinite && (reserve || !extent.missing)) return steps
  return asFloats(signal, extent, choices) ?? steps ?? requantised(signal, span, choices, reserve)
}

/** Chooses how to store each of the signals. Only those that cannot pass through as they are, are read. */
export function planStorage(
  reader: Reader,
  signals: ReadonlyArray<number>,
  choices: StorageChoices,
  options: RunOptions,
): Task<Storage[]> {
  const headerOf = (index: number): SignalHeader => itemAt(reader.header.signals, index)
  const open = signals.filter((index) => !unchanged(headerOf(index), choices))
  return Effect.map(measureExtents(reader, open, options), (extents) =>
    signals.flatMap((index) => {
      const extent = extents.get(index)
      return (extent ? storageFor(headerOf(index), extent, choices) : unchanged(headerOf(index), choices)) ?? []
    }),
  )
}
