import type { Traits } from "../ber/shape.js"
import { app, Block, bits, ctx, defaulted, having, integer, listOf, optional, Real, sequence } from "../ber/types.js"
import {
  AbsoluteRange,
  Code,
  Fraction,
  handle,
  IN_ORDER,
  Int16,
  named,
  Quantity,
  reference,
  type SectionKind,
  text,
  Uint8,
  Uint16,
  Uint32,
} from "./common.js"
import { metric } from "./metric.js"

/** A guess at a missing member would give wrong samples. */
const ESSENTIAL: Traits = { whenIncomplete: "refuse" }

/** The bits beyond the significant ones hold something else than zeros or the sign. */
export const EXTENDED_VALUE_RANGE = 3

const Storage = sequence(
  {
    size: ctx(1, Uint8),
    significantBits: optional(ctx(2, Uint8)),
    dataType: ctx(3, integer(0, 0xff, ["unsigned", "signed", "float"])),
    flags: defaulted(ctx(4, bits(16, { 0: "smooth", 1: "delayed", [EXTENDED_VALUE_RANGE]: "extended-value-range" }))),
    /** Samples in a subblock. With 0, they follow from its length and the sample period. */
    arraySize: ctx(5, Uint16),
  },
  ESSENTIAL,
)
export type Storage = typeof Storage.Type

export const Scale = sequence(
  { lowerAbsolute: ctx(1, Real), upperAbsolute: ctx(2, Real), lowerScaled: ctx(3, Real), upperScaled: ctx(4, Real) },
  { ...ESSENTIAL, ordered: ["lowerAbsolute", "upperAbsolute"] },
)
export type Scale = typeof Scale.Type

const GridLine = sequence({ value: ctx(1, Real), level: ctx(3, Int16) })

const CalibrationMark = sequence(
  { lower: ctx(1, Real), upper: ctx(2, Real), increment: ctx(5, Real), type: ctx(6, named(["bar", "stair"])) },
  { ordered: ["lower", "upper"] },
)

const Filter = sequence({
  type: ctx(1, named(["other", "low-pass", "high-pass", "notch"])),
  frequency: ctx(2, Real),
  order: ctx(3, Int16),
})
export type Filter = typeof Filter.Type

const FrequencyBand = sequence({ low: ctx(1, Real), high: ctx(2, Real) }, { ordered: ["low", "high"] })

export const STORAGE = 2413
export const COMPRESSION = 2322
export const SCALE = 2416
export const SAMPLE_PERIOD = 2445
export const BLOCK = 6039

const sampleArray = {
  ...metric,
  storage: app(STORAGE, Storage),
  compression: optional(app(COMPRESSION, Code)),
  scale: app(SCALE, Scale),
  physiologicalRange: optional(app(2411, AbsoluteRange)),
  grid: defaulted(app(2331, listOf(GridLine))),
  calibrationMarks: defaulted(app(2405, listOf(CalibrationMark))),
  filters: defaulted(app(2329, listOf(Filter))),
  frequencyBand: optional(app(2408, FrequencyBand)),
  resolution: optional(app(2409, Real)),
}

const samplePeriod = app(SAMPLE_PERIOD, having(ESSENTIAL, Fraction))
const sweepSpeed = optional(app(2431, Quantity))

const waveDescription = (kind: SectionKind) =>
  sequence({ handle: handle(kind), ...sampleArray, samplePeriod, sweepSpeed }, IN_ORDER)

export const RealTimeArrayDescription = waveDescription("real-time array")
export const TimeArrayDescription = waveDescription("time array")

/** The module puts the real-time type in the list of distributions by mistake, so the members of both are allowed. */
export const DistributionDescription = sequence(
  {
    handle: handle("distribution"),
    ...sampleArray,
    samplePeriod: optional(samplePeriod),
    sweepSpeed,
    xRange: optional(app(2403, sequence({ first: ctx(1, Real), last: ctx(2, Real) }))),
    xUnitCode: optional(app(2455, Code)),
    xUnitLabel: text(2458),
  },
  IN_ORDER,
)
/** It has the members of the other two kinds as well. */
export type ArrayDescription = typeof DistributionDescription.Type

const subblocks = (kind: SectionKind) => ({
  subblockCount: app(6035, Uint32),
  /** In seconds. */
  subblockLength: app(6036, Fraction),
  /** In bytes. */
  subblockSize: app(6037, Uint32),
  metrics: app(6038, listOf(reference(kind), 1)),
})

const data = app(BLOCK, Block)
const Marker = sequence({ code: ctx(1, Code), time: ctx(2, Uint32) }, { whenIncomplete: "drop" })

export const RealTimeArrayData = sequence({ ...subblocks("real-time array"), data }, ESSENTIAL)
export const DistributionData = sequence({ ...subblocks("distribution"), data }, ESSENTIAL)
export const TimeArrayData = sequence(
  { ...subblocks("time array"), markers: defaulted(app(2452, listOf(Marker))), data },
  ESSENTIAL,
)
/** It has the members of the other two kinds as well. */
export type ArrayData = typeof TimeArrayData.Type
