import { decodeLatin1, hasMagic, type Signature } from "@biowave/core/codec"

export const gdfSignature: Signature = {
  name: "gdf",
  title: "GDF",
  extensions: [".gdf"],
  writes: {
    sampleTypes: [
      "int8",
      "uint8",
      "int16",
      "uint16",
      "int24",
      "uint24",
      "int32",
      "uint32",
      "int64",
      "uint64",
      "float32",
      "float64",
    ],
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
