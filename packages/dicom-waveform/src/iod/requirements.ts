import type { Attribute, AttributeList } from "@biowave/core/codec"
import { findByKeyword } from "../data-set/access.js"
import { spellings } from "../data-set/decimal-string.js"
import { isDeferred } from "../data-set/deferred.js"
import { isKeyword, type Keyword } from "../data-set/dictionary.js"
import { isText } from "../data-set/vr.js"
import type { Condition, DicomModule, Requirement, Requirements } from "./module.js"

export type Row = readonly [Keyword, Requirement]

const rowCache = new WeakMap<Requirements, ReadonlyArray<Row>>()

export function rowsOf(requirements: Requirements): ReadonlyArray<Row> {
  const rows =
    rowCache.get(requirements) ??
    Object.entries(requirements).flatMap(([keyword, given]): Row[] =>
      isKeyword(keyword) ? [[keyword, typeof given === "string" ? { type: given } : given]] : [],
    )
  rowCache.set(requirements, rows)
  return rows
}

/** Values as enumerations list them: spaces around a code string mean nothing. */
const plainValues = ({ values }: Attribute): unknown[] =>
  ArrayBuffer.isView(values) ? [] : values.map((value) => (typeof value === "string" ? value.trim() : value))

export function holds(condition: Condition | boolean, list: AttributeList, top: AttributeList): boolean {
  if (typeof condition === "boolean") return condition
  if ("not" in condition) return !holds(condition.not, list, top)
  if ("all" in condition) return condition.all.every((part) => holds(part, list, top))
  if ("any" in condition) return condition.any.some((part) => holds(part, list, top))
  const found = findByKeyword(
    condition.top ? top : list,
    "present" in condition ? condition.present : condition.attribute,
  )
  if (!found || "present" in condition) return found !== undefined
  return plainValues(found).some((value) => condition.is.some((wanted) => wanted === value))
}

export function presenceOf(
  { type, when, otherwise }: Requirement,
  list: AttributeList,
  top: AttributeList,
): "required" | "optional" | "forbidden" {
  if (type === "3") return "optional"
  if (type === "1" || type === "2" || (when && holds(when, list, top))) return "required"
  return holds(otherwise ?? when === undefined, list, top) ? "optional" : "forbidden"
}

export const needsValue = ({ type }: Requirement): boolean => type === "1" || type === "1C"

export function isEmpty(attribute: Attribute): boolean {
  if (isDeferred(attribute)) return attribute.deferred.length === 0
  if (isText(attribute)) return attribute.values.every((value) => value.trim() === "")
  if (attribute.vr === "DS" || attribute.vr === "IS")
    return spellings({ ...attribute, vr: attribute.vr }).every((text) => text === "")
  return attribute.values.length === 0
}

/** The first value that is not among the enumerated ones. */
export const strayValue = (attribute: Attribute, { values }: Requirement): unknown =>
  values && plainValues(attribute).find((value) => !values.some((allowed) => allowed === value))

export const isRequired = ({ required = true }: DicomModule, list: AttributeList): boolean =>
  holds(required, list, list)

export const applies = (module: DicomModule, list: AttributeList): boolean =>
  isRequired(module, list) || rowsOf(module.attributes).some(([keyword]) => findByKeyword(list, keyword))

export function describe(condition: Condition): string {
  if ("all" in condition) return condition.all.map(describe).join(" and ")
  if ("any" in condition) return `(${condition.any.map(describe).join(" or ")})`
  if ("present" in condition) return `${condition.present} is present`
  if ("attribute" in condition) return `${condition.attribute} is ${condition.is.join(" or ")}`
  return "present" in condition.not ? `${condition.not.present} is absent` : `not (${describe(condition.not)})`
}
