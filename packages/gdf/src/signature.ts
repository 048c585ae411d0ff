import { decodeLatin1, hasMagic, SampleType, type Signature } from "@biowave/core/codec"

export const gdfSignature: Signature = {
  name: "gdf",
  title: "GDF",
  extensions: [".gdf"],
  writes: {
    sampleTypes: SampleType.literals,
    mixedRates: true,
    gaps: true,
    missingSamples: true,
    annotations: true,
    measurements: true,
  },
  detect: (head) => {
    if (!hasMagic(head, "GDF")) return undefined
    return /^ ?\d\.\d/.test(decodeLatin1(head.subarray(3, 8))) ? "certain" : "possible"
  },
}
