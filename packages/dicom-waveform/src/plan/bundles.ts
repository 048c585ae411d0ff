import {
  type AttributeList,
  decodeLatin1,
  groupBy,
  itemAt,
  minOf,
  type Placement,
  placeOnGrid,
  type SignalHeader,
} from "@biowave/core/codec"
import { findByKeyword, getValue, removeValues } from "../data-set/access.js"
import { serialise } from "../data-set/serialise.js"
import { EXPLICIT } from "../data-set/transfer-syntax.js"
import { GROUP_STRUCTURE, TIED_TO_SAMPLES } from "../waveform/group.js"
import { sanitised } from "./repair.js"

/** A signal laid on a grid without gaps. */
export interface Member {
  /** In the source. */
  readonly index: number
  readonly signal: SignalHeader
  readonly onset: number
  readonly samples: number
  readonly placements: ReadonlyArray<Placement>
  readonly groupAttributes: AttributeList
}

/** Signals that can share a multiplex group. */
export interface Bundle {
  readonly members: ReadonlyArray<Member>
  readonly hertz: number
  readonly samples: number
  readonly onset: number
}

function groupAttributesOf({ attributes, sampleCount }: SignalHeader): AttributeList {
  const list = getValue(attributes, "WaveformSequence")?.[0]?.attributes ?? []
  const sameSamples = getValue(list, "NumberOfWaveformSamples") === sampleCount
  const trigger = getValue(list, "TriggerSamplePosition") ?? 1
  const misplaced = findByKeyword(list, "TriggerSamplePosition") && (trigger < 1 || trigger > sampleCount)
  const stale = !sameSamples ? TIED_TO_SAMPLES : misplaced ? ["TriggerSamplePosition" as const] : []
  return sanitised(removeValues(list, [...GROUP_STRUCTURE, ...stale]))
}

function memberOf(signal: SignalHeader, index: number): Member[] {
  const onset = signal.segments[0]?.onset
  if (onset === undefined) return []
  const { placements, count: samples } = placeOnGrid(signal, onset)
  return [{ index, signal, onset, samples, placements, groupAttributes: groupAttributesOf(signal) }]
}

/** Channels that begin within one sample period differ by their skew. */
const periodOf = ({ onset, signal }: Member): number => Math.trunc(onset * signal.sampleRate * (1 + 1e-9)) + 0

function keyOf(member: Member): string {
  const { signal, samples, groupAttributes } = member
  const attributes = decodeLatin1(serialise(groupAttributes, { encoding: EXPLICIT }))
  return JSON.stringify([
    signal.sampleRate,
    samples,
    periodOf(member),
    signal.group,
    signal.derived === true,
    attributes,
  ])
}

/** Signals without samples are left out: a multiplex group cannot be empty. */
export const bundlesOf = (signals: ReadonlyArray<SignalHeader>): Bundle[] =>
  [...groupBy(signals.flatMap(memberOf), keyOf).values()].map((members) => {
    const first = itemAt(members, 0)
    const onset = periodOf(first) === 0 ? 0 : minOf(members, (member) => member.onset)
    return { members, hertz: first.signal.sampleRate, samples: first.samples, onset }
  })

export const inParts = <A>(items: ReadonlyArray<A>, size: number): A[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, part) => items.slice(part * size, (part + 1) * size))
