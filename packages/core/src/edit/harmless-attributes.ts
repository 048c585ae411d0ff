import type { Attribute, AttributeList, SequenceItem } from "../model/attribute.js"
import { findAttribute, isPrivateTag } from "../model/attribute-list.js"
import { isTextAttribute, textProblems } from "../model/attribute-text.js"
import { harmlessCode } from "./harmless-codes.js"

/** How attributes that are not simply kept or removed are treated. */
export interface Treatment {
  readonly replaceUid: (uid: string) => string
  /** Gives a date as `YYYYMMDD`. Absent when dates are removed. */
  readonly shiftDate: ((date: string) => string | undefined) | undefined
  readonly keepPatientTraits: boolean
}

/** Numbers that describe the measurement: all of the waveform groups, and these. */
const NUMBERS = [
  "00181068", // Multiplex Group Time Offset
  "00181069", // Trigger Time Offset
  "0018106C", // Synchronization Channel
  "0018106E", // Trigger Sample Position
  "00200011", // Series Number
  "00200012", // Acquisition Number
  "00200013", // Instance Number
  "0040A0B0", // Referenced Waveform Channels
  "0040A132", // Referenced Sample Positions
  "0040A138", // Referenced Time Offsets
  "0040A180", // Annotation Group Number
]

/** Even a coded string can hold a name, so each is kept only with the values that the standard gives it. */
const TERMS: Readonly<Record<string, RegExp>> = {
  "00080060": /^(ECG|EEG|EMG|EOG|EPS|HD|RESP|AU|POS|OT)$/, // Modality
  "0018106A": /^(SOURCE|EXTERNAL|PASSTHRU|NO TRIGGER)$/, // Synchronization Trigger
  "00181800": /^[YN]$/, // Acquisition Time Synchronized
  "00181802": /^(NTP|IRIG|GPS|SNTP|PTP)$/, // Time Distribution Protocol
  "003A0004": /^(ORIGINAL|DERIVED)$/, // Waveform Originality
  "003A0205": /^(OK|TEST DATA|DISCONNECTED|QUESTIONABLE|INVALID|UNCALIBRATED|UNZEROED)$/, // Channel Status
  "003A0317": /^(AC|DC)$/, // Waveform Amplifier Type
  "0040A040": /^CODE$/, // Value Type
  "0040A130": /^(POINT|MULTIPOINT|SEGMENT|MULTISEGMENT|BEGIN|END)$/, // Temporal Range Type
}

/** The study's, the series' and the content's date and time. */
const DATES = ["00080020", "00080021", "00080023"]
const TIMES = ["00080030", "00080031", "00080033"]
const PATIENT_AGE = "00101010"

/** Sequences of codes: channel source and its modifiers, units, concept names and values, purpose of a reference. */
const CODE_SEQUENCES = ["003A0208", "003A0209", "003A0211", "004008EA", "0040A043", "0040A168", "0040A170", "0040A195"]

/** Sequences whose items are of use only when all of these are left in them. */
const SEQUENCES: Readonly<Record<string, ReadonlyArray<string>>> = {
  "00081110": ["00081150", "00081155"], // Referenced Study
  "00081111": ["00081150", "00081155"], // Referenced Performed Procedure Step
  "0008114A": ["00081150", "00081155", "0040A170"], // Referenced Instance
  "00081199": ["00081150", "00081155"], // Referenced SOP
  "003A020A": ["00081150", "00081155", "0040A0B0"], // Source Waveform
}

/** DICOM's own UIDs name classes and syntaxes, never an instance. */
const STANDARD_UID = /^1\.2\.840\.10008(\.\d{1,4}){1,12}$/

function codeItem({ attributes }: SequenceItem): SequenceItem[] {
  const text = (tag: string): string => findAttribute(attributes, tag, "SH")?.values[0] ?? ""
  const code = harmlessCode({ value: text("00080100"), scheme: text("00080102"), version: text("00080103") })
  if (!code) return []
  const { value, scheme, version, meaning = value } = code
  const short = (tag: string, kept?: string): Attribute[] => (kept ? [{ tag, vr: "SH", values: [kept] }] : [])
  const fields = [...short("00080100", value), ...short("00080102", scheme), ...short("00080103", version)]
  return [{ attributes: [...fields, { tag: "00080104", vr: "LO", values: [meaning] }] }]
}

function harmlessItems(tag: string, items: ReadonlyArray<SequenceItem>, treatment: Treatment): SequenceItem[] {
  if (CODE_SEQUENCES.includes(tag)) return items.flatMap(codeItem)
  const needed = SEQUENCES[tag]
  if (!needed) return []
  return items
    .map((item) => ({ attributes: harmlessAttributes(item.attributes, treatment) }))
    .filter(({ attributes }) => needed.every((wanted) => attributes.some((kept) => kept.tag === wanted)))
}

/** Ages above 89 years are rare enough to point at a person. */
const cappedAge = (age: string): string => (age.endsWith("Y") && age > "090Y" ? "090Y" : age)

function harmlessText(tag: string, vr: string, value: string, treatment: Treatment): string | undefined {
  const isValid = (kind: "DA" | "TM" | "AS"): boolean => vr === kind && textProblems(kind, [value]).length === 0
  if (value === "") return undefined
  if (vr === "UI") return STANDARD_UID.test(value) ? value : treatment.replaceUid(value)
  if (DATES.includes(tag) && isValid("DA")) return treatment.shiftDate?.(value)
  if (TIMES.includes(tag) && isValid("TM")) return treatment.shiftDate && value
  if (tag === PATIENT_AGE && isValid("AS")) return treatment.keepPatientTraits ? cappedAge(value) : undefined
  return vr === "CS" && TERMS[tag]?.test(value) ? value : undefined
}

function harmless(attribute: Attribute, treatment: Treatment): Attribute | undefined {
  const { tag } = attribute
  if (isPrivateTag(tag) || ArrayBuffer.isView(attribute.values)) return undefined
  if (attribute.vr === "SQ") return { tag, vr: "SQ", values: harmlessItems(tag, attribute.values, treatment) }
  if (isTextAttribute(attribute)) {
    const { vr } = attribute
    return { tag, vr, values: attribute.values.flatMap((value) => harmlessText(tag, vr, value, treatment) ?? []) }
  }
  if (!tag.startsWith("003A") && !NUMBERS.includes(tag)) return undefined
  // A number's spelling is text from the file.
  return attribute.vr === "DS" || attribute.vr === "IS"
    ? { tag, vr: attribute.vr, values: attribute.values }
    : attribute
}

/** The attributes that are known to identify nobody, at every depth. */
export const harmlessAttributes = (list: AttributeList, treatment: Treatment): Attribute[] =>
  list.flatMap((attribute) => {
    const kept = harmless(attribute, treatment)
    return kept && kept.values.length > 0 ? [kept] : []
  })
