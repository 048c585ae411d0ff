import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { BiowaveError } from "../errors.js"
import type { Annotation } from "../model/annotation.js"
import type { Loss } from "../model/diagnostic.js"
import type { RecordingHeader } from "../model/header.js"
import type { SampleType } from "../model/sample-type.js"
import type { SignalHeader, ValueRange } from "../model/signal.js"
import type { SignalRef } from "../recording/window.js"

type Derived = "sampleCount" | "segments" | "calibration" | "missingRange"

/** A signal to be recorded. Other fields of a `SignalHeader`, such as `unit` and `filters`, may be given too. */
export interface LiveSignal extends Partial<Omit<SignalHeader, Derived>> {
  readonly label: string
  /** In Hz. */
  readonly sampleRate: number
  /** The values, in `unit`, that the ends of `digitalRange` stand for. Integer samples are clipped to it. */
  readonly physicalRange: ValueRange
  /** The default is all that an integer type holds, and `physicalRange` for a float type. */
  readonly digitalRange?: ValueRange | undefined
  /** The default is `int24` in BDF, and otherwise `int16`. Only GDF has others. */
  readonly sampleType?: SampleType
}

/** What `record` takes in every format: signals, any fields of a header, and how to store them. */
export interface RecorderOptions extends Partial<Omit<RecordingHeader, "signals" | "origin">> {
  readonly signals: ReadonlyArray<LiveSignal>
  /** Whether a file that exists is replaced. The default is false. */
  readonly overwrite?: boolean | undefined
  /** In seconds. Samples reach the file a record at a time. The default is as near to 1 as the rates allow. */
  readonly recordDuration?: number | undefined
  /** How much may wait in memory, at 8 bytes a sample, before `append` refuses. The default is 64 MiB. */
  readonly maxBufferedBytes?: number | undefined
}

/** What `append` and `appendSignal` take. */
export interface AppendOptions {
  /** Whether the values are in the signal's unit, which is the default, or are to be stored as they are. */
  readonly as?: "physical" | "digital" | undefined
}

/** Samples that the recorder added to fill a record. */
export interface Padding {
  /** The index of the signal. */
  readonly signal: number
  /** Seconds from the recording's start. */
  readonly onset: number
  readonly count: number
}

/** What became of one signal's samples. */
export interface RecordedSignal {
  readonly label: string
  /** All that were appended. */
  readonly appended: number
  /** Beyond the range, and stored as its nearest end. */
  readonly clipped: number
  /** NaN in a type that has none, and stored as the digital minimum. */
  readonly missing: number
}

/** What `close` gives. */
export interface RecorderResult {
  readonly records: number
  readonly signals: ReadonlyArray<RecordedSignal>
  /** Before gaps and at the end. Empty when they fell on the borders of records. */
  readonly padding: ReadonlyArray<Padding>
  /** Where the file departs from what was given, clipping and padding included. */
  readonly losses: ReadonlyArray<Loss>
}

/** What both faces of a recorder tell. */
export interface RecorderFacts {
  /** As it will read back, but for the counts of samples. */
  readonly header: RecordingHeader
  /** In seconds. */
  readonly recordDuration: number
  /** The counts so far. */
  readonly signals: ReadonlyArray<RecordedSignal>
}

/** A file that is being recorded. Calls take effect in the order in which they are made. */
export interface Recorder extends RecorderFacts, AsyncDisposable {
  /** One piece for each signal, of any lengths. It resolves when the records that they complete are in the file. */
  append(pieces: ReadonlyArray<ArrayLike<number>>, options?: AppendOptions): Promise<void>
  /** The same for one signal, by index or label. */
  appendSignal(signal: SignalRef, values: ArrayLike<number>, options?: AppendOptions): Promise<void>
  /** Its onset may be earlier or later than the samples so far. It resolves when a crash can no longer lose it. */
  annotate(annotation: Annotation): Promise<void>
  /** Says that the next samples come this many seconds after the last. It gives the padding that this took. */
  gap(seconds: number): Promise<ReadonlyArray<Padding>>
  /** Waits until all whole records and all annotations are on the disk itself, safe from a power cut. */
  flush(): Promise<void>
  /** Pads the last record and completes the file. A second call gives the same outcome. */
  close(): Promise<RecorderResult>
}

/** A `Recorder` whose calls are Effects. Its scope closes it. */
export interface EffectRecorder extends RecorderFacts {
  append(pieces: ReadonlyArray<ArrayLike<number>>, options?: AppendOptions): Effect.Effect<void, BiowaveError>
  appendSignal(signal: SignalRef, values: ArrayLike<number>, options?: AppendOptions): Effect.Effect<void, BiowaveError>
  annotate(annotation: Annotation): Effect.Effect<void, BiowaveError>
  gap(seconds: number): Effect.Effect<ReadonlyArray<Padding>, BiowaveError>
  readonly flush: Effect.Effect<void, BiowaveError>
  readonly close: Effect.Effect<RecorderResult, BiowaveError>
}

/** A format that can be written during acquisition. `Own` are its own options, given among the general ones. */
export interface CanRecord<Own extends object> {
  /** Creates a file to append to. It works in Node only. */
  record(path: string | URL, options: RecorderOptions & Own): Promise<Recorder>
  readonly effect: {
    record(path: string | URL, options: RecorderOptions & Own): Effect.Effect<EffectRecorder, BiowaveError, Scope.Scope>
  }
}
