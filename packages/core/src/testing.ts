/**
 * fast-check arbitraries of the model, and the properties that every format must have.
 * @module @biowave/core/testing
 */
export { arbitraryAttributeList } from "./testing/attributes.js"
export { type ConversionOutcome, checkConversion, checkWindow } from "./testing/properties.js"
export { arbitraryClockTime, arbitraryRecording, arbitrarySamples, arbitraryText } from "./testing/recordings.js"
