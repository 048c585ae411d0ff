import { WRITTEN_VERSION } from "../record.js"
import type { Device } from "../sections/device.js"
import type { TagName } from "../sections/tags.js"

/** Centimetres and kilograms in one of each unit, by its code less 1. */
export const HEIGHT_UNITS = [1, 2.54, 0.1]
export const WEIGHT_UNITS = [1, 0.001, 0.45359237, 0.028349523125]

export const SEXES = [undefined, "male", "female"] as const

export const AGE_ATTRIBUTE = "00101010"
/** DICOM's letter for each unit of age, by its code less 1. It has none for hours. */
export const AGE_UNITS = ["Y", "M", "W", "D"]

/** Text fields that DICOM has a tag for. */
export const TEXT_ATTRIBUTES: ReadonlyArray<readonly [name: TagName, tag: string, vr: "LO" | "LT" | "PN"]> = [
  ["referringPhysician", "00080090", "PN"],
  ["acquiringDepartment", "00081040", "LO"],
  ["confirmingPhysician", "00081060", "PN"],
  ["history", "001021B0", "LT"],
]

export const NOTCH_BITS: Readonly<Record<number, number>> = { 60: 1, 50: 2 }
export const NOTCH_MASK = 3

export const NO_ZONE = 0x7fff
export const MAX_ZONE_MINUTES = 780

/** The parts of tag 14 that describe the file, or that the model holds. The writer fills them in. */
export const REWRITTEN_DEVICE = {
  model: "",
  serialNumber: "",
  systemSoftware: "",
  manufacturer: "",
  scpSoftware: "biowave",
  protocolVersion: WRITTEN_VERSION,
  category: 0xa0,
  characterSet: 0,
}

export const UNKNOWN_DEVICE: Device = {
  ...REWRITTEN_DEVICE,
  institutionNumber: 0,
  departmentNumber: 0,
  deviceNumber: 0,
  type: 1,
  manufacturerCode: 0,
  abilities: 0,
  mains: 0,
  analysisProgram: "",
}
