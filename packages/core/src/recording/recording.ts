import type * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type { BiowaveError } from "../errors.js"
import type { Annotation, Measurement } from "../model/annotation.js"
import type { RecordingData } from "../model/data.js"
import type { Diagnostic } from "../model/diagnostic.js"
import type { RecordingHeader } from "../model/header.js"
import type { DigitalArray } from "../model/sample-type.js"
import type { RunOptions } from "../run.js"
import type { Reader } from "./reader.js"
import type { SignalRef, TimeWindow } from "./window.js"

/** `physical` gives a `Float64Array` in the signal's unit, `float32` the same in half the memory, `digital` the stored values. */
export type SampleForm = "physical" | "float32" | "digital"

/** The array that a form is given in. */
export type SamplesAs<Form extends SampleForm> = Form extends "physical"
  ? Float64Array
  : Form extends "float32"
    ? Float32Array
    : DigitalArray

/** What `readSignal` takes. */
export interface ReadSignalOptions<Form extends SampleForm = "physical"> extends TimeWindow, RunOptions {
  readonly as?: Form | undefined
  /** Your own array to fill. The result is the filled part of it. */
  readonly into?: NoInfer<SamplesAs<Form>> | undefined
}

/** What `readSignals` takes. */
export interface ReadSignalsOptions<Form extends SampleForm = "physical"> extends TimeWindow, RunOptions {
  readonly as?: Form | undefined
  /** The signals to read, in the order wanted. The default is all. */
  readonly signals?: ReadonlyArray<SignalRef> | undefined
  /** Your own arrays to fill, one for each signal. */
  readonly into?: ReadonlyArray<NoInfer<SamplesAs<Form>>> | undefined
}

/** What `blocks` takes. */
export interface BlockOptions<Form extends SampleForm = "physical"> extends Omit<ReadSignalsOptions<Form>, "into"> {
  /** The length of a block. */
  readonly seconds: number
  /** Fills the same arrays for every block, which is faster. Copy what you want to keep. */
  readonly reuse?: boolean | undefined
}

/** The samples of one stretch of time. */
export interface Block<Form extends SampleForm = "physical"> {
  /** Seconds from the recording's start. */
  readonly start: number
  readonly end: number
  /** One array for each signal that was asked for. */
  readonly samples: ReadonlyArray<SamplesAs<Form>>
  /** The index of each array's first sample within its signal. */
  readonly firstSamples: ReadonlyArray<number>
}

/** Something that can be edited: an edit of a `Recording` is a `Recording`, and likewise for `EffectRecording`. */
export interface Editable<Self> {
  readonly header: RecordingHeader
  /** The faults found so far. Opening reads headers only; `validate` reads everything. */
  readonly diagnostics: ReadonlyArray<Diagnostic>
  /**
   * For biowave's own use.
   * @hidden
   */
  readonly "~biowave": {
    readonly reader: Reader
    readonly close: Effect.Effect<void>
    readonly diagnostics: () => ReadonlyArray<Diagnostic>
    /** A view that shares this recording's file. Closing it closes this one and runs `alsoClose`. */
    readonly view: (
      reader: Reader,
      more?: { readonly alsoClose?: Effect.Effect<void>; readonly diagnostics?: () => ReadonlyArray<Diagnostic> },
    ) => Self
  }
}

/**
 * An open recording. Samples stay in the file until they are asked for.
 *
 * @example
 * const recording = await open("night.edf")
 * const eeg = await recording.readSignal("EEG Fpz-Cz", { start: 30, end: 60 })
 * await recording.close()
 */
export interface Recording extends Editable<Recording>, AsyncDisposable {
  /** One signal's samples. Gaps are left out, not filled: `segments` tells where they are. */
  readSignal<Form extends SampleForm = "physical">(
    signal: SignalRef,
    options?: ReadSignalOptions<Form>,
  ): Promise<SamplesAs<Form>>
  /** All or chosen signals, in one pass over the file. */
  readSignals<Form extends SampleForm = "physical">(options?: ReadSignalsOptions<Form>): Promise<SamplesAs<Form>[]>
  /** All annotations, or those that reach into a window, in the file's order. */
  readAnnotations(options?: TimeWindow & RunOptions): Promise<ReadonlyArray<Annotation>>
  /** Intervals, axes, trend values and the like. */
  readMeasurements(options?: RunOptions): Promise<ReadonlyArray<Measurement>>
  /** Everything, as plain data in memory. */
  readAll(options?: RunOptions): Promise<RecordingData>
  /** Goes through the recording in constant memory. */
  blocks<Form extends SampleForm = "physical">(options: BlockOptions<Form>): AsyncIterable<Block<Form>>
  /** Lets go of the file, for this recording and all its edits. */
  close(): Promise<void>
}

/** The calls of a {@link Recording} as Effects. The scope that opened it closes it. */
export interface EffectRecording extends Editable<EffectRecording> {
  readSignal<Form extends SampleForm = "physical">(
    signal: SignalRef,
    options?: ReadSignalOptions<Form>,
  ): Effect.Effect<SamplesAs<Form>, BiowaveError>
  readSignals<Form extends SampleForm = "physical">(
    options?: ReadSignalsOptions<Form>,
  ): Effect.Effect<SamplesAs<Form>[], BiowaveError>
  readAnnotations(options?: TimeWindow): Effect.Effect<ReadonlyArray<Annotation>, BiowaveError>
  readMeasurements(): Effect.Effect<ReadonlyArray<Measurement>, BiowaveError>
  readAll(options?: RunOptions): Effect.Effect<RecordingData, BiowaveError>
  blocks<Form extends SampleForm = "physical">(options: BlockOptions<Form>): Stream.Stream<Block<Form>, BiowaveError>
}

/** What can be written or compared: an open recording, an edit of one, or plain data. */
export type RecordingLike = Recording | EffectRecording | RecordingData
