import type { RecordingHeader, Segment, SignalHeader } from "@biowave/core"
import { compact, itemAt, tidyTime } from "@biowave/core/codec"
import type { Body } from "./body.js"
import { calibrationOf, IDENTITY } from "./calibration.js"
import { decodeUserTexts, defaultText, encodeUserTexts, SPARSE_SAMPLE } from "./event-codes.js"
import type { EventSource } from "./events.js"
import { SINCE, type SignalFields } from "./header.js"
import { decodeIdentification } from "./identification.js"
import { rateOf } from "./numbers.js"
import { decodeDescription } from "./signal-fields.js"
import { keptSparseHeaders } from "./sparse.js"
import type { Structure } from "./structure.js"
import { clockOf } from "./time.js"
import { segmentsOf } from "./timeline.js"

/** GDF has no value for an unknown time zone. This one is no zone, so it is written for that. */
export const NO_TIME_ZONE = -32768

export const timeOffsetOf = ({ timeOffset }: SignalFields): number =>
  Math.abs(timeOffset) < 1e9 ? tidyTime(timeOffset) : 0

function decodeSignals({ structure, body, timeline }: EventSource): SignalHeader[] {
  // Signals of one timing share their segments.
  const timings = new Map<string, Segment[]>()
  return structure.sampledRows.map((row, index) => {
    const fields = itemAt(structure.signals, row)
    const { samplesPerRecord, digitalMinimum: min, digitalMaximum: max } = fields
    const sampleRate = rateOf(samplesPerRecord, structure.fixed.recordDuration)
    const sampleCount = samplesPerRecord * body.records
    const offset = timeOffsetOf(fields)
    const timing = `${samplesPerRecord} ${offset}`
    const segments = timings.get(timing) ?? segmentsOf(timeline.stretches, sampleRate, sampleCount, offset)
    timings.set(timing, segments)
    return compact({
      ...decodeDescription(fields, structure.version >= SINCE.floatImpedance),
      sampleRate,
      sampleCount,
      sampleType: itemAt(structure.layout.signals, index).sampleType,
      calibration: calibrationOf(fields) ?? IDENTITY,
      digitalRange: min < max && Number.isFinite(min) && Number.isFinite(max) ? { min, max } : undefined,
      segments,
    })
  })
}

/** What the headers say about events, and no annotation or measurement carries. */
function leftOver({ signals, tags }: Structure, { table }: Body) {
  const types = new Set(table.types)
  const channels = new Set(table.channels.filter((_, row) => table.types[row] === SPARSE_SAMPLE))
  const spare = [...decodeUserTexts(tags)].filter(([type, text]) => !types.has(type) && text !== defaultText(type))
  return {
    spareEventTexts: encodeUserTexts(new Map(spare))[0]?.value,
    sparseSignals: keptSparseHeaders(
      signals.flatMap((fields, row) =>
        fields.samplesPerRecord === 0 ? [{ fields, used: channels.has(row + 1) }] : [],
      ),
    ),
  }
}

export function toModel(source: EventSource): RecordingHeader {
  const { structure, body, timeline } = source
  const { fixed, version } = structure
  const layout = {
    ...(structure.sampledRows.length > 0 ? { recordDuration: fixed.recordDuration } : {}),
    ...(body.table.types.length > 0 ? { eventMode: body.table.mode, eventRate: timeline.rate || 0 } : {}),
  }
  return compact({
    start: clockOf(fixed.start),
    utcOffset: version >= SINCE.timeZone && Math.abs(fixed.timeZone) < 1440 ? fixed.timeZone : undefined,
    ...decodeIdentification(structure, leftOver(structure, body)),
    signals: decodeSignals(source),
    origin: { format: "gdf", version: (version / 100).toFixed(2), layout },
  })
}
