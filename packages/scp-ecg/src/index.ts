/**
 * SCP-ECG (EN 1064, ISO 11073-91064).
 * @module @biowave/scp-ecg
 */
import { defineFormat } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { ScpEcgReadOptions, ScpEcgWriteOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { scpEcgSignature } from "./signature.js"
import { plan } from "./write.js"

export { decodeScpEcgRecord, ScpEcgRecord } from "./native.js"
export type { ScpEcgReadOptions, ScpEcgWriteOptions }

/**
 * Reads SCP-ECG 1.0 to 3.0, and writes 2.0.
 *
 * @example
 * const recording = await ScpEcg.open("rest.scp", { deriveLimbLeads: true })
 * await ScpEcg.write(recording, "plain.scp", { huffman: false })
 */
export const ScpEcg = defineFormat<ScpEcgReadOptions, ScpEcgWriteOptions>({
  signature: scpEcgSignature,
  rules,
  readOptions: ScpEcgReadOptions,
  writeOptions: ScpEcgWriteOptions,
  read,
  dump,
  plan,
})
