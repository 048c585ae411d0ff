import type { DumpResult, Input, Output, Recording, RecordingLike, ValidationResult, WriteResult } from "@biowave/core"
import { diffTask, openOwned, promiseFace, runAsync } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { ConvertOptions, OpenOptions, ValidateOptions, WriteOptions } from "./options.js"
import { recordScoped } from "./record.js"
import * as tasks from "./tasks.js"

/**
 * Opens a recording of any format. It reads the headers, and leaves the samples in the file.
 *
 * @example
 * const recording = await open("night.edf")
 * const samples = await recording.readSignal(0, { start: 30, end: 60 })
 * await recording.close()
 */
export const open = (input: Input, options: OpenOptions = {}): Promise<Recording> =>
  runAsync(Effect.map(tasks.withRequest(input, options, openOwned), promiseFace), options)

/**
 * Reads a whole file and reports its faults. Bad content gives diagnostics; it rejects only when the file cannot be had.
 *
 * @example
 * const { valid, diagnostics } = await validate("night.edf")
 */
export const validate = (input: Input, options?: ValidateOptions): Promise<ValidationResult> =>
  runAsync(tasks.validate(input, options), options)

/**
 * Writes valid files or nothing. A loss of data stops it with a `DataLossError`, unless `allowLoss` is set.
 *
 * @example
 * const { losses } = await write(await open("night.edf"), "night.bdf")
 */
export const write = (recording: RecordingLike, output: Output, options?: WriteOptions): Promise<WriteResult> =>
  runAsync(tasks.write(recording, output, options), options)

/**
 * Opens, writes and closes.
 *
 * @example
 * const { losses } = await convert("night.edf", "night.bdf", { dryRun: true })
 */
export const convert = (input: Input, output: Output, options?: ConvertOptions): Promise<WriteResult> =>
  runAsync(tasks.convert(input, output, options), options)

/** A file's own structure, with byte offsets. */
export const dump = (input: Input, options?: OpenOptions): Promise<DumpResult> =>
  runAsync(tasks.dump(input, options), options)

/** The name of the format that the content is in, or undefined. */
export const detect = (input: Input): Promise<string | undefined> => runAsync(tasks.detect(input))

/** The same calls as Effects, with typed errors. `open` needs a scope, which closes the file. */
export const effect = {
  open: tasks.open,
  validate: tasks.validate,
  write: tasks.write,
  convert: tasks.convert,
  record: recordScoped,
  dump: tasks.dump,
  detect: tasks.detect,
  diff: diffTask,
}
