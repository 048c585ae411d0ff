import type { Equipment, Filters, Patient, RecordingHeader } from "@biowave/core"
import {
  type Attribute,
  compact,
  formatClock,
  formatDate,
  setAttributes,
  textProblems,
  tidy,
} from "@biowave/core/codec"
import { encodeDevice, manufacturerOf, NAMED_MANUFACTURER } from "../sections/device.js"
import { encodeFields } from "../sections/fields.js"
import { type FieldOf, findField, isRepeatable, type Kind, type TaggedField, type TagName } from "../sections/tags.js"
import { UTF_8 } from "../sections/text.js"
import {
  AGE_ATTRIBUTE,
  AGE_UNITS,
  HEIGHT_UNITS,
  MAX_ZONE_MINUTES,
  NO_ZONE,
  NOTCH_BITS,
  NOTCH_MASK,
  REWRITTEN_DEVICE,
  SEXES,
  TEXT_ATTRIBUTES,
  UNKNOWN_DEVICE,
  WEIGHT_UNITS,
} from "./field-terms.js"
import { sameBytes } from "./kept.js"

export function startOf(fields: ReadonlyArray<TaggedField>): string | undefined {
  const date = findField(fields, "date", "date")?.date
  const time = findField(fields, "time", "time")?.time
  return date && time && formatClock({ ...date, ...time })
}

/** The fields of section 1 that the model has not yet taken. */
class FieldPool {
  readonly #all: ReadonlyArray<TaggedField>
  readonly left: Set<TaggedField>

  constructor(fields: ReadonlyArray<TaggedField>) {
    this.#all = fields
    const firsts = new Map(fields.toReversed().map((field) => [field.tag, field]))
    const counts = (field: TaggedField): boolean => isRepeatable(field.tag) || firsts.get(field.tag) === field
    this.left = new Set(fields.filter((field) => counts(field) && (field.kind !== "text" || field.text !== "")))
  }

  /** Interprets the first field of a tag, which leaves the pool unless that gives undefined. */
  take<K extends Kind, A>(name: TagName, kind: K, interpret: (field: FieldOf<K>) => A | undefined): A | undefined {
    const field = findField(this.#all, name, kind)
    const value = field && interpret(field)
    if (field && value !== undefined) this.left.delete(field)
    return value
  }

  text(name: TagName): string | undefined {
    return this.take(name, "text", ({ text }) => text || undefined)
  }
}

const inUnits =
  (units: ReadonlyArray<number>) =>
  ({ value, unit }: FieldOf<"quantity">): number | undefined =>
    tidy(value * (units[unit - 1] ?? 0)) || undefined

function takePatient(pool: FieldPool): Patient {
  const [family = "", given] = [pool.text("lastName"), pool.text("firstName")]
  return compact({
    id: pool.text("patientId"),
    name: given ? `${family}^${given}` : family || undefined,
    sex: pool.take("sex", "byte", ({ value }) => SEXES[value]),
    birthDate: pool.take("birthDate", "date", ({ date }) => formatDate(date.year, date.month, date.day)),
    weight: pool.take("weight", "quantity", inUnits(WEIGHT_UNITS)),
    height: pool.take("height", "quantity", inUnits(HEIGHT_UNITS)),
    comment: pool.text("comment"),
  })
}

function takeEquipment(pool: FieldPool): Equipment {
  const field = pool.take("acquiringDevice", "device", (found) => found)
  if (!field) return {}
  const { device } = field
  const manufacturer = manufacturerOf(device)
  const manufacturerCode = manufacturer || device.manufacturerCode === NAMED_MANUFACTURER ? 0 : device.manufacturerCode
  const rest = { ...device, ...REWRITTEN_DEVICE, manufacturerCode }
  if (!sameBytes(encodeDevice(rest, UTF_8), encodeDevice(UNKNOWN_DEVICE, UTF_8)))
    pool.left.add({ ...field, device: rest })
  return compact({
    manufacturer: manufacturer || undefined,
    model: device.model || undefined,
    serialNumber: device.serialNumber || undefined,
    software: device.systemSoftware || undefined,
  })
}

/** Producers write a cut-off of 0 for "not known". */
function takeFilters(pool: FieldPool): Filters | undefined {
  const filters = compact({
    highPass: pool.take("highPass", "word", ({ value }) => value / 100 || undefined),
    lowPass: pool.take("lowPass", "word", ({ value }) => value || undefined),
    notch: pool.take("filters", "byte", (field) => {
      const notch = [50, 60].find((hertz) => NOTCH_BITS[hertz] === (field.value & NOTCH_MASK))
      if (notch && field.value > NOTCH_MASK) pool.left.add({ ...field, value: field.value & ~NOTCH_MASK })
      return notch
    }),
  })
  return Object.keys(filters).length > 0 ? filters : undefined
}

const takeZone = (pool: FieldPool): number | undefined =>
  pool.take("timeZone", "timeZone", (field) => {
    if (Math.abs(field.minutes) > MAX_ZONE_MINUTES) return undefined
    if (field.index !== 0 || field.text !== "") pool.left.add({ ...field, minutes: NO_ZONE })
    return field.minutes
  })

function takeAttributes(pool: FieldPool): Attribute[] {
  const age = pool.take("age", "quantity", ({ value, unit }): Attribute | undefined => {
    const letter = AGE_UNITS[unit - 1]
    if (!letter || value > 999) return undefined
    return { tag: AGE_ATTRIBUTE, vr: "AS", values: [String(value).padStart(3, "0") + letter] }
  })
  const texts = TEXT_ATTRIBUTES.map(([name, tag, vr]) =>
    pool.take(name, "text", ({ text }): Attribute | undefined =>
      text && textProblems(vr, [text]).length === 0 ? { tag, vr, values: [text] } : undefined,
    ),
  )
  return [age, ...texts].filter((attribute) => attribute !== undefined)
}

export interface HeaderFacts {
  readonly header: Omit<RecordingHeader, "signals" | "origin">
  /** They hold for all leads. */
  readonly filters: Filters | undefined
  /** The fields that have no place in the model. */
  readonly rest: Uint8Array | undefined
}

export function headerOf(fields: ReadonlyArray<TaggedField>): HeaderFacts {
  const pool = new FieldPool(fields)
  const start = startOf(fields)
  pool.take("date", "date", ({ date }) => start || date.year + date.month + date.day === 0 || undefined)
  pool.take("time", "time", ({ time }) => start || time.hour + time.minute + time.second === 0 || undefined)
  const header = compact({
    start,
    utcOffset: takeZone(pool),
    patient: takePatient(pool),
    equipment: takeEquipment(pool),
    study: compact({
      id: pool.text("sequenceNumber"),
      description: pool.text("referralReason"),
      technician: pool.text("technician"),
      institution: pool.text("acquiringInstitution"),
    }),
    attributes: setAttributes([], takeAttributes(pool)),
  })
  const filters = takeFilters(pool)
  const left = [...pool.left].sort((a, b) => a.tag - b.tag)
  return { header, filters, rest: left.length > 0 ? encodeFields(left, UTF_8) : undefined }
}
