import type { Keyword } from "../data-set/dictionary.js"
import type { Condition, Requirement, Requirements } from "./module.js"

export const absent = (...keywords: Keyword[]): Condition => ({
  all: keywords.map((present) => ({ not: { present } })),
})
export const YES_OR_NO: Requirement = { type: "3", values: ["YES", "NO"] }

/** PS3.3 table 8.8-1. */
export const CODE: Requirements = {
  CodeValue: { type: "1C", when: absent("LongCodeValue", "URNCodeValue") },
  CodingSchemeDesignator: {
    type: "1C",
    when: { any: [{ present: "CodeValue" }, { present: "LongCodeValue" }] },
    otherwise: true,
  },
  CodingSchemeVersion: "1C",
  CodeMeaning: "1",
  LongCodeValue: "1C",
  URNCodeValue: "1C",
}

export const ONE_CODE = { maxItems: 1, items: CODE } as const

/** PS3.3 table 10-11. */
export const INSTANCE_REFERENCE: Requirements = { ReferencedSOPClassUID: "1", ReferencedSOPInstanceUID: "1" }

/** The attribute that holds a content item's value, by its Value Type. */
export const CONTENT_VALUES = {
  DATETIME: "DateTime",
  DATE: "Date",
  TIME: "Time",
  PNAME: "PersonName",
  UIDREF: "UID",
  TEXT: "TextValue",
  CODE: "ConceptCodeSequence",
  NUMERIC: "NumericValue",
} as const satisfies Record<string, Keyword>

const ofType = (...types: string[]): Requirement => ({
  type: "1C",
  when: { attribute: "ValueType", is: types },
  // A missing type is one fault, and does not also make the value unexpected.
  otherwise: absent("ValueType"),
})

/** PS3.3 table 10-2. */
export const CONTENT_ITEM: Requirements = {
  ValueType: { type: "1", values: [...Object.keys(CONTENT_VALUES), "COMPOSITE", "IMAGE", "WAVEFORM"] },
  ConceptNameCodeSequence: { type: "1", ...ONE_CODE },
  ...Object.fromEntries(Object.entries(CONTENT_VALUES).map(([type, keyword]) => [keyword, ofType(type)])),
  ConceptCodeSequence: { ...ofType("CODE"), ...ONE_CODE },
  MeasurementUnitsCodeSequence: { ...ofType("NUMERIC"), ...ONE_CODE },
  ReferencedSOPSequence: { ...ofType("COMPOSITE", "IMAGE", "WAVEFORM"), maxItems: 1, items: INSTANCE_REFERENCE },
}
