/**
 * The model of a recording, and what works on it whatever the format.
 * @module @biowave/core
 */
export { type DiffOptions, type DiffResult, diff } from "./compare/diff.js"
export type { Difference } from "./compare/difference.js"
export { addSignals } from "./edit/add-signals.js"
export { type AnnotationChanges, editAnnotations, measurementsAsAnnotations } from "./edit/annotations.js"
export { type AnonymizeOptions, anonymize } from "./edit/anonymize.js"
export { editHeader, type FieldChanges, type HeaderChanges, type SignalChanges } from "./edit/header.js"
export { type JoinOptions, join } from "./edit/join.js"
export { renameSignals, type StandardizeOptions, standardizeNames } from "./edit/names.js"
export { dropSignals, selectSignals } from "./edit/select.js"
export { slice, windowBetween } from "./edit/slice.js"
export { type SplitOptions, splitAtGaps } from "./edit/split.js"
export { convertUnits, type UnitOptions } from "./edit/units.js"
export {
  AbortError,
  ArgumentError,
  type BiowaveError,
  DataLossError,
  DecodeError,
  EncodeError,
  isBiowaveError,
  LimitError,
  SourceError,
  TargetError,
  UnknownFormatError,
} from "./errors.js"
export type { DecodeOptions, EncodeOptions, Format, HasSchema, ReadableFormat, ReadEffects } from "./format/format.js"
export type { DumpResult, ReadOptions } from "./format/open.js"
export type { Capabilities, FormatInfo } from "./format/signature.js"
export type { StructureNode } from "./format/structure.js"
export type { CheckOptions, CustomRule, ValidationResult } from "./format/validate.js"
export type { StoreOptions, WriteResult } from "./format/write.js"
export type { FileInput, Input, NamedBytes, RandomAccess } from "./io/input.js"
export { type MemoryTarget, memoryTarget, type Output } from "./io/target.js"
export type { Limits } from "./limits.js"
export type * from "./live/recorder.js"
export type { AttributeOf, SequenceAttribute, Vr } from "./model/attribute.js"
export type { Severity } from "./model/diagnostic.js"
export type { Equipment, Origin, Patient, Study } from "./model/header.js"
export { type FromJsonOptions, fromJson, headerFromJson, headerToJson, type Json, toJson } from "./model/json.js"
export type { DigitalArray, SampleType } from "./model/sample-type.js"
export * from "./model/schemas.js"
export type { Calibration, Filters, Segment, ValueRange } from "./model/signal.js"
export { jsonSchemaOf, type ModelSchema } from "./model/standard.js"
export { type LabelRule, type NameOptions, type StandardName, standardName } from "./names/standard-name.js"
export { createRecording, type RecordingInit, type SignalInit } from "./recording/create.js"
export { fromData } from "./recording/faces.js"
export type {
  Block,
  BlockOptions,
  Editable,
  EffectRecording,
  ReadSignalOptions,
  ReadSignalsOptions,
  Recording,
  RecordingLike,
  SampleForm,
  SamplesAs,
} from "./recording/recording.js"
export type { SignalRef, TimeWindow } from "./recording/window.js"
export type { Place, Rule } from "./rules.js"
export type { Progress, RunOptions } from "./run.js"
export { sampleIndex, sampleTime, type Timed, timeSpan } from "./time/timeline.js"
export { type StandardUnit, standardUnit } from "./units/units.js"
