import { type Attribute, type AttributeList, quoted, type SequenceItem } from "@biowave/core/codec"
import { findByKeyword } from "../data-set/access.js"
import { pathTo } from "../data-set/dictionary.js"
import { rules } from "../rules.js"
import type { Checker, Fault } from "./check-attributes.js"
import type { DicomModule, Requirement, Requirements } from "./module.js"
import { applies, describe, isEmpty, needsValue, presenceOf, rowsOf, strayValue } from "./requirements.js"

export interface ModuleChecker extends Checker {
  readonly top: AttributeList
  readonly module: string
}

function faultOf(
  attribute: Attribute | undefined,
  requirement: Requirement,
  list: AttributeList,
  { top, module }: ModuleChecker,
): Fault | undefined {
  const { type, when, values = [], maxItems = Infinity } = requirement
  const presence = presenceOf(requirement, list, top)
  const reason = (): string => `(type ${type} in the ${module} module)`
  if (!attribute) {
    const since = when ? `, since ${describe(when)}` : ""
    return presence === "required"
      ? [rules.missingAttribute, `Found no such attribute, expected one${since} ${reason()}`]
      : undefined
  }
  if (presence === "forbidden") {
    return [
      rules.unexpectedAttribute,
      `Found the attribute, expected it only when ${when ? describe(when) : "its condition holds"} ${reason()}`,
    ]
  }
  if (needsValue(requirement) && isEmpty(attribute))
    return [rules.emptyAttribute, `Found no value, expected one ${reason()}`]
  const stray = strayValue(attribute, requirement)
  if (stray !== undefined)
    return [rules.enumeratedValue, `Found ${quoted(String(stray))}, expected one of ${values.join(", ")}`]
  const tooMany = attribute.vr === "SQ" && attribute.values.length > maxItems
  return tooMany ? [rules.itemCount, `Found ${attribute.values.length} items, expected at most ${maxItems}`] : undefined
}

export function checkItem(
  { attributes, offset }: SequenceItem,
  requirements: Requirements,
  parent: string,
  checker: ModuleChecker,
): void {
  for (const [keyword, requirement] of rowsOf(requirements)) {
    const attribute = findByKeyword(attributes, keyword)
    const fault = faultOf(attribute, requirement, attributes, checker)
    if (fault)
      checker.report(...fault, {
        path: pathTo(parent, keyword),
        offset: (attribute && checker.places?.get(attribute)?.offset) ?? offset,
      })
    if (attribute?.vr !== "SQ" || !requirement.items) continue
    for (const [index, item] of attribute.values.entries())
      checkItem(item, requirement.items, `${pathTo(parent, keyword)}[${index}]`, checker)
  }
}

export function checkModules(top: AttributeList, modules: ReadonlyArray<DicomModule>, checker: Checker): void {
  for (const { name, attributes } of modules.filter((module) => applies(module, top))) {
    checkItem({ attributes: top }, attributes, "", { ...checker, top, module: name })
  }
}
