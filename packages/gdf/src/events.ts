import type { Annotation, Code, Measurement } from "@biowave/core"
import { itemAt, tidyTime } from "@biowave/core/codec"
import { gdfAttributes } from "./attributes.js"
import type { Body } from "./body.js"
import { codeOf, decodeUserTexts, defaultText, END_MARK, SPARSE_SAMPLE } from "./event-codes.js"
import { decodeSparse, type SparseSignal, sparseSignalOf } from "./sparse.js"
import type { Structure } from "./structure.js"
import { STAMP_PRECISION } from "./time.js"
import { onsetAt, stampedOnset, type Timeline } from "./timeline.js"

export interface EventSource {
  readonly structure: Structure
  readonly body: Body
  readonly timeline: Timeline
}

/** The annotations and measurements of a file, each with the row of the table that it is from. */
export interface Events {
  readonly annotations: Annotation[]
  readonly annotationRows: number[]
  readonly measurements: Measurement[]
  readonly measurementRows: number[]
}

/** The sparse signals, by the number that events name them with. */
export const sparseByChannel = ({ signals }: Structure): ReadonlyMap<number, SparseSignal> =>
  new Map(signals.flatMap((fields, row) => (fields.samplesPerRecord === 0 ? [[row + 1, sparseSignalOf(fields)]] : [])))

/** For each event that an end mark closes, the row of the mark. The earliest open event is closed first. */
export function pairEndMarks({ table, details }: Body): ReadonlyMap<number, number> {
  const { types, positions, channels, durations } = table
  const ended = new Set(types.filter((type) => type >= END_MARK).map((type) => type - END_MARK))
  const rows: number[] = []
  if (ended.size > 0) for (const [row, type] of types.entries()) if (ended.has(type % END_MARK)) rows.push(row)
  const isMark = (row: number): number => Number(itemAt(types, row) >= END_MARK)
  rows.sort((a, b) => itemAt(positions, a) - itemAt(positions, b) || isMark(a) - isMark(b))
  const open = new Map<number, { rows: number[]; next: number }>()
  const pairs = new Map<number, number>()
  for (const row of rows) {
    const type = itemAt(types, row) % END_MARK
    if (itemAt(durations, row) > 0 || type === SPARSE_SAMPLE) continue
    const key = itemAt(channels, row) * END_MARK + type
    const queue = open.get(key) ?? { rows: [], next: 0 }
    open.set(key, queue)
    if (!isMark(row)) queue.rows.push(row)
    else if (!details.has(row) && queue.next < queue.rows.length) pairs.set(itemAt(queue.rows, queue.next++), row)
  }
  return pairs
}

/** The position decides. Only a time stamp can place an event in a gap, or in a file whose positions have no rate. */
function onsetOf({ structure, body, timeline }: EventSource, row: number): number {
  const exact = body.details.get(row)?.onset
  if (exact !== undefined) return exact
  if (Number.isNaN(timeline.rate)) return stampedOnset(structure, body, row) ?? 0
  const placed = onsetAt(timeline, itemAt(body.table.positions, row))
  const stamped = timeline.breakRows.size > 0 ? stampedOnset(structure, body, row) : undefined
  return stamped !== undefined && Math.abs(stamped - placed) > 1 / timeline.rate + STAMP_PRECISION ? stamped : placed
}

function annotationReader(source: EventSource, sparse: ReadonlyMap<number, SparseSignal>) {
  const { structure, body, timeline } = source
  const texts = decodeUserTexts(structure.tags)
  const indices = new Map(structure.sampledRows.map((row, index) => [row + 1, index]))
  // Events of one type share their code and text, which counts when there are a million.
  const kinds = new Map<number, { code: Code; text: string }>()
  return (row: number, endRow: number | undefined): Annotation => {
    const type = itemAt(body.table.types, row)
    const kind = kinds.get(type) ?? { code: codeOf(type), text: texts.get(type) ?? defaultText(type) }
    kinds.set(type, kind)
    const detail = body.details.get(row)
    const onset = onsetOf(source, row)
    const ticks = type === SPARSE_SAMPLE ? 0 : itemAt(body.table.durations, row)
    const stated = endRow === undefined ? ticks / timeline.rate : onsetOf(source, endRow) - onset
    const duration = detail?.duration ?? tidyTime(stated)
    const channel = itemAt(body.table.channels, row)
    const signal = indices.get(channel)
    const label = sparse.get(channel)?.name
    return {
      onset,
      ...(duration > 0 ? { duration } : undefined),
      text: detail?.text ?? kind.text,
      code: kind.code,
      ...(signal === undefined ? undefined : { signals: [signal] }),
      ...(label === undefined ? undefined : { attributes: gdfAttributes.set([], { sparseLabel: [label] }) }),
    }
  }
}

/** In the order of the table. */
export function decodeEvents(source: EventSource): Events {
  const { table, details } = source.body
  const sparse = sparseByChannel(source.structure)
  const annotationAt = annotationReader(source, sparse)
  const pairs = pairEndMarks(source.body)
  const marks = new Set(pairs.values())
  const events: Events = { annotations: [], annotationRows: [], measurements: [], measurementRows: [] }
  for (let row = 0; row < table.types.length; row++) {
    if (marks.has(row) || source.timeline.breakRows.has(row)) continue
    const signal = table.types[row] === SPARSE_SAMPLE ? sparse.get(itemAt(table.channels, row)) : undefined
    if (signal?.type) {
      const value = decodeSparse(itemAt(table.durations, row), signal.type, signal.calibration)
      const name = details.get(row)?.text ?? signal.name
      events.measurements.push({ name, value, unit: signal.unit, onset: onsetOf(source, row) })
      events.measurementRows.push(row)
    } else {
      events.annotations.push(annotationAt(row, pairs.get(row)))
      events.annotationRows.push(row)
    }
  }
  return events
}
