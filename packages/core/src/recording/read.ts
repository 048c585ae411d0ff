import * as Effect from "effect/Effect"
import { itemAt, minOf } from "../collections.js"
import { ArgumentError, type Task } from "../errors.js"
import type { RecordingData } from "../model/data.js"
import { type DigitalArray, SAMPLE_TYPES } from "../model/sample-type.js"
import type { SignalHeader } from "../model/signal.js"
import type { RunOptions } from "../run.js"
import { sampleIndex, sampleTime, timeSpan } from "../time/timeline.js"
import { forEachStep } from "./pieces.js"
import { digitalRun, type Reader, readPhysical } from "./reader.js"
import type { Block, BlockOptions, ReadSignalsOptions, SampleForm } from "./recording.js"
import { checkedWindow, type SampleSpan, signalIndices, spanOf } from "./window.js"

function arrayClass(signal: SignalHeader, form: SampleForm): new (length: number) => DigitalArray {
  if (form === "physical") return Float64Array
  if (form === "float32") return Float32Array
  if (form === "digital") return SAMPLE_TYPES[signal.sampleType].Array
  throw new ArgumentError({ message: `Found as: ${JSON.stringify(form)}, expected "physical", "digital" or "float32"` })
}

function arrayFor(signal: SignalHeader, count: number, form: SampleForm, given?: DigitalArray): DigitalArray {
  const Wanted = arrayClass(signal, form)
  if (given) {
    if (given[Symbol.toStringTag] === Wanted.name && given.length >= count) return given.subarray(0, count)
    const found = `${given[Symbol.toStringTag]} of ${given.length}`
    throw new ArgumentError({ message: `Found a ${found} in "into", expected a ${Wanted.name} of at least ${count}` })
  }
  try {
    return new Wanted(count)
  } catch {
    throw new ArgumentError({ message: `${count} samples do not fit in memory: read a window, or use blocks()` })
  }
}

const fill = (
  reader: Reader,
  spans: ReadonlyArray<SampleSpan>,
  arrays: ReadonlyArray<DigitalArray>,
  form: SampleForm,
  options: RunOptions,
): Task<void> =>
  forEachStep(spans, options, "reading", (pieces) => {
    const runs = pieces.map(({ span, signal, first, skipped, count, scratch }) => {
      const array = itemAt(arrays, span)
      return digitalRun(
        signal,
        first,
        array instanceof Float64Array ? array.subarray(skipped, skipped + count) : scratch(),
      )
    })
    return Effect.map(form === "digital" ? reader.samples(runs) : readPhysical(reader, runs), () => {
      for (const [index, { span, skipped }] of pieces.entries()) {
        const array = itemAt(arrays, span)
        if (!(array instanceof Float64Array)) array.set(itemAt(runs, index).into, skipped)
      }
    })
  })

export const readSignals = Effect.fnUntraced(function* (reader: Reader, options: ReadSignalsOptions<SampleForm>) {
  const { header } = reader
  const form = options.as ?? "physical"
  const spans = signalIndices(header, options.signals).map((signal) => spanOf(header, signal, options))
  const arrays = spans.map(({ signal, count }, index) =>
    arrayFor(itemAt(header.signals, signal), count, form, options.into?.[index]),
  )
  yield* fill(reader, spans, arrays, form, options)
  return arrays
})

export const readAll = (reader: Reader, { signal, onProgress }: RunOptions): Task<RecordingData> =>
  Effect.all({
    header: Effect.succeed(reader.header),
    samples: readSignals(reader, { as: "digital", signal, onProgress }),
    annotations: reader.annotations,
    measurements: reader.measurements,
  })

/** Gives a task that reads the next block each time it runs, and undefined after the last. */
export function blockReader(reader: Reader, options: BlockOptions<SampleForm>): Task<Block<SampleForm> | undefined> {
  const { header } = reader
  const { seconds, as: form = "physical" } = options
  if (!(seconds > 0 && Number.isFinite(seconds))) {
    throw new ArgumentError({ message: `Found seconds: ${seconds}, expected a block length above 0` })
  }
  const indices = signalIndices(header, options.signals)
  const signals = indices.map((index) => itemAt(header.signals, index))
  const window = checkedWindow(options)
  const whole = timeSpan(signals)
  const origin = Number.isFinite(window.start) ? window.start : Math.min(0, whole.start)
  const limit = Math.min(window.end, whole.end)
  const cursors = signals.map((signal) => ({
    signal,
    next: sampleIndex(signal, window.start),
    end: sampleIndex(signal, window.end),
  }))
  const kept: DigitalArray[] = []
  let block = -1
  return Effect.gen(function* () {
    const time = minOf(cursors, ({ signal, next, end }) => (next < end ? sampleTime(signal, next) : Infinity))
    if (time === Infinity) {
      options.onProgress?.({ phase: "reading", fraction: 1 })
      return undefined
    }
    // Blocks that lie wholly in a gap are passed over.
    block = Math.max(block + 1, Math.floor((time - origin) / seconds + 1e-9))
    const start = origin + block * seconds
    const end = origin + (block + 1) * seconds
    if (!(end > start))
      return yield* new ArgumentError({ message: `Blocks of ${seconds} s are too short at ${time} s` })
    options.onProgress?.({ phase: "reading", fraction: Math.min(1, (start - origin) / (limit - origin)) })
    const spans = cursors.map((cursor, index) => {
      const first = cursor.next
      cursor.next = Math.max(first, Math.min(cursor.end, sampleIndex(cursor.signal, end)))
      return { signal: itemAt(indices, index), first, count: cursor.next - first }
    })
    const samples = spans.map(({ count }, index) => {
      const old = kept[index]
      if (old && old.length >= count) return old.subarray(0, count)
      const fresh = arrayFor(itemAt(signals, index), count, form)
      if (options.reuse) kept[index] = fresh
      return fresh
    })
    yield* fill(reader, spans, samples, form, { signal: options.signal })
    return { start, end: Math.min(end, limit), samples, firstSamples: spans.map((span) => span.first) }
  })
}
