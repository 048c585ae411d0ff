import * as Effect from "effect/Effect"
import { itemAt, sumOf } from "../collections.js"
import { catchThrown, DataLossError, type Task } from "../errors.js"
import type { Target } from "../io/target.js"
import type { Loss } from "../model/diagnostic.js"
import type { SignalHeader } from "../model/signal.js"
import { readerOf } from "../recording/faces.js"
import type { ReadSamples } from "../recording/reader.js"
import type { RecordingLike } from "../recording/recording.js"
import { checkpoint, type RunOptions } from "../run.js"
import { findLosses } from "../write/losses.js"
import { typeHolds } from "../write/storage.js"
import { conversionsOf, storedSamples } from "../write/transcode.js"
import type { Codec } from "./codec.js"
import { decodeOptions, type GivenOptions } from "./options.js"
import type { FormatInfo } from "./signature.js"

/** What writing takes in every format. */
export interface StoreOptions extends RunOptions {
  /** Writes even though what was measured changes. The losses are still reported. */
  readonly allowLoss?: boolean | undefined
  /** Finds the losses and writes nothing. It does not fail on a data loss. */
  readonly dryRun?: boolean | undefined
  /** Whether a file that exists is replaced. The default is true. */
  readonly overwrite?: boolean | undefined
}

/** What `write` gives. */
export interface WriteResult {
  readonly format: string
  /** The names of the files, relative to the folder of the main one, which comes first. */
  readonly files: ReadonlyArray<string>
  /** Data losses first. Empty when the files read back equal to the source. */
  readonly losses: ReadonlyArray<Loss>
}

export interface WriteRequest {
  readonly recording: RecordingLike
  readonly target: Target
  readonly codec: Codec
  readonly options: StoreOptions
  readonly formatOptions: GivenOptions
  /** Formats to suggest when this one would change the values. */
  readonly alternatives: ReadonlyArray<FormatInfo>
}

function advise(signal: SignalHeader, { codec, alternatives }: WriteRequest): string | undefined {
  const holds = ({ name, writes }: FormatInfo): boolean =>
    name !== codec.signature.name &&
    writes !== undefined &&
    writes.sampleTypes.some((type) => typeHolds(type, signal.sampleType)) &&
    (writes.missingSamples || !signal.missingRange)
  // GDF stores every sample type and NaN.
  return `${alternatives.find(holds)?.title ?? (codec.signature.name === "gdf" ? "FEF" : "GDF")} would hold the values`
}

function dataLossError({ name, title }: FormatInfo, losses: ReadonlyArray<Loss>): DataLossError | undefined {
  const [first, ...more] = losses.filter((loss) => loss.kind === "data")
  const others = more.length > 0 ? ` (and ${more.length} more)` : ""
  const message = `Writing ${title} would lose data: ${first?.message}${others}. Set allowLoss to write it anyway.`
  return first && new DataLossError({ message, format: name, losses })
}

export const writeTask = (request: WriteRequest): Task<WriteResult> =>
  Effect.gen(function* () {
    const { codec, target } = request
    const { allowLoss, dryRun, signal, onProgress } = request.options
    const { name: format, extensions } = codec.signature
    const run = { signal, onProgress }
    const reader = readerOf(request.recording)
    const options = decodeOptions(codec.writeOptions, request.formatOptions, format)
    const plan = yield* codec.plan(reader, { name: target.name || `recording${extensions[0]}`, options, run })
    const conversions = conversionsOf(reader.header, plan)
    const adviceFor = (index: number): string | undefined => advise(itemAt(reader.header.signals, index), request)
    const losses = yield* findLosses(reader, plan, conversions, { ...run, adviceFor })
    const result = { format, files: plan.files.map((file) => file.name), losses }
    if (dryRun) return result
    const refusal = allowLoss ? undefined : dataLossError(codec.signature, losses)
    if (refusal) return yield* refusal

    const stored = storedSamples(reader, conversions)
    const total = sumOf(plan.header.signals, (planned) => planned.sampleCount)
    let done = 0
    const samples: ReadSamples = Effect.fnUntraced(function* (runs) {
      yield* checkpoint(run, "writing", Math.min(1, done / Math.max(1, total)))
      done += sumOf(runs, ({ into }) => into.length)
      yield* stored(runs)
    })
    yield* target.store(plan.files.map(({ name, write }) => ({ name, write: (sink) => write(sink, samples) })))
    onProgress?.({ phase: "writing", fraction: 1 })
    return result
  }).pipe(catchThrown)
