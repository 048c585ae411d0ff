// The public schemas. They are kept apart from their definitions, so that the codecs do not pull in JSON Schema.
import * as annotation from "./annotation.js"
import * as attribute from "./attribute.js"
import * as attributeText from "./attribute-text.js"
import * as code from "./code.js"
import * as data from "./data.js"
import * as diagnostic from "./diagnostic.js"
import * as header from "./header.js"
import * as signal from "./signal.js"
import { standardised } from "./standard.js"

/** Checks a value as an `Annotation`. */
export const Annotation = /* @__PURE__ */ standardised(annotation.Annotation)
/** An event, a marker, a sleep stage or a statement. */
export interface Annotation extends annotation.Annotation {}

/** Checks a value as a `Measurement`. */
export const Measurement = /* @__PURE__ */ standardised(annotation.Measurement)
/** A single number, such as a QT interval or one value of a monitor's trend. */
export interface Measurement extends annotation.Measurement {}

/** Checks a value as an `Attribute`. */
export const Attribute = /* @__PURE__ */ standardised(attribute.Attribute)
/** A tag, a DICOM value representation, and values of the type that goes with it. */
export type Attribute = attribute.Attribute

/** Checks a value as an `AttributeList`. */
export const AttributeList = /* @__PURE__ */ standardised(attribute.AttributeList)
/** Attributes in the order of their tags, each tag once. */
export type AttributeList = attribute.AttributeList

/** Checks a value as a `SequenceItem`. */
export const SequenceItem = /* @__PURE__ */ standardised(attribute.SequenceItem)
/** One item of a sequence. */
export interface SequenceItem extends attribute.SequenceItem {}

/** Checks a value as a `Code`. */
export const Code = /* @__PURE__ */ standardised(code.Code)
/** A term of a coding scheme. */
export interface Code extends code.Code {}

/** Checks a value as a `RecordingData`. */
export const RecordingData = /* @__PURE__ */ standardised(data.RecordingData)
/** A whole recording in memory, as plain data. */
export interface RecordingData extends data.RecordingData {}

/** Checks a value as a `Diagnostic`. */
export const Diagnostic = /* @__PURE__ */ standardised(diagnostic.Diagnostic)
/** One finding about a file. */
export interface Diagnostic extends diagnostic.Diagnostic {}

/** Checks a value as a `Loss`. */
export const Loss = /* @__PURE__ */ standardised(diagnostic.Loss)
/** Something that a written file does not hold as the source had it. */
export interface Loss extends diagnostic.Loss {}

/** Checks a value as a `RecordingHeader`. */
export const RecordingHeader = /* @__PURE__ */ standardised(header.RecordingHeader)
/** All that is known of a recording, but its samples, annotations and measurements. */
export interface RecordingHeader extends header.RecordingHeader {}

/** Checks a value as a `SignalHeader`. */
export const SignalHeader = /* @__PURE__ */ standardised(signal.SignalHeader)
/** All that is known of one signal, but its samples. */
export interface SignalHeader extends signal.SignalHeader {}

/** Checks an `Attribute`, and also its text against the length and form that its value representation allows. */
export const StrictAttribute = /* @__PURE__ */ standardised(attributeText.StrictAttribute)
