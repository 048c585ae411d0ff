import type { RecordingHeader } from "@biowave/core"
import {
  ArgumentError,
  EncodeError,
  fitDecimal,
  ignore,
  itemAt,
  measureExtents,
  parseClock,
  plainDecimal,
  planRecords,
  planStorage,
  type Reader,
  type RecordPlan,
  type RunOptions,
  SAMPLE_TYPES,
  type Sink,
  sumOf,
  type Task,
  tidy,
  tidyTime,
  type WriteContext,
  type WritePlan,
  writeRecords,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { annotationMapping } from "./annotations.js"
import { annotationFields, headerFields, layoutOf, signalFields, storableStart } from "./from-model.js"
import { decodeFields, encodeFields, type Family, headerSize } from "./header.js"
import { formatLimits, limitsAreCoarse } from "./limits.js"
import { NUMBER_WIDTH } from "./numbers.js"
import type { EdfWriteOptions } from "./options.js"
import { type EncodedTals, encodeTals, packAnnotations } from "./pack-annotations.js"
import { keepingTriggers, triggerLoss } from "./status.js"
import { locate, USUAL_RECORD_BYTES } from "./structure.js"
import { toModel } from "./to-model.js"

export const MAX_SIGNALS = 9999
export const MAX_COUNT = 99_999_999
/** EDFlib reads no larger records. */
const MAX_RECORD_BYTES = 10 * 2 ** 20

export const REASONS = {
  start: "EDF states no date before 1985, and counts time from its first record",
  utcOffset: "EDF has no time zone",
  patient: "EDF holds code, sex, birth date and name in 80 ASCII characters",
  study: "EDF holds code, technician and equipment in 80 ASCII characters",
  equipment: "EDF names the equipment in one subfield",
  measurements: "EDF has no measurements",
  annotations: "EDF+ texts cannot hold the bytes 0, 20 and 21, and plain EDF has no annotations",
  "signals[].label": "EDF labels hold 16 ASCII characters",
  "signals[].unit": "EDF units hold 8 ASCII characters",
  "signals[].sampleCount": "EDF holds whole records, and all signals are equally long",
  "signals[].sampleRate": "EDF states the duration of a record in 8 characters",
  "signals[].segments":
    "In EDF all signals start together and share their gaps, between records. Cut at a sample of the slowest signal",
}

const planLimits = Effect.fnUntraced(function* (reader: Reader, chosen: number[], family: Family, run: RunOptions) {
  const storages = yield* planStorage(
    reader,
    chosen,
    { types: [family.sampleType], offset: true, missingValue: false },
    run,
  )
  const signals = chosen.map((index, at) => ({
    index,
    signal: itemAt(reader.header.signals, index),
    storage: keepingTriggers(itemAt(reader.header.signals, index), itemAt(storages, at)),
  }))
  const coarse = signals.filter(
    ({ signal, storage }) => storage.calibration.gain === signal.calibration.gain && limitsAreCoarse(signal, storage),
  )
  const extents = yield* measureExtents(
    reader,
    coarse.map(({ index }) => index),
    run,
  )
  return signals.map(({ index, signal, storage }) => {
    const extent = extents.get(index)
    const shift = Math.round((signal.calibration.offset - storage.calibration.offset) / storage.calibration.gain)
    return formatLimits(signal, storage, extent && { min: extent.min + shift, max: extent.max + shift })
  })
})

export function planTiming(
  header: RecordingHeader,
  chosen: number[],
  family: Family,
  options: EdfWriteOptions,
): RecordPlan {
  const { bytes } = SAMPLE_TYPES[family.sampleType]
  const own = layoutOf(header).recordDuration
  const nearestDuration = (seconds: number): number => Number(fitDecimal(tidy(seconds), NUMBER_WIDTH))
  if (options.recordDuration !== undefined && nearestDuration(options.recordDuration) !== options.recordDuration) {
    throw new ArgumentError({
      message: `Found the recordDuration ${options.recordDuration}, expected at most 8 characters`,
    })
  }
  return planRecords(
    chosen.map((index) => ({ ...itemAt(header.signals, index), bytes })),
    {
      nearestDuration,
      gaps: options.plus !== false,
      preferred: options.recordDuration ?? (typeof own === "number" && own > 0 ? own : undefined),
      required: options.recordDuration !== undefined,
      // Room is left for a time stamp and a few annotations.
      usualBytes: USUAL_RECORD_BYTES - 240,
      maxBytes: MAX_RECORD_BYTES,
      maxRecords: MAX_COUNT,
    },
  )
}

/** Records of 0 s, as many as keep each of the usual size. */
function annotationsOnly({ sizes }: EncodedTals): RecordPlan {
  const records = Math.max(1, Math.ceil(sumOf(sizes, (size) => size) / (USUAL_RECORD_BYTES / 2)))
  return { seconds: 0, records, runs: [{ onset: 0, records }], signals: [] }
}

/** A signal without samples would have to be filled with invented ones, so it is kept only in an empty file. */
function signalsToWrite({ signals }: RecordingHeader, annotationCount: number): number[] {
  const filled = [...signals.keys()].filter((index) => itemAt(signals, index).sampleCount > 0)
  const chosen = filled.length > 0 || annotationCount > 0 ? filled : [...signals.keys()]
  if (chosen.length < MAX_SIGNALS) return chosen
  throw new EncodeError({
    message: `Found ${chosen.length} signals, and EDF holds ${MAX_SIGNALS - 1} beside annotations`,
  })
}

function staysPlain(header: RecordingHeader, start: string | undefined, timing: RecordPlan | undefined): boolean {
  if (!start || !timing || timing.runs.length > 1 || !/^[EB]DF$/.test(header.origin?.version ?? "")) return false
  return parseClock(start).fraction === 0 || layoutOf(header).exactStartInReserved === true
}

export const planFor =
  (family: Family) =>
  (reader: Reader, { name, options, run }: WriteContext<EdfWriteOptions>): Task<WritePlan> =>
    Effect.gen(function* () {
      const { header } = reader
      const annotations = options.plus === false ? [] : yield* reader.annotations
      const chosen = signalsToWrite(header, annotations.length)
      const sampled = chosen.length > 0 ? planTiming(header, chosen, family, options) : undefined
      if (!sampled && options.plus === false) return yield* new EncodeError({ message: "Plain EDF needs a signal" })
      const limits = yield* planLimits(reader, chosen, family, run)
      const ordinary = chosen.map((index, at) =>
        signalFields(itemAt(header.signals, index), itemAt(limits, at), sampled?.signals[at]?.samplesPerRecord ?? 0),
      )

      // The file's times count from the whole second in which its first record begins.
      const firstOnset = sampled?.runs[0]?.onset ?? 0
      const start = storableStart(header, firstOnset)
      const plus = options.plus ?? (annotations.length > 0 || !staysPlain(header, start, sampled))
      const fraction = start ? parseClock(start).fraction : tidyTime(firstOnset - Math.floor(firstOnset)) % 1
      const zero = (plus ? fraction : 0) - firstOnset
      const stored = new Map(chosen.map((index, at) => [index, at]))
      const { toFile } = annotationMapping(ordinary, zero)
      const tals = annotations.map((annotation) =>
        toFile(annotation, annotation.signals?.length === 1 ? stored.get(itemAt(annotation.signals, 0)) : undefined),
      )
      const encoded = encodeTals(tals)
      const { seconds, records, signals, runs: modelRuns } = sampled ?? annotationsOnly(encoded)
      const runs = modelRuns.map((each) => ({ ...each, onset: tidyTime(each.onset + zero) }))
      const packed = packAnnotations(encoded, runs, seconds)
      if (packed.bytes > MAX_COUNT) return yield* new EncodeError({ message: "The annotations overfill EDF's records" })

      const bytes = encodeFields(
        headerFields(header, {
          family,
          plus: plus ? (runs.length > 1 ? "D" : "C") : undefined,
          start,
          records,
          recordDuration: plainDecimal(seconds),
          signals: plus ? [...ordinary, annotationFields(family, packed.bytes)] : ordinary,
        }),
      )
      // The reader itself says what these bytes will come to.
      const fields = decodeFields(bytes, ordinary.length + Number(plus))
      const structure = { ...locate(fields, headerSize(fields.signals.length), ignore), records }
      const result = toModel(structure, { runs, seconds }, ignore)
      const { fromFile } = annotationMapping(result.header.signals, result.zero)
      const [part] = structure.annotationParts
      const shape = { ...structure.layout, signals: structure.layout.signals.slice(0, ordinary.length) }
      const fill =
        part &&
        ((chunk: Uint8Array, at: number, record: number): void =>
          packed.fill(chunk.subarray(at + part.offset, at + part.offset + part.length), record))
      return {
        header: result.header,
        origins: chosen.map((source, at) => ({ source, placements: itemAt(signals, at).placements })),
        annotations: tals.map((tal) => fromFile(tal, itemAt(tal.texts, 0))),
        measurements: [],
        losses: chosen.flatMap((index, at) =>
          triggerLoss(itemAt(header.signals, index), itemAt(result.header.signals, at), index),
        ),
        reasons: { ...REASONS, "signals[].samples": `${family.name} holds ${family.sampleType} values and no NaN` },
        recordSeconds: seconds,
        files: [
          {
            name,
            write: (sink: Sink, samples) =>
              Effect.andThen(sink.write(bytes), writeRecords(sink, samples, { shape, records, fill })),
          },
        ],
      }
    })
