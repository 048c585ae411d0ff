import type { Annotation, Loss, RecordingHeader, SignalHeader } from "@biowave/core"
import { bytesSource, concatBytes, counted, ignore, itemAt, runSync } from "@biowave/core/codec"
import { assignCodes } from "./assign-codes.js"
import { gdfAttributes } from "./attributes.js"
import { DATA_TYPE_CODES } from "./data-types.js"
import { encodeUserTexts, SPARSE_SAMPLE } from "./event-codes.js"
import { encodeDetails } from "./event-details.js"
import { encodeEventTable } from "./event-table.js"
import type { EventSource } from "./events.js"
import { BLOCK, SINCE, type SignalFields } from "./header.js"
import { encodeHeaders, type HeadersToWrite, MAX_HEADER_BYTES, readHeaders } from "./headers.js"
import { encodeIdentification, identificationTags } from "./identification.js"
import type { GdfWriteOptions } from "./options.js"
import { type PlannedEvent, planEvents } from "./plan-events.js"
import type { SamplePlan } from "./plan-samples.js"
import { layoutOf } from "./plan-timing.js"
import { encodeDescription } from "./signal-fields.js"
import type { SparsePlan } from "./sparse.js"
import { locate } from "./structure.js"
import { encodeTags } from "./tags.js"
import { clockOf, timeOf } from "./time.js"
import { type Stretch, timelineOf } from "./timeline.js"
import { NO_TIME_ZONE } from "./to-model.js"

export const versionFor = ({ version }: Pick<GdfWriteOptions, "version">): number => (version === "2.10" ? 210 : 251)

export const signalFields = (
  signal: SignalHeader,
  { sampleType, limits }: SamplePlan,
  { samplesPerRecord, timeOffset, version }: { samplesPerRecord: number; timeOffset: number; version: number },
): Partial<SignalFields> => ({
  ...encodeDescription(signal, version >= SINCE.floatImpedance),
  ...limits,
  dataType: DATA_TYPE_CODES[sampleType],
  samplesPerRecord,
  timeOffset,
})

/** All of a file but its samples. Times count from the start of `header`, and annotations name rows of `signals`. */
export interface Content {
  readonly header: RecordingHeader
  readonly version: number
  readonly signals: ReadonlyArray<Partial<SignalFields>>
  readonly sparse: ReadonlyArray<SparsePlan>
  readonly recordDuration: number
  readonly records: number
  readonly stretches: ReadonlyArray<Stretch>
  readonly annotations: ReadonlyArray<Annotation>
  readonly eventMode?: number | undefined
  /** The size that the headers must have, when the records are already in the file. */
  readonly headerBytes?: number | undefined
}

/** What goes before and after the records, and how it reads back. */
export interface Frame {
  readonly head: Uint8Array
  readonly tail: Uint8Array
  readonly file: EventSource
  readonly losses: ReadonlyArray<Loss>
}

function headersOf({ header, version, signals, sparse, recordDuration, records }: Content): HeadersToWrite {
  // Rounded as a reader will round it, so that time stamps count from the same instant for both.
  const start = header.start && clockOf(timeOf(header.start))
  return {
    version,
    fixed: {
      ...encodeIdentification(header),
      start: start ? timeOf(start) : 0n,
      recordCount: records,
      recordDuration,
      timeZone: header.utcOffset ?? NO_TIME_ZONE,
    },
    signals: [...signals, ...sparse.map(({ fields }) => fields)],
    // Version 2.10 is written for libGDF, which refuses a file with any tag but that of the event texts.
    tags: version > SINCE.header3 ? identificationTags(header) : [],
  }
}

function eventsOf({ annotations, signals, sparse }: Content, types: ReadonlyArray<number>): PlannedEvent[] {
  const channels = new Map(sparse.map(({ fields }, at) => [fields.label.trim(), signals.length + at + 1]))
  const channelOf = ({ signals: about, attributes }: Annotation): number => {
    if (about?.length === 1) return itemAt(about, 0) + 1
    const label = attributes && gdfAttributes.get(attributes).sparseLabel?.[0]
    return label === undefined ? 0 : (channels.get(label) ?? 0)
  }
  const samples = sparse.flatMap((plan, at) =>
    plan.samples.map(({ name, onset, stored }) => {
      return { onset, text: name, type: SPARSE_SAMPLE, channel: signals.length + at + 1, stored }
    }),
  )
  const marked = annotations.map((annotation, at) => {
    const { onset, duration, text } = annotation
    return { onset, duration, text, type: itemAt(types, at), channel: channelOf(annotation) }
  })
  return [...marked, ...samples]
}

export function frameOf(content: Content): Frame {
  const { header, annotations, records, stretches, headerBytes } = content
  const headers = headersOf(content)
  const used = BLOCK * (headers.signals.length + 1) + encodeTags(headers.tags).length + 1
  const { types, texts } = assignCodes(annotations, header.attributes, (headerBytes ?? MAX_HEADER_BYTES) - used)
  const head = encodeHeaders({ ...headers, tags: [...encodeUserTexts(texts), ...headers.tags] }, headerBytes)
  // The reader itself says what these bytes will come to.
  const structure = locate(runSync(readHeaders(bytesSource(head), ignore)), ignore)
  const events = eventsOf(content, types)
  const job = { structure, records, stretches, events, mode: content.eventMode, preferred: layoutOf(header) }
  const { body, unlisted } = planEvents(job)
  const table = encodeEventTable(body.table)
  const message = `Only biowave will read the text of ${counted(unlisted, "event")}. GDF lists one text for each of 255 codes, and labels of 16 bytes`
  return {
    head,
    tail: concatBytes([table, encodeDetails(body.details, table)]),
    file: { structure, body, timeline: timelineOf(structure, body, ignore) },
    losses: unlisted > 0 ? [{ kind: "metadata", path: "annotations.text", message }] : [],
  }
}
