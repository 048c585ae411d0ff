import {
  type Annotation,
  type Attribute,
  type AttributeList,
  checkpoint,
  concatBytes,
  continuous,
  DEFAULT_LIMITS,
  EncodeError,
  itemAt,
  type Measurement,
  type Reader,
  type RecordingHeader,
  type Report,
  type RunOptions,
  type Task,
  type WriteContext,
  type WritePlan,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { findByKeyword, getValue, withValues } from "./data-set/access.js"
import { type CharacterSet, isAscii, UTF8, UTF8_TERM } from "./data-set/character-set.js"
import { writeDeflated } from "./data-set/deflate.js"
import { fileHead } from "./data-set/file-meta.js"
import { Serialiser } from "./data-set/serialise.js"
import { type Encoding, encodingOf, isDeflated, syntaxOf, syntaxUid } from "./data-set/transfer-syntax.js"
import { checkDataSet } from "./iod/check-data-set.js"
import type { DicomWaveformWriteOptions } from "./options.js"
import { inParts } from "./plan/bundles.js"
import { chooseLayout, type Layout, type PlannedChannel } from "./plan/choose-class.js"
import { annotationItem, type EventContext, measurementItem } from "./plan/events.js"
import { joined, type Piece, previewSource, type SamplePiece, writePieces } from "./plan/pieces.js"
import { topLevelAttributes } from "./plan/top-level.js"
import { read } from "./read.js"
import { bytesPerSample } from "./waveform/interpretation.js"
import { referencesOf } from "./waveform/references.js"

const REASONS = {
  attributes: "DICOM requires identifiers and modules, and holds only valid attributes",
  "signals[]": "A DICOM channel needs at least one sample",
  "signals[].code": "DICOM names the source of each channel by a code",
  "signals[].segments": "A multiplex group has no gaps",
  "signals[].samples": "DICOM samples are integers",
  "signals[].attributes": "DICOM holds only attributes that are valid for the samples as they are now",
}

const ITEMS_AT_ONCE = 2048

/** Encodes the items of the annotation sequence a batch at a time, since their bytes are far smaller than their lists. */
const encodeEvents = Effect.fnUntraced(function* (
  events: ReadonlyArray<Annotation | Measurement>,
  context: EventContext,
  encoding: Encoding,
  run: RunOptions,
) {
  let ascii = true
  const watched: CharacterSet = {
    ...UTF8,
    encode: (text, delimiters) => {
      ascii &&= isAscii(text)
      return UTF8.encode(text, delimiters)
    },
  }
  const batches: Uint8Array[] = []
  for (const batch of inParts(events, ITEMS_AT_ONCE)) {
    yield* checkpoint(run, "planning", (batches.length * ITEMS_AT_ONCE) / events.length)
    const serialiser = new Serialiser({ encoding })
    for (const event of batch)
      serialiser.item("text" in event ? annotationItem(event, context) : measurementItem(event, context), watched)
    batches.push(concatBytes(serialiser.pieces))
  }
  return { batches, ascii }
})

/** Signals keep the source's order, whichever groups they are in. */
function arrange(header: RecordingHeader, { groups }: Layout) {
  const stored = groups.flatMap((group) => group.channels)
  const order = [...stored.keys()].sort((a, b) => itemAt(stored, a).index - itemAt(stored, b).index)
  const channels = order.map((at) => itemAt(stored, at))
  const written = new Map(channels.map(({ index }, at) => [index, at]))
  const samplePieces = groups.map(
    (group): SamplePiece => ({
      group,
      signals: group.channels.map(({ index }) => written.get(index) ?? 0),
      length: group.samples * group.channels.length * bytesPerSample(group.interpretation),
    }),
  )
  const onGrid = ({ signal, samples, onset }: PlannedChannel) => ({
    ...signal,
    sampleCount: samples,
    segments: continuous(samples, onset),
  })
  const references = referencesOf(
    { ...header, signals: channels.map(onGrid) },
    samplePieces.map(({ group, signals }) => ({ onset: group.onset, signals })),
  )
  return { order, channels, samplePieces, context: { references, written } }
}

const refuseErrors: Report = (rule, message, place) => {
  if (rule.severity === "error")
    throw new EncodeError({ message: `No valid DICOM file can be made. ${place?.path ?? rule.id}: ${message}` })
}

function layOut(
  list: AttributeList,
  samplePieces: ReadonlyArray<SamplePiece>,
  batches: ReadonlyArray<Uint8Array>,
  encoding: Encoding,
): Piece[] {
  const outside = new Map<Attribute, ReadonlyArray<Piece>>()
  const supply = (attribute: Attribute | undefined, pieces: ReadonlyArray<Piece>): unknown =>
    attribute && outside.set(attribute, pieces)
  supply(findByKeyword(list, "WaveformAnnotationSequence"), batches)
  for (const [index, { attributes }] of (getValue(list, "WaveformSequence") ?? []).entries()) {
    supply(findByKeyword(attributes, "WaveformData"), [itemAt(samplePieces, index)])
  }
  const serialiser = new Serialiser<SamplePiece>({ encoding, outside })
  serialiser.list(list)
  return joined(serialiser.pieces)
}

export const plan = (
  reader: Reader,
  { name, options, run }: WriteContext<DicomWaveformWriteOptions>,
): Task<WritePlan> =>
  Effect.gen(function* () {
    const syntax = syntaxUid(options.transferSyntax ?? "explicit-little")
    const encoding = encodingOf(syntax)
    const layout = yield* chooseLayout(reader, options.sopClass, run)
    const { order, channels, samplePieces, context } = arrange(reader.header, layout)
    const top = topLevelAttributes(reader.header, layout, order)
    checkDataSet({ attributes: top }, [], { report: refuseErrors })
    const events = [...(yield* reader.annotations), ...(yield* reader.measurements)]
    const { batches, ascii } = yield* encodeEvents(events, context, encoding, run)
    const list = withValues(top, {
      SpecificCharacterSet: ascii ? undefined : [UTF8_TERM],
      WaveformAnnotationSequence: events.length > 0 ? [] : undefined,
    })
    const body = layOut(list, samplePieces, batches, encoding)

    const preview = previewSource([fileHead([], list, syntaxOf(encoding)), ...body])
    const limits = { ...DEFAULT_LIMITS, maxBufferedBytes: Infinity }
    const back = yield* read(preview, { report: refuseErrors, limits, options: {}, run: { signal: run.signal } })
    return {
      header: back.header,
      origins: channels.map(({ index, placements }) => ({ source: index, placements })),
      annotations: yield* back.annotations,
      measurements: yield* back.measurements,
      reasons: REASONS,
      files: [
        {
          name,
          write: Effect.fnUntraced(function* (sink, samples) {
            yield* sink.write(fileHead([], list, syntax))
            const writeBody = (target: typeof sink): Task<void> => writePieces(target, samples, body, encoding.little)
            yield* isDeflated(syntax) ? writeDeflated(sink, writeBody) : writeBody(sink)
          }),
        },
      ],
    }
  })
