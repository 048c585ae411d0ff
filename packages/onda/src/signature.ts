import { decodeLatin1, hasMagic, type Signature } from "@biowave/core/codec"

export const ONDA_TYPES = [
  "int8",
  "uint8",
  "int16",
  "uint16",
  "int32",
  "uint32",
  "int64",
  "uint64",
  "float32",
  "float64",
] as const

export const ondaSignature: Signature = {
  name: "onda",
  title: "Onda",
  extensions: [".onda.signals.arrow", ".arrow", ".onda"],
  writes: {
    sampleTypes: ONDA_TYPES,
    mixedRates: true,
    gaps: true,
    missingSamples: true,
    annotations: true,
    measurements: false,
  },
  detect: (head, { name }) => {
    if (!hasMagic(head, "ARROW1") && !hasMagic(head, "\xff\xff\xff\xff")) return undefined
    const text = decodeLatin1(head)
    if (/onda\.signal@|sample_resolution_in_unit/.test(text)) return "certain"
    // Less sure, so that among several files the signal table is the main one.
    if (text.includes("onda.annotation@")) return "likely"
    return /\bonda\b/i.test(name) && hasMagic(head, "ARROW1") ? "possible" : undefined
  },
}
