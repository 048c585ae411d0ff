import {
  type Attribute,
  type AttributeList,
  encodeUtf8,
  isPrivateCreatorTag,
  isPrivateTag,
  setAttributes,
} from "@biowave/core/codec"
import { findByKeyword, removeValues, withValues } from "../data-set/access.js"
import { spellings } from "../data-set/decimal-string.js"
import { requireLoaded } from "../data-set/deferred.js"
import { isText } from "../data-set/vr.js"
import { faultsOf } from "../iod/check-attributes.js"
import type { DicomModule, Requirement, Requirements } from "../iod/module.js"
import { applies, isEmpty, isRequired, needsValue, presenceOf, rowsOf, strayValue } from "../iod/requirements.js"
import { withoutCorrections } from "../waveform/exact.js"
import { fitLine, fitName, fitParagraphs } from "../waveform/fit-text.js"

// A recording may carry attributes from a faulty file, and what is written must be valid. Whatever is changed or
// dropped here shows as a loss.

const FITTERS: Partial<Record<Attribute["vr"], (text: string) => string | undefined>> = {
  SH: (text) => fitLine(text, 16),
  LO: (text) => fitLine(text, 64),
  UC: (text) => fitLine(text, Infinity),
  ST: (text) => fitParagraphs(text, 1024),
  LT: (text) => fitParagraphs(text, 10240),
  UT: (text) => fitParagraphs(text, Infinity),
  PN: fitName,
  CS: (text) => text.trim().toUpperCase(),
  DA: (text) => text.trim().replace(/[-./]/g, ""),
  TM: (text) => text.trim().replaceAll(":", ""),
}

/** What could stand for a faulty attribute, the closest first. */
function substitutes(attribute: Attribute): Attribute[] {
  const { tag } = attribute
  const asBytes = (values: ReadonlyArray<string>): Attribute[] =>
    isPrivateTag(tag) && !isPrivateCreatorTag(tag) ? [{ tag, vr: "UN", values: encodeUtf8(values.join("\\")) }] : []
  if (attribute.vr === "DS" || attribute.vr === "IS") {
    const { vr, values } = attribute
    return [...(values.includes(null) ? [] : [{ tag, vr, values }]), ...asBytes(spellings({ ...attribute, vr }))]
  }
  if (!isText(attribute)) return []
  const fitter = FITTERS[attribute.vr]
  const fitted = fitter ? [{ ...attribute, values: attribute.values.map((value) => fitter(value) ?? "") }] : []
  return [...asBytes(attribute.values), ...fitted]
}

/** Group lengths, character sets, signatures and pixels belong to the file that they came from. */
const isOfItsFile = (tag: string): boolean =>
  tag.endsWith("0000") || ["00080005", "4FFE0001", "7FE00010", "FFFAFFFA"].includes(tag)

/** The list with each attribute valid by itself. Private text that is not is kept as bytes. */
export const sanitised = (list: AttributeList): AttributeList =>
  withoutCorrections(list).flatMap((attribute): Attribute[] => {
    requireLoaded(attribute)
    if (isOfItsFile(attribute.tag)) return []
    if (faultsOf(attribute).length > 0)
      return substitutes(attribute)
        .filter((other) => faultsOf(other).length === 0)
        .slice(0, 1)
    if (attribute.vr !== "SQ") return [attribute]
    return [{ ...attribute, values: attribute.values.map(({ attributes }) => ({ attributes: sanitised(attributes) })) }]
  })

export interface Conforming {
  readonly top: AttributeList
  /** Values for required attributes that are missing. */
  readonly defaults: AttributeList
}

function allowedPart(attribute: Attribute, requirement: Requirement, context: Conforming): Attribute | undefined {
  const { items, maxItems } = requirement
  const conformed = (list: AttributeList) => (items ? conform(list, items, context) : list)
  const part =
    attribute.vr === "SQ"
      ? {
          ...attribute,
          values: attribute.values
            .flatMap((item) => [conformed(item.attributes)].filter((list) => list !== undefined))
            .slice(0, maxItems)
            .map((attributes) => ({ attributes })),
        }
      : attribute
  return (needsValue(requirement) && isEmpty(part)) || strayValue(part, requirement) !== undefined ? undefined : part
}

/** The list made to meet the requirements, or undefined when it lacks a value that nothing can supply. */
export function conform(
  given: AttributeList,
  requirements: Requirements,
  context: Conforming,
): AttributeList | undefined {
  let list = given
  // Conditions look at other attributes, so all that must go is gone before any is judged.
  for (const [keyword, requirement] of rowsOf(requirements)) {
    const attribute = findByKeyword(list, keyword)
    const part = attribute && allowedPart(attribute, requirement, context)
    if (part !== attribute) list = part ? setAttributes(list, [part]) : removeValues(list, [keyword])
  }
  for (const [keyword, requirement] of rowsOf(requirements)) {
    const presence = presenceOf(requirement, list, context.top)
    const present = findByKeyword(list, keyword) !== undefined
    if (present && presence === "forbidden") list = removeValues(list, [keyword])
    if (present || presence !== "required") continue
    const filler = findByKeyword(context.defaults, keyword)
    if (needsValue(requirement) && !filler) return undefined
    list = needsValue(requirement) && filler ? setAttributes(list, [filler]) : withValues(list, { [keyword]: null })
  }
  return list
}

/** An optional module that cannot be completed is dropped. */
export const conformToModules = (
  given: AttributeList,
  modules: ReadonlyArray<DicomModule>,
  defaults: AttributeList,
): AttributeList =>
  modules.reduce((list, module) => {
    if (!applies(module, list)) return list
    const fallback = isRequired(module, list)
      ? list
      : removeValues(
          list,
          rowsOf(module.attributes).map(([keyword]) => keyword),
        )
    return conform(list, module.attributes, { top: list, defaults }) ?? fallback
  }, given)
