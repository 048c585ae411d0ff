import { hasMagic, type Signature } from "@biowave/core/codec"

export const MAGIC = "CEN\r\n\x1a\x04\x84"
/** CR and LF, their decimal codes taken for hexadecimal. BioSig accepts it too. */
export const MISSPELT_MAGIC = "CEN\x13\x10\x1a\x04\x84"

export const SAMPLE_TYPES_OF_FEF = [
  "int8",
  "uint8",
  "int16",
  "uint16",
  "int32",
  "uint32",
  "float32",
  "float64",
] as const

export const fefSignature: Signature = {
  name: "fef",
  title: "FEF",
  extensions: [".fef"],
  writes: {
    sampleTypes: SAMPLE_TYPES_OF_FEF,
    mixedRates: true,
    gaps: true,
    missingSamples: true,
    annotations: true,
    measurements: true,
  },
  detect: (head) => {
    if (hasMagic(head, MAGIC) || hasMagic(head, MISSPELT_MAGIC)) return "certain"
    // The archive's tag in its place, or a magic whose line end was converted.
    return hasMagic(head, "\x7f\xb6\x59", 32) || hasMagic(head, "CEN\n\x1a") ? "likely" : undefined
  },
}
