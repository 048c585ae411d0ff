import type { SignalHeader } from "@biowave/core"
import {
  EncodeError,
  groupBy,
  itemAt,
  maxOf,
  minOf,
  type Placement,
  placeOnGrid,
  quoted,
  roughly,
  sumOf,
  unitFactor,
} from "@biowave/core/codec"
import { leadCodeOf, UNIT } from "../model/signals.js"
import { beatSamples } from "../sections/beats.js"
import { MAX_LEAD_BYTES } from "../sections/waveform.js"

const MAX_LEADS = 255
const MAX_WORD = 0xffff
/** The shortest code takes one bit. */
const MAX_SAMPLES = 8 * MAX_LEAD_BYTES

interface Candidate {
  /** The index of the source's signal. */
  readonly source: number
  readonly signal: SignalHeader
  readonly code: number
}

export interface PlannedLead extends Candidate {
  /** Its row in section 3. */
  readonly row: number
  readonly firstSample: number
  readonly count: number
  readonly placements: ReadonlyArray<Placement>
}

/** The leads of section 5 or 6. */
export interface PlannedPart {
  /** In microseconds. */
  readonly interval: number
  readonly leads: ReadonlyArray<PlannedLead>
}

export interface LeadPlan {
  /** The source's time of sample number 1. */
  readonly origin: number
  readonly rhythm: PlannedPart | undefined
  readonly beat: PlannedPart | undefined
  readonly beatMilliseconds: number
}

const onsetOf = ({ signal }: Candidate): number => signal.segments[0]?.onset ?? 0
const intervalOf = ({ signal }: Candidate): number => Math.round(1e6 / signal.sampleRate)
const hasStorableRate = (lead: Candidate): boolean => intervalOf(lead) >= 1 && intervalOf(lead) <= MAX_WORD

/** The signals that have samples and are voltages. Those without a unit are taken only when there are no others. */
function candidatesOf(signals: ReadonlyArray<SignalHeader>): Candidate[] {
  const filled = signals.flatMap((signal, source) =>
    signal.sampleCount > 0 ? { source, signal, code: leadCodeOf(signal) } : [],
  )
  const [first] = filled
  if (!first) return []
  const voltages = filled.filter(({ signal }) => unitFactor(signal.unit, UNIT) !== undefined)
  const usable = voltages.length > 0 ? voltages : filled.filter(({ signal }) => signal.unit === "")
  if (usable.length === 0) {
    const { label, unit } = first.signal
    throw new EncodeError({
      message: `Found no voltage (${quoted(label)} is in ${quoted(unit)}), and SCP-ECG holds nothing else`,
    })
  }
  if (usable.some(hasStorableRate)) return usable.filter(hasStorableRate)
  const rate = roughly(itemAt(usable, 0).signal.sampleRate)
  throw new EncodeError({
    message: `Found a rate of ${rate} Hz, and SCP-ECG holds sample intervals of 1 to ${MAX_WORD} µs (15.26 Hz and above)`,
  })
}

/** A section has one rate: that with the most coded leads, or else with the most signals. */
function atCommonRate(leads: ReadonlyArray<Candidate>): Candidate[] {
  const coded = (group: Candidate[]): number => sumOf(group, ({ code }) => Math.sign(code))
  return [...groupBy(leads, intervalOf).values()].sort((a, b) => coded(b) - coded(a) || b.length - a.length)[0] ?? []
}

const LONGEST_BEAT_SECONDS = 5

/** A median beat shows two of three signs: it is derived, its group says so, it is far shorter than the rhythm. */
function isBeat({ signal }: Candidate, recordedSeconds: number): boolean {
  const seconds = signal.sampleCount / signal.sampleRate
  const named = /beat|median|average|template/i.test(signal.group ?? "")
  const derived = signal.derived === true
  if (signal.segments.length > 1 || seconds > LONGEST_BEAT_SECONDS) return false
  return seconds < recordedSeconds / 2 ? derived || named : derived && named
}

function placeRhythm(leads: ReadonlyArray<Candidate>, origin: number): PlannedLead[] {
  return leads.map((lead, row) => {
    const { label, sampleRate } = lead.signal
    const skipped = Math.max(0, Math.round((onsetOf(lead) - origin) * sampleRate))
    const { placements, count } = placeOnGrid(lead.signal, origin + skipped / sampleRate)
    if (count > MAX_SAMPLES || skipped + count >= 2 ** 32) {
      const limit = `SCP-ECG holds ${MAX_LEAD_BYTES} bytes for each lead, about a minute of ECG at 500 Hz`
      throw new EncodeError({
        message: `${quoted(label)} ends after ${skipped + count} samples, and ${limit}. Write a slice`,
      })
    }
    return { ...lead, row, firstSample: skipped + 1, count, placements }
  })
}

/** Each beat goes to the row of its rhythm lead. Without a rhythm, the beats make the rows. */
function placeBeats(beats: ReadonlyArray<Candidate>, rhythm: ReadonlyArray<PlannedLead>, count: number): PlannedLead[] {
  const placed = (beat: Candidate, row: number): PlannedLead => {
    const placements = [{ from: 0, to: 0, count: beat.signal.sampleCount }]
    return { ...beat, row, firstSample: 1, count, placements }
  }
  if (rhythm.length === 0) return beats.map(placed)
  const keyOf = ({ code, signal }: Candidate): number | string => code || signal.label
  const waiting = groupBy(beats, keyOf)
  return rhythm.flatMap((lead) => {
    const beat = waiting.get(keyOf(lead))?.shift()
    return beat ? placed(beat, lead.row) : []
  })
}

/** The length of the reference beat is stated in whole milliseconds. This is the shortest that holds every lead. */
function beatLength(beats: ReadonlyArray<Candidate>, interval: number): number {
  const longest = maxOf(beats, ({ signal }) => signal.sampleCount)
  const nearest = Math.max(1, Math.round((longest * interval) / 1000))
  return beatSamples(nearest, interval) >= longest ? nearest : nearest + 1
}

export function planLeads(signals: ReadonlyArray<SignalHeader>): LeadPlan {
  const candidates = candidatesOf(signals)
  const recorded = candidates.find(({ signal }) => !signal.derived)?.signal
  const split = groupBy(candidates, (lead) => isBeat(lead, recorded ? recorded.sampleCount / recorded.sampleRate : 0))
  const [strips, beats] = [atCommonRate(split.get(false) ?? []), atCommonRate(split.get(true) ?? [])]
  const rows = strips.length || beats.length
  if (rows > MAX_LEADS) throw new EncodeError({ message: `Found ${rows} leads, and SCP-ECG holds ${MAX_LEADS}` })
  const earliest = strips.length > 0 ? minOf(strips, onsetOf) : 0
  // A first sample that is less than half a period late does not move the start.
  const origin = strips[0] && Math.abs(earliest) * strips[0].signal.sampleRate < 0.5 ? 0 : earliest
  const rhythm = placeRhythm(strips, origin)
  const interval = beats[0] ? intervalOf(beats[0]) : 1
  const beatMilliseconds = beats[0] ? beatLength(beats, interval) : 0
  const placed = placeBeats(beats, rhythm, beatSamples(beatMilliseconds, interval))
  return {
    origin,
    rhythm: rhythm[0] && { interval: intervalOf(rhythm[0]), leads: rhythm },
    beat: placed.length > 0 ? { interval, leads: placed } : undefined,
    beatMilliseconds: placed.length > 0 ? beatMilliseconds : 0,
  }
}
