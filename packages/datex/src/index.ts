/**
 * Serial captures of GE Datex-Ohmeda S/5 patient monitors.
 * @module @biowave/datex
 */
import { defineReadOnlyFormat, NoOptions } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { datexSignature } from "./signature.js"

export { createDatexDecoder, type DatexDecoder } from "./live.js"
export { DatexRecord } from "./native.js"

/**
 * Reads a capture: waveforms are signals, and numeric values are measurements.
 *
 * @example
 * const recording = await Datex.open("theatre-3.raw")
 * const pleth = await recording.readSignal("Pleth", { start: 60, end: 70 })
 */
export const Datex = defineReadOnlyFormat<object>({
  signature: datexSignature,
  rules,
  readOptions: NoOptions,
  read,
  dump,
})
