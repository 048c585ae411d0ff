import { standardised } from "@biowave/core/codec"
import * as Schema from "effect/Schema"

/** User properties as the file spells them: `<type>,<name>,<value>`. */
const Properties = Schema.Array(Schema.String)

const Channel = Schema.Struct({
  name: Schema.String,
  reference: Schema.String,
  resolution: Schema.Finite,
  unit: Schema.String,
  /** Angles are in degrees. */
  coordinates: Schema.optional(Schema.Struct({ radius: Schema.Finite, theta: Schema.Finite, phi: Schema.Finite })),
  properties: Properties,
})
export interface Channel extends Schema.Schema.Type<typeof Channel> {}

const BinaryInfos = Schema.Struct({
  format: Schema.Literals(["INT_16", "UINT_16", "INT_32", "IEEE_FLOAT_32"]),
  bigEndian: Schema.Boolean,
  dataOffset: Schema.Natural,
  trailerSize: Schema.Natural,
})
export interface BinaryInfos extends Schema.Schema.Type<typeof BinaryInfos> {}

const AsciiInfos = Schema.Struct({
  format: Schema.Literal("ASCII"),
  decimalSymbol: Schema.String,
  skipLines: Schema.Natural,
  skipColumns: Schema.Natural,
})
export interface AsciiInfos extends Schema.Schema.Type<typeof AsciiInfos> {}

const Header = Schema.Struct({
  version: Schema.optional(Schema.String),
  dataFile: Schema.String,
  /** "" when there is none. */
  markerFile: Schema.String,
  data: Schema.Union([BinaryInfos, AsciiInfos]),
  orientation: Schema.Literals(["MULTIPLEXED", "VECTORIZED"]),
  dataPoints: Schema.optional(Schema.Natural),
  /** In microseconds. */
  samplingInterval: Schema.Finite.check(Schema.isGreaterThan(0)),
  segmentationType: Schema.optional(Schema.String),
  segmentDataPoints: Schema.optional(Schema.Natural),
  /** How many segments an average was made of; 0 when that is not stated. Absent when it is no average. */
  averagedSegments: Schema.optional(Schema.Natural),
  /** V-Amp's signature, which takes the room of one more channel in the data file. */
  signed: Schema.Boolean,
  channels: Schema.Array(Channel),
  properties: Properties,
  comment: Schema.String,
}).annotate({ identifier: "BrainVisionHeader" })

/** Checks that a value is a `BrainVisionHeader`. */
export const BrainVisionHeader = /* @__PURE__ */ standardised(Header)
/** A `.vhdr` or `.ahdr` file, with the format's defaults filled in. */
export interface BrainVisionHeader extends Schema.Schema.Type<typeof Header> {}

const Marker = Schema.Struct({
  type: Schema.String,
  description: Schema.String,
  /** The data point, counted from 1. */
  position: Schema.Finite,
  /** In data points. */
  size: Schema.Finite,
  /** Counted from 1; 0 stands for all. */
  channel: Schema.Natural,
  /** As a header's `start`. */
  date: Schema.optional(Schema.String),
  properties: Properties,
}).annotate({ identifier: "BrainVisionMarker" })

/** Checks that a value is a `BrainVisionMarker`. */
export const BrainVisionMarker = /* @__PURE__ */ standardised(Marker)
/** One entry of a `.vmrk` or `.amrk` file. */
export interface BrainVisionMarker extends Schema.Schema.Type<typeof Marker> {}
