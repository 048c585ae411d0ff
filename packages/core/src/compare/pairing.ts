import { groupBy } from "../collections.js"
import type { SignalHeader } from "../model/signal.js"
import { ecgLeadOf } from "../names/ecg-leads.js"
import { standardLabel, standardName } from "../names/standard-name.js"
import { unitFactor } from "../units/units.js"
import type { Pair } from "./difference.js"

/** `rank` counts the signals that are in the running. */
type Key = (signal: SignalHeader, rank: number) => string | undefined

const plain = (label: string): string => label.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "")

function canonical(signal: SignalHeader): string | undefined {
  const lead = ecgLeadOf(signal)
  const named = lead ? { kind: "ecg", name: lead.name } : standardName(signal.label)
  return named && `${signal.derived === true} ${standardLabel(named)}`
}

/** From the surest to the loosest. Each pairs, in order, the signals that those before it left. */
const KEYS: ReadonlyArray<Key> = [
  // A format of one rate may drop the first of two signals that share a label.
  ({ label, derived, sampleRate }) => (derived ? `${sampleRate} ${label}` : undefined),
  ({ label, sampleRate }, rank) => `${rank} ${sampleRate} ${label}`,
  ({ label, sampleRate }) => `${sampleRate} ${label}`,
  ({ label, derived }) => (derived ? label : undefined),
  ({ label }, rank) => `${rank} ${label}`,
  ({ label }) => label,
  ({ label }) => plain(label) || undefined,
  canonical,
  ({ code }) => code && `${code.scheme} ${code.value}`,
  // The shortest labels that a format cuts to.
  ({ label }) => (label.length >= 15 ? label.slice(0, 15) : undefined),
]

/** The channel, with what a writer chooses signals by: their rate, and whether they can be voltages. */
function likeness(signal: SignalHeader): string {
  const name = canonical({ ...signal, derived: false }) ?? signal.label
  const voltage = signal.unit === "" || unitFactor(signal.unit, "V") !== undefined
  return `${signal.sampleRate.toPrecision(3)} ${voltage} ${name}`
}

/** When signals were left out, a label alone could pair one with a namesake's partner. */
const NAMESAKE_KEYS: ReadonlyArray<Key> = [
  (signal) => `${signal.derived === true} ${signal.unit === ""} ${signal.sampleCount} ${likeness(signal)}`,
  (signal) => `${signal.derived === true} ${signal.unit === ""} ${likeness(signal)}`,
  (signal) => `${signal.derived === true} ${likeness(signal)}`,
  likeness,
]

/** Namesakes that were all kept, by a format that cannot mark one as derived, are still in their order. */
function keptInOrder(a: ReadonlyArray<SignalHeader>, b: ReadonlyArray<SignalHeader>): Key {
  const [inA, inB] = [groupBy(a, likeness), groupBy(b, likeness)]
  const marksDerived = b.some((signal) => signal.derived)
  return (signal) => {
    const [first = [], second = []] = [inA.get(likeness(signal)), inB.get(likeness(signal))]
    const kept = !marksDerived && first.length === second.length && first.some((each) => each.derived)
    return kept ? likeness(signal) : undefined
  }
}

/** Finds each signal of one recording in the other. */
export function pairSignals(a: ReadonlyArray<SignalHeader>, b: ReadonlyArray<SignalHeader>): Pair[] {
  const pairs: Pair[] = []
  const free = { a: new Set(a.keys()), b: new Set(b.keys()) }
  const pairAmong = (admits: (signal: SignalHeader) => boolean): void => {
    const running = (signals: ReadonlyArray<SignalHeader>, side: keyof Pair) =>
      [...signals.entries()]
        .filter(([index, signal]) => free[side].has(index) && admits(signal))
        .map(([index, signal], rank) => ({ index, signal, rank }))
    const [first, second] = [running(a, "a"), running(b, "b")]
    // Ranks say nothing once one side has fewer signals.
    if (first.length !== second.length) for (const each of [...first, ...second]) each.rank = 0
    // When they are as many on both sides, those that no key pairs were renamed.
    for (const key of first.length === second.length
      ? [...KEYS, () => "renamed"]
      : [keptInOrder(a, b), ...NAMESAKE_KEYS, ...KEYS]) {
      const open = second.filter(({ index }) => free.b.has(index))
      const candidates = groupBy(open, ({ signal, rank }) => key(signal, rank))
      for (const { index, signal, rank } of first) {
        const wanted = free.a.has(index) ? key(signal, rank) : undefined
        const other = wanted === undefined ? undefined : candidates.get(wanted)?.shift()
        if (!other) continue
        pairs.push({ a: index, b: other.index })
        free.a.delete(index)
        free.b.delete(other.index)
      }
    }
  }
  // Writers leave empty signals out, so those must not take another's partner.
  pairAmong(({ sampleCount }) => sampleCount > 0)
  pairAmong(() => true)
  return pairs.sort((x, y) => x.a - y.a)
}
