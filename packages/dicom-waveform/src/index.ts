/**
 * DICOM waveforms, and DICOM data sets of any kind.
 * @module @biowave/dicom-waveform
 */
import { defineFormat, type ModelSchema, standardised } from "@biowave/core/codec"
import * as dataSet from "./data-set/data-set.js"
import { dump } from "./dump.js"
import * as iod from "./iod/module.js"
import { DicomWaveformReadOptions, DicomWaveformWriteOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { dicomWaveformSignature } from "./signature.js"
import { plan } from "./write.js"

export {
  attributeList,
  getValue,
  type KeywordValue,
  type KeywordValues,
  removeValues,
  setValues,
} from "./data-set/access.js"
export { type DecodedDataSet, decodeDataSet } from "./data-set/data-set.js"
export { type DictionaryEntry, dictionaryEntry, type Keyword } from "./data-set/dictionary.js"
export { type EncodeDataSetOptions, encodeDataSet } from "./data-set/encode.js"
export { type DicomJson, type FromDicomJsonOptions, fromDicomJson, toDicomJson } from "./data-set/json.js"
export { type OpenDataSet, openDataSet } from "./data-set/open.js"
export type { TransferSyntaxName } from "./data-set/transfer-syntax.js"
export { newUid } from "./data-set/uid.js"
export { validateDataSet } from "./iod/check-data-set.js"
export type { AttributeType, Condition, Requirement, Requirements } from "./iod/module.js"
export type { DicomWaveformReadOptions, DicomWaveformWriteOptions }

/** Any DICOM object: a waveform, an image, a report or a directory. */
export type DataSet = dataSet.DataSet
/** The schema of a data set. */
export const DataSet: ModelSchema<DataSet> = /* @__PURE__ */ standardised(dataSet.DataSet)

/** Attributes that belong together, as in PS3.3. A list of modules is a profile. */
export type DicomModule = iod.DicomModule
/** The schema of a module, for profiles that are kept as JSON. */
export const DicomModule: ModelSchema<DicomModule> = /* @__PURE__ */ standardised(iod.DicomModule)

/**
 * Reads and writes the sixteen waveform SOP classes.
 *
 * @example
 * const recording = await DicomWaveform.open("ecg.dcm")
 * await DicomWaveform.write(recording, "general.dcm", { sopClass: "general-ecg" })
 */
export const DicomWaveform = defineFormat<DicomWaveformReadOptions, DicomWaveformWriteOptions>({
  signature: dicomWaveformSignature,
  rules,
  readOptions: DicomWaveformReadOptions,
  writeOptions: DicomWaveformWriteOptions,
  read,
  dump,
  plan,
})
