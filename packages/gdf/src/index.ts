/**
 * GDF 1, 2 and 3.
 * @module @biowave/gdf
 */
import { defineLiveFormat, NoOptions } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { live } from "./live.js"
import { type GdfRecordOptions, GdfWriteOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { gdfSignature } from "./signature.js"
import { plan } from "./write.js"

export { decodeGdfEventTable, decodeGdfHeader, GdfEventTable, GdfHeader } from "./native.js"
export type { GdfRecordOptions, GdfWriteOptions }

/**
 * Reads GDF 1, 2 and 3, and writes 2.51 or 2.10.
 *
 * @example
 * const recording = await Gdf.open("trial.gdf")
 * await Gdf.write(recording, "for-libgdf.gdf", { version: "2.10" })
 */
export const Gdf = defineLiveFormat<object, GdfWriteOptions, GdfRecordOptions>({
  signature: gdfSignature,
  rules,
  readOptions: NoOptions,
  writeOptions: GdfWriteOptions,
  read,
  dump,
  plan,
  live,
})
