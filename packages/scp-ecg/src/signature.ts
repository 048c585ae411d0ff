import { hasExtension, hasMagic, type Signature, viewOf } from "@biowave/core/codec"

const extensions = [".scp"]

/** The position that section 0 gives itself in its first pointer, if the head has that shape. It should be 7. */
export function ownPosition(head: Uint8Array): number | undefined {
  if (head.length < 32) return undefined
  const view = viewOf(head)
  const ids = view.getUint16(8, true) + view.getUint16(22, true)
  const length = view.getUint32(10, true)
  return ids === 0 && length >= 26 && length === view.getUint32(24, true) ? view.getUint32(28, true) : undefined
}

export const scpEcgSignature: Signature = {
  name: "scp-ecg",
  title: "SCP-ECG",
  extensions,
  writes: {
    sampleTypes: ["int16"],
    mixedRates: false,
    gaps: false,
    missingSamples: false,
    annotations: true,
    measurements: true,
  },
  detect: (head, { name }) => {
    if (hasMagic(head, "SCPECG", 16)) return "certain"
    const position = ownPosition(head)
    if (position === 7 || position === 6) return "likely"
    return hasExtension(name, extensions) ? "possible" : undefined
  },
}
