import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import { compact, itemAt } from "../collections.js"
import { catchThrown, EncodeError, isBiowaveError, type Task } from "../errors.js"
import type { Input, NamedBytes } from "../io/input.js"
import { type MemoryTarget, memoryTarget, type Output, openOutput } from "../io/target.js"
import { RecordingData } from "../model/data.js"
import { effectFace, promiseFace } from "../recording/faces.js"
import { readAll } from "../recording/read.js"
import type { RecordingLike } from "../recording/recording.js"
import { runAsync, runSync } from "../run.js"
import type { Codec, ReadCodec } from "./codec.js"
import type { DecodeOptions, EncodeOptions, Format, HasSchema, ReadableFormat } from "./format.js"
import { dumpTask, openOwned, openScoped, type ReadRequest } from "./open.js"
import { type CheckOptions, validateTask } from "./validate.js"
import { type StoreOptions, type WriteResult, writeTask } from "./write.js"

function readingFaces<Options extends object>(codec: ReadCodec<Options>): ReadableFormat<Options> {
  const { signature } = codec
  const { detect: _, ...info } = signature
  const request = (input: Input, options: CheckOptions = {}): ReadRequest => ({
    input,
    candidates: { entries: [{ signature, load: Effect.succeed(codec) }], forced: true },
    options,
    formatOptions: { mixed: options },
  })
  const decodeTask = Effect.fnUntraced(function* (bytes: Input, options: DecodeOptions) {
    const { reader, diagnostics } = yield* openScoped(request(bytes, options))
    const data = yield* readAll(reader, {})
    for (const diagnostic of diagnostics()) options.onDiagnostic?.(diagnostic)
    return data
  }, Effect.scoped)
  return {
    ...compact(info),
    rules: Object.values(codec.rules),
    open: (input, options) => runAsync(Effect.map(openOwned(request(input, options)), promiseFace), options),
    validate: (input, options) => runAsync(validateTask(request(input, options)), options),
    dump: (input, options) => runAsync(dumpTask(request(input, options)), options),
    decode: (bytes, options) => runSync(decodeTask(bytes, options ?? {})),
    effect: {
      open: (input, options) => Effect.map(openScoped(request(input, options)), effectFace),
      validate: (input, options) => validateTask(request(input, options)),
      dump: (input, options) => dumpTask(request(input, options)),
    },
    "~biowave": codec,
  }
}

function allFaces<ReadOwn extends object, WriteOwn extends object, Encoded>(
  codec: Codec<ReadOwn, WriteOwn>,
  encoded: (files: MemoryTarget["files"]) => Encoded,
): Format<ReadOwn, WriteOwn, Encoded> {
  const reading = readingFaces(codec)
  const write = (recording: RecordingLike, output: Output, options: StoreOptions = {}): Task<WriteResult> =>
    Effect.suspend(() => {
      const target = openOutput(output, { overwrite: options.overwrite ?? true })
      return writeTask({ recording, target, codec, options, formatOptions: { mixed: options }, alternatives: [] })
    }).pipe(catchThrown)
  const encode = (recording: RecordingLike, options: EncodeOptions = {}): Encoded => {
    const target = memoryTarget(options.name ?? "")
    const { losses } = runSync(write(recording, target, { ...options, dryRun: false }))
    for (const loss of losses) options.onLoss?.(loss)
    return encoded(target.files)
  }
  return {
    ...reading,
    write: (recording, output, options) => runAsync(write(recording, output, options), options),
    encode,
    effect: { ...reading.effect, write },
  }
}

function bytesSchema<Encoded>(
  from: Schema.Codec<Encoded>,
  decode: (encoded: Encoded) => RecordingData,
  encode: (data: RecordingData) => Encoded,
): HasSchema<Encoded> {
  const getter = <A, B>(convert: (input: A) => B) =>
    SchemaGetter.transformEffect((input: A) =>
      Effect.catchDefect(
        Effect.sync(() => convert(input)),
        (thrown) =>
          isBiowaveError(thrown)
            ? Effect.fail(new SchemaIssue.InvalidValue({ message: thrown.message }))
            : Effect.die(thrown),
      ),
    )
  return { FromBytes: from.pipe(Schema.decodeTo(RecordingData, { decode: getter(decode), encode: getter(encode) })) }
}

/** Derives the Promise, synchronous, schema and Effect faces of a format that is one file. */
export function defineFormat<ReadOwn extends object, WriteOwn extends object>(
  codec: Codec<ReadOwn, WriteOwn>,
): Format<ReadOwn, WriteOwn> & HasSchema<Uint8Array> {
  const faces = allFaces(codec, (files) => itemAt(files, 0).bytes)
  return { ...faces, ...bytesSchema<Uint8Array>(Schema.Uint8Array, faces.decode, faces.encode) }
}

/** The same for a format that spans several files. */
export function defineFileSetFormat<ReadOwn extends object, WriteOwn extends object>(
  codec: Codec<ReadOwn, WriteOwn>,
): Format<ReadOwn, WriteOwn, MemoryTarget["files"]> & HasSchema<ReadonlyArray<NamedBytes>> {
  const faces = allFaces(codec, (files) => files)
  const Files = Schema.Array(Schema.Struct({ name: Schema.String, bytes: Schema.Uint8Array }))
  return { ...faces, ...bytesSchema<ReadonlyArray<NamedBytes>>(Files, faces.decode, faces.encode) }
}

/** The same for a format that is only read. */
export function defineReadOnlyFormat<Options extends object>(
  codec: ReadCodec<Options>,
): ReadableFormat<Options> & HasSchema<Uint8Array> {
  const faces = readingFaces(codec)
  const refuse = (): never => {
    throw new EncodeError({ message: `${codec.signature.title} can only be read` })
  }
  return { ...faces, ...bytesSchema<Uint8Array>(Schema.Uint8Array, faces.decode, refuse) }
}
