import {
  continuous,
  packedShape,
  type Report,
  recordReader,
  refusal,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Content, Context } from "./content.js"
import { annotationsOf, type EventTable, readEventTable } from "./event-table.js"
import { dataOffsetOf, placeOf, tablePositionOf } from "./header.js"
import type { NeuroscanHeader } from "./native.js"
import { rules } from "./rules.js"
import { decideWidth, type Evidence, type Width } from "./sample-width.js"

const MULTIPLEXED = 1
const SYNAMPS = 3

function checkType({ continuousType }: NeuroscanHeader, table: EventTable | undefined, report: Report): void {
  if (continuousType === MULTIPLEXED || continuousType === SYNAMPS) return
  // The old types 0 and 2 keep their triggers among the samples, and have no table.
  const message = `Found the continuous type ${continuousType}, expected 1 or 3`
  if (!table) throw refusal(rules.unsupported, message, placeOf("continuousType"))
  report(rules.continuousType, `${message}. It is read as multiplexed`, placeOf("continuousType"))
}

function widthFromSizes(header: NeuroscanHeader, bytes: number, table: EventTable): Evidence | undefined {
  const channels = header.electrodes.length
  const ratio = bytes / (channels * header.frameCount)
  if (ratio === 2 || ratio === 4) return { width: ratio, because: "the header's frame count fits that width" }
  const offsets = table.kind === 3 ? [] : table.events.map((event) => event.position - dataOffsetOf(header))
  const narrow = [bytes].concat(offsets).some((offset) => offset % (4 * channels) === 2 * channels)
  return narrow ? { width: 2, because: "the end of the data or an event lies inside a 32-bit frame" } : undefined
}

/** Type 1 files may state a channel offset too, and are multiplexed all the same. */
function samplesPerBlock({ continuousType, channelOffset }: NeuroscanHeader, width: Width): number {
  if (continuousType !== SYNAMPS || channelOffset <= width) return 1
  if (channelOffset % width === 0) return channelOffset / width
  const message = `Found blocks of ${channelOffset} bytes, expected whole samples of ${width}`
  throw refusal(rules.header, message, placeOf("channelOffset"))
}

/** The header's count is often 0 or too large. When it is smaller, the rest is what an editing tool left behind. */
function countFrames(stated: number, present: number, spareBytes: number, report: Report): number {
  const place = placeOf("frameCount")
  if (stated > 0 && stated < present) {
    report(rules.frameCount, `Found room for ${present} frames, expected ${stated}. The rest is left out`, place)
    return stated
  }
  if (spareBytes > 0) report(rules.frameCount, `Found ${spareBytes} bytes after the last whole frame or block`, place)
  return present
}

export const openContinuous = (source: Source, header: NeuroscanHeader, context: Context): Task<Content> =>
  Effect.gen(function* () {
    const { report } = context
    const dataOffset = Math.min(source.size, dataOffsetOf(header))
    const stated = tablePositionOf(header, source.size)
    const located = stated >= dataOffset && stated <= source.size
    const table = located ? yield* readEventTable(source, stated, context) : undefined
    checkType(header, table, report)
    if (!located) {
      const message = `Found ${source.size} bytes, expected an event table at ${stated}. Samples are read to the end`
      report(rules.dataSize, message, placeOf("tablePosition"))
    } else if (!table)
      report(rules.eventTable, "Found no event table after the samples, expected one", { offset: stated })
    const end = located ? stated : source.size
    const blocked = header.continuousType === SYNAMPS && header.channelOffset > 4
    const structure = table && widthFromSizes(header, end - dataOffset, table)
    const width = yield* decideWidth(
      source,
      header,
      { structure, frames: blocked ? undefined : { start: dataOffset, end } },
      context,
    )
    const block = {
      sampleType: width === 2 ? "int16" : "int32",
      samplesPerRecord: samplesPerBlock(header, width),
    } as const
    const shape = packedShape(header.electrodes.map(() => block))
    const present = Math.floor((end - dataOffset) / shape.recordBytes) * block.samplesPerRecord
    const count = countFrames(header.frameCount, present, (end - dataOffset) % shape.recordBytes, report)
    const frames = { dataOffset, frameBytes: header.electrodes.length * width, count, rate: header.rate }
    return {
      storage: { sampleType: block.sampleType, sampleCount: count, segments: continuous(count) },
      samples: recordReader(source, { ...shape, dataOffset }),
      annotations: Effect.succeed(table ? annotationsOf(table, frames, report) : []),
    }
  })
