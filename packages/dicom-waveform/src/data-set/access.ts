import {
  ArgumentError,
  type Attribute,
  type AttributeList,
  Attribute as AttributeSchema,
  decodeArgument,
  type SequenceItem,
  setAttributes,
  type TextVr,
  type Vr,
} from "@biowave/core/codec"
import { requireLoaded } from "./deferred.js"
import type { KeywordVrs } from "./dictionary.generated.js"
import { type DictionaryEntry, entryOf, type Keyword, tagOf } from "./dictionary.js"
import { emptyAttribute } from "./values.js"
import { VRS } from "./vr.js"

interface BinaryValues {
  OB: Uint8Array
  UN: Uint8Array
  OW: Uint16Array
  OL: Uint32Array
  OV: BigUint64Array
  OF: Float32Array
  OD: Float64Array
  "OB|OW": Uint8Array | Uint16Array
  "US|OW": Uint16Array
}

type Single<V> = V extends TextVr | "AT"
  ? string
  : V extends "UV" | "SV"
    ? bigint
    : V extends keyof BinaryValues
      ? BinaryValues[V]
      : number

type ValueFor<V, Item> = V extends "SQ"
  ? ReadonlyArray<Item>
  : V extends [infer Each]
    ? ReadonlyArray<Each extends "DS" | "IS" ? number | null : Single<Each>>
    : Single<V>

/** The value of an attribute: one string, number or typed array, a list where it may have several, or its items. */
export type KeywordValue<K extends Keyword> = ValueFor<KeywordVrs[K], SequenceItem>

/** Values by keyword. `null` makes an empty attribute, and `undefined` none. An item is such values or a `SequenceItem`. */
export type KeywordValues = {
  readonly [K in Keyword]?: ValueFor<KeywordVrs[K], KeywordValues | SequenceItem> | null | undefined
}

export function findByKeyword(list: AttributeList, keyword: Keyword): Attribute | undefined {
  const tag = tagOf(keyword)
  for (const attribute of list) if (attribute.tag === tag) return attribute
  return undefined
}

const isNumeric = (vr: Vr): boolean => VRS[vr].kind === "number" || VRS[vr].kind === "decimal"

/** Whether values stated as `found` have the type that the dictionary's `expected` promises. */
const sameType = (found: Vr, expected: Vr): boolean =>
  found === expected ||
  (isNumeric(found) && isNumeric(expected)) ||
  (VRS[found].kind === "text" && VRS[expected].kind === "text")

const takesList = ({ vrs, multiplicity }: DictionaryEntry): boolean =>
  vrs[0] === "SQ" || (multiplicity !== "1" && !vrs.some((vr) => VRS[vr].kind === "binary"))

/**
 * The value of an attribute. It is undefined when the attribute is absent or empty, or when the file gave it a value
 * of another type.
 *
 * @example
 * const [group] = getValue(dataSet.attributes, "WaveformSequence") ?? []
 * const hertz = group && getValue(group.attributes, "SamplingFrequency")
 */
export function getValue<K extends Keyword>(list: AttributeList, keyword: K): KeywordValue<K> | undefined
export function getValue(list: AttributeList, keyword: Keyword): unknown {
  const attribute = findByKeyword(list, keyword)
  if (!attribute) return undefined
  requireLoaded(attribute)
  const entry = entryOf(keyword)
  const { vr, values } = attribute
  if (values.length === 0 || !entry.vrs.some((expected) => sameType(vr, expected))) return undefined
  if (ArrayBuffer.isView(values)) return values
  if (entry.vrs[1] === "OW") return Uint16Array.from(values, Number)
  if (!takesList(entry)) return values[0] ?? undefined
  return VRS[vr].kind === "decimal" &&
    VRS[entry.vrs[0] ?? vr].kind === "number" &&
    values.some((value) => value === null)
    ? undefined
    : values
}

/** Of two value representations, the values tell which. Unsigned or signed also follows Pixel Representation. */
function chooseVr([first = "UN", second]: ReadonlyArray<Vr>, values: unknown, signedPixels: boolean): Vr {
  if (second === "OW") return Object.prototype.toString.call(values) === "[object Uint8Array]" ? "OB" : "OW"
  const negative = (): boolean =>
    Array.isArray(values) && values.some((value) => typeof value === "number" && value < 0)
  return second === "SS" && (signedPixels || negative()) ? "SS" : first
}

const isItem = (item: KeywordValues | SequenceItem): item is SequenceItem => "attributes" in item

function build(keyword: string, given: unknown, signedPixels: boolean, check: boolean): Attribute {
  const { tag, vrs } = entryOf(keyword)
  if (given === null) return emptyAttribute(tag, chooseVr(vrs, [], signedPixels))
  const values = Array.isArray(given) || ArrayBuffer.isView(given) ? given : [given]
  if (vrs[0] === "SQ") {
    if (!Array.isArray(given) || given.some((item) => typeof item !== "object" || item === null)) {
      throw new ArgumentError({ message: `Invalid ${keyword}: expected a list of items` })
    }
    const items = given.map((item: KeywordValues | SequenceItem) =>
      isItem(item) ? item : { attributes: merge([], item, check) },
    )
    return { tag, vr: "SQ", values: items }
  }
  const attribute = { tag, vr: chooseVr(vrs, values, signedPixels), values }
  // `KeywordValues` pairs each keyword with values of its VR; the loop over keywords hides that from the compiler.
  return check ? decodeArgument(AttributeSchema, attribute, keyword) : (attribute as Attribute)
}

function merge(list: AttributeList, values: KeywordValues, check: boolean): AttributeList {
  const signedPixels = (values.PixelRepresentation ?? getValue(list, "PixelRepresentation")) === 1
  const given: Array<[string, unknown]> = Object.entries(values)
  return setAttributes(
    list,
    given
      .filter(([, value]) => value !== undefined)
      .map(([keyword, value]) => build(keyword, value, signedPixels, check)),
  )
}

/** A copy of the list with these attributes added or replaced. */
export const setValues = (list: AttributeList, values: KeywordValues): AttributeList => merge(list, values, true)

/**
 * Makes an attribute list. Tags and value representations come from the dictionary.
 *
 * @example
 * attributeList({ PatientName: "Doe^Jane", PatientID: null, WaveformSequence: [{ SamplingFrequency: 500 }] })
 */
export const attributeList = (values: KeywordValues): AttributeList => setValues([], values)

/** `setValues` without the check of each value, for the package's own typed calls. */
export const withValues = (list: AttributeList, values: KeywordValues): AttributeList => merge(list, values, false)

/** A copy of the list without these attributes. */
export function removeValues(list: AttributeList, keywords: ReadonlyArray<Keyword>): AttributeList {
  const tags = keywords.map(tagOf)
  return list.filter(({ tag }) => !tags.includes(tag))
}

type TextKeyword = { [K in Keyword]: KeywordVrs[K] extends TextVr ? K : never }[Keyword]

/** Text without the spaces around it, or undefined when nothing is left. */
export const getText = (list: AttributeList, keyword: TextKeyword): string | undefined =>
  getValue(list, keyword)?.trim() || undefined
