import {
  ArgumentError,
  Attribute,
  AttributeList,
  bytesOf,
  decodeArgument,
  decodeLoose,
  enforceLimit,
  type Limits,
  limitsOf,
  setAttributes,
  type Vr,
} from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { UTF8_TERM } from "./character-set.js"
import { decimalAttribute } from "./decimal-string.js"
import { requireLoaded } from "./deferred.js"
import { nameOf, pathTo } from "./dictionary.js"
import { attributeFromBytes, isSpelled, spelledAttribute } from "./values.js"
import { isVr, VRS } from "./vr.js"

/** A data set in the JSON model of PS3.18 annex F, as DICOMweb sends it. */
export interface DicomJson {
  readonly [tag: string]: {
    readonly vr: Vr
    readonly Value?: ReadonlyArray<string | number | null | { readonly [group: string]: string } | DicomJson>
    readonly InlineBinary?: string
  }
}

type JsonValue = NonNullable<DicomJson[string]["Value"]>[number]

const NAME_GROUPS = ["Alphabetic", "Ideographic", "Phonetic"] as const

function jsonValue(value: string | number | bigint | null, vr: Vr): JsonValue {
  if (value === "" || value === null) return null
  // JSON numbers hold neither all 64-bit integers nor NaN and the infinities.
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value)
  if (vr !== "PN") return value
  const [alphabetic, ideographic, ...rest] = value.split("=")
  const groups = [alphabetic, ideographic, rest.join("=")]
  return Object.fromEntries(NAME_GROUPS.flatMap((name, at) => (groups[at] ? [[name, groups[at]]] : [])))
}

function jsonAttribute(attribute: Attribute): DicomJson[string] {
  requireLoaded(attribute)
  const { vr } = attribute
  if (attribute.values.length === 0) return { vr }
  if (attribute.vr === "SQ") return { vr, Value: attribute.values.map((item) => jsonList(item.attributes)) }
  if (attribute.tag === "00080005") return { vr, Value: [UTF8_TERM] }
  const { values } = attribute
  if (ArrayBuffer.isView(values))
    return { vr, InlineBinary: Schema.encodeSync(Schema.Uint8ArrayFromBase64)(bytesOf(values)) }
  return { vr, Value: values.map((value) => jsonValue(value, vr)) }
}

const jsonList = (list: AttributeList): DicomJson =>
  Object.fromEntries(
    list.filter(({ tag }) => !tag.endsWith("0000")).map((attribute) => [attribute.tag, jsonAttribute(attribute)]),
  )

/**
 * The DICOM JSON of an attribute list. Group lengths are left out, and Specific Character Set becomes UTF-8.
 *
 * @example
 * const text = JSON.stringify(toDicomJson(dataSet.attributes))
 */
export function toDicomJson(list: AttributeList): DicomJson {
  decodeArgument(AttributeList, list, "attribute list")
  return jsonList(list)
}

const Text = Schema.optional(Schema.String)
const PersonName = Schema.Struct({ Alphabetic: Text, Ideographic: Text, Phonetic: Text })
const Members = Schema.Record(
  Schema.String,
  Schema.Struct({
    vr: Schema.String.pipe(Schema.refine(isVr, { expected: "a value representation" })),
    Value: Schema.optional(Schema.NullOr(Schema.Array(Schema.Unknown))),
    // An early edition showed these two in lists of one, and some servers follow it.
    InlineBinary: Schema.optional(Schema.Union([Schema.String, Schema.Tuple([Schema.String])])),
    BulkDataURI: Schema.optional(Schema.Union([Schema.String, Schema.Tuple([Schema.String])])),
  }),
)

/** The options of `fromDicomJson`. */
export interface FromDicomJsonOptions {
  /** Gives the little endian bytes that a `BulkDataURI` stands for. Nothing is fetched, and without it one is an error. */
  readonly bulkData?: ((uri: string) => Uint8Array) | undefined
  readonly limits?: Partial<Limits> | undefined
}

function modelValue(value: unknown, vr: Vr, what: string): unknown {
  const { kind } = VRS[vr]
  if (kind === "text" && value === null) return ""
  if (vr === "PN" && typeof value !== "string") {
    const name = decodeArgument(PersonName, value, what)
    const groups = NAME_GROUPS.map((group) => name[group] ?? "")
    return groups.slice(0, groups.findLastIndex(Boolean) + 1).join("=")
  }
  if (kind === "tag" && typeof value === "string") return value.toUpperCase()
  if (kind === "bigint" && typeof value !== "object" && /^-?\d{1,20}$/.test(String(value))) return BigInt(String(value))
  const spellsNumber = typeof value === "string" && value !== "" && (value === "NaN" || !Number.isNaN(Number(value)))
  return kind === "number" && spellsNumber ? Number(value) : value
}

function fromValues(tag: string, vr: Vr, given: ReadonlyArray<unknown>, what: string): Attribute {
  if ((vr === "DS" || vr === "IS") && given.some((value) => typeof value === "string")) {
    const spelled = decodeArgument(
      Schema.Array(Schema.NullOr(Schema.Union([Schema.String, Schema.Finite]))),
      given,
      what,
    )
    return decimalAttribute(
      tag,
      vr,
      spelled.map((value) => String(value ?? "").trim()),
    )
  }
  return decodeArgument(Attribute, { tag, vr, values: given.map((value) => modelValue(value, vr, what)) }, what)
}

function fromMembers(json: unknown, path: string, depth: number, options: FromDicomJsonOptions): AttributeList {
  enforceLimit(limitsOf(options.limits), "maxDepth", depth, "The nesting of sequences")
  const members = Object.entries(decodeArgument(Members, json, `DICOM JSON${path && ` at ${path}`}`))
  const attributes = members.map(([key, { vr, Value, InlineBinary, BulkDataURI }]): Attribute => {
    const tag = key.toUpperCase()
    const refuse = (message: string): never => {
      throw new ArgumentError({ message: `Invalid DICOM JSON at ${pathTo(path, key)}: ${message}` })
    }
    if (!/^[\dA-F]{8}$/.test(tag)) refuse("expected a tag of eight hexadecimal digits")
    const here = pathTo(path, nameOf(tag))
    const what = `DICOM JSON at ${here}`
    const packed =
      BulkDataURI !== undefined || InlineBinary !== undefined || (VRS[vr].kind === "binary" && !Value?.length)
    if (!packed && vr !== "SQ") return fromValues(tag, vr, Value ?? [], what)
    if (!packed) {
      const values = (Value ?? []).map((item, index) => ({
        attributes: fromMembers(item ?? {}, `${here}[${index}]`, depth + 1, options),
      }))
      return { tag, vr: "SQ", values }
    }
    if (vr === "SQ") return refuse("expected items as Value")
    const bytes =
      BulkDataURI === undefined
        ? decodeArgument(Schema.Uint8ArrayFromBase64, String(InlineBinary ?? ""), what)
        : (options.bulkData?.(String(BulkDataURI)) ??
          refuse("found a BulkDataURI; give its bytes with the option bulkData"))
    if (bytes.length % VRS[vr].bytes !== 0) refuse(`found ${bytes.length} bytes, expected whole ${vr} values`)
    return isSpelled(vr) ? spelledAttribute(tag, vr, decodeLoose(bytes)) : attributeFromBytes(tag, vr, bytes)
  })
  return setAttributes([], attributes)
}

/**
 * The attribute list of one data set in DICOM JSON, as `JSON.parse` gives it.
 *
 * @example
 * const attributes = fromDicomJson({ "00100010": { vr: "PN", Value: [{ Alphabetic: "Doe^Jane" }] } })
 */
export const fromDicomJson = (json: unknown, options: FromDicomJsonOptions = {}): AttributeList =>
  fromMembers(json, "", 0, options)
