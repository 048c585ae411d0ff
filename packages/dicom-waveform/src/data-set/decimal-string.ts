import type { AttributeList, AttributeOf } from "@biowave/core/codec"

export type DecimalAttribute = AttributeOf<"DS" | "IS">

const MAX_LENGTH = 16

/** The number that a DS or IS value spells. A decimal comma is not allowed, but has only one meaning. */
export function parseDecimal(text: string): number | null {
  if (!/^[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?$/.test(text)) return null
  const value = Number(text.replace(",", "."))
  return Number.isFinite(value) ? value : null
}

/** The closest decimal string of at most 16 characters. */
export function formatDecimal(value: number): string {
  const exact = String(value)
  if (exact.length <= MAX_LENGTH) return exact
  for (let digits = MAX_LENGTH; ; digits--) {
    const rounded = Number(value.toPrecision(digits))
    // Rounding the largest doubles up would give infinity.
    const near = Number.isFinite(rounded) ? rounded : Math.sign(value) * 1.79769313e308
    const text = [String(near), near.toExponential().replace("e+", "e")].find(({ length }) => length <= MAX_LENGTH)
    if (text !== undefined) return text
  }
}

const spell = (value: number | null): string => (value === null ? "" : formatDecimal(value))

/** The attribute of these spellings. It keeps them only when writing its numbers would give others. */
export function decimalAttribute(tag: string, vr: "DS" | "IS", text: ReadonlyArray<string>): DecimalAttribute {
  const values = text.map(parseDecimal)
  return values.every((value, at) => spell(value) === text[at]) ? { tag, vr, values } : { tag, vr, values, text }
}

/** Each value as its file spelled it while that still means the value, and otherwise spelled anew. */
export const spellings = ({ values, text }: DecimalAttribute): string[] =>
  values.map((value, at) => {
    const kept = text?.[at]
    return kept !== undefined && parseDecimal(kept.trim()) === value ? kept : spell(value)
  })

/** The list with its own decimal strings rounded as writing rounds them. */
export const asWritten = (list: AttributeList): AttributeList =>
  list.map((attribute) =>
    attribute.vr === "DS" ? decimalAttribute(attribute.tag, "DS", spellings({ ...attribute, vr: "DS" })) : attribute,
  )
