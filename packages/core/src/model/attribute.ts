import * as Schema from "effect/Schema"
import { typedArray } from "./typed-array.js"

export const TEXT_VRS = [
  "AE",
  "AS",
  "CS",
  "DA",
  "DT",
  "LO",
  "LT",
  "PN",
  "SH",
  "ST",
  "TM",
  "UC",
  "UI",
  "UR",
  "UT",
] as const
export type TextVr = (typeof TEXT_VRS)[number]

/** Group and element as eight upper-case hexadecimal digits, as in DICOM JSON: `00100010`. */
const Tag = Schema.String.check(Schema.isPattern(/^[0-9A-F]{8}$/))

const attributeOf = <const Vrs extends ReadonlyArray<string>, Values extends Schema.Top>(vrs: Vrs, values: Values) =>
  Schema.Struct({ tag: Tag, vr: Schema.Literals(vrs), values })

const integers = (minimum: number, maximum: number) =>
  Schema.Array(Schema.Int.check(Schema.isBetween({ minimum, maximum })))
const bigints = (minimum: bigint, maximum: bigint) =>
  Schema.Array(Schema.BigInt.check(Schema.isBetweenBigInt({ minimum, maximum })))

const LeafAttribute = Schema.Union([
  attributeOf(TEXT_VRS, Schema.Array(Schema.String)),
  Schema.Struct({
    tag: Tag,
    vr: Schema.Literals(["DS", "IS"]),
    /** `null` stands for an empty value, or one that is no number. */
    values: Schema.Array(Schema.NullOr(Schema.Finite)),
    /** The values as the file spelled them. A writer uses a spelling only while it still means its value. */
    text: Schema.optional(Schema.Array(Schema.String)),
  }),
  attributeOf(["US"], integers(0, 0xffff)),
  attributeOf(["SS"], integers(-0x8000, 0x7fff)),
  attributeOf(["UL"], integers(0, 0xffffffff)),
  attributeOf(["SL"], integers(-0x80000000, 0x7fffffff)),
  attributeOf(["UV"], bigints(0n, 2n ** 64n - 1n)),
  attributeOf(["SV"], bigints(-(2n ** 63n), 2n ** 63n - 1n)),
  attributeOf(["FL", "FD"], Schema.Array(Schema.Number)),
  attributeOf(["AT"], Schema.Array(Tag)),
  attributeOf(["OB", "UN"], typedArray<Uint8Array>(Uint8Array)),
  attributeOf(["OW"], typedArray<Uint16Array>(Uint16Array)),
  attributeOf(["OL"], typedArray<Uint32Array>(Uint32Array)),
  attributeOf(["OV"], typedArray<BigUint64Array>(BigUint64Array)),
  attributeOf(["OF"], typedArray<Float32Array>(Float32Array)),
  attributeOf(["OD"], typedArray<Float64Array>(Float64Array)),
])

/** One item of a sequence: an attribute list again. */
export interface SequenceItem {
  readonly attributes: AttributeList
  /** The position in the file that it was read from, in bytes. */
  readonly offset?: number | undefined
}

/** An attribute that holds items. */
export interface SequenceAttribute {
  readonly tag: string
  readonly vr: "SQ"
  readonly values: ReadonlyArray<SequenceItem>
}

/** A tag, a DICOM value representation, and values of the type that goes with it. */
export type Attribute = typeof LeafAttribute.Type | SequenceAttribute

/** Attributes in the order of their tags, each tag once. */
export type AttributeList = ReadonlyArray<Attribute>

/** One of DICOM's 34 value representations. */
export type Vr = Attribute["vr"]

type Narrowed<A, V> = A extends { readonly vr: infer Own } ? (V extends Own ? A & { readonly vr: V } : never) : never
/** The attribute of one value representation. */
export type AttributeOf<V extends Vr> = Narrowed<Attribute, V>

export const SequenceItem: Schema.Codec<SequenceItem> = Schema.Struct({
  attributes: Schema.suspend((): Schema.Codec<AttributeList> => AttributeList),
  offset: Schema.optional(Schema.Natural),
}).annotate({ identifier: "SequenceItem" })

export const Attribute: Schema.Codec<Attribute> = Schema.Union([
  ...LeafAttribute.members,
  attributeOf(["SQ"], Schema.Array(SequenceItem)),
]).annotate({ identifier: "Attribute" })

export const AttributeList: Schema.Codec<AttributeList> = Schema.Array(Attribute)
  .check(
    Schema.makeFilter((list) => {
      const index = list.findIndex(({ tag }, at) => at > 0 && tag <= (list[at - 1]?.tag ?? ""))
      return index < 0 || { path: [index, "tag"], issue: "Expected tags in ascending order, each once" }
    }),
  )
  .annotate({ identifier: "AttributeList" })
