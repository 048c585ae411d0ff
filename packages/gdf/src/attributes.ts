import { privateBlock } from "@biowave/core/codec"

/** What GDF states and the model has no field for. Users store these, so the numbers never change. */
export const gdfAttributes = privateBlock("BIOWAVE GDF", {
  // Of the header.
  equipmentId: [0x01, "OB"],
  laboratoryId: [0x02, "OB"],
  technicianId: [0x03, "OB"],
  /** Smoking, alcohol, drugs, medication. */
  habits: [0x04, "US"],
  /** Visual, heart. */
  impairments: [0x05, "US"],
  /** Weight and height: 1 where it is above 254. */
  overRange: [0x06, "US"],
  place: [0x07, "OB"],
  headSize: [0x08, "US"],
  referencePosition: [0x09, "FD"],
  groundPosition: [0x0a, "FD"],
  /** The other entries of header 3, as in the file. */
  tags: [0x0b, "OB"],
  /** Tag 1 with only the texts that no event uses. */
  spareEventTexts: [0x0c, "OB"],
  /** The 256 bytes of each sparse signal's header, as in version 2.51. */
  sparseSignals: [0x0d, "OB"],
  // Of a signal.
  probeFrequency: [0x20, "FD"],
  // Of an annotation: the label of the sparse signal that it is about.
  sparseLabel: [0x30, "UT"],
})
