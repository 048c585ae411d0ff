/**
 * FEF, the CEN File Exchange Format for Vital Signs.
 * @module @biowave/fef
 */
import { defineFormat, NoOptions } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { FefWriteOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { fefSignature } from "./signature.js"
import { plan } from "./write.js"

export { decodeFefFile, encodeFefFile, FefArchive, FefFile } from "./native.js"
export type { FefWriteOptions }

/**
 * Reads and writes FEF.
 *
 * @example
 * const recording = await Fef.open("monitor.fef")
 * await Fef.write(recording, "copy.fef", { byteOrder: "big" })
 */
export const Fef = defineFormat<object, FefWriteOptions>({
  signature: fefSignature,
  rules,
  readOptions: NoOptions,
  writeOptions: FefWriteOptions,
  read,
  dump,
  plan,
})
