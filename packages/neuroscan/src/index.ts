/**
 * Neuroscan SCAN: continuous `.cnt`, epoched `.eeg` and averaged `.avg`.
 * @module @biowave/neuroscan
 */
import { defineReadOnlyFormat } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { NeuroscanReadOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { neuroscanSignature } from "./signature.js"

export { decodeNeuroscanHeader } from "./header.js"
export { NeuroscanHeader } from "./native.js"
export type { NeuroscanReadOptions }

/**
 * Reads Neuroscan files.
 *
 * @example
 * const recording = await Neuroscan.open("oddball.cnt", { sampleBits: 32 })
 */
export const Neuroscan = defineReadOnlyFormat<NeuroscanReadOptions>({
  signature: neuroscanSignature,
  rules,
  readOptions: NeuroscanReadOptions,
  read,
  dump,
})
