import {
  coreRules,
  decodeLatin1,
  encodeLatin1,
  field,
  fieldTable,
  hasMagic,
  hexPreview,
  quoted,
  type Report,
  refusal,
} from "@biowave/core/codec"
import { rules } from "./rules.js"
import { MAGIC, MISSPELT_MAGIC } from "./signature.js"

const WIDTH = 8

export const PREAMBLE = fieldTable({
  magic: field.bytes(WIDTH),
  version: field.bytes(WIDTH),
  encoding: field.bytes(WIDTH),
  byteOrder: field.bytes(WIDTH),
})

export interface Preamble {
  /** Times 100. */
  readonly version: number
  readonly encoding: number
  readonly littleEndian: boolean
}

export const USUAL_PREAMBLE: Preamble = { version: 100, encoding: 0, littleEndian: true }

/** The padding is not known, so zeros, spaces and NULs are all taken. */
function numberOf(bytes: Uint8Array): number | undefined {
  const text = decodeLatin1(bytes).replaceAll("\0", " ").trim()
  return /^\d+$/.test(text) ? Number(text) : undefined
}

export function decodePreamble(bytes: Uint8Array, report: Report): Preamble {
  if (bytes.length <= PREAMBLE.size) {
    throw refusal(coreRules.truncated, `Found ${bytes.length} bytes, expected a preamble and an archive`, { offset: 0 })
  }
  const fields = PREAMBLE.read(bytes)
  if (!hasMagic(bytes, MAGIC)) {
    const message = `Found ${hexPreview(fields.magic)}, expected ${hexPreview(encodeLatin1(MAGIC))}`
    report(hasMagic(bytes, MISSPELT_MAGIC) ? rules.magicVariant : rules.magic, message, { path: "magic", offset: 0 })
  }
  const read = (name: "version" | "encoding" | "byteOrder", fallback?: number): number => {
    const value = numberOf(fields[name])
    if (value !== undefined) return value
    const message = `Found ${quoted(decodeLatin1(fields[name]))}, expected a decimal number`
    const place = { path: name, offset: PREAMBLE.offsetOf(name) }
    if (fallback === undefined) throw refusal(rules.preamble, message, place)
    report(rules.preamble, message, place)
    return fallback
  }
  const blankOrder = fields.byteOrder.every((byte) => byte === 0 || byte === 0x20)
  return {
    version: read("version", USUAL_PREAMBLE.version),
    encoding: read("encoding", USUAL_PREAMBLE.encoding),
    littleEndian: read("byteOrder", blankOrder ? 0 : undefined) === 0,
  }
}

export const encodePreamble = ({ version, encoding, littleEndian }: Preamble): Uint8Array =>
  encodeLatin1(MAGIC + [version, encoding, littleEndian ? 0 : 1].map((n) => String(n).padStart(WIDTH, "0")).join(""))
