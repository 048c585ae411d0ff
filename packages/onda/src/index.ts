/**
 * Onda: Arrow tables of signals and annotations, with samples in `lpcm` or `lpcm.zst` files.
 * @module @biowave/onda
 */
import { defineFileSetFormat } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { OndaReadOptions, OndaWriteOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { ondaSignature } from "./signature.js"
import { plan } from "./write.js"

export { decodeOndaTable, OndaAnnotation, OndaSignal, type OndaTable } from "./native.js"
export type { OndaReadOptions, OndaWriteOptions }

/**
 * Reads one recording of an Onda data set, and writes a recording as a data set of its own.
 *
 * @example
 * const recording = await Onda.open("study.onda.signals.arrow")
 * await Onda.write(recording, "packed.onda.signals.arrow", { fileFormat: "lpcm.zst" })
 */
export const Onda = defineFileSetFormat<OndaReadOptions, OndaWriteOptions>({
  signature: ondaSignature,
  rules,
  readOptions: OndaReadOptions,
  writeOptions: OndaWriteOptions,
  read,
  dump,
  plan,
})
