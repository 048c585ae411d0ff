import { bytesSource, catchThrown, ignore, runSync, standardised } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { FIXED_HEADER, type HeaderFields, SIGNAL_HEADER } from "./header.js"
import { readFields } from "./structure.js"

function textFields<Name extends string>(fields: Record<Name, { readonly size: number }>): Record<Name, Schema.String>
function textFields(fields: Record<string, { readonly size: number }>): Record<string, Schema.String> {
  const entries = Object.entries(fields).map(([name, { size }]) => [
    name,
    Schema.String.check(Schema.isMaxLength(size)),
  ])
  return Object.fromEntries(entries)
}

const headerSchema = () =>
  standardised(
    Schema.Struct({
      ...textFields(FIXED_HEADER.fields),
      signals: Schema.Array(Schema.Struct(textFields(SIGNAL_HEADER.fields))),
    }).annotate({ identifier: "EdfHeader" }),
  )

/** Checks that a value has the fields of an `EdfHeader`, each within its width. */
export const EdfHeader = /* @__PURE__ */ headerSchema()
/** The header of an EDF or BDF file as it stands: the text of each field, annotation signals included. */
export interface EdfHeader extends HeaderFields {}

/** Reads the header fields from the first bytes of a file, without interpreting them. */
export const decodeEdfHeader = (bytes: Uint8Array): EdfHeader =>
  runSync(catchThrown(Effect.map(readFields(bytesSource(bytes), ignore), ({ fields }) => fields)))
