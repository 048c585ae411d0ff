import { refusal } from "@biowave/core/codec"
import { rules } from "../rules.js"
import { fits16Bits } from "./differences.js"

export type TraceSamples = Int16Array | Int32Array

/** One lead of the rhythm, of the reference beat or of the long-term rhythm, fully decoded. */
export interface Trace {
  readonly part: "rhythm" | "beat" | "longTerm"
  /** The lead code. */
  readonly code: number
  /** Its place among the leads of its section. */
  readonly index: number
  readonly sampleRate: number
  /** In seconds. */
  readonly onset: number
  /** Per unit. 0 when the file does not say. */
  readonly nanovolts: number
  readonly samples: TraceSamples
  /** Computed from leads I and II. */
  readonly computed?: boolean
}

/** The samples in 16 bits, if they fit. */
export const narrowed = (values: Int32Array): TraceSamples => (fits16Bits(values) ? new Int16Array(values) : values)

/** Whole numbers that came of arithmetic on samples. */
export function fromSums(values: Float64Array): TraceSamples {
  const samples = new Int32Array(values)
  for (let i = 0; i < values.length; i++) {
    if (samples[i] !== values[i])
      throw refusal(rules.unsupported, `Found the sample ${values[i]}, expected one of 32 bits`)
  }
  return narrowed(samples)
}
