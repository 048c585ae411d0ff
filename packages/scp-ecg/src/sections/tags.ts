import { typedArray } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { StoredDate, StoredTime } from "./dates.js"
import { Device } from "./device.js"

const kind = <const Kind extends string, Fields extends Schema.Struct.Fields>(name: Kind, fields: Fields) =>
  Schema.Struct({ tag: Schema.Int, kind: Schema.Literal(name), ...fields })

/** A field of section 1. Vendor and reserved tags, and fields too short for their tag, are of the kind `bytes`. */
export const TaggedField = Schema.Union([
  kind("text", { text: Schema.String }),
  kind("byte", { value: Schema.Int }),
  kind("word", { value: Schema.Int }),
  kind("quantity", { value: Schema.Int, unit: Schema.Int }),
  kind("date", { date: StoredDate }),
  kind("time", { time: StoredTime }),
  kind("drug", { table: Schema.Int, class: Schema.Int, drug: Schema.Int, text: Schema.String }),
  kind("device", { device: Device }),
  kind("history", { table: Schema.Int, codes: Schema.Array(Schema.Int) }),
  kind("electrodes", { twelveLead: Schema.Int, xyz: Schema.Int }),
  kind("timeZone", { minutes: Schema.Int, index: Schema.Int, text: Schema.String }),
  kind("bytes", { bytes: typedArray<Uint8Array>(Uint8Array) }),
])
export type TaggedField = typeof TaggedField.Type
export type Kind = TaggedField["kind"]
export type FieldOf<K extends Kind> = Extract<TaggedField, { kind: K }>

/** In the order of their numbers, with the highest code that a byte or a unit may have. */
const DEFINED = [
  ["lastName", "text"],
  ["firstName", "text"],
  ["patientId", "text"],
  ["secondLastName", "text"],
  ["age", "quantity", 5],
  ["birthDate", "date"],
  ["height", "quantity", 3],
  ["weight", "quantity", 4],
  ["sex", "byte", 9],
  ["race", "byte", 3],
  ["drug", "drug"],
  ["systolicPressure", "word"],
  ["diastolicPressure", "word"],
  ["referralReason", "text"],
  ["acquiringDevice", "device"],
  ["analysingDevice", "device"],
  ["acquiringInstitution", "text"],
  ["analysingInstitution", "text"],
  ["acquiringDepartment", "text"],
  ["analysingDepartment", "text"],
  ["referringPhysician", "text"],
  ["confirmingPhysician", "text"],
  ["technician", "text"],
  ["room", "text"],
  ["urgency", "byte", 10],
  ["date", "date"],
  ["time", "time"],
  ["highPass", "word"],
  ["lowPass", "word"],
  ["filters", "byte"],
  ["comment", "text"],
  ["sequenceNumber", "text"],
  ["historyCodes", "history"],
  ["electrodes", "electrodes"],
  ["timeZone", "timeZone"],
  ["history", "text"],
] as const

export type TagName = (typeof DEFINED)[number][0]

export const tagOf = (name: TagName): number => DEFINED.findIndex(([each]) => each === name)

export function describeTag(tag: number): { name: string; kind: Kind; maxCode: number } {
  const [name, kind, maxCode = 255] = DEFINED[tag] ?? [tag >= 200 ? "vendor" : "reserved", "bytes"]
  return { name, kind, maxCode }
}

export const isRepeatable = (tag: number): boolean => [10, 13, 30, 32, 35].includes(tag) || tag >= DEFINED.length

/** The first field with this tag, if it has this kind. */
export const findField = <K extends Kind>(
  fields: ReadonlyArray<TaggedField>,
  name: TagName,
  kind: K,
): FieldOf<K> | undefined => {
  const tag = tagOf(name)
  return fields.find((each): each is FieldOf<K> => each.tag === tag && each.kind === kind)
}
