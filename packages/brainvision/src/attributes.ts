import { privateBlock } from "@biowave/core/codec"

/** `properties` serves the header, signals and annotations; `markerType` annotations; the rest the header. */
export const brainvisionAttributes = privateBlock("BIOWAVE BRAINVISION", {
  comment: [0x01, "UT"],
  properties: [0x02, "UT"],
  markerType: [0x03, "UT"],
  segmentationType: [0x04, "UT"],
  averagedSegments: [0x05, "UL"],
})

export const textValue = (text: string | undefined): string[] | undefined => (text ? [text] : undefined)

export const linesOf = (values: ReadonlyArray<string> | undefined): string[] => values?.[0]?.split("\n") ?? []
