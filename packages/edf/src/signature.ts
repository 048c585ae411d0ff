import { decodeLatin1, hasMagic, type Signature } from "@biowave/core/codec"

const holds = { mixedRates: true, gaps: true, missingSamples: false, annotations: true, measurements: false }

export const edfSignature: Signature = {
  name: "edf",
  title: "EDF",
  extensions: [".edf", ".rec"],
  writes: { sampleTypes: ["int16"], ...holds },
  detect: (head) => {
    if (hasMagic(head, "0       ")) return "certain"
    // A damaged version field still leaves the date and time in their place.
    return head[0] !== 0xff && /^(\d\d\D\d\d\D\d\d){2}\d+ *$/.test(decodeLatin1(head.subarray(168, 192)))
      ? "likely"
      : undefined
  },
}

export const bdfSignature: Signature = {
  name: "bdf",
  title: "BDF",
  extensions: [".bdf"],
  writes: { sampleTypes: ["int24"], ...holds },
  detect: (head) => (hasMagic(head, "BIOSEMI", 1) ? "certain" : undefined),
}
