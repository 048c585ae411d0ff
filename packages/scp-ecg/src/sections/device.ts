import { concatBytes, field, fieldTable } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { rules } from "../rules.js"
import { encodeRows, integersOf, type Reading } from "./layout.js"
import { encodeText } from "./text.js"

const { uint8, uint16 } = field

const IDENTITY = fieldTable({
  institutionNumber: uint16,
  departmentNumber: uint16,
  deviceNumber: uint16,
  type: uint8,
  manufacturerCode: uint8,
})
const ABILITIES = fieldTable({
  protocolVersion: uint8,
  category: uint8,
  characterSet: uint8,
  abilities: uint8,
  mains: uint8,
})
export const DEVICE = fieldTable({
  identity: field.bytes(IDENTITY.size),
  model: field.bytes(6),
  abilities: field.bytes(ABILITIES.size),
  reserved: field.bytes(16),
  firstTextLength: uint8,
})

/** The value of tags 14 and 15. */
export const Device = Schema.Struct({
  ...integersOf(IDENTITY),
  model: Schema.String,
  ...integersOf(ABILITIES),
  analysisProgram: Schema.String,
  serialNumber: Schema.String,
  systemSoftware: Schema.String,
  scpSoftware: Schema.String,
  manufacturer: Schema.String,
})
export type Device = typeof Device.Type

export const NAMED_MANUFACTURER = 255
const LEGACY_MANUFACTURERS = (
  ",Burdick,Cambridge,Compumed,Datamed,Fukuda,Hewlett-Packard,Marquette,Mortara,Nihon Kohden,Okin,Quinton,Siemens," +
  "Spacelabs,Telemed,Hellige,Esaote,Schiller,Picker-Schwarzer,Elettronica Trentina,Zwönitz"
).split(",")

export const manufacturerOf = (device: Device): string =>
  device.manufacturer || (LEGACY_MANUFACTURERS[device.manufacturerCode] ?? "")

/** The texts after the fixed part, each with its NUL. */
function splitTexts(bytes: Uint8Array): Uint8Array[] {
  const texts: Uint8Array[] = []
  for (let at = 0; at < bytes.length && texts.length < 5; ) {
    const end = bytes.indexOf(0, at) + 1 || bytes.length
    const text = bytes.subarray(at, end)
    // Some producers put a length, with or without the NUL, before every text and not just the first.
    const [first = 0] = text
    const counted = texts.length > 0 && first > 0 && first < 0x20 && [1, 2].includes(text.length - first)
    texts.push(counted ? text.subarray(1) : text)
    at = end
  }
  return texts
}

export function decodeDevice(
  bytes: Uint8Array,
  { report, text }: Reading,
  place: { path: string; offset: number },
): Device {
  const padded = new Uint8Array(DEVICE.size)
  padded.set(bytes.subarray(0, DEVICE.size))
  const fixed = DEVICE.read(padded)
  const texts = splitTexts(bytes.subarray(DEVICE.size)).map((each) => text(each, place).trim())
  if (texts.length < 5) {
    const message = `Found a device of ${bytes.length} bytes with ${texts.length} texts, expected ${DEVICE.size} bytes and 5 texts`
    report(rules.tagSize, message, place)
  }
  const [analysisProgram = "", serialNumber = "", systemSoftware = "", scpSoftware = "", manufacturer = ""] = texts
  const abilities = ABILITIES.read(fixed.abilities)
  if (abilities.category < 0x90) {
    report(rules.unknownCode, `Found the category 0x${abilities.category.toString(16)}, expected 0x90 or above`, place)
  }
  return {
    ...IDENTITY.read(fixed.identity),
    model: text(fixed.model, place).trim(),
    ...abilities,
    ...{ analysisProgram, serialNumber, systemSoftware, scpSoftware, manufacturer },
  }
}

export function encodeDevice(device: Device, characterSet: number): Uint8Array {
  const first = encodeText(device.analysisProgram, characterSet, 255)
  const others = [device.serialNumber, device.systemSoftware, device.scpSoftware, device.manufacturer]
  const fixed = new Uint8Array(DEVICE.size)
  DEVICE.write(fixed, {
    identity: encodeRows(IDENTITY, [device]),
    model: encodeText(device.model, characterSet, DEVICE.fields.model.size),
    abilities: encodeRows(ABILITIES, [{ ...device, characterSet }]),
    firstTextLength: first.length,
  })
  return concatBytes([fixed, first, ...others.map((text) => encodeText(text, characterSet))])
}
