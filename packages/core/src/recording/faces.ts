import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { itemAt } from "../collections.js"
import { catchThrown, type Task } from "../errors.js"
import type { Annotation } from "../model/annotation.js"
import { decodeArgument } from "../model/check.js"
import { RecordingData } from "../model/data.js"
import type { Diagnostic } from "../model/diagnostic.js"
import { runAsync } from "../run.js"
import { blockReader, readAll, readSignals } from "./read.js"
import { dataReader, type Reader } from "./reader.js"
import type {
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
} from "./recording.js"
import { checkedWindow, overlaps, type SignalRef, type TimeWindow } from "./window.js"

/** An open file, before it is given a face. */
export interface Opened {
  readonly reader: Reader
  readonly diagnostics: () => ReadonlyArray<Diagnostic>
  readonly close: Effect.Effect<void>
}

// The overloads tie the array type to the `as` option, which the compiler cannot follow through the reading code.
function signalsAs<Form extends SampleForm>(reader: Reader, options?: ReadSignalsOptions<Form>): Task<SamplesAs<Form>[]>
function signalsAs(reader: Reader, options: ReadSignalsOptions<SampleForm> = {}): Task<SamplesAs<SampleForm>[]> {
  return catchThrown(readSignals(reader, options))
}

function nextBlockAs<Form extends SampleForm>(
  reader: Reader,
  options: BlockOptions<Form>,
): Task<Block<Form> | undefined>
function nextBlockAs(reader: Reader, options: BlockOptions<SampleForm>): Task<Block<SampleForm> | undefined> {
  let next: Task<Block<SampleForm> | undefined> | undefined
  return catchThrown(
    Effect.suspend(() => {
      next ??= blockReader(reader, options ?? {})
      return next
    }),
  )
}

const signalAs = <Form extends SampleForm>(
  reader: Reader,
  signal: SignalRef,
  { into, ...options }: ReadSignalOptions<Form> = {},
): Task<SamplesAs<Form>> =>
  Effect.map(signalsAs<Form>(reader, { ...options, signals: [signal], into: into && [into] }), (all) => itemAt(all, 0))

const annotationsIn = (reader: Reader, window: TimeWindow = {}): Task<ReadonlyArray<Annotation>> =>
  catchThrown(
    Effect.map(reader.annotations, (all) => {
      const checked = checkedWindow(window)
      return all.filter((annotation) => overlaps(annotation, checked))
    }),
  )

function internals<Self>(opened: Opened, face: (opened: Opened) => Self): Editable<Self>["~biowave"] {
  return {
    reader: opened.reader,
    close: opened.close,
    diagnostics: opened.diagnostics,
    view: (reader, { alsoClose = Effect.void, diagnostics = opened.diagnostics } = {}) =>
      face({ reader, diagnostics, close: Effect.andThen(opened.close, alsoClose) }),
  }
}

// One getter serves all recordings. V8 keeps an object literal's own getter, and with it the whole recording, until
// a full garbage collection, which slows down the opening of many small files.
const DIAGNOSTICS: PropertyDescriptor = {
  enumerable: true,
  get(this: Editable<unknown>): ReadonlyArray<Diagnostic> {
    return this["~biowave"].diagnostics()
  },
}

const withLiveDiagnostics = <Face>(face: Face): Face => Object.defineProperty(face, "diagnostics", DIAGNOSTICS)

export function promiseFace(opened: Opened): Recording {
  const { reader } = opened
  const close = (): Promise<void> => runAsync(opened.close)
  return withLiveDiagnostics<Recording>({
    header: reader.header,
    diagnostics: [],
    readSignal: (signal, options) => runAsync(signalAs(reader, signal, options), options),
    readSignals: (options) => runAsync(signalsAs(reader, options), options),
    readAnnotations: (options) => runAsync(annotationsIn(reader, options), options),
    readMeasurements: (options) => runAsync(reader.measurements, options),
    readAll: (options = {}) => runAsync(readAll(reader, options), options),
    blocks: (options) => ({
      async *[Symbol.asyncIterator]() {
        const next = nextBlockAs(reader, options)
        for (let block = await runAsync(next, options); block; block = await runAsync(next, options)) yield block
      },
    }),
    close,
    [Symbol.asyncDispose]: close,
    "~biowave": internals(opened, promiseFace),
  })
}

export function effectFace(opened: Opened): EffectRecording {
  const { reader } = opened
  return withLiveDiagnostics<EffectRecording>({
    header: reader.header,
    diagnostics: [],
    readSignal: (signal, options) => signalAs(reader, signal, options),
    readSignals: (options) => signalsAs(reader, options),
    readAnnotations: (options) => annotationsIn(reader, options),
    readMeasurements: () => catchThrown(reader.measurements),
    readAll: (options = {}) => catchThrown(readAll(reader, options)),
    blocks: (options) =>
      Stream.suspend(() =>
        Stream.unfold(nextBlockAs(reader, options), (next) =>
          Effect.map(next, (block) => block && ([block, next] as const)),
        ),
      ),
    "~biowave": internals(opened, effectFace),
  })
}

/** The reader behind a recording. Plain data is checked against the model first. */
export const readerOf = (recording: RecordingLike): Reader =>
  typeof recording === "object" && recording !== null && "~biowave" in recording
    ? recording["~biowave"].reader
    : dataReader(decodeArgument(RecordingData, recording, "recording"))

export const inMemory = (data: RecordingData, diagnostics: ReadonlyArray<Diagnostic> = []): Recording =>
  promiseFace({ reader: readerOf(data), diagnostics: () => diagnostics, close: Effect.void })

/** Gives plain data, as from `decode` or `fromJson`, the calls of an open recording. */
export const fromData = (data: RecordingData): Recording => inMemory(data)
