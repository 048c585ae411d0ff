// A sample array's description, from and to a signal's header.
import type { Filters, SampleType } from "@biowave/core"
import {
  compact,
  ecgLeadOf,
  itemAt,
  SAMPLE_TYPES,
  type SignalHeader,
  standardUnit,
  toFraction,
  unitFromMdc,
  unitOf,
} from "@biowave/core/codec"
import type { ArrayKind } from "../schema/phase.js"
import {
  type ArrayDescription,
  DistributionDescription,
  EXTENDED_VALUE_RANGE,
  type Filter,
  type Scale,
  type Storage,
} from "../schema/sample-array.js"
import { SAMPLE_TYPES_OF_FEF } from "../signature.js"
import type { Frame } from "./header.js"
import { kept, unlessEmpty } from "./kept.js"
import {
  DIMENSIONS,
  mdcCode,
  mdcTerm,
  metricMembers,
  metricName,
  metricParts,
  unitCodeBeyondText,
  unitText,
} from "./metric.js"
import { scalingOf } from "./scale.js"

export const KEPT_ARRAYS = {
  realTimeArrays: kept("realTimeArrays", DistributionDescription),
  timeArrays: kept("timeArrays", DistributionDescription),
  distributions: kept("distributions", DistributionDescription),
}

const MAX_INT32 = 2 ** 31 - 1

function storageOf(sampleType: SampleType): Pick<Storage, "size" | "dataType"> {
  const { bytes, integer, min } = SAMPLE_TYPES[sampleType]
  return { size: bytes * 8, dataType: integer ? Number(min < 0) : 2 }
}

/** Undefined for a pair of type and size that is not allowed. */
export const sampleTypeOf = ({ size, dataType }: Storage): SampleType | undefined =>
  SAMPLE_TYPES_OF_FEF.find((type) => storageOf(type).size === size && storageOf(type).dataType === dataType)

/** By their filter type, less 1. */
const FILTERS = ["lowPass", "highPass", "notch"] as const

const isFrequency = (value: number | undefined): value is number =>
  value !== undefined && value >= 0 && value < Infinity

/** The first filter of each type. */
const typedFilters = (entries: ReadonlyArray<Filter>): Array<Filter | undefined> =>
  FILTERS.map((_, at) => entries.find(({ type, frequency }) => type === at + 1 && isFrequency(frequency)))

function filterParts(entries: ReadonlyArray<Filter> = []): { filters?: Filters; rest?: ReadonlyArray<Filter> } {
  const typed = typedFilters(entries)
  const [lowPass, highPass, notch] = typed.map((entry) => entry?.frequency)
  const plain = entries.every((entry) => typed.includes(entry) && entry.order === 0)
  return {
    filters: typed.some(Boolean) ? compact({ highPass, lowPass, notch }) : undefined,
    rest: plain ? undefined : entries.map((entry) => (typed.includes(entry) ? { ...entry, frequency: 0 } : entry)),
  }
}

/** Kept entries give the order of a filter, and filters beyond the model's three. */
function filterEntries(filters: Filters = {}, rest: ReadonlyArray<Filter> = []): Filter[] {
  const slots = typedFilters(rest)
  const frequencyOf = (type: number): number | undefined => filters[itemAt(FILTERS, type - 1)]
  const added = slots.flatMap((slot, at) => (slot ? [] : { type: at + 1, frequency: 0, order: 0 }))
  return [...rest, ...added].flatMap((entry) => {
    const frequency = slots.includes(entry) || added.includes(entry) ? frequencyOf(entry.type) : entry.frequency
    return frequency === undefined ? [] : { ...entry, frequency }
  })
}

type Timing = Pick<SignalHeader, "sampleType" | "sampleRate" | "sampleCount" | "segments">

export function signalOf(
  kind: ArrayKind,
  description: ArrayDescription,
  timing: Timing,
  device?: number,
): SignalHeader {
  const { code, rest } = metricParts(description, device)
  const { filters, rest: otherFilters } = filterParts(description.filters)
  const distribution = kind === "distributions"
  const flags = unlessEmpty(description.storage.flags?.filter((flag) => flag !== EXTENDED_VALUE_RANGE))
  const storage = { ...description.storage, flags, arraySize: distribution ? (timing.segments[0]?.count ?? 0) : 0 }
  const others = {
    ...rest,
    info: undefined,
    scale: undefined,
    filters: otherFilters,
    storage: distribution || flags || storage.significantBits !== undefined || storage.unknown ? storage : undefined,
    samplePeriod: distribution ? description.samplePeriod : undefined,
  }
  const scaling = scalingOf(description.scale)
  const unitCode = scaling && unitCodeBeyondText(description)
  const ucum = unitFromMdc(unitCode ?? 0)?.ucum
  return compact({
    label: metricName(description),
    // Without a scale the values are not in the unit.
    unit: scaling ? unitText(description) : "",
    ...timing,
    ...(scaling ?? { calibration: { gain: 1, offset: 0 } }),
    code,
    unitCode: ucum ? { scheme: "UCUM", value: ucum } : mdcCode(DIMENSIONS, unitCode),
    transducer: description.info || undefined,
    filters,
    derived: distribution || undefined,
    attributes: KEPT_ARRAYS[kind].store([], others, kind !== "realTimeArrays"),
  })
}

/** How a signal is to be written. */
export interface ArrayPlan {
  readonly kind: ArrayKind
  readonly signal: SignalHeader
  readonly sampleType: SampleType
  readonly scale: Scale
  /** Samples in a subblock. */
  readonly arraySize: number
}

/** The seconds that `count` samples last. */
export function periodOf(count: number, sampleRate: number): { numerator: number; denominator: number } {
  const { numerator, denominator } = toFraction(sampleRate / count, MAX_INT32)
  return { numerator: denominator, denominator: numerator }
}

export function describeArray({ kind, signal, sampleType, scale, arraySize }: ArrayPlan, frame: Frame) {
  const { xRange, xUnitCode, xUnitLabel, ...rest } = KEPT_ARRAYS[kind].load(signal.attributes) ?? {}
  const stored = storageOf(sampleType)
  const sameType = rest.storage && sampleTypeOf(rest.storage) === sampleType
  const members = metricMembers(signal, rest, frame)
  const fromCode = standardUnit(signal.unit) ? undefined : mdcTerm(DIMENSIONS, signal.unitCode)
  return {
    ...rest,
    ...(kind === "distributions" && { xRange, xUnitCode, xUnitLabel }),
    ...members,
    type: members.type || (ecgLeadOf(signal)?.id ?? 0),
    label: signal.label,
    // BioSig needs both.
    unitCode: unitOf(signal)?.mdc ?? fromCode ?? 0,
    unitLabel: signal.unit,
    sources: undefined,
    info: signal.transducer,
    storage: { ...(sameType && rest.storage), ...stored, arraySize },
    compression: undefined,
    scale,
    filters: filterEntries(signal.filters, rest.filters),
  }
}
