import { fitUtf8 } from "@biowave/core/codec"
import { isAscii } from "../data-set/character-set.js"

// Lengths count characters in the standard, but bytes in many readers, so text is cut to fit both.
const cut = (text: string, maxBytes: number): string | undefined =>
  (text.length <= maxBytes && isAscii(text)
    ? text
    : fitUtf8(text.replace(/\p{Cs}/gu, "\ufffd").trim(), maxBytes)
  ).trim() || undefined

/** The nearest text that SH (16) or LO (64) holds, or undefined when nothing is left of it. */
export const fitLine = (text: string | undefined, maxBytes: number): string | undefined =>
  text === undefined ? text : cut(text.replace(/\p{Cc}/gu, " ").replaceAll("\\", "/"), maxBytes)

/** The same for ST (1024) and LT (10240). */
export const fitParagraphs = (text: string | undefined, maxBytes: number): string | undefined =>
  text === undefined ? text : cut(text.replace(/[^\P{Cc}\n\f\r]/gu, " "), maxBytes)

/** The same for PN: three groups of five parts. */
export function fitName(text: string | undefined): string | undefined {
  const keep = (whole: string, separator: string, count: number): string[] => {
    const parts = whole.split(separator)
    return parts.length > count ? [...parts.slice(0, count - 1), parts.slice(count - 1).join(" ")] : parts
  }
  const groups = keep(text ?? "", "=", 3).map((group) => fitLine(keep(group, "^", 5).join("^"), 64) ?? "")
  return groups.slice(0, groups.findLastIndex(Boolean) + 1).join("=") || undefined
}
