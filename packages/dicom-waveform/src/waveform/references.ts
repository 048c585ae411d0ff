import { counted, itemAt, maxOf, minOf, type RecordingHeader } from "@biowave/core/codec"

/** A multiplex group as annotations see it. */
export interface GroupSignals {
  readonly onset: number
  /** The index in the header of each channel's signal. */
  readonly signals: ReadonlyArray<number>
}

/** What a value of Referenced Waveform Channels covers. */
export interface Coverage {
  /** Absent when it names all groups as wholes. */
  readonly signals: ReadonlyArray<number> | undefined
  /** When its first sample lies and its last one ends, in seconds from the recording's start. */
  readonly start: number
  readonly end: number
  /** The rate and the length that sample positions count in: those of the first group. */
  readonly hertz: number
  readonly samples: number
  readonly groups: number
  /** A reference that leads nowhere, in words. */
  readonly fault: string | undefined
}

/** Translates between signals and (group, channel) pairs, which count from 1 with channel 0 for all: PS3.3 C.10.10.1.1. */
export interface References {
  readonly header: Pick<RecordingHeader, "start" | "utcOffset" | "signals">
  readonly coverage: (pairs: ReadonlyArray<number>) => Coverage
  readonly pairs: (signals: ReadonlyArray<number> | undefined) => ReadonlyArray<number>
}

function memoised<A extends object>(
  compute: (numbers: ReadonlyArray<number>) => A,
): (numbers?: ReadonlyArray<number>) => A {
  const known = new Map<string, A>()
  return (numbers = []) => {
    const key = numbers.join()
    const value = known.get(key) ?? compute(numbers)
    known.set(key, value)
    return value
  }
}

/** A group that could not be read is undefined. */
export function referencesOf(
  header: References["header"],
  groups: ReadonlyArray<GroupSignals | undefined>,
): References {
  const present = groups.filter((group) => group !== undefined)
  const firstOf = (group: GroupSignals) => itemAt(header.signals, itemAt(group.signals, 0))
  const coverage = (pairs: ReadonlyArray<number>): Coverage => {
    const signals = new Set<number>()
    const named = new Set<GroupSignals>()
    let fault = pairs.length % 2 === 1 ? `${counted(pairs.length, "number")}` : undefined
    for (let at = 0; at < pairs.length; at += 2) {
      const [number = 0, channel = 0] = pairs.slice(at, at + 2)
      const group = groups[number - 1]
      const own = channel === 0 ? group?.signals : group?.signals.slice(channel - 1, channel)
      if (!own?.length) fault ??= `channel ${channel} of group ${number}`
      if (group) named.add(group)
      for (const signal of own ?? []) signals.add(signal)
    }
    const wholeGroups = pairs.every((number, at) => at % 2 === 0 || number === 0)
    const covered = named.size > 0 ? [...named] : present
    const [only] = signals.size === 1 ? signals : []
    // One channel's samples lie where its skew puts them.
    const onsetOf = (group: GroupSignals): number =>
      (only === undefined ? undefined : itemAt(header.signals, only).segments[0]?.onset) ?? group.onset
    const { sampleRate: hertz, sampleCount: samples } = firstOf(itemAt(covered, 0))
    return {
      signals: signals.size === 0 || (signals.size === header.signals.length && wholeGroups) ? undefined : [...signals],
      start: minOf(covered, onsetOf),
      end: maxOf(covered, (group) => onsetOf(group) + firstOf(group).sampleCount / firstOf(group).sampleRate),
      hertz,
      samples,
      groups: named.size,
      fault,
    }
  }
  const pairs = (signals: ReadonlyArray<number>): number[] => {
    const wanted = new Set(signals)
    return groups.flatMap((group, index) => {
      const channels =
        group?.signals.flatMap((signal, at) => (wanted.size === 0 || wanted.has(signal) ? [at + 1] : [])) ?? []
      // Signals that are named one by one stay so, even when they are all.
      const whole = channels.length === group?.signals.length && wanted.size < header.signals.length
      return (whole ? [0] : channels).flatMap((channel) => [index + 1, channel])
    })
  }
  return { header, coverage: memoised(coverage), pairs: memoised(pairs) }
}
