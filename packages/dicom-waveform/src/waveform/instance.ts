import {
  type AttributeList,
  Equipment,
  ignore,
  Patient,
  quoted,
  RecordingHeader,
  type Report,
  Study,
  tidy,
} from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { getText, getValue, type KeywordValues, removeValues, withValues } from "../data-set/access.js"
import { asWritten } from "../data-set/decimal-string.js"
import type { Keyword } from "../data-set/dictionary.js"
import { rules } from "../rules.js"
import { dateOf, formatOffset, parseDate, parseDateTime, parseOffset, timeOf, UNKNOWN_START } from "./date-time.js"
import { type Corrections, corrected, correctionsFor } from "./exact.js"
import { fitLine, fitName, fitParagraphs } from "./fit-text.js"

/** The parts of a header that the top level of a data set gives. */
export type Instance = Pick<RecordingHeader, "start" | "utcOffset" | "patient" | "equipment" | "study" | "attributes">

/** What stands in a required attribute of the equipment that the recording does not name. */
export const UNKNOWN = "UNKNOWN"

const SEXES = { F: "female", M: "male", O: "other" } as const
const Clock = Schema.Struct({ start: RecordingHeader.fields.start, utcOffset: RecordingHeader.fields.utcOffset })

const known = (text: string | undefined): string | undefined => (text === UNKNOWN ? undefined : text)
const named = (text: string | undefined): string | undefined => (text && /[^ ^=\\]/.test(text) ? text : undefined)
const positive = (value: number): number | undefined => (value > 0 && Number.isFinite(value) ? value : undefined)
const joined = (values: ReadonlyArray<string> | undefined): string | undefined => values?.join("\\").trim() || undefined

function readStart(list: AttributeList, report: Report): Pick<Instance, "start" | "utcOffset"> {
  const text = getText(list, "AcquisitionDateTime")
  const stated = parseDateTime(text)
  const others = (["Acquisition", "Content"] as const).map((kind) =>
    parseDateTime(`${getText(list, `${kind}Date`)}${getText(list, `${kind}Time`) ?? ""}`),
  )
  const sameDay = (clock: string): boolean => !stated || dateOf(clock) === dateOf(stated.clock)
  const start = (stated?.hasTime ? stated : (others.find((other) => other?.hasTime && sameDay(other.clock)) ?? stated))
    ?.clock
  if (!stated?.hasTime && (text ?? start) !== undefined) {
    const taken = start === undefined ? "the start is unknown" : `took ${start} as the start`
    report(rules.start, `Found ${text ? quoted(text) : "no value"}, expected a date and time; ${taken}`, {
      path: "AcquisitionDateTime",
    })
  }
  return {
    start: start === UNKNOWN_START ? undefined : start,
    utcOffset: stated?.utcOffset ?? parseOffset(getText(list, "TimezoneOffsetFromUTC")),
  }
}

const TAKEN: ReadonlyArray<Keyword> = [
  "SpecificCharacterSet",
  "AcquisitionDateTime",
  "TimezoneOffsetFromUTC",
  "WaveformSequence",
  "WaveformAnnotationSequence",
  "PatientID",
  "PatientName",
  "PatientComments",
  "Manufacturer",
  "ManufacturerModelName",
  "DeviceSerialNumber",
  "SoftwareVersions",
  "StudyID",
  "StudyDescription",
  "OperatorsName",
  "InstitutionName",
  "DataSetTrailingPadding",
]

/** The list without what typed fields and the encoding stand for. */
export const withoutTyped = (list: AttributeList): AttributeList =>
  removeValues(list, TAKEN).filter(({ tag }) => !tag.endsWith("0000"))

export function readInstance(list: AttributeList, corrections: Corrections | undefined, report: Report): Instance {
  const patient: Patient = {
    id: getText(list, "PatientID"),
    name: named(getText(list, "PatientName")),
    sex: Object.entries(SEXES).find(([letter]) => letter === getText(list, "PatientSex")?.toUpperCase())?.[1],
    birthDate: parseDate(getText(list, "PatientBirthDate")),
    weight: positive(getValue(list, "PatientWeight") ?? 0),
    height: positive(tidy(100 * (getValue(list, "PatientSize") ?? 0))),
    comment: getText(list, "PatientComments"),
  }
  const equipment = {
    manufacturer: known(getText(list, "Manufacturer")),
    model: known(getText(list, "ManufacturerModelName")),
    serialNumber: known(getText(list, "DeviceSerialNumber")),
    software: known(joined(getValue(list, "SoftwareVersions"))),
  }
  const study = {
    id: getText(list, "StudyID"),
    description: getText(list, "StudyDescription"),
    technician: named(joined(getValue(list, "OperatorsName"))),
    institution: getText(list, "InstitutionName"),
  }
  // A value that gave no typed field stays an attribute.
  const typed = [
    ["PatientSex", patient.sex],
    ["PatientBirthDate", patient.birthDate],
    ["PatientWeight", patient.weight],
    ["PatientSize", patient.height],
  ] as const
  const used = typed
    .filter(([keyword, value]) => value !== undefined || getValue(list, keyword) === undefined)
    .map(([keyword]) => keyword)
  const filler: Keyword[] = getText(list, "ContentDate") === dateOf(UNKNOWN_START) ? ["ContentDate", "ContentTime"] : []
  return {
    ...corrected(Clock, readStart(list, report), corrections, report),
    patient: corrected(Patient, patient, corrections, report, "patient."),
    equipment: corrected(Equipment, equipment, corrections, report, "equipment."),
    study: corrected(Study, study, corrections, report, "study."),
    attributes: removeValues(withoutTyped(list), [...used, ...filler]),
  }
}

const each = (text: string | undefined, fitOne: (value: string) => string | undefined): string[] | undefined =>
  text?.split("\\").flatMap((value) => fitOne(value) ?? [])

export function instanceValues({
  start = UNKNOWN_START,
  utcOffset,
  patient,
  equipment,
  study,
}: Instance): KeywordValues {
  return {
    AcquisitionDateTime: dateOf(start) + timeOf(start) + (formatOffset(utcOffset) ?? ""),
    TimezoneOffsetFromUTC: formatOffset(utcOffset),
    PatientID: fitLine(patient.id, 64),
    PatientName: fitName(patient.name),
    PatientSex: Object.entries(SEXES).find(([, sex]) => sex === patient.sex)?.[0],
    PatientBirthDate: patient.birthDate && dateOf(patient.birthDate),
    PatientWeight: patient.weight,
    PatientSize: patient.height && tidy(patient.height / 100),
    PatientComments: fitParagraphs(patient.comment, 10240),
    Manufacturer: fitLine(equipment.manufacturer, 64),
    ManufacturerModelName: fitLine(equipment.model, 64),
    DeviceSerialNumber: fitLine(equipment.serialNumber, 64),
    SoftwareVersions: each(equipment.software, (value) => fitLine(value, 64)),
    StudyID: fitLine(study.id, 16),
    StudyDescription: fitLine(study.description, 64),
    OperatorsName: each(study.technician, fitName),
    InstitutionName: fitLine(study.institution, 64),
  }
}

export function instanceCorrections(meant: Instance): Corrections {
  const standard = readInstance(asWritten(withValues([], instanceValues(meant))), undefined, ignore)
  return {
    ...correctionsFor(Clock, standard, meant),
    ...correctionsFor(Patient, standard.patient, meant.patient, "patient."),
    ...correctionsFor(Equipment, standard.equipment, meant.equipment, "equipment."),
    ...correctionsFor(Study, standard.study, meant.study, "study."),
  }
}
