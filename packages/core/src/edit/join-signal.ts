import * as Effect from "effect/Effect"
import { quoted } from "../binary/text.js"
import { compact, firstIndexWhere, itemAt, maxOf, minOf, sumOf } from "../collections.js"
import { ArgumentError } from "../errors.js"
import { follows, type Segment, type SignalHeader } from "../model/signal.js"
import { type Reader, type ReadSamples, readPhysical, type SampleRun, scaleInPlace } from "../recording/reader.js"
import { unitFactor, unitOf } from "../units/units.js"
import { movedSegments } from "./timing.js"

/** One of the recordings that are joined. */
export interface Part {
  readonly reader: Reader
  /** Where its time 0 lies in the result. */
  readonly offset: number
  /** Its place in the caller's list. */
  readonly index: number
}

export interface JoinedSignal {
  readonly header: SignalHeader
  /** The index of each part's first sample, and at the end the count of all. */
  readonly firsts: ReadonlyArray<number>
  /** When the parts are not stored alike: what brings each one's physical values into the joined unit. */
  readonly factors?: ReadonlyArray<number> | undefined
}

const unitText = (signal: SignalHeader): string => unitOf(signal)?.ucum ?? signal.unit

function factorOf(signal: SignalHeader, first: SignalHeader, part: Part): number {
  const factor = unitFactor(unitText(signal), unitText(first))
  const sameRate = Math.abs(signal.sampleRate - first.sampleRate) <= 1e-12 * first.sampleRate
  if (sameRate && factor !== undefined) return factor
  const facts = ({ sampleRate, unit }: SignalHeader): string => (sameRate ? quoted(unit) : `${sampleRate} Hz`)
  const message = `Found ${quoted(signal.label)} in ${facts(signal)} in recording ${part.index}, expected ${facts(first)}`
  throw new ArgumentError({ message })
}

/** Runs that meet become one. Starts are known to a microsecond at best. */
function joinedSegments(signals: ReadonlyArray<SignalHeader>, parts: ReadonlyArray<Part>): Segment[] {
  const joined: Segment[] = []
  for (const [at, { segments, sampleRate, label }] of signals.entries()) {
    const { offset, index } = itemAt(parts, at)
    for (const [rank, segment] of movedSegments(segments, offset).entries()) {
      const last = rank === 0 ? joined.at(-1) : undefined
      const gap = last ? segment.onset - (last.onset + last.count / sampleRate) : Infinity
      if (last && !follows(last, segment.onset, sampleRate)) {
        const found = `Found that ${quoted(label)} of recording ${index} begins ${Number((-gap).toFixed(6))} s before the one before it ends`
        throw new ArgumentError({ message: `${found}. To ignore the clocks, give timing: "end-to-end"` })
      }
      if (last && Math.abs(gap) <= Math.min(1e-6, 0.01 / sampleRate))
        joined[joined.length - 1] = { ...last, count: last.count + segment.count }
      else joined.push(segment)
    }
  }
  return joined
}

const storage = ({ sampleType, calibration, missingRange }: SignalHeader): string =>
  [sampleType, calibration.gain, calibration.offset, missingRange?.min, missingRange?.max].join()

/** The signal at `index` of all these parts, one after the other. */
export function joinSignal(parts: ReadonlyArray<Part>, index: number): JoinedSignal {
  const signals = parts.map(({ reader }) => itemAt(reader.header.signals, index))
  const first = itemAt(signals, 0)
  const factors = signals.map((signal, at) => factorOf(signal, first, itemAt(parts, at)))
  const firsts = [0]
  for (const { sampleCount } of signals) firsts.push(itemAt(firsts, firsts.length - 1) + sampleCount)
  const timed = {
    ...first,
    sampleCount: sumOf(signals, (signal) => signal.sampleCount),
    segments: joinedSegments(signals, parts),
  }
  if (signals.every((signal, at) => factors[at] === 1 && storage(signal) === storage(first))) {
    const ranges = signals.flatMap((signal) => signal.digitalRange ?? [])
    const whole = { min: minOf(ranges, ({ min }) => min), max: maxOf(ranges, ({ max }) => max) }
    return { header: compact({ ...timed, digitalRange: ranges.length === signals.length ? whole : undefined }), firsts }
  }
  // No one calibration fits the digital values of all, so the physical ones take their place.
  const physical = {
    sampleType: "float64",
    calibration: { gain: 1, offset: 0 },
    digitalRange: undefined,
    missingRange: undefined,
  } as const
  return { header: compact({ ...timed, ...physical }), firsts, factors }
}

interface PartRuns {
  readonly digital: SampleRun[]
  readonly physical: SampleRun[]
}

/** Cuts runs at the borders between parts. */
function runsByPart(runs: ReadonlyArray<SampleRun>, signals: ReadonlyArray<JoinedSignal>): Map<number, PartRuns> {
  const byPart = new Map<number, PartRuns>()
  for (const run of runs) {
    const { firsts, factors } = itemAt(signals, run.signal)
    const end = run.first + run.into.length
    let part = firstIndexWhere(firsts.length, (at) => itemAt(firsts, at) > run.first) - 1
    for (; itemAt(firsts, part) < end; part++) {
      const from = Math.max(run.first, itemAt(firsts, part))
      const into = run.into.subarray(from - run.first, Math.min(end, itemAt(firsts, part + 1)) - run.first)
      if (into.length === 0) continue
      const own = byPart.get(part) ?? { digital: [], physical: [] }
      byPart.set(part, own)
      const piece = { ...run, first: from - itemAt(firsts, part), into }
      if (factors) own.physical.push({ ...piece, gain: run.gain * itemAt(factors, part) })
      else own.digital.push(piece)
    }
  }
  return byPart
}

export const joinedSamples = (parts: ReadonlyArray<Part>, signals: ReadonlyArray<JoinedSignal>): ReadSamples =>
  Effect.fnUntraced(function* (runs) {
    for (const [part, { digital, physical }] of runsByPart(runs, signals)) {
      const { reader } = itemAt(parts, part)
      if (digital.length > 0) yield* reader.samples(digital)
      if (physical.length > 0) yield* readPhysical(reader, physical)
      for (const { into, gain, offset } of physical) scaleInPlace(into, gain, offset)
    }
  })
