import type {
  DumpResult,
  EffectRecording,
  Input,
  Output,
  RecordingLike,
  ValidationResult,
  WriteResult,
} from "@biowave/core"
import {
  catchThrown,
  detectFormat,
  dumpTask,
  effectFace,
  limitsOf,
  openOutput,
  openScoped,
  type ReadRequest,
  type Task,
  validateTask,
  writeTask,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { candidatesFor, formats, outputFormat } from "./lookup.js"
import type { ConvertOptions, OpenOptions, ValidateOptions, WriteOptions } from "./options.js"

export const withRequest = <A, R>(
  input: Input,
  options: ValidateOptions,
  use: (request: ReadRequest) => Task<A, R>,
): Task<A, R> =>
  catchThrown(
    Effect.suspend(() =>
      use({ input, candidates: candidatesFor(options.format), options, formatOptions: { own: options.formatOptions } }),
    ),
  )

export const open = (input: Input, options: OpenOptions = {}): Task<EffectRecording, Scope.Scope> =>
  Effect.map(withRequest(input, options, openScoped), effectFace)

export const validate = (input: Input, options: ValidateOptions = {}): Task<ValidationResult> =>
  withRequest(input, options, validateTask)

export const dump = (input: Input, options: OpenOptions = {}): Task<DumpResult> => withRequest(input, options, dumpTask)

export const detect = (input: Input): Task<string | undefined> =>
  withRequest(input, {}, ({ candidates }) => detectFormat(input, candidates, limitsOf())).pipe(
    Effect.map(({ entry }): string | undefined => entry.signature.name),
    Effect.catchTag("UnknownFormatError", () => Effect.succeed(undefined)),
    Effect.scoped,
  )

export const write = (recording: RecordingLike, output: Output, options: WriteOptions = {}): Task<WriteResult> =>
  Effect.gen(function* () {
    const target = openOutput(output, { overwrite: options.overwrite ?? true })
    const codec = yield* outputFormat(options.format, target.name).load
    if (!("plan" in codec)) throw new Error(`Internal error: ${codec.signature.name} claims a writer and has none`)
    const formatOptions = { own: options.formatOptions }
    return yield* writeTask({ recording, target, codec, options, formatOptions, alternatives: formats })
  }).pipe(catchThrown)

export const convert = (input: Input, output: Output, options: ConvertOptions = {}): Task<WriteResult> =>
  open(input, { signal: options.signal, onProgress: options.onProgress, ...options.input }).pipe(
    Effect.flatMap((recording) => write(recording, output, options)),
    Effect.scoped,
  )
