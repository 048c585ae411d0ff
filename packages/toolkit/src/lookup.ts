import { ArgumentError, type FormatInfo, type ReadableFormat } from "@biowave/core"
import { type Candidates, hasExtension, quoted } from "@biowave/core/codec"
import { LISTED } from "./formats.js"
import type { ListedFormat } from "./listed.js"

/** All formats, with their extensions and what each can hold. */
export const formats: ReadonlyArray<FormatInfo> = LISTED.map(({ signature: { detect: _, ...info } }) => info)

const names = (list: ReadonlyArray<FormatInfo>): string => list.map(({ name }) => name).join(", ")

function named(name: string): ListedFormat {
  const wanted = String(name).toLowerCase()
  const found =
    LISTED.find(({ signature }) => signature.name === wanted) ??
    LISTED.find(({ signature }) => signature.extensions.includes(`.${wanted}`)) ??
    LISTED.find(({ signature }) => signature.name.startsWith(`${wanted}-`))
  if (found) return found
  throw new ArgumentError({ message: `Found the format ${quoted(wanted)}, expected one of ${names(formats)}` })
}

/**
 * One format's own calls and rules, by its name.
 *
 * @example
 * const { rules } = await loadFormat("edf")
 */
export const loadFormat = async (name: string): Promise<ReadableFormat<object>> => named(name).format()

export const candidatesFor = (format: string | undefined): Candidates =>
  format === undefined ? { entries: LISTED, forced: false } : { entries: [named(format)], forced: true }

/** The format to write: the one named, or else the one that the file's extension stands for. */
export function outputFormat(format: string | undefined, fileName: string): ListedFormat {
  const byExtension = LISTED.filter(({ signature }) => hasExtension(fileName, signature.extensions))
  const found =
    format === undefined ? (byExtension.find(({ signature }) => signature.writes) ?? byExtension[0]) : named(format)
  if (found?.signature.writes) return found
  const problem = found ? `${found.signature.title} can only be read` : `The name ${quoted(fileName)} tells no format`
  throw new ArgumentError({ message: `${problem}. Choose one of ${names(formats.filter(({ writes }) => writes))}` })
}
