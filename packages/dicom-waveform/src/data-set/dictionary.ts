import { ArgumentError, quoted, type Vr } from "@biowave/core/codec"
import { DICTIONARY, type KeywordVrs } from "./dictionary.generated.js"
import { isVr } from "./vr.js"

/** The name of a standard attribute, such as `PatientName`. */
export type Keyword = keyof KeywordVrs

/** What PS3.6 says of an attribute. */
export interface DictionaryEntry {
  readonly tag: string
  readonly keyword: string
  /** One value representation, or two where the context decides. */
  readonly vrs: ReadonlyArray<Vr>
  /** How many values it takes, such as `1`, `1-n` or `2-2n`. */
  readonly multiplicity: string
}

// The dictionary is searched as the one string that it is. Loading it costs nothing, and a file needs few entries.
const byTag = new Map<string, DictionaryEntry>()
const byKeyword = new Map<string, DictionaryEntry>()

const lineStart = (position: number): number => DICTIONARY.lastIndexOf("\n", position - 1) + 1

function entryAt(start: number): DictionaryEntry {
  const line = DICTIONARY.slice(start, DICTIONARY.indexOf("\n", start))
  const [tag = "", vrs = "", multiplicity = "", keyword = ""] = line.split(" ")
  const entry = { tag, keyword, vrs: vrs.split("|").filter(isVr), multiplicity }
  byTag.set(tag, entry)

  return entry
}

function search(tag: string): DictionaryEntry | undefined {
  let low = 1
  let high = DICTIONARY.length
  while (low < high) {
    const start = lineStart(Math.floor((low + high) / 2))
    const found = DICTIONARY.slice(start, start + 8)
    if (found === tag) return entryAt(start)
    if (found < tag) low = DICTIONARY.indexOf("\n", start) + 1
    else high = start
  }
  return undefined
}

/** Curves, overlays and variable pixel data repeat in even groups, and are listed under the first. */
function searchRepeating(tag: string): DictionaryEntry | undefined {
  if (tag.startsWith("002031")) return search("00203100")
  return /^(50|60|7F)[\dA-F][02468ACE]/.test(tag) ? search(`${tag.slice(0, 2)}00${tag.slice(4)}`) : undefined
}

export const entryByTag = (tag: string): DictionaryEntry | undefined =>
  byTag.get(tag) ?? search(tag) ?? searchRepeating(tag)

function entryByKeyword(keyword: string): DictionaryEntry | undefined {
  const known = byKeyword.get(keyword)
  if (known || !/^\w+$/.test(keyword)) return known
  const position = DICTIONARY.indexOf(` ${keyword}\n`)
  if (position < 0) return undefined
  const entry = entryAt(lineStart(position))
  byKeyword.set(keyword, entry)
  return entry
}

export const isKeyword = (text: string): text is Keyword => entryByKeyword(text) !== undefined

export function entryOf(keyword: string): DictionaryEntry {
  const entry = entryByKeyword(keyword)
  if (!entry) throw new ArgumentError({ message: `Found ${quoted(keyword)}, expected a DICOM keyword` })
  return entry
}

export const tagOf = (keyword: Keyword): string => entryOf(keyword).tag

/**
 * Looks up a standard attribute by keyword or tag.
 *
 * @example
 * dictionaryEntry("003A001A")?.keyword // "SamplingFrequency"
 */
export const dictionaryEntry = (keywordOrTag: string): DictionaryEntry | undefined =>
  /^[\da-f]{8}$/i.test(keywordOrTag) ? entryByTag(keywordOrTag.toUpperCase()) : entryByKeyword(keywordOrTag)

export const tagInBrackets = (tag: string): string => `(${tag.slice(0, 4)},${tag.slice(4)})`

/** An attribute's step in a path: its keyword, or else its tag. */
export function nameOf(tag: string): string {
  const entry = entryByTag(tag)
  return entry?.tag === tag ? entry.keyword : tagInBrackets(tag)
}

export const pathTo = (parent: string, name: string): string => (parent === "" ? name : `${parent}.${name}`)

/** Whether `count` values fit a multiplicity such as `1-3` or `2-2n`. */
export function fitsMultiplicity(multiplicity: string, count: number): boolean {
  if (multiplicity === "1") return count === 1
  const [least = "", most = least] = multiplicity.split("-")
  if (count < Number(least)) return false
  return most.endsWith("n") ? count % Number(most.slice(0, -1) || 1) === 0 : count <= Number(most)
}
