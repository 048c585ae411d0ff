/**
 * BrainVision: a header, a marker file and a data file.
 * @module @biowave/brainvision
 */
import { defineFileSetFormat } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { BrainVisionReadOptions, BrainVisionWriteOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { brainvisionSignature } from "./signature.js"
import { plan } from "./write.js"

export { decodeBrainVisionHeader, decodeBrainVisionMarkers } from "./decode.js"
export { BrainVisionHeader, BrainVisionMarker } from "./native.js"
export type { BrainVisionReadOptions, BrainVisionWriteOptions }

/**
 * Reads and writes BrainVision recordings. Any of the three files opens the recording.
 *
 * @example
 * const recording = await BrainVision.open("oddball.vhdr")
 * await BrainVision.write(recording, "sub-01_eeg.vhdr")
 */
export const BrainVision = defineFileSetFormat<BrainVisionReadOptions, BrainVisionWriteOptions>({
  signature: brainvisionSignature,
  rules,
  readOptions: BrainVisionReadOptions,
  writeOptions: BrainVisionWriteOptions,
  read,
  dump,
  plan,
})
