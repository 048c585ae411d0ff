import { type Code, quoted, type SequenceItem, standardUnit, unitFromMdc } from "@biowave/core/codec"
import type { KeywordValues } from "../data-set/access.js"
import { codeItem, firstCode, firstMeaning, localCode, unlessLocal } from "./codes.js"

/** UCUM's arbitrary unit, for a scale whose unit is not known. */
const ARBITRARY: Code = { scheme: "UCUM", value: "[arb'U]", meaning: "arbitrary unit" }

/** ISO/IEEE 11073 units are in partition 4, written `4:4275` or as the one number 266419. */
function mdcUnit(value: string): string | undefined {
  const [, term, whole] = /^(?:4:(\d+)|(\d+))$/.exec(value) ?? []
  return unitFromMdc(term === undefined ? Number(whole) % 0x10000 : Number(term))?.ucum
}

/** The code decides. `disagree` is told when its meaning names another unit. */
export function readUnit(
  items: ReadonlyArray<SequenceItem> | undefined,
  disagree?: (message: string) => void,
): { unit: string; unitCode: Code | undefined } {
  const code = unlessLocal(firstCode(items))
  const meaning = firstMeaning(items) ?? ""
  const ucum =
    code?.scheme.toUpperCase() === "UCUM" ? code.value : code?.scheme === "MDC" ? mdcUnit(code.value) : undefined
  if (ucum === ARBITRARY.value) return { unit: "", unitCode: undefined }
  const meant = ucum === meaning ? undefined : standardUnit(meaning)?.ucum
  if (ucum === undefined) {
    return { unit: code && !meant && /^[mun]V$/.test(code.value) ? code.value : meaning, unitCode: code }
  }
  if (meant === undefined || meant === standardUnit(ucum)?.ucum) return { unit: ucum, unitCode: code }
  // UCUM also has a form in capitals, in which MV is the millivolt.
  const unit = ucum === meant.toUpperCase() ? meant : ucum
  if (unit !== meant) disagree?.(`Found the unit ${quoted(ucum)} with the meaning ${quoted(meaning)}. The code is used`)
  return { unit, unitCode: code }
}

export function unitItem(unit: string, given?: Code): KeywordValues {
  const known = standardUnit(unit)
  // A code of the recording's own counts only while it agrees with the unit.
  const agrees = given && (!known || (given.scheme === "UCUM" && standardUnit(given.value)?.ucum === known.ucum))
  if (agrees) return codeItem(given, unit)
  if (known) return codeItem({ scheme: "UCUM", value: known.ucum }, known.ucum === "1" ? "no units" : known.ucum)
  return codeItem(unit.trim() === "" ? ARBITRARY : localCode(unit), unit)
}
