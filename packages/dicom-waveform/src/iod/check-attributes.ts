import {
  type Attribute,
  type AttributeList,
  counted,
  isPrivateCreatorTag,
  isPrivateTag,
  quoted,
  type Report,
  type Rule,
  textProblems,
} from "@biowave/core/codec"
import { areDefinedTerms } from "../data-set/character-set.js"
import { spellings } from "../data-set/decimal-string.js"
import type { Extent } from "../data-set/deferred.js"
import { entryByTag, fitsMultiplicity, nameOf, pathTo } from "../data-set/dictionary.js"
import { hasOneValue, isText, VRS } from "../data-set/vr.js"
import { rules } from "../rules.js"

export interface Checker {
  readonly report: Report
  readonly places?: WeakMap<Attribute, Extent> | undefined
}

export type Fault = readonly [Rule, string]

function textFaults(attribute: Attribute): Fault[] {
  const { vr } = attribute
  const decimal =
    attribute.vr === "DS" || attribute.vr === "IS" ? spellings({ ...attribute, vr: attribute.vr }) : undefined
  const problems = isText(attribute)
    ? textProblems(attribute.vr, attribute.values)
    : decimal
      ? textProblems(vr === "DS" ? "DS" : "IS", decimal)
      : []
  return problems.map(({ kind, message }) => [kind === "length" ? rules.valueLength : rules.valueForm, message])
}

function dictionaryFaults({ tag, vr, values }: Attribute): Fault[] {
  const entry = isPrivateCreatorTag(tag) ? { vrs: ["LO"], multiplicity: "1" } : entryByTag(tag)
  if (entry && !entry.vrs.some((expected) => expected === vr)) {
    return [[rules.valueRepresentation, `Found ${vr}, expected ${entry.vrs.join(" or ")}`]]
  }
  const multiplicity = hasOneValue(vr) ? "1" : entry?.multiplicity
  const counts = values.length > 0 && vr !== "SQ" && VRS[vr].kind !== "binary"
  return counts && multiplicity && !fitsMultiplicity(multiplicity, values.length)
    ? [[rules.multiplicity, `Found ${counted(values.length, "value")}, expected ${multiplicity}`]]
    : []
}

/** Groups that no data set may hold: commands, file meta information, items, and those of PS3.5 7.8.1. */
const isReserved = (tag: string): boolean => /^(000[012357]|FFF[EF])/.test(tag)

/** What is wrong with an attribute by itself, whatever module it is in. Its items are not looked into. */
export function faultsOf(attribute: Attribute, inMeta = false): Fault[] {
  const faults = [...dictionaryFaults(attribute), ...textFaults(attribute)]
  if (!inMeta && isReserved(attribute.tag))
    faults.push([rules.structure, `Found group ${attribute.tag.slice(0, 4)}, which is reserved`])
  if (attribute.tag === "00080005" && attribute.vr === "CS" && !areDefinedTerms(attribute.values)) {
    faults.push([
      rules.characterSet,
      `Found ${quoted(attribute.values.join("\\"))}, expected defined terms such as ISO_IR 100`,
    ])
  }
  return faults
}

const needsCreator = (tag: string): boolean => isPrivateTag(tag) && !isPrivateCreatorTag(tag) && !tag.endsWith("0000")

/** Checks the value representation, multiplicity, length and form of every attribute, at every depth. */
export function checkAttributes(list: AttributeList, parent: string, checker: Checker, inMeta = false): void {
  const creators = new Set(
    list.filter(({ tag }) => isPrivateCreatorTag(tag)).map(({ tag }) => tag.slice(0, 4) + tag.slice(6)),
  )
  for (const attribute of list) {
    const { tag } = attribute
    const faults = faultsOf(attribute, inMeta)
    if (needsCreator(tag) && !creators.has(tag.slice(0, 6)))
      faults.push([rules.privateCreator, "Found a private attribute, expected a creator for its block"])
    if (faults.length === 0 && attribute.vr !== "SQ") continue
    const path = pathTo(parent, nameOf(tag))
    for (const [rule, message] of faults)
      checker.report(rule, message, { path, offset: checker.places?.get(attribute)?.offset })
    if (attribute.vr !== "SQ") continue
    for (const [index, item] of attribute.values.entries())
      checkAttributes(item.attributes, `${path}[${index}]`, checker)
  }
}
