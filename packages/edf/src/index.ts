/**
 * EDF, EDF+, BDF and BDF+.
 * @module @biowave/edf
 */
import { defineFormat } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { BDF, EDF } from "./header.js"
import { EdfReadOptions, EdfWriteOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { bdfSignature, edfSignature } from "./signature.js"
import { planFor } from "./write.js"

export { decodeEdfHeader, EdfHeader } from "./native.js"
export type { EdfReadOptions, EdfWriteOptions }

const shared = { rules, readOptions: EdfReadOptions, writeOptions: EdfWriteOptions, read, dump }

/**
 * Reads EDF and BDF, and writes EDF: 16-bit samples.
 *
 * @example
 * const recording = await Edf.open("night.edf")
 * await Edf.write(recording, "repaired.edf")
 */
export const Edf = defineFormat<EdfReadOptions, EdfWriteOptions>({
  ...shared,
  signature: edfSignature,
  plan: planFor(EDF),
})

/** Reads EDF and BDF, and writes BDF: 24-bit samples. */
export const Bdf = defineFormat<EdfReadOptions, EdfWriteOptions>({
  ...shared,
  signature: bdfSignature,
  plan: planFor(BDF),
})
