import type { Filters, Patient, RecordingHeader, SignalHeader } from "@biowave/core"
import { type AttributeList, findAttribute, minOf, parseClock } from "@biowave/core/codec"
import { MIDNIGHT, NO_DATE } from "../sections/dates.js"
import { NAMED_MANUFACTURER } from "../sections/device.js"
import { decodeFields, splitFields } from "../sections/fields.js"
import { describeTag, findField, isRepeatable, type TaggedField, type TagName, tagOf } from "../sections/tags.js"
import {
  AGE_ATTRIBUTE,
  AGE_UNITS,
  HEIGHT_UNITS,
  MAX_ZONE_MINUTES,
  NOTCH_BITS,
  NOTCH_MASK,
  SEXES,
  TEXT_ATTRIBUTES,
  UNKNOWN_DEVICE,
  WEIGHT_UNITS,
} from "./field-terms.js"
import { decodeKept, kept } from "./kept.js"

const isWord = (value: number): boolean => value >= 1 && value <= 0xffff

const text = (name: TagName, value: string | undefined): TaggedField[] =>
  value ? [{ tag: tagOf(name), kind: "text", text: value }] : []

const word = (name: TagName, value = 0): TaggedField[] =>
  isWord(Math.round(value)) ? [{ tag: tagOf(name), kind: "word", value: Math.round(value) }] : []

/** In the unit that comes nearest to the amount. */
function quantity(name: TagName, amount: number | undefined, units: ReadonlyArray<number>): TaggedField[] {
  if (amount === undefined) return []
  const ways = units
    .map((size, at) => ({ value: Math.round(amount / size), unit: at + 1, size }))
    .filter(({ value }) => isWord(value))
    .map(({ value, unit, size }) => ({ value, unit, error: Math.abs(value * size - amount) }))
  const best = ways.find(({ error }) => error <= minOf(ways, (way) => way.error) + 1e-9)
  return best ? [{ tag: tagOf(name), kind: "quantity", value: best.value, unit: best.unit }] : []
}

function patientFields({ id = "", name = "", sex, birthDate, height, weight, comment }: Patient): TaggedField[] {
  const [family, ...given] = name.split("^")
  const value = sex === "male" || sex === "female" ? SEXES.indexOf(sex) : 0
  const fields: TaggedField[] = [{ tag: tagOf("patientId"), kind: "text", text: id }]
  if (value > 0) fields.push({ tag: tagOf("sex"), kind: "byte", value })
  if (birthDate) fields.push({ tag: tagOf("birthDate"), kind: "date", date: parseClock(`${birthDate}T00:00:00`) })
  return [
    ...fields,
    ...text("lastName", family),
    ...text("firstName", given.join("^")),
    ...quantity("height", height, HEIGHT_UNITS),
    ...quantity("weight", weight, WEIGHT_UNITS),
    ...text("comment", comment),
  ]
}

function attributeFields(attributes: AttributeList): TaggedField[] {
  const [, digits, letter = ""] =
    /^(\d{3})([YMWD])$/.exec(findAttribute(attributes, AGE_ATTRIBUTE, "AS")?.values[0] ?? "") ?? []
  const fields = TEXT_ATTRIBUTES.flatMap(([name, tag, vr]) => text(name, findAttribute(attributes, tag, vr)?.values[0]))
  if (digits)
    fields.push({ tag: tagOf("age"), kind: "quantity", value: Number(digits), unit: AGE_UNITS.indexOf(letter) + 1 })
  return fields
}

/** A setting is written only if all leads share it. */
function filterFields(leads: ReadonlyArray<SignalHeader>, rest: ReadonlyArray<TaggedField>): TaggedField[] {
  const shared = (name: keyof Omit<Filters, "description">): number => {
    const value = leads[0]?.filters?.[name]
    return leads.every(({ filters }) => filters?.[name] === value) ? (value ?? 0) : 0
  }
  const notch = NOTCH_BITS[shared("notch")]
  const others = (findField(rest, "filters", "byte")?.value ?? 0) & ~NOTCH_MASK
  const fields = [...word("highPass", 100 * shared("highPass")), ...word("lowPass", shared("lowPass"))]
  return notch ? [...fields, { tag: tagOf("filters"), kind: "byte", value: notch | others }] : fields
}

function timeFields({ start, utcOffset }: RecordingHeader, rest: ReadonlyArray<TaggedField>): TaggedField[] {
  const clock = start === undefined ? undefined : parseClock(start)
  const fields: TaggedField[] = [
    { tag: tagOf("date"), kind: "date", date: clock ?? findField(rest, "date", "date")?.date ?? NO_DATE },
    { tag: tagOf("time"), kind: "time", time: clock ?? findField(rest, "time", "time")?.time ?? MIDNIGHT },
  ]
  if (utcOffset === undefined || Math.abs(utcOffset) > MAX_ZONE_MINUTES) return fields
  const { index = 0, text = "" } = findField(rest, "timeZone", "timeZone") ?? {}
  return [...fields, { tag: tagOf("timeZone"), kind: "timeZone", minutes: utcOffset, index, text }]
}

function deviceField({ equipment }: RecordingHeader, category: number, rest: ReadonlyArray<TaggedField>): TaggedField {
  const base = findField(rest, "acquiringDevice", "device")?.device ?? UNKNOWN_DEVICE
  const { manufacturer = "", model = "", serialNumber = "", software: systemSoftware = "" } = equipment
  const manufacturerCode = manufacturer ? NAMED_MANUFACTURER : base.manufacturerCode
  const device = { ...base, category, manufacturerCode, manufacturer, model, serialNumber, systemSoftware }
  return { tag: tagOf("acquiringDevice"), kind: "device", device }
}

/** Section 1. The model's own fields come before those that were kept, and replace them. */
export function fieldsOf(header: RecordingHeader, leads: ReadonlyArray<SignalHeader>, category: number): TaggedField[] {
  const { study, attributes } = header
  const rest =
    decodeKept(kept.get(attributes).fields, (section, reading) =>
      decodeFields(splitFields(section, reading.report), reading),
    ) ?? []
  const all = [
    ...patientFields(header.patient),
    ...timeFields(header, rest),
    deviceField(header, category, rest),
    ...filterFields(leads, rest),
    ...attributeFields(attributes),
    ...text("sequenceNumber", study.id),
    ...text("referralReason", study.description),
    ...text("technician", study.technician),
    ...text("acquiringInstitution", study.institution),
    ...rest.filter(({ tag, kind }) => kind === describeTag(tag).kind),
  ]
  return all
    .sort((a, b) => a.tag - b.tag)
    .filter(({ tag }, at, sorted) => isRepeatable(tag) || tag !== sorted[at - 1]?.tag)
}
