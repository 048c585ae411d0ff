import { decodeLoose, encodeUtf8, hasMagic } from "@biowave/core/codec"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { SectionBody } from "../record.js"

/** A vendor section of our own: a marker, then JSON. Users store it, so its id and its keys never change. */
export const EXTRAS_SECTION = 1000
const MARKER = "BIOWAVE\0"

const Extras = Schema.Struct({
  /** One for each lead of section 3. It is null for a lead that its code names. */
  labels: Schema.optional(Schema.Array(Schema.NullOr(Schema.String))),
  /** The leads of section 6 that were computed from others, counted from 0. */
  derived: Schema.optional(Schema.Array(Schema.Int)),
  /** The statements that mark the start and do not span the ECG, counted from 0 through sections 8 and 11. */
  instants: Schema.optional(Schema.Array(Schema.Int)),
})
/** What the model says and the standard's sections cannot. */
export type Extras = typeof Extras.Type

const parse = Schema.decodeUnknownOption(Schema.fromJsonString(Extras))

/** Undefined for any other section, which is then kept as a vendor's. */
export function decodeExtras({ id, data }: SectionBody): Extras | undefined {
  if (id !== EXTRAS_SECTION || !hasMagic(data, MARKER)) return undefined
  return Option.getOrUndefined(parse(decodeLoose(data.subarray(MARKER.length)).replace(/\0$/, "")))
}

export const encodeExtras = (extras: Extras): Uint8Array => encodeUtf8(MARKER + JSON.stringify(extras))
