/**
 * EDF, EDF+, BDF and BDF+.
 * @module @biowave/edf
 */
import { defineLiveFormat } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { BDF, EDF } from "./header.js"
import { liveFor } from "./live.js"
import { EdfReadOptions, type EdfRecordOptions, EdfWriteOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { bdfSignature, edfSignature } from "./signature.js"
import { planFor } from "./write.js"

export { decodeEdfHeader, EdfHeader } from "./native.js"
export type { EdfReadOptions, EdfRecordOptions, EdfWriteOptions }

const shared = { rules, readOptions: EdfReadOptions, writeOptions: EdfWriteOptions, read, dump }

/**
 * Reads EDF and BDF, and writes EDF: 16-bit samples.
 *
 * @example
 * const recording = await Edf.open("night.edf")
 * await Edf.write(recording, "repaired.edf")
 */
export const Edf = defineLiveFormat<EdfReadOptions, EdfWriteOptions, EdfRecordOptions>({
  ...shared,
  signature: edfSignature,
  plan: planFor(EDF),
  live: liveFor(EDF),
})

/** Reads EDF and BDF, and writes BDF: 24-bit samples. */
export const Bdf = defineLiveFormat<EdfReadOptions, EdfWriteOptions, EdfRecordOptions>({
  ...shared,
  signature: bdfSignature,
  plan: planFor(BDF),
  live: liveFor(BDF),
})
