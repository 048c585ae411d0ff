import type { CheckOptions, ReadOptions, RecorderOptions, StoreOptions } from "@biowave/core"

/** Chooses a format, and passes it its own options. */
export interface FormatChoice {
  /** The format's name. By default an input's content decides, and an output's extension. */
  readonly format?: string | undefined
  /** Options of that format, as its page in the manual lists them. One that it does not know is an error. */
  readonly formatOptions?: Readonly<Record<string, unknown>> | undefined
}

/** What `open` and `dump` take. */
export interface OpenOptions extends ReadOptions, FormatChoice {}

/** What `validate` takes. */
export interface ValidateOptions extends CheckOptions, FormatChoice {}

/** What `write` takes. */
export interface WriteOptions extends StoreOptions, FormatChoice {}

/** What `convert` takes: the options of `write`, and those of `open` under `input`. */
export interface ConvertOptions extends WriteOptions {
  readonly input?: OpenOptions | undefined
}

/** What `record` takes. */
export interface RecordOptions extends RecorderOptions, FormatChoice {}
