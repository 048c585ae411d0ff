import {
  type Attribute,
  bytesOf,
  DECODE_LOOPS,
  ENCODE_LOOPS,
  SAMPLE_TYPES,
  type SampleType,
  viewOf,
} from "@biowave/core/codec"

/** How each Waveform Sample Interpretation is stored: PS3.3 table C.10-10. */
export const STORED_AS = {
  SB: "int8",
  UB: "uint8",
  MB: "uint8",
  AB: "uint8",
  SS: "int16",
  US: "uint16",
  SL: "int32",
  UL: "uint32",
  SV: "int64",
  UV: "uint64",
} as const satisfies Record<string, SampleType>

export type Interpretation = keyof typeof STORED_AS

const isInterpretation = (text: string): text is Interpretation => Object.hasOwn(STORED_AS, text)

export function interpretationNamed(text: string | undefined): Interpretation | undefined {
  const name = text?.toUpperCase() ?? ""
  return isInterpretation(name) ? name : undefined
}

export const bytesPerSample = (interpretation: Interpretation): number => SAMPLE_TYPES[STORED_AS[interpretation]].bytes

function muLaw(code: number): number {
  const bits = ~code & 0xff
  const magnitude = ((((bits & 0x0f) << 3) + 0x84) << ((bits >> 4) & 7)) - 0x84
  return bits & 0x80 ? -magnitude : magnitude
}

function aLaw(code: number): number {
  const bits = code ^ 0x55
  const exponent = (bits >> 4) & 7
  const magnitude = exponent === 0 ? ((bits & 0x0f) << 4) + 8 : (((bits & 0x0f) << 4) + 0x108) << (exponent - 1)
  return bits & 0x80 ? magnitude : -magnitude
}

/** The 16-bit linear value of each G.711 code, or undefined when samples are linear already. */
export function expansionOf(interpretation: Interpretation): Int16Array | undefined {
  const law = interpretation === "MB" ? muLaw : interpretation === "AB" ? aLaw : undefined
  return law && Int16Array.from({ length: 256 }, (_, code) => law(code))
}

/** What padding expands to. No G.711 code reaches it. */
export const EXPANDED_PADDING = -32768

/** The type of the samples in the model. */
export const sampleTypeOf = (interpretation: Interpretation): SampleType =>
  interpretation === "MB" || interpretation === "AB" ? "int16" : STORED_AS[interpretation]

/** The value of an attribute that is coded like a sample: padding, minimum or maximum. */
export function decodeSample(attribute: Attribute | undefined, interpretation: Interpretation): number | undefined {
  if (!attribute) return undefined
  const { values, vr } = attribute
  const words = vr === "US" || vr === "SS" ? Uint16Array.from(attribute.values) : values
  if (!ArrayBuffer.isView(words) || words.byteLength < bytesPerSample(interpretation)) return undefined
  const value = new Float64Array(1)
  DECODE_LOOPS[STORED_AS[interpretation]](viewOf(bytesOf(words)), 0, 0, value, 0, 1, 1, 0, true)
  return value[0]
}

/** OB for 8-bit samples, and OW for the rest (PS3.5 8.3). */
export function encodeSample(value: number, interpretation: Interpretation): Uint8Array | Uint16Array {
  const size = bytesPerSample(interpretation)
  const bytes = new Uint8Array(Math.max(2, size))
  ENCODE_LOOPS[STORED_AS[interpretation]](viewOf(bytes), 0, 0, Float64Array.of(value), 0, 1, true)
  return size === 1 ? bytes : new Uint16Array(bytes.buffer)
}
