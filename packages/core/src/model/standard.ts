import * as Schema from "effect/Schema"
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "effect/StandardSchema"

/** An Effect schema that is also a Standard Schema and a Standard JSON Schema, so any tool can validate with it. */
export type ModelSchema<A, Encoded = A> = Schema.Codec<A, Encoded> &
  StandardSchemaV1<Encoded, A> &
  StandardJSONSchemaV1<Encoded, A>

/** Mark calls with `@__PURE__`, so that a bundle that only reads files leaves JSON Schema out. */
export const standardised = <S extends Schema.Codec<unknown, unknown>>(
  schema: S,
): S & StandardSchemaV1<S["Encoded"], S["Type"]> & StandardJSONSchemaV1<S["Encoded"], S["Type"]> =>
  Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(schema))

/**
 * The JSON Schema (draft 2020-12) of a schema's JSON form. Checks across fields cannot be said in JSON Schema, and
 * are left out.
 *
 * @example
 * const schema = jsonSchemaOf(RecordingHeader)
 */
export const jsonSchemaOf = (schema: Schema.Top): Record<string, unknown> =>
  Schema.toStandardJSONSchemaV1(schema)["~standard"].jsonSchema.input({ target: "draft-2020-12" })
