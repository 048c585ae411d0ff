// ASN.1's types as Effect schemas. Each carries its shape, so one codec serves all that is built from them.
import { typedArray } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { isOneElement } from "./element.js"
import { parseTime } from "./generalized-time.js"
import { application, contextual, type Member, type Names, type Shape, shapeOf, type Traits } from "./shape.js"

export type Ber<A> = Schema.Codec<A>
type Fields = Readonly<Record<string, Ber<unknown>>>

const SHAPE_KEYS =
  "kind tag optional default positional whenIncomplete declares refersTo ordered members item min max size names"

/** The same keys in the same order keep the codec's property lookups monomorphic. */
const uniform = (shape: Shape): Shape =>
  Object.assign<object, Shape>(Object.fromEntries(SHAPE_KEYS.split(" ").map((key) => [key, undefined])), shape)

const shaped = <A>(schema: Ber<A>, shape: Shape): Ber<A> => schema.annotate({ ber: uniform(shape) })

export const having = <A>(traits: Traits, schema: Ber<A>): Ber<A> => shaped(schema, { ...shapeOf(schema), ...traits })

/** `[APPLICATION number]` */
export const app = <A>(number: number, schema: Ber<A>): Ber<A> => having({ tag: application(number) }, schema)
/** `[number]` */
export const ctx = <A>(number: number, schema: Ber<A>): Ber<A> => having({ tag: contextual(number) }, schema)

export const optional = <A>(schema: Ber<A>): Schema.optional<Ber<A>> =>
  Schema.optional(schema).annotate({ ber: uniform({ ...shapeOf(schema), optional: true }) })

/** `DEFAULT {}`, or the given number. */
export const defaulted = <A>(schema: Ber<A>, value: Traits["default"] = []): Schema.optional<Ber<A>> =>
  optional(having({ default: value }, schema))

const between = (minimum: number, maximum: number): Ber<number> =>
  Schema.Int.check(Schema.isBetween({ minimum, maximum }))

export const integer = (min: number, max: number, names?: Names): Ber<number> =>
  shaped(between(min, max), { kind: "integer", min, max, names })

export const Uint64: Ber<bigint> = shaped(
  Schema.BigInt.check(Schema.isBetweenBigInt({ minimum: 0n, maximum: 2n ** 64n - 1n })),
  { kind: "uint64" },
)

export const Real: Ber<number> = shaped(Schema.Number, { kind: "real" })

const satisfying = (holds: (text: string) => boolean, expected: string): Ber<string> =>
  Schema.String.check(Schema.makeFilter((text) => holds(text) || `Expected ${expected}`))

export const Text = shaped(
  satisfying((text) => !/\p{Cs}/u.test(text), "text without half a surrogate pair"),
  { kind: "text" },
)

export const Time = shaped(
  satisfying((text) => parseTime(text)?.regular === true, "a GeneralizedTime such as 20200102030405.5Z"),
  { kind: "time" },
)

export const ObjectIdentifier = shaped(
  Schema.String.check(Schema.isPattern(/^([01]\.[1-3]?\d|2\.(0|[1-9]\d{0,39}))(\.(0|[1-9]\d{0,39})){0,64}$/)),
  { kind: "oid" },
)

/** A BIT STRING, as the numbers of the bits that are set. */
export const bits = (size: number, names: Names = {}): Ber<ReadonlyArray<number>> =>
  shaped(Schema.Array(between(0, size - 1)), { kind: "bits", size, names })

const Bytes: Ber<Uint8Array> = typedArray<Uint8Array>(Uint8Array)

export const Octets = shaped(Bytes, { kind: "octets" })

export const octetsOf = (size: number): Ber<Uint8Array> =>
  shaped(Bytes.check(Schema.makeFilter(({ length }) => length === size || `Expected ${size} bytes`)), {
    kind: "octets",
    size,
  })

/** An OCTET STRING that may be too large for memory. */
export const Block = shaped(Bytes, { kind: "block" })

const Encoded = Bytes.check(Schema.makeFilter((bytes) => isOneElement(bytes) || "Expected one whole BER element"))

/** `ANY`: one element as bytes, with its tag and length. */
export const Any = shaped(Encoded, { kind: "any" })

export const listOf = <A>(item: Ber<A>, min = 0): Ber<ReadonlyArray<A>> => {
  const shape = shapeOf(item)
  return shaped(Schema.Array(item).check(Schema.isMinLength(min)), { kind: "list", item: () => shape, min })
}

/** A list of a type that is still being defined. */
export const listOfLater = <A>(item: () => Ber<A>, min: number): Ber<ReadonlyArray<A>> =>
  shaped(Schema.Array(Schema.suspend(item)).check(Schema.isMinLength(min)), {
    kind: "list",
    item: () => shapeOf(item()),
    min,
  })

const membersOf = (fields: Fields): Member[] =>
  Object.entries(fields).map(([name, schema]) => ({ name, shape: shapeOf(schema) }))

export interface Extensible {
  /** Elements that the type does not define, each with its tag and length. */
  readonly unknown?: ReadonlyArray<Uint8Array> | undefined
}

const UnknownMembers = Schema.optional(Schema.Array(Encoded))

export function sequence<F extends Fields>(fields: F, traits?: Traits): Ber<Schema.Struct.Type<F> & Extensible>
export function sequence(fields: Fields, traits: Traits = {}): Ber<unknown> {
  const struct = Schema.Struct({ ...fields, unknown: UnknownMembers })
  return shaped(struct, { kind: "sequence", members: membersOf(fields), ...traits })
}

export type OneOf<F extends Fields> = { [Name in keyof F]: { readonly [Key in Name]: F[Name]["Type"] } }[keyof F]

/** A CHOICE, as an object whose one key names the alternative. */
export function choice<F extends Fields>(fields: F): Ber<OneOf<F>>
export function choice(fields: Fields): Ber<unknown> {
  const alternatives = Object.entries(fields).map(([name, schema]) => Schema.Struct({ [name]: schema }))
  return shaped(Schema.Union(alternatives, { mode: "oneOf" }), { kind: "choice", members: membersOf(fields) })
}
