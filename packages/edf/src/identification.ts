import type { Equipment, Patient, Study } from "@biowave/core"
import { compact, toAscii } from "@biowave/core/codec"
import { formatLongDate, parseLongDate } from "./dates.js"

const FIELD_WIDTH = 80

/** What a field came to, and how far it is from the subfields of EDF+. */
export interface Parsed<A> {
  readonly value: A
  /** `loose`: subfields, with a fault. `free`: no subfields at all. */
  readonly form: "exact" | "loose" | "free"
}

const known = (subfield: string | undefined): string | undefined =>
  subfield === "X" ? undefined : subfield || undefined
const spaced = (subfield: string | undefined): string | undefined => known(subfield)?.replaceAll("_", " ")

/** The first `count` words, and the rest as it stands. */
function split(text: string, count: number): { words: string[]; rest: string | undefined; regular: boolean } {
  const words = text.trim().split(/ +/).slice(0, count)
  const rest = text.replace(new RegExp(`^ *([^ ]+( +|$)){0,${count}}`), "")
  return { words, rest: rest || undefined, regular: words.length === count && text.startsWith(words.join(" ")) }
}

const isLongDate = (text: string | undefined, date: string | undefined): boolean =>
  text === (date === undefined ? "X" : formatLongDate(date))

const joined = (...texts: Array<string | undefined | false>): string | undefined =>
  texts.filter(Boolean).join(" ") || undefined

export function parsePatient(text: string): Parsed<Patient> {
  const { words, rest, regular } = split(text, 4)
  const [id, sexText = "", birthText = "", name] = words
  const birthDate = parseLongDate(birthText)
  const sex = /^f(emale)?$/i.test(sexText) ? "female" : /^m(ale)?$/i.test(sexText) ? "male" : undefined
  const hasSex = sex !== undefined || /^x$/i.test(sexText)
  const hasBirth = birthDate !== undefined || /^x$/i.test(birthText)
  if (!hasSex && birthDate === undefined) return { value: compact({ comment: text || undefined }), form: "free" }
  // A subfield that makes no sense is kept in the comment.
  const comment = joined(!hasSex && sexText, !hasBirth && birthText, rest)
  return {
    value: compact({ id: known(id), sex, birthDate, name: spaced(name), comment }),
    form: regular && /^[FMX]$/.test(sexText) && isLongDate(birthText, birthDate) ? "exact" : "loose",
  }
}

export interface RecordingField {
  readonly date?: string | undefined
  readonly study: Study
  readonly equipment: Equipment
}

export function parseRecording(text: string): Parsed<RecordingField> {
  const { words, rest, regular } = split(text, 5)
  const [keyword = "", dateText = "", id, technician, model] = words
  if (!/^startdate:?$/i.test(keyword)) {
    return { value: { study: compact({ description: text || undefined }), equipment: {} }, form: "free" }
  }
  const date = parseLongDate(dateText)
  const description = joined(date === undefined && known(dateText), rest)
  return {
    value: {
      date,
      study: compact({ id: known(id), technician: spaced(technician), description }),
      equipment: compact({ model: spaced(model) }),
    },
    form: regular && keyword === "Startdate" && isLongDate(dateText, date) ? "exact" : "loose",
  }
}

const subfield = (text: string | undefined): string => toAscii(text ?? "").replaceAll(" ", "_") || "X"

/** Shortens the longest subfield until all fit, so that none is pushed out. The free text gets what is left. */
function fitted(subfields: string[], free: string | undefined): string {
  const parts = subfields.map((part) => part.slice(0, FIELD_WIDTH))
  while (parts.join(" ").length > FIELD_WIDTH) {
    const longest = parts.reduce((best, part, at) => (part.length > (parts[best]?.length ?? 0) ? at : best), 0)
    parts[longest] = parts[longest]?.slice(0, -1) ?? ""
  }
  return [...parts, toAscii(free ?? "")].join(" ").slice(0, FIELD_WIDTH)
}

const SEX_LETTERS = { female: "F", male: "M", other: "X" }

/** With `free`, a patient who has only a comment is written as that text, as plain EDF allows. */
export function formatPatient({ id, sex, birthDate, name, comment }: Patient, free: boolean): string {
  if (free && !(id || sex || birthDate || name)) return toAscii(comment ?? "")
  const birth = birthDate ? formatLongDate(birthDate) : "X"
  return fitted([subfield(id), SEX_LETTERS[sex ?? "other"], birth, subfield(name)], comment)
}

export function formatRecording({ date, study, equipment }: RecordingField, free: boolean): string {
  const device = joined(equipment.manufacturer, equipment.model)
  if (free && !(study.id || study.technician || device)) return toAscii(study.description ?? "")
  const named = [study.id, study.technician, device].map(subfield)
  return fitted(["Startdate", date ? formatLongDate(date) : "X", ...named], study.description)
}
