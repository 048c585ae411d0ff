import { type AttributeList, concatBytes, encodeLatin1 } from "@biowave/core/codec"
import { getText, withValues } from "./access.js"
import { serialise } from "./serialise.js"
import { EXPLICIT } from "./transfer-syntax.js"
import { IMPLEMENTATION_UID } from "./uid.js"

export const PREAMBLE_BYTES = 128

/** The preamble and the file meta information of a data set (PS3.10 7.1). Other attributes of `meta` are kept. */
export function fileHead(meta: AttributeList, attributes: AttributeList, transferSyntax: string): Uint8Array {
  const complete = withValues(meta, {
    FileMetaInformationGroupLength: 0,
    FileMetaInformationVersion: Uint8Array.of(0, 1),
    MediaStorageSOPClassUID: getText(attributes, "SOPClassUID") ?? getText(meta, "MediaStorageSOPClassUID") ?? null,
    MediaStorageSOPInstanceUID:
      getText(attributes, "SOPInstanceUID") ?? getText(meta, "MediaStorageSOPInstanceUID") ?? null,
    TransferSyntaxUID: transferSyntax,
    ImplementationClassUID: IMPLEMENTATION_UID,
    ImplementationVersionName: "BIOWAVE",
  })
  return concatBytes([
    new Uint8Array(PREAMBLE_BYTES),
    encodeLatin1("DICM"),
    serialise(complete, { encoding: EXPLICIT }),
  ])
}
