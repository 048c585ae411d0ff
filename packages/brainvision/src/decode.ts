import { ignore } from "@biowave/core/codec"
import { parseHeader } from "./header.js"
import { parseMarkers } from "./markers.js"
import type { BrainVisionHeader, BrainVisionMarker } from "./native.js"
import { parseSections } from "./sections.js"

/**
 * Reads a header file on its own. It throws a `DecodeError` when the header does not describe readable data.
 *
 * @example
 * const { channels, samplingInterval } = decodeBrainVisionHeader(bytes)
 */
export const decodeBrainVisionHeader = (bytes: Uint8Array): BrainVisionHeader =>
  parseHeader(parseSections(bytes, ignore), ignore)

/** Reads a marker file on its own, `New Segment` markers included. Lines that are no marker are left out. */
export const decodeBrainVisionMarkers = (bytes: Uint8Array): BrainVisionMarker[] =>
  parseMarkers(parseSections(bytes, ignore), ignore)
