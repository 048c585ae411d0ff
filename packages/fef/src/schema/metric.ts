import type * as Schema from "effect/Schema"
import { app, bits, ctx, defaulted, type Extensible, listOf, optional, Real, sequence, Time } from "../ber/types.js"
import {
  AbsoluteRange,
  ActivityStatus,
  Code,
  ExternalCode,
  handle,
  IN_ORDER,
  METRIC_KINDS,
  MeasurementStatus,
  named,
  Quantity,
  reference,
  text,
  Uint8,
} from "./common.js"

const Category = named([
  "unspecified",
  "automatic-measurement",
  "manual-measurement",
  "automatic-setting",
  "manual-setting",
  "automatic-calculation",
  "manual-calculation",
])

const CalibrationEntry = sequence({
  type: ctx(1, named(["unspecified", "offset", "gain", "two-point"])),
  state: ctx(2, named(["not-calibrated", "required", "calibrated"])),
  time: ctx(3, Time),
})

const Colour = named(["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"])

export const UNIT_CODE = 2454
export const UNIT_LABEL = 2457

const codes = (number: number) => defaulted(app(number, listOf(Code)))
const externalCodes = (number: number) => defaulted(app(number, listOf(ExternalCode)))

/** What every kind of description holds after its handle. */
export const metric = {
  device: app(6034, reference("device", "channel")),
  type: app(2351, Code),
  label: text(2343),
  category: defaulted(app(2367, Category), 0),
  status: defaulted(app(2368, ActivityStatus)),
  measurementStatus: defaulted(app(2375, MeasurementStatus)),
  metricId: optional(app(2347, Code)),
  externalId: optional(app(2502, ExternalCode)),
  unitCode: optional(app(UNIT_CODE, Code)),
  unitLabel: text(UNIT_LABEL),
  sourceCodes: codes(2467),
  sources: defaulted(app(2366, listOf(reference(...METRIC_KINDS)))),
  measurementSites: codes(2430),
  externalMeasurementSites: externalCodes(2551),
  bodySites: codes(2429),
  externalBodySites: externalCodes(2550),
  calibrations: defaulted(app(2362, listOf(CalibrationEntry))),
  colour: optional(app(2321, Colour)),
  measureMode: optional(app(2373, Code)),
  measurePeriod: optional(app(2443, Quantity)),
  averagingPeriod: optional(app(2535, Quantity)),
  startTime: optional(app(2538, Time)),
  stopTime: optional(app(2539, Time)),
  info: text(2365),
  substance: optional(app(2542, ExternalCode)),
  substanceLabel: text(2508),
}

export interface Metric extends Schema.Struct.Type<typeof metric>, Extensible {
  readonly handle: number
}

export const NumericDescription = sequence(
  {
    handle: handle("numeric"),
    ...metric,
    measureRange: optional(app(2382, AbsoluteRange)),
    physiologicalRange: optional(app(2383, AbsoluteRange)),
    resolution: optional(app(2381, Real)),
    displayResolution: optional(app(2327, sequence({ beforePoint: ctx(1, Uint8), afterPoint: ctx(2, Uint8) }))),
    accuracy: optional(app(2378, Real)),
  },
  IN_ORDER,
)
export type NumericDescription = typeof NumericDescription.Type

export const EnumerationDescription = sequence(
  { handle: handle("enumeration"), ...metric, possibleCodes: codes(2561), possibleBits: optional(app(2568, bits(32))) },
  IN_ORDER,
)
export type EnumerationDescription = typeof EnumerationDescription.Type
