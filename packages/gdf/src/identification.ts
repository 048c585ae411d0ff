import type { Patient, RecordingHeader } from "@biowave/core"
import { bci2000Attributes, compact, decodeLatin1, ignore, untilNul } from "@biowave/core/codec"
import { gdfAttributes } from "./attributes.js"
import type { FixedFields } from "./header.js"
import type { Headers } from "./headers.js"
import { decodeTags, decodeTexts, encodeTags, encodeTexts, TAG, type Tag, valueOfTag } from "./tags.js"
import { clockOf, timeOf } from "./time.js"

/** Who and what was recorded: all of a header but its signals and its times. */
export type Identification = Pick<RecordingHeader, "patient" | "equipment" | "study" | "attributes">
type Kept = ReturnType<typeof gdfAttributes.get>

const SEXES = [undefined, "male", "female"] as const
const HANDS = [undefined, "right", "left", "both"] as const
const OVER_RANGE = 255
const UNKNOWN = "X"

const bitPairs = (byte: number): number[] => [0, 2, 4, 6].map((shift) => (byte >> shift) & 3)
const byteOfPairs = (pairs: ReadonlyArray<number>): number =>
  pairs.slice(0, 4).reduce((byte, pair, at) => byte | ((pair & 3) << (2 * at)), 0)

/** Undefined when all the values are 0 or NaN, which is how writers leave a field out. */
const ifSet = <A extends ArrayLike<number>>(values: A): A | undefined =>
  Array.from(values).some(Boolean) ? values : undefined

/** Version 1 has eight bytes for an id. Writers put text there, or blanks, or a number. */
function splitId(bytes: Uint8Array): { text?: string | undefined; bytes?: Uint8Array } {
  const text = decodeLatin1(untilNul(bytes))
  const isText = /^[ -~]*$/.test(text) && !bytes.subarray(text.length).some((byte) => byte !== 0 && byte !== 32)
  return isText ? { text: text.trim() || undefined } : { bytes }
}

function decodePatient(fixed: FixedFields): Patient {
  const [, id, name, rest] = /^ *(\S*)\s*(\S*)\s*(.*)$/s.exec(fixed.patient) ?? []
  const known = (text: string | undefined): string | undefined => (text && !/^X( +X)*$/.test(text) ? text : undefined)
  const measured = (value: number): number | undefined => (value > 0 && value < OVER_RANGE ? value : undefined)
  const [sex = 0, hand = 0] = bitPairs(fixed.traits)
  return compact({
    id: known(id),
    name: known(name)?.replaceAll("_", " "),
    sex: SEXES.at(sex),
    birthDate: clockOf(fixed.birthDate)?.slice(0, 10),
    weight: measured(fixed.weight),
    height: measured(fixed.height),
    handedness: HANDS.at(hand),
    comment: known(rest),
  })
}

const MAPPED_TAGS = [TAG.eventTexts, TAG.bci2000, TAG.device, TAG.technician, TAG.institution]

function otherTags({ tags, fixed }: Headers): Tag[] {
  const isMapped = ({ tag, value }: Tag): boolean => MAPPED_TAGS.includes(tag) && valueOfTag(tags, tag) === value
  const address = fixed.ipAddress.some((byte) => byte !== 0 && byte !== 32)
    ? [{ tag: TAG.ipAddress, value: fixed.ipAddress.slice(0, 4) }]
    : []
  return [...tags.filter((tag) => !isMapped(tag)), ...address]
}

/** `more` are the private attributes that depend on the events. */
export function decodeIdentification(headers: Headers, more: Kept): Identification {
  const { fixed, tags } = headers
  const textsOf = (tag: number, count: number): Array<string | undefined> =>
    decodeTexts(valueOfTag(tags, tag), count).map((text) => text || undefined)
  const [manufacturer, model, software, serialNumber] = textsOf(TAG.device, 4)
  const [laboratory, technician] = [splitId(fixed.laboratoryId), splitId(fixed.technicianId)]
  const [parameters] = textsOf(TAG.bci2000, 1)
  const position = (values: ReadonlyArray<number>) => (values.every(Number.isFinite) ? ifSet(values) : undefined)
  const attributes = gdfAttributes.set([], {
    equipmentId: fixed.equipmentId.some((byte) => byte !== 0 && byte !== 32) ? fixed.equipmentId : undefined,
    laboratoryId: laboratory.bytes,
    technicianId: technician.bytes,
    habits: ifSet(bitPairs(fixed.habits)),
    impairments: ifSet(bitPairs(fixed.traits).slice(2)),
    overRange: ifSet([fixed.weight, fixed.height].map((value) => Number(value === OVER_RANGE))),
    place: ifSet(fixed.place),
    headSize: ifSet(fixed.headSize),
    referencePosition: position(fixed.referencePosition),
    groundPosition: position(fixed.groundPosition),
    tags: ifSet(encodeTags(otherTags(headers))),
    ...more,
  })
  return {
    patient: decodePatient(fixed),
    equipment: compact({ manufacturer, model, serialNumber, software }),
    study: compact({
      description: fixed.recording || undefined,
      technician: textsOf(TAG.technician, 1)[0] ?? technician.text,
      institution: textsOf(TAG.institution, 1)[0] ?? laboratory.text,
    }),
    attributes: parameters ? bci2000Attributes.set(attributes, { parameters: [parameters] }) : attributes,
  }
}

export function encodeIdentification({ patient, study, attributes }: Identification): Partial<FixedFields> {
  const kept = gdfAttributes.get(attributes)
  const word = (text: string | undefined): string => text?.trim().replace(/[\s\0]/g, "_") || UNKNOWN
  const measured = (value: number | undefined, at: number): number =>
    value === undefined ? (kept.overRange?.[at] ? OVER_RANGE : 0) : Math.min(OVER_RANGE, Math.round(value))
  const sex = patient.sex === "other" ? 0 : SEXES.indexOf(patient.sex)
  return {
    patient: [word(patient.id), word(patient.name), patient.comment].filter(Boolean).join(" "),
    habits: byteOfPairs(kept.habits ?? []),
    weight: measured(patient.weight, 0),
    height: measured(patient.height, 1),
    traits: byteOfPairs([sex, HANDS.indexOf(patient.handedness), ...(kept.impairments ?? [])]),
    recording: [study.id, study.description].filter(Boolean).join(" "),
    place: kept.place,
    birthDate: patient.birthDate === undefined ? 0n : timeOf(`${patient.birthDate}T00:00:00`),
    equipmentId: kept.equipmentId,
    headSize: kept.headSize,
    referencePosition: kept.referencePosition,
    groundPosition: kept.groundPosition,
  }
}

/** The entries of header 3, but for the event texts. */
export function identificationTags({ equipment, study, attributes }: Identification): Tag[] {
  const entry = (tag: number, texts: ReadonlyArray<string | undefined>): Tag[] =>
    texts.some(Boolean) ? [{ tag, value: encodeTexts(texts.map((text) => text ?? "")) }] : []
  const others = decodeTags(gdfAttributes.get(attributes).tags ?? new Uint8Array(), 0, ignore)
  const mapped = [
    ...entry(TAG.bci2000, [bci2000Attributes.get(attributes).parameters?.join("\r\n")]),
    ...entry(TAG.device, [equipment.manufacturer, equipment.model, equipment.software, equipment.serialNumber]),
    ...entry(TAG.technician, [study.technician]),
    ...entry(TAG.institution, [study.institution]),
  ]
  // A repeated entry must not take the place of a field that has been removed since.
  const isHarmless = ({ tag }: Tag): boolean => !MAPPED_TAGS.includes(tag) || valueOfTag(mapped, tag) !== undefined
  return [...mapped, ...others.filter(isHarmless)].sort((a, b) => a.tag - b.tag)
}
