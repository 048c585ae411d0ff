import type * as Schema from "effect/Schema"
import { app, type Ber, defaulted, listOf, sequence } from "../ber/types.js"
import { handle, IN_ORDER, period, placeholder } from "./common.js"
import { EnumerationDescription, NumericDescription } from "./metric.js"
import { Alert, AttributeChange, Enumeration, Numeric } from "./observation.js"
import {
  DistributionData,
  DistributionDescription,
  RealTimeArrayData,
  RealTimeArrayDescription,
  TimeArrayData,
  TimeArrayDescription,
} from "./sample-array.js"

const many = <A>(number: number, item: Ber<A>) => defaulted(app(number, listOf(item)))

const descriptions = sequence({
  handle: handle("descriptions"),
  placeholder,
  realTimeArrays: many(7020, RealTimeArrayDescription),
  timeArrays: many(7021, TimeArrayDescription),
  distributions: many(7022, DistributionDescription),
  numerics: many(7023, NumericDescription),
  enumerations: many(7024, EnumerationDescription),
})
export interface Descriptions extends Schema.Schema.Type<typeof descriptions> {}
export const Descriptions: Ber<Descriptions> = descriptions

const measuredData = sequence({
  realTimeArrays: many(7025, RealTimeArrayData),
  timeArrays: many(7026, TimeArrayData),
  distributions: many(7027, DistributionData),
  numerics: many(7028, Numeric),
  enumerations: many(7029, Enumeration),
  alerts: many(7007, Alert),
  attributeChanges: many(7030, AttributeChange),
})
export interface MeasuredData extends Schema.Schema.Type<typeof measuredData> {}
export const MeasuredData: Ber<MeasuredData> = measuredData

export const Phase = sequence(
  {
    handle: handle("phase"),
    ...period,
    placeholder,
    descriptions: app(7018, Descriptions),
    /** One section, or in the streaming profile several that follow each other in time. */
    measured: app(7019, listOf(MeasuredData, 1)),
  },
  IN_ORDER,
)
export type Phase = typeof Phase.Type

/** The three kinds of sample array, by their member in both descriptions and measured data. */
export const ARRAY_KINDS = ["realTimeArrays", "timeArrays", "distributions"] as const
export type ArrayKind = (typeof ARRAY_KINDS)[number]
