import type { SignalHeader } from "@biowave/core"
import {
  digitalRun,
  encodeUtf8,
  firstIndexWhere,
  groupBy,
  itemAt,
  minOf,
  plainDecimal,
  type ReadSamples,
  SAMPLE_TYPES,
  type Sink,
  sampleTime,
  type Task,
  type Timed,
  tidyTime,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { type DecimalMark, formatNumber } from "./numbers.js"

/** Cells of samples, and of events, that are put together before they are written. */
const PIECE_CELLS = 2 ** 15

export interface RowsToWrite {
  /** As in the source: their calibration tells how many decimals are real. */
  readonly signals: ReadonlyArray<SignalHeader>
  readonly separator: string
  readonly decimalMark: DecimalMark
  /** The times of the events in order. Those without one come last, as Infinity. */
  readonly eventTimes: ReadonlyArray<number>
  /** The end of a row, from the separator before the columns of events on: with an event, or without. */
  readonly eventPart: (event: number | undefined) => string
}

/** Signals that have their samples at the same times. */
interface Track {
  readonly timed: Timed
  readonly signals: ReadonlyArray<number>
  /** The piece in hand is from `first` to `end`, and `next` is the sample to write. */
  first: number
  end: number
  next: number
  time: number
}

const timeAt = ({ timed }: Track, sample: number): number =>
  sample < timed.sampleCount ? tidyTime(sampleTime(timed, sample)) : Infinity

function tracksOf(signals: ReadonlyArray<SignalHeader>): Track[] {
  const keys = new Map<Timed["segments"], string>()
  const groups = groupBy(signals.keys(), (index) => {
    const { sampleRate, segments } = itemAt(signals, index)
    if (!keys.has(segments)) keys.set(segments, segments.map(({ onset, count }) => `${onset}:${count}`).join())
    return `${sampleRate} ${keys.get(segments)}`
  })
  return [...groups.values()].map((members) => {
    const track = { timed: itemAt(signals, itemAt(members, 0)), signals: members, first: 0, end: 0, next: 0, time: 0 }
    return { ...track, time: timeAt(track, 0) }
  })
}

/** The power of ten that makes all of a signal's values whole, so that 3 × 0.1 is written as 0.3; or else 0. */
function decimalScale({ sampleType, calibration: { gain, offset } }: SignalHeader): number {
  const scales = SAMPLE_TYPES[sampleType].integer ? Array.from({ length: 11 }, (_, power) => 10 ** power) : []
  return scales.find((scale) => [gain, offset].every((value) => Math.round(value * scale) / scale === value)) ?? 0
}

/** Writes a row for each time at which a signal has a sample. An event joins that row, or gets one of its own. */
export const writeRows = (sink: Sink, samples: ReadSamples, job: RowsToWrite): Task<void> =>
  Effect.gen(function* () {
    const { signals, separator, decimalMark, eventTimes, eventPart } = job
    const tracks = tracksOf(signals)
    const scales = signals.map(decimalScale)
    const quota = Math.max(16, Math.floor((8 * PIECE_CELLS) / Math.max(1, signals.length)))
    const values = signals.map(({ sampleCount }) => new Float64Array(Math.min(quota, sampleCount)))
    const cells = Array.from({ length: signals.length + 1 }, () => "")
    const noEvent = eventPart(undefined)
    let event = 0

    const nextRow = (time: number): string => {
      cells.fill("")
      if (time < Infinity) cells[0] = plainDecimal(time).replace(".", decimalMark)
      for (const track of tracks) {
        if (track.time !== time || track.next === track.end) continue
        for (const signal of track.signals) {
          const value = values[signal]?.[track.next - track.first] ?? Number.NaN
          const scale = scales[signal] ?? 0
          const exact = scale > 0 && Math.abs(value * scale) < 1e15
          cells[signal + 1] = formatNumber(exact ? Math.round(value * scale) / scale : value, decimalMark)
        }
        track.time = timeAt(track, ++track.next)
      }
      return `${cells.join(separator)}${eventTimes[event] === time ? eventPart(event++) : noEvent}\n`
    }

    for (let horizon = -Infinity; horizon < Infinity; ) {
      horizon = minOf(tracks, (track) => timeAt(track, track.next + quota - 1))
      const runs = tracks.flatMap((track) => {
        const left = Math.min(quota, track.timed.sampleCount - track.next)
        const count = firstIndexWhere(left, (ahead) => timeAt(track, track.next + ahead) > horizon)
        track.first = track.next
        track.end = track.next + count
        return track.signals.map((signal) => digitalRun(signal, track.first, itemAt(values, signal).subarray(0, count)))
      })
      yield* samples(runs.filter(({ into }) => into.length > 0))
      for (let more = true; more; ) {
        const rows: string[] = []
        while (more && rows.length * (cells.length + 4) < PIECE_CELLS) {
          const time = minOf(
            tracks,
            (track) => (track.next < track.end ? track.time : Infinity),
            eventTimes[event] ?? Infinity,
          )
          more = time <= horizon && (time < Infinity || event < eventTimes.length)
          if (more) rows.push(nextRow(time))
        }
        yield* sink.write(encodeUtf8(rows.join("")))
      }
    }
  })
