import { concatBytes, decodeLoose, encodeUtf8, hasMagic } from "@biowave/core/codec"
import type { SectionBody } from "../record.js"

/** A vendor section of our own, for leads that have no code. Users store it, so its id and layout never change. */
export const LABELS_SECTION = 1000
const MARKER = "BIOWAVE LABELS\0"

export const isLabelsSection = ({ id, data }: SectionBody): boolean => id === LABELS_SECTION && hasMagic(data, MARKER)

/** One label for each lead of section 3. It is empty for a lead that its code names. */
export function decodeLabels(sections: ReadonlyArray<SectionBody>): string[] {
  const data = sections.find(isLabelsSection)?.data.subarray(MARKER.length)
  return data ? decodeLoose(data).split("\0", 255) : []
}

export const encodeLabels = (labels: ReadonlyArray<string>): Uint8Array =>
  concatBytes([MARKER, ...labels.map((label) => `${label.replaceAll("\0", " ")}\0`)].map(encodeUtf8))
