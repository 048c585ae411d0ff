import type { Code } from "@biowave/core"
import { decodeTexts, encodeTexts, TAG, type Tag, valueOfTag } from "./tags.js"

export const END_MARK = 0x8000
export const SPARSE_SAMPLE = 0x7fff
export const SEGMENT_BREAK = 0x7ffe
/** Codes from 1 to this one have their texts in header 3. */
export const LAST_USER_CODE = 255

const numbered = (first: number, names: ReadonlyArray<string>): Array<[number, string]> =>
  names.map((name, at) => [first + at, name])

const ARTIFACTS = ["eye", "heart", "muscle", "movement", "electrode", "sweat", "mains", "breathing", "pulse"]
const CUES = ["left hand", "right hand", "foot", "tongue", "", "down", "", "", "", "", "", "up"]
const STAGES = ["W", "1", "2", "3", "4", "R", "?"]

/** The commonest codes only. Any other is named by its number. */
const NAMES = new Map<number, string>([
  ...numbered(
    0x0101,
    ARTIFACTS.map((cause) => `Artifact (${cause})`),
  ),
  ...numbered(0x0111, ["Spindle", "K-complex", "Saw-tooth waves", "Eyes open", "Eyes closed", "Spike", "Seizure"]),
  ...numbered(0x0121, ["Visual stimulus", "Auditory stimulus", "Somatosensory stimulus"]),
  [0x0300, "Trial start"],
  ...numbered(
    0x0301,
    CUES.map((cue, at) => (cue ? `Cue ${at + 1} (${cue})` : `Cue ${at + 1}`)),
  ),
  ...numbered(0x030d, ["Continuous feedback", "Discrete feedback", "Unknown cue"]),
  ...numbered(0x0311, ["Beep", "Cross"]),
  ...numbered(0x0381, ["Hit", "Miss"]),
  [0x03ff, "Trial rejected"],
  ...numbered(
    0x0410,
    STAGES.map((stage) => `Sleep stage ${stage}`),
  ),
  [0x0417, "Movement time"],
  ...numbered(0x0501, ["QRS fiducial point", "P wave", "QRS onset", "R point", "S point", "T wave", "U wave"]),
  [SEGMENT_BREAK, "New segment"],
])

/** The text of an event whose file gives none. */
export const defaultText = (type: number): string =>
  NAMES.get(type) ?? `0x${type.toString(16).toUpperCase().padStart(4, "0")}`

export const codeOf = (type: number): Code => ({ scheme: "GDF", value: String(type) })

/** The event type that a code stands for, if it is one of GDF's. */
export function typeOf(code: Code | undefined): number | undefined {
  const isNumber = code?.scheme === "GDF" && /^(\d+|0x[\da-f]+)$/i.test(code.value)
  return isNumber && Number(code.value) <= 0xffff ? Number(code.value) : undefined
}

/** The texts of user codes, by code. */
export type UserTexts = ReadonlyMap<number, string>

export function decodeUserTexts(tags: ReadonlyArray<Tag>): UserTexts {
  const texts = decodeTexts(valueOfTag(tags, TAG.eventTexts), LAST_USER_CODE + 1).slice(1)
  const end = texts.indexOf("")
  return new Map(numbered(1, end < 0 ? texts : texts.slice(0, end)))
}

/** An empty text would end the list, so a code without one gets its default. */
export function encodeUserTexts(texts: UserTexts): Tag[] {
  const length = Math.max(0, ...texts.keys())
  const list = Array.from({ length }, (_, at) => texts.get(at + 1) ?? defaultText(at + 1))
  return length > 0 ? [{ tag: TAG.eventTexts, value: encodeTexts(["", ...list, ""]) }] : []
}
