import { bytesSource, catchThrown, DEFAULT_LIMITS, ignore, runSync, standardised, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { readBody } from "./body.js"
import { hasDurations, hasStamps } from "./event-table.js"
import { readHeaders } from "./headers.js"
import { locate } from "./structure.js"

const headerSchema = () => {
  const text = (bytes: number) => Schema.String.check(Schema.isMaxLength(bytes))
  const upTo = (maximum: number) => Schema.Int.check(Schema.isBetween({ minimum: 0, maximum }))
  const triple = Schema.Array(Schema.Number).check(Schema.isMinLength(3), Schema.isMaxLength(3))
  const signal = Schema.Struct({
    label: text(16),
    transducer: text(80),
    unit: text(8),
    unitCode: upTo(0xffff),
    physicalMinimum: Schema.Number,
    physicalMaximum: Schema.Number,
    digitalMinimum: Schema.Number,
    digitalMaximum: Schema.Number,
    prefilter: text(80),
    timeOffset: Schema.Number,
    lowPass: Schema.Number,
    highPass: Schema.Number,
    notch: Schema.Number,
    samplesPerRecord: Schema.Natural,
    dataType: Schema.Natural,
    position: triple,
    impedance: Schema.Number,
  })
  return standardised(
    Schema.Struct({
      version: text(8),
      patient: text(80),
      habits: upTo(255),
      weight: upTo(255),
      height: upTo(255),
      traits: upTo(255),
      recording: text(80),
      place: Schema.Uint8Array,
      start: Schema.BigInt,
      birthDate: Schema.BigInt,
      headerBytes: Schema.Number,
      equipmentId: Schema.Uint8Array,
      headSize: triple,
      referencePosition: triple,
      groundPosition: triple,
      recordCount: Schema.Number,
      recordDuration: Schema.Number,
      timeZone: Schema.Int,
      signals: Schema.Array(signal),
      tags: Schema.Array(Schema.Struct({ tag: upTo(255), value: Schema.Uint8Array })),
    }).annotate({ identifier: "GdfHeader" }),
  )
}

/** Checks that a value has the fields of a `GdfHeader`. */
export const GdfHeader = /* @__PURE__ */ headerSchema()
/** Headers 1, 2 and 3 as they stand, sparse signals included. Fields that the version lacks are 0, NaN or empty. */
export interface GdfHeader extends Schema.Schema.Type<typeof GdfHeader> {}

const eventTableSchema = () =>
  standardised(
    Schema.Struct({
      mode: Schema.Natural,
      rate: Schema.Number,
      events: Schema.Array(
        Schema.Struct({
          position: Schema.Natural,
          type: Schema.Natural,
          channel: Schema.optional(Schema.Natural),
          duration: Schema.optional(Schema.Natural),
          stamp: Schema.optional(Schema.BigInt),
        }),
      ),
    }).annotate({ identifier: "GdfEventTable" }),
  )

/** Checks that a value has the fields of a `GdfEventTable`. */
export const GdfEventTable = /* @__PURE__ */ eventTableSchema()
/** The event table as it stands: end marks, sparse samples and segment breaks are events like the others. */
export interface GdfEventTable extends Schema.Schema.Type<typeof GdfEventTable> {}

const now = <A>(task: Task<A>): A => runSync(catchThrown(task))

/**
 * Reads the headers from the first bytes of a file, without interpreting them.
 *
 * @example
 * const { version, signals, tags } = decodeGdfHeader(bytes)
 */
export function decodeGdfHeader(bytes: Uint8Array): GdfHeader {
  const { fixed, signals, tags } = now(readHeaders(bytesSource(bytes), ignore))
  // Decoding leaves the reserved fields out.
  return Schema.decodeSync(GdfHeader)({ ...fixed, signals, tags })
}

/** Reads the event table of a whole file, without interpreting it. A file without one gives no events. */
export function decodeGdfEventTable(bytes: Uint8Array): GdfEventTable {
  const source = bytesSource(bytes)
  const { table } = now(
    Effect.flatMap(readHeaders(source, ignore), (headers) =>
      readBody(source, locate(headers, ignore), DEFAULT_LIMITS, ignore),
    ),
  )
  const { mode, rate } = table
  const events = Array.from(table.positions, (position, row) => ({
    position,
    type: table.types[row] ?? 0,
    ...(hasDurations(mode) ? { channel: table.channels[row], duration: table.durations[row] } : undefined),
    ...(hasStamps(mode) ? { stamp: table.stamps[row] } : undefined),
  }))
  return { mode, rate, events }
}
