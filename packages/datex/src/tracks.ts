import type { Annotation, SignalHeader } from "@biowave/core"
import { compact, type Report, tidyTime } from "@biowave/core/codec"
import type { Entry } from "./capture.js"
import { counterFollows } from "./intake.js"
import { HIGHEST_CODE, MAIN_TYPE } from "./record.js"
import { rules } from "./rules.js"
import { STATUS, type WaveformKind } from "./waveforms.js"

/** One subrecord's share of a signal. `slot` is its index among the record's waveforms. */
export interface Part {
  readonly entry: Entry
  readonly slot: number
  readonly first: number
}

interface Span {
  readonly onset: number
  end: number
  readonly text: string
}

/** The subrecords of one type, joined. */
export interface Track {
  readonly kind: WaveformKind
  readonly parts: Part[]
  readonly segments: { onset: number; count: number }[]
  readonly spans: Span[]
  sampleCount: number
  /** How many jumps the record counter had made by the last part. */
  jumps: number
}

/** Times are whole seconds, so a smaller lag proves no gap. */
const LAG_SECONDS = 1.5

const CONDITIONS = [
  { bit: STATUS.pacer, text: "Pacer" },
  { bit: STATUS.leadOff, text: "Lead off" },
]

function noteConditions({ spans }: Track, status: number, onset: number, end: number): void {
  for (const { text } of CONDITIONS.filter(({ bit }) => status & bit)) {
    const open = spans.findLast((span) => span.text === text || span.end < onset)
    if (open?.text === text && open.end === onset) open.end = end
    else spans.push({ onset, end, text })
  }
}

function append(track: Track, { count, status }: Entry["waveforms"][number], stamp: number, jumps: number): void {
  const { sampleRate } = track.kind
  const last = track.segments.at(-1)
  const expected = last ? last.onset + last.count / sampleRate : stamp
  const continues = last && jumps === track.jumps && !(status & STATUS.gap) && stamp - expected < LAG_SECONDS
  const segment = continues ? last : { onset: tidyTime(Math.max(stamp, expected)), count: 0 }
  if (!continues) track.segments.push(segment)
  const timeAfter = (samples: number): number => tidyTime(segment.onset + samples / sampleRate)
  noteConditions(track, status, timeAfter(segment.count), timeAfter(segment.count + count))
  segment.count += count
  track.sampleCount += count
  track.jumps = jumps
}

/** The tracks in the order of their types. `start` is the time of onset 0. */
export function tracksOf(entries: ReadonlyArray<Entry>, start: number, report: Report): Track[] {
  const tracks = new Map<WaveformKind, Track>()
  let previous: Entry | undefined
  let jumps = 0
  for (const entry of entries.filter(({ mainType }) => mainType === MAIN_TYPE.waveform)) {
    if (previous && !counterFollows(previous.counter, entry.counter)) {
      jumps++
      const message = `Found the waveform record ${entry.counter}, expected ${(previous.counter + 1) % 256}`
      report(rules.lostFrames, message, { offset: entry.offset })
    }
    previous = entry
    for (const [slot, waveform] of entry.waveforms.entries()) {
      const { kind } = waveform
      if (waveform.count === 0) continue
      const track = tracks.get(kind) ?? { kind, parts: [], segments: [], spans: [], sampleCount: 0, jumps }
      tracks.set(kind, track)
      track.parts.push({ entry, slot, first: track.sampleCount })
      append(track, waveform, entry.time - start, jumps)
    }
  }
  return [...tracks.values()].sort((a, b) => a.kind.type - b.kind.type)
}

export const signalOf = ({ kind, sampleCount, segments }: Track): SignalHeader =>
  compact({
    label: kind.label,
    unit: kind.scale.unit,
    sampleRate: kind.sampleRate,
    sampleCount,
    sampleType: "int16",
    calibration: { gain: 1 / kind.scale.countsPerUnit, offset: 0 },
    segments,
    missingRange: kind.bitPattern ? undefined : { min: -32768, max: HIGHEST_CODE },
    attributes: [],
  })

export const conditionsOf = ({ spans }: Track, signal: number): Annotation[] =>
  spans.map(({ onset, end, text }) => ({ onset, duration: tidyTime(end - onset), text, signals: [signal] }))
