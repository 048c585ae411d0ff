import {
  type Attribute,
  type AttributeList,
  bytesOf,
  isPrivateCreatorTag,
  isPrivateTag,
  privateCreatorOf,
  type Vr,
} from "@biowave/core/codec"
import { entryByTag } from "./dictionary.js"

export const PIXEL_DATA = "7FE00010"
export const WAVEFORM_DATA = "54001010"

/** The creator of this package's private block. Its one element is UT. */
export const OWN_CREATOR = "BIOWAVE DICOM"

/** The value representation of an element that states none. `signed` is the Pixel Representation in force. */
export function impliedVr(tag: string, earlier: AttributeList, signed: boolean): Vr {
  if (tag.endsWith("0000")) return "UL"
  if (isPrivateCreatorTag(tag)) return "LO"
  if (isPrivateTag(tag))
    return tag.startsWith("0009") && tag.endsWith("01") && privateCreatorOf(earlier, tag) === OWN_CREATOR ? "UT" : "UN"
  const [first = "UN", second] = entryByTag(tag)?.vrs ?? []
  // PS3.5 A.1: whatever may be OW is OW in implicit VR.
  return second === "OW" || (second === "SS" && signed) ? second : first
}

const SAMPLE_TAGS = ["54000110", "54000112", "5400100A", WAVEFORM_DATA]

/** A multiplex group of 8-bit samples with its samples as OB. Only the whole group tells that (PS3.5 8.3). */
export const withByteSamples = (list: AttributeList): Attribute[] =>
  list.map((attribute): Attribute => {
    if (attribute.vr === "OW" && SAMPLE_TAGS.includes(attribute.tag)) {
      return { ...attribute, vr: "OB", values: bytesOf(attribute.values) }
    }
    if (attribute.vr !== "SQ" || attribute.tag !== "003A0200") return attribute
    return {
      ...attribute,
      values: attribute.values.map((item) => ({ ...item, attributes: withByteSamples(item.attributes) })),
    }
  })
