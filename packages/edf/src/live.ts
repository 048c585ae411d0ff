import type { Annotation, RecordingHeader } from "@biowave/core"
import {
  EncodeError,
  encodeUtf8,
  ignore,
  itemAt,
  type LiveCodec,
  type LivePlan,
  type LiveState,
  onsetOfRecord,
  parseClock,
  plainDecimal,
  type Task,
  tidyTime,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { annotationMapping } from "./annotations.js"
import { annotationFields, headerFields, signalFields, storableStart } from "./from-model.js"
import { decodeFields, encodeFields, type Family, FIXED_HEADER, headerSize } from "./header.js"
import { formatLimits } from "./limits.js"
import { EdfRecordOptions } from "./options.js"
import { locate, type Structure } from "./structure.js"
import { formatTal, formatTimeKeeping, type Tal } from "./tal.js"
import { toModel } from "./to-model.js"
import { MAX_COUNT, MAX_SIGNALS, planTiming, REASONS } from "./write.js"

const ANNOTATION_BYTES = 240
/** Lists beyond this many do not wait in memory for a record with room. The journal has them. */
const MAX_WAITING = 10_000

/** Puts lists into records that are already in the file, from the first on, so that none waits for samples. */
function annotationPlacer(
  { layout, annotationParts }: Structure,
  stampAt: (state: LiveState, record: number) => string,
) {
  const part = itemAt(annotationParts, 0)
  let waiting: Uint8Array[] = []
  let overflowed = false
  let [record, used] = [0, 0]
  return {
    isComplete: (): boolean => !overflowed && waiting.length === 0,
    add: (tal: Tal): void => {
      if (!overflowed) waiting.push(encodeUtf8(formatTal(tal)))
    },
    place: Effect.fnUntraced(function* (state: LiveState) {
      for (let [list] = waiting; list && record < state.records; [list] = waiting) {
        const at = stampAt(state, record).length + used
        if (at + list.length <= part.length) {
          yield* state.file.write(layout.dataOffset + record * layout.recordBytes + part.offset + at, list)
          used += list.length
          waiting.shift()
        } else if (used > 0) [record, used] = [record + 1, 0]
        else [overflowed, waiting] = [true, []]
      }
      if (waiting.length > MAX_WAITING) [overflowed, waiting] = [true, []]
    }),
  }
}

function planLive(family: Family, header: RecordingHeader, recordDuration: number | undefined, room: number): LivePlan {
  const count = header.signals.length
  if (count >= MAX_SIGNALS) {
    throw new EncodeError({ message: `Found ${count} signals, and EDF holds ${MAX_SIGNALS - 1} beside annotations` })
  }
  const { seconds, signals } = planTiming(header, [...header.signals.keys()], family, { recordDuration })
  const ordinary = header.signals.map((signal, at) =>
    signalFields(signal, formatLimits(signal, signal), itemAt(signals, at).samplesPerRecord),
  )
  const start = storableStart(header, 0)
  const zero = start ? parseClock(start).fraction : 0
  const facts = {
    family,
    start,
    recordDuration: plainDecimal(seconds),
    signals: [...ordinary, annotationFields(family, room)],
  }
  const fieldsFor = (plus: "C" | "D", records: number) => headerFields(header, { ...facts, plus, records })
  const head = encodeFields(fieldsFor("C", -1))
  const structure = { ...locate(decodeFields(head, count + 1), headerSize(count + 1), ignore), records: 0 }
  const model = toModel(structure, { runs: [{ onset: zero, records: 0 }], seconds }, ignore)

  const stampOf = (onset: number): string => formatTimeKeeping(tidyTime(onset + zero))
  const placer = annotationPlacer(structure, ({ runs }, record) => stampOf(onsetOfRecord(runs, seconds, record)))
  const { toFile, fromFile } = annotationMapping(model.header.signals, zero)
  const talOf = (annotation: Annotation): Tal =>
    toFile(annotation, annotation.signals?.length === 1 ? annotation.signals[0] : undefined)

  let stated = "C -1"
  const settle = (state: LiveState): Task<void> =>
    Effect.gen(function* () {
      if (state.records > MAX_COUNT) return yield* new EncodeError({ message: `EDF holds ${MAX_COUNT} records` })
      yield* placer.place(state)
      // With its true count, a file left by a crash is valid. -1 sends readers to the journal for annotations.
      const records = placer.isComplete() ? state.records : -1
      const plus = state.runs.length > 1 ? "D" : "C"
      if (stated === `${plus} ${records}`) return undefined
      const fixed = new Uint8Array(FIXED_HEADER.size)
      FIXED_HEADER.write(fixed, fieldsFor(plus, records))
      yield* state.file.write(0, fixed)
      stated = `${plus} ${records}`
      return undefined
    })

  const readBack = (annotations: ReadonlyArray<Annotation>) => ({
    annotations: annotations.map(talOf).map((tal) => fromFile(tal, itemAt(tal.texts, 0))),
    losses: [],
  })
  const { offset } = itemAt(structure.annotationParts, 0)
  return {
    header: model.header,
    head,
    shape: { ...structure.layout, signals: structure.layout.signals.slice(0, count) },
    recordSeconds: seconds,
    reasons: REASONS,
    fill: (bytes, at, onset) => bytes.set(encodeUtf8(stampOf(onset)), at + offset),
    annotate: (annotation) => placer.add(talOf(annotation)),
    settle,
    finish: (state, annotations) =>
      Effect.map(settle(state), () => (stated.endsWith("-1") ? undefined : readBack(annotations))),
  }
}

export const liveFor = (family: Family): LiveCodec<EdfRecordOptions> => ({
  options: EdfRecordOptions,
  sampleTypes: [family.sampleType],
  plan: (header, recordDuration, { annotationBytes = ANNOTATION_BYTES }) =>
    planLive(family, header, recordDuration, annotationBytes),
})
