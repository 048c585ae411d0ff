/**
 * Every format behind one set of calls, and all of core.
 * @module biowave
 */
export * from "@biowave/core"
export { convert, detect, dump, effect, open, validate, write } from "./calls.js"
export { formats, loadFormat } from "./lookup.js"
export type {
  ConvertOptions,
  FormatChoice,
  OpenOptions,
  RecordOptions,
  ValidateOptions,
  WriteOptions,
} from "./options.js"
export { type PlotOptions, plotSvg } from "./plot/plot.js"
export { record } from "./record.js"
export { sampleFile, sampleRecording } from "./sample.js"
