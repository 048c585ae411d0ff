import { type AttributeList, concatBytes, ignore, isBiowaveError, privateBlock } from "@biowave/core/codec"
import { encodeSection, SECTION_HEADER, type SectionBody } from "../record.js"
import type { Reading } from "../sections/layout.js"
import { textDecoder, UTF_8 } from "../sections/text.js"

/** What the model has no place for. The values that it does hold are blanked, so that each fact stands once. */
export const kept = privateBlock("BIOWAVE SCP-ECG", {
  /** The other fields of section 1, in its own form, with text in UTF-8. */
  fields: [0x01, "OB"],
  /** The rest of sections 7 and 10. */
  globalMeasurements: [0x02, "OB"],
  leadMeasurements: [0x03, "OB"],
  /** Vendor and unknown sections with their headers, one after another. */
  sections: [0x04, "OB"],
  /** Status, year, month, day, hour, minute and second of sections 8 and 11. */
  interpretation: [0x05, "US"],
  codedInterpretation: [0x06, "US"],
  /** On an annotation: the type of a statement of section 11. */
  statementType: [0x10, "US"],
  /** On an annotation: a pacemaker spike's type, source and triggered QRS. */
  spike: [0x11, "US"],
})

const KEPT_READING: Reading = { report: ignore, version: 20, text: textDecoder(UTF_8, ignore) }

/** Decodes kept bytes. If someone has damaged them they are not written, and the loss report names the attribute. */
export function decodeKept<A>(
  data: Uint8Array | undefined,
  decode: (section: { data: Uint8Array; offset: number }, reading: Reading) => A,
): A | undefined {
  try {
    return data && decode({ data, offset: 0 }, KEPT_READING)
  } catch (error) {
    if (isBiowaveError(error)) return undefined
    throw error
  }
}

/** DICOM would add the pad byte, and the attribute would seem changed. */
export const evened = (bytes: Uint8Array | undefined): Uint8Array | undefined =>
  bytes && concatBytes([bytes, new Uint8Array(bytes.length % 2)])

export const isOpaque = (id: number): boolean => id === 9 || id > 11

export const packSections = (sections: ReadonlyArray<SectionBody>): Uint8Array | undefined =>
  sections.length > 0 ? concatBytes(sections.map(encodeSection)) : undefined

export function keptSections(attributes: AttributeList): SectionBody[] {
  const { sections: bytes = new Uint8Array() } = kept.get(attributes)
  const sections: SectionBody[] = []
  for (let offset = 0; offset + SECTION_HEADER.size <= bytes.length; ) {
    const { id, length, version, protocolVersion } = SECTION_HEADER.read(bytes, { offset })
    if (length < SECTION_HEADER.size || offset + length > bytes.length) break
    const data = bytes.subarray(offset + SECTION_HEADER.size, offset + length)
    if (isOpaque(id)) sections.push({ id, version, protocolVersion, data })
    offset += length
  }
  return sections
}

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at])
