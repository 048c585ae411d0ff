import type * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type { BiowaveError } from "../errors.js"
import type { Input, NamedBytes } from "../io/input.js"
import type { Output } from "../io/target.js"
import type { RecordingData } from "../model/data.js"
import type { Diagnostic, Loss } from "../model/diagnostic.js"
import type { EffectRecording, Recording, RecordingLike } from "../recording/recording.js"
import type { Rule } from "../rules.js"
import type { Codec, ReadCodec } from "./codec.js"
import type { DumpResult, ReadOptions } from "./open.js"
import type { FormatInfo } from "./signature.js"
import type { CheckOptions, ValidationResult } from "./validate.js"
import type { StoreOptions, WriteResult } from "./write.js"

/** What `decode` takes in every format. */
export interface DecodeOptions extends Pick<ReadOptions, "limits"> {
  /** Called for each fault that was tolerated. */
  readonly onDiagnostic?: ((diagnostic: Diagnostic) => void) | undefined
}

/** What `encode` takes in every format. */
export interface EncodeOptions extends Pick<StoreOptions, "allowLoss"> {
  /** Called for each loss. */
  readonly onLoss?: ((loss: Loss) => void) | undefined
  /** The main file's name, for formats whose files name each other. */
  readonly name?: string | undefined
}

/** The reading calls of a format as Effects. */
export interface ReadEffects<Options> {
  open(input: Input, options?: ReadOptions & Options): Effect.Effect<EffectRecording, BiowaveError, Scope.Scope>
  validate(input: Input, options?: CheckOptions & Options): Effect.Effect<ValidationResult, BiowaveError>
  dump(input: Input, options?: ReadOptions & Options): Effect.Effect<DumpResult, BiowaveError>
}

/** A format that can be read. `Options` are its own, and are given among the general ones. */
export interface ReadableFormat<Options extends object> extends FormatInfo {
  /** What `validate` checks, beside the rules of core. */
  readonly rules: ReadonlyArray<Rule>
  /** Reads the headers, and leaves the samples in the file. */
  open(input: Input, options?: ReadOptions & Options): Promise<Recording>
  /** Reads the whole file and reports its faults. It rejects only when the file cannot be had. */
  validate(input: Input, options?: CheckOptions & Options): Promise<ValidationResult>
  /** The file's own structure, with byte offsets. */
  dump(input: Input, options?: ReadOptions & Options): Promise<DumpResult>
  /** Reads a file, or the files of one recording, from memory and at once. */
  decode(bytes: Uint8Array | ArrayBuffer | ReadonlyArray<NamedBytes>, options?: DecodeOptions & Options): RecordingData
  readonly effect: ReadEffects<Options>
  /**
   * For biowave's own use.
   * @hidden
   */
  readonly "~biowave": ReadCodec | Codec
}

/** A format that can be read and written. `Encoded` is one file's bytes, or a list of named files. */
export interface Format<ReadOwn extends object, WriteOwn extends object, Encoded = Uint8Array<ArrayBuffer>>
  extends ReadableFormat<ReadOwn> {
  /** Writes valid files or nothing. A loss of data stops it, unless `allowLoss` is set. */
  write(recording: RecordingLike, output: Output, options?: StoreOptions & WriteOwn): Promise<WriteResult>
  /** Writes a recording that is in memory, at once. */
  encode(recording: RecordingLike, options?: EncodeOptions & WriteOwn): Encoded
  readonly effect: ReadEffects<ReadOwn> & {
    write(
      recording: RecordingLike,
      output: Output,
      options?: StoreOptions & WriteOwn,
    ): Effect.Effect<WriteResult, BiowaveError>
  }
}

/** An Effect schema between a format's bytes and the model. */
export interface HasSchema<Encoded> {
  /** Decodes as `decode` does. Encodes as `encode` does, or fails if the format is only read. */
  readonly FromBytes: Schema.Codec<RecordingData, Encoded>
}
