import { type AttributeList, type Code, compact, type SequenceItem } from "@biowave/core/codec"
import { getText, type KeywordValues } from "../data-set/access.js"
import { fitLine } from "./fit-text.js"

/** A private scheme (PS3.3 8.2) for where DICOM requires a code and the recording has only a name. */
const LOCAL_SCHEME = "99BIOWAVE"

/** FNV-1a. Files hold its results, so it never changes. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return hash >>> 0
}

export const localCode = (name: string): Code => ({
  scheme: LOCAL_SCHEME,
  value: hashOf(name).toString(16).toUpperCase(),
  meaning: name,
})

export const unlessLocal = (code: Code | undefined): Code | undefined =>
  code?.scheme === LOCAL_SCHEME ? undefined : code

export const sameCode = (a: Code | undefined, b: Code | undefined): boolean =>
  a?.scheme === b?.scheme && a?.value === b?.value

export function readCode(list: AttributeList): Code | undefined {
  const value = getText(list, "CodeValue") ?? getText(list, "LongCodeValue") ?? getText(list, "URNCodeValue")
  if (value === undefined) return undefined
  const scheme = getText(list, "CodingSchemeDesignator") ?? ""
  return compact({
    scheme,
    value,
    meaning: getText(list, "CodeMeaning"),
    version: getText(list, "CodingSchemeVersion"),
  })
}

export const firstCode = (items: ReadonlyArray<SequenceItem> | undefined): Code | undefined =>
  items?.[0] && readCode(items[0].attributes)

/** What a code sequence says in words, even when its item has no code value. */
export const firstMeaning = (items: ReadonlyArray<SequenceItem> | undefined): string | undefined =>
  items?.[0] && (getText(items[0].attributes, "CodeMeaning") ?? firstCode(items)?.value)

/** PS3.3 8.2: these schemes need their version to tell what a value means. */
const VERSIONS: Readonly<Record<string, string>> = { SCPECG: "1.3" }

/** The item of a code. `name` stands in for a missing meaning. */
export function codeItem(code: Code, name: string): KeywordValues {
  const [scheme, value] = [fitLine(code.scheme, 16), fitLine(code.value, 1024)]
  if (!scheme || !value) return codeItem(localCode(code.meaning ?? name), name)
  const short = fitLine(value, 16) === value
  return {
    CodeValue: short ? value : undefined,
    LongCodeValue: short ? undefined : value,
    CodingSchemeDesignator: scheme,
    CodingSchemeVersion: fitLine(code.version, 16) ?? (Object.hasOwn(VERSIONS, scheme) ? VERSIONS[scheme] : undefined),
    CodeMeaning: fitLine(code.meaning, 64) ?? fitLine(name, 64) ?? "Unnamed",
  }
}
