import { ignore, standardised } from "@biowave/core/codec"
import { locateSections } from "./record.js"
import { decodeSections, Structure } from "./structure.js"

/** Checks that a value has the shape of an `ScpEcgRecord`. */
export const ScpEcgRecord = /* @__PURE__ */ standardised(Structure.annotate({ identifier: "ScpEcgRecord" }))
/** An SCP-ECG file in its own terms: each section typed, with codes and special values as they stand. */
export interface ScpEcgRecord extends Structure {}

/**
 * Reads the sections of a file, without decoding its samples. One that is cut short is left undefined.
 *
 * @example
 * const { fields, globalMeasurements } = decodeScpEcgRecord(bytes)
 */
export const decodeScpEcgRecord = (bytes: Uint8Array): ScpEcgRecord =>
  // A copy, so that the result does not share the caller's bytes.
  decodeSections(locateSections(new Uint8Array(bytes), ignore), ignore).structure
