import { concatBytes, viewOf } from "@biowave/core/codec"
import type { Section } from "../record.js"
import { rules } from "../rules.js"
import { DATE, readDate, readTime, TIME } from "./dates.js"
import { decodeDevice, encodeDevice } from "./device.js"
import { cursorOf, encodeRows, encodeTagged, encodeWords, type Reading, readTagged } from "./layout.js"
import { describeTag, isRepeatable, type Kind, type TaggedField } from "./tags.js"
import { encodeText } from "./text.js"

const TERMINATOR = 255
const REQUIRED = [2, 14, 25, 26]

const FIXED_SIZES: Partial<Record<Kind, number>> = { byte: 1, word: 2, quantity: 3, date: 4, time: 3, electrodes: 2 }
const LEAST_SIZES: Partial<Record<Kind, number>> = { ...FIXED_SIZES, drug: 3, timeZone: 4 }

/** A field before it is interpreted. `offset` is that of its tag. */
export interface RawField {
  readonly tag: number
  readonly offset: number
  readonly value: Uint8Array
}

export function splitFields(section: Pick<Section, "data" | "offset">, report: Reading["report"]): RawField[] {
  const cursor = cursorOf(section)
  const fields: RawField[] = []
  while (cursor.remaining >= 3) {
    const { tag, length, offset, value } = readTagged(cursor)
    if (tag === TERMINATOR) return fields
    if (!value) {
      const message = `Found ${cursor.remaining} bytes left in section 1, expected the ${length} of tag ${tag}`
      report(rules.overrun, message, { path: `sections[1].tags[${tag}]`, offset })
      return fields
    }
    fields.push({ tag, offset, value })
  }
  report(rules.terminator, "Found the end of section 1, expected tag 255", {
    path: "sections[1]",
    offset: cursor.offset,
  })
  return fields
}

export function decodeField({ tag, offset, value }: RawField, reading: Reading): TaggedField {
  const { report } = reading
  const { kind, name, maxCode } = describeTag(tag)
  const place = { path: `sections[1].${name}`, offset }
  const least = LEAST_SIZES[kind] ?? 0
  if (value.length < least || value.length > (FIXED_SIZES[kind] ?? Infinity)) {
    report(rules.tagSize, `Found ${value.length} bytes in tag ${tag}, expected ${least}`, place)
  }
  if (value.length < least) return { tag, kind: "bytes", bytes: value.slice() }
  const [first = 0, second = 0, third = 0] = value
  const word = first + 256 * second
  const textFrom = (start: number): string => reading.text(value.subarray(start), place).trim()
  const code = (found: number): number => {
    if (found > maxCode)
      report(rules.unknownCode, `Found the code ${found} in tag ${tag}, expected at most ${maxCode}`, place)
    return found
  }
  switch (kind) {
    case "text":
      return { tag, kind, text: textFrom(0) }
    case "byte":
      return { tag, kind, value: code(first) }
    case "word":
      return { tag, kind, value: word }
    case "quantity":
      return { tag, kind, value: word, unit: code(third) }
    case "date":
      return { tag, kind, date: readDate(value, report, place) }
    case "time":
      return { tag, kind, time: readTime(value, report, place) }
    case "drug":
      return { tag, kind, table: first, class: second, drug: third, text: textFrom(3) }
    case "device":
      return { tag, kind, device: decodeDevice(value, reading, place) }
    case "history":
      return { tag, kind, table: first, codes: Array.from(value.subarray(1)) }
    case "electrodes":
      return { tag, kind, twelveLead: first, xyz: second }
    case "timeZone":
      return {
        tag,
        kind,
        minutes: viewOf(value).getInt16(0, true),
        index: viewOf(value).getUint16(2, true),
        text: textFrom(4),
      }
    case "bytes":
      return { tag, kind, bytes: value.slice() }
  }
}

/** Section 1. A field of length 0 has no value, and is left out. */
export function decodeFields(raw: ReadonlyArray<RawField>, reading: Reading): TaggedField[] {
  const seen = new Set<number>()
  for (const { tag, offset } of raw) {
    if (seen.has(tag) && !isRepeatable(tag)) {
      reading.report(rules.repeatedTag, `Found tag ${tag} again, expected it once`, {
        path: `sections[1].tags[${tag}]`,
        offset,
      })
    }
    seen.add(tag)
  }
  const missing = REQUIRED.filter((tag) => !seen.has(tag))
  if (missing.length > 0) {
    reading.report(rules.requiredTag, `Found no tag ${missing.join(", ")}, expected 2, 14, 25 and 26`, {
      path: "sections[1]",
    })
  }
  return raw.filter(({ value }) => value.length > 0).map((each) => decodeField(each, reading))
}

function encodeValue(field: TaggedField, characterSet: number): Uint8Array {
  const withText = (head: Uint8Array, text: string): Uint8Array =>
    text === "" ? head : concatBytes([head, encodeText(text, characterSet)])
  switch (field.kind) {
    case "text":
      return encodeText(field.text, characterSet)
    case "byte":
      return Uint8Array.of(field.value)
    case "word":
      return encodeWords([field.value])
    case "quantity":
      return Uint8Array.of(field.value % 256, field.value >> 8, field.unit)
    case "date":
      return encodeRows(DATE, [field.date])
    case "time":
      return encodeRows(TIME, [field.time])
    case "drug":
      return withText(Uint8Array.of(field.table, field.class, field.drug), field.text)
    case "device":
      return encodeDevice(field.device, characterSet)
    case "history":
      return Uint8Array.from([field.table, ...field.codes])
    case "electrodes":
      return Uint8Array.of(field.twelveLead, field.xyz)
    case "timeZone":
      return withText(encodeWords([field.minutes, field.index]), field.text)
    case "bytes":
      return field.bytes
  }
}

export const encodeFields = (fields: ReadonlyArray<TaggedField>, characterSet: number): Uint8Array =>
  concatBytes([
    ...fields.map((field) => encodeTagged(field.tag, encodeValue(field, characterSet))),
    encodeTagged(TERMINATOR, new Uint8Array()),
  ])

export const textsOf = (field: TaggedField): string[] =>
  Object.values(field.kind === "device" ? field.device : field).filter((value) => typeof value === "string")
