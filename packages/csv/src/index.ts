/**
 * Tables of text: EmotivPRO exports, ASCII EEG, and plain tables with a time column or a given rate.
 * @module @biowave/csv
 */
import { defineFormat } from "@biowave/core/codec"
import { dump } from "./dump.js"
import { CsvReadOptions, CsvWriteOptions } from "./options.js"
import { read } from "./read.js"
import { rules } from "./rules.js"
import { csvSignature } from "./signature.js"
import { plan } from "./write.js"

export { EmotivHeader } from "./emotiv-header.js"
export { EmotivMarkers } from "./emotiv-markers.js"
export type { CsvReadOptions, CsvWriteOptions }

/**
 * Reads tables in any common separator, decimal mark and encoding, and writes one with a column for each signal.
 *
 * @example
 * const recording = await Csv.open("leads.csv", { sampleRate: 500, unit: "mV" })
 * await Csv.write(recording, "with-times.csv")
 */
export const Csv = defineFormat<CsvReadOptions, CsvWriteOptions>({
  signature: csvSignature,
  rules,
  readOptions: CsvReadOptions,
  writeOptions: CsvWriteOptions,
  read,
  dump,
  plan,
})
