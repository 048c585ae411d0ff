/**
 * BCI2000 data files.
 * @module @biowave/bci2000
 */
import { defineReadOnlyFormat } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { Bci2000ReadOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { bci2000Signature } from "./signature.js"

export { decodeBci2000Header } from "./header.js"
export { Bci2000Header, Bci2000Parameter, type Bci2000Value, type Bci2000Values } from "./native.js"
export type { Bci2000EventRule } from "./options.js"
export { bci2000Parameters } from "./parameters.js"
export type { Bci2000ReadOptions }

/**
 * Reads BCI2000 data files: the channels, then the states as further signals.
 *
 * @example
 * const events = [{ state: "StimulusType", text: "target {StimulusCode}" }]
 * const recording = await Bci2000.open("S001R01.dat", { events })
 */
export const Bci2000 = defineReadOnlyFormat<Bci2000ReadOptions>({
  signature: bci2000Signature,
  rules,
  readOptions: Bci2000ReadOptions,
  read,
  dump,
})
