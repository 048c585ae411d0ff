import type { Segment, SignalHeader } from "@biowave/core"
import {
  compact,
  firstIndexWhere,
  follows,
  groupBy,
  itemAt,
  quoted,
  type ReadSamples,
  type Report,
  type SampleRun,
  sumOf,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { foreignColumns, isStoredChannels, ondaBlock, toSeconds } from "./extension.js"
import { fromOndaUnit, toOndaUnit } from "./names.js"
import type { OndaSignal } from "./native.js"
import { rules } from "./rules.js"

interface Stretch {
  readonly row: OndaSignal
  readonly frames: number
}

/** The rows of one sensor that are alike and follow each other. */
interface Sensor<S> {
  readonly stretches: S[]
  /** The index of each stretch's first frame. */
  readonly firsts: number[]
  readonly segments: Segment[]
}

/** One channel of a sensor, as a signal. */
export interface Channel<S> {
  readonly header: SignalHeader
  readonly sensor: Sensor<S>
  readonly channel: number
  /** Its index in the recording that we wrote it from. */
  readonly stored: number | undefined
}

const likenessOf = ({ recording: _, file_path, file_format, span, extra, ...described }: OndaSignal): string =>
  JSON.stringify(described)

function sensorsOf<S extends Stretch>(stretches: ReadonlyArray<S>, lead: bigint, report: Report): Array<Sensor<S>> {
  return [...groupBy(stretches, ({ row }) => likenessOf(row)).values()].flatMap((alike) => {
    const sensors: Array<Sensor<S>> = []
    for (const stretch of alike.sort((a, b) => Number(a.row.span.start - b.row.span.start))) {
      const { row, frames: count } = stretch
      const onset = toSeconds(row.span.start - lead)
      const sensor = sensors.at(-1)
      const last = sensor?.segments.at(-1)
      if (!sensor || !last || !follows(last, onset, row.sample_rate)) {
        if (last)
          report(
            rules.overlap,
            `Found a row of ${quoted(row.sensor_label)} at ${onset} s, expected it after the one before`,
          )
        sensors.push({ stretches: [stretch], firsts: [0], segments: [{ onset, count }] })
        continue
      }
      sensor.firsts.push(
        itemAt(sensor.firsts, sensor.firsts.length - 1) + itemAt(sensor.stretches, sensor.stretches.length - 1).frames,
      )
      sensor.stretches.push(stretch)
      const joins = Math.abs(last.onset + last.count / row.sample_rate - onset) < 1e-8
      if (joins) sensor.segments[sensor.segments.length - 1] = { onset: last.onset, count: last.count + count }
      else sensor.segments.push({ onset, count })
    }
    return sensors
  })
}

function channelsOf<S extends Stretch>(sensor: Sensor<S>): Array<Channel<S>> {
  const { row } = itemAt(sensor.stretches, 0)
  const stored = row.extra.biowave_channels
  // Another program may have changed the row and kept our column, so it counts only where it still agrees.
  const originals = new Map(isStoredChannels(stored) ? stored.map((original) => [original.channel, original]) : [])
  const common = {
    sampleRate: row.sample_rate,
    sampleCount: sumOf(sensor.segments, ({ count }) => count),
    sampleType: row.sample_type,
    calibration: { gain: row.sample_resolution_in_unit, offset: row.sample_offset_in_unit },
    segments: sensor.segments,
  }
  const columns = foreignColumns(row.extra)
  return row.channels.map((name, channel) => {
    const original = originals.get(name)
    const header = compact({
      label: original?.label ?? name,
      unit: original && toOndaUnit(original) === row.sample_unit ? original.unit : fromOndaUnit(row.sample_unit),
      ...common,
      group: original ? original.group || undefined : row.sensor_label,
      attributes: ondaBlock.set([], { sensorType: original ? undefined : [row.sensor_type], columns }),
    })
    return { header, sensor, channel, stored: original?.index }
  })
}

/** The signals that rows with samples make: in the order that we were given them, or else in the table's. */
export function toChannels<S extends Stretch>(
  stretches: ReadonlyArray<S>,
  lead: bigint,
  report: Report,
): Array<Channel<S>> {
  const filled = stretches.filter(({ frames }) => frames > 0)
  const last = Number.MAX_SAFE_INTEGER
  return sensorsOf(filled, lead, report)
    .flatMap(channelsOf)
    .sort((a, b) => (a.stored ?? last) - (b.stored ?? last))
}

/** Cuts runs at the borders of rows, and reads each file once. */
export function channelReader<S extends Stretch & { readonly samples: ReadSamples; readonly rest: () => void }>(
  channels: ReadonlyArray<Channel<S>>,
): ReadSamples {
  const latest = new Map<Sensor<S>, S>()
  return Effect.fnUntraced(function* (runs) {
    const parts = runs.flatMap((run) => {
      const { sensor, channel } = itemAt(channels, run.signal)
      const { firsts, stretches } = sensor
      const found: Array<{ sensor: Sensor<S>; stretch: S; run: SampleRun }> = []
      let at = firstIndexWhere(firsts.length, (index) => itemAt(firsts, index) > run.first) - 1
      for (let done = 0; done < run.into.length; at++) {
        const stretch = itemAt(stretches, at)
        const first = run.first + done - itemAt(firsts, at)
        const into = run.into.subarray(done, done + stretch.frames - first)
        found.push({ sensor, stretch, run: { ...run, signal: channel, first, into } })
        done += into.length
      }
      return found
    })
    for (const [stretch, own] of groupBy(parts, (part) => part.stretch)) {
      const { sensor } = itemAt(own, 0)
      if (latest.get(sensor) !== stretch) latest.get(sensor)?.rest()
      latest.set(sensor, stretch)
      yield* stretch.samples(own.map(({ run }) => run))
    }
  })
}
