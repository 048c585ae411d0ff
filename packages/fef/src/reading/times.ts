import { type Report, tidyTime } from "@biowave/core/codec"
import { type Moment, parseTime, secondsFrom } from "../ber/generalized-time.js"
import { HIGH_RESOLUTION_PER_SECOND, RELATIVE_PER_SECOND } from "../mapping/clock.js"
import { rules } from "../rules.js"
import type { ObservationTime } from "../schema/common.js"

/** Where an observation was found. */
export interface TimeBase {
  readonly zero: Moment
  /** The onset that relative times count from. */
  readonly onset: number
  readonly path: string
}

export function absoluteOnset(zero: Moment, time: string | undefined): number | undefined {
  const moment = time === undefined ? undefined : parseTime(time)
  return moment && secondsFrom(zero, moment)
}

/** Undefined when it has none of the three times. */
export function onsetOf(time: ObservationTime, { zero, onset, path }: TimeBase, report: Report): number | undefined {
  const { absolute, relative, highResolution } = time
  const stated = absoluteOnset(zero, absolute)
  if (stated !== undefined || (relative ?? highResolution) === undefined) return stated
  const [count, perSecond] =
    highResolution === undefined ? [relative, RELATIVE_PER_SECOND] : [highResolution, HIGH_RESOLUTION_PER_SECOND]
  const guess = `It is read in steps of ${1e6 / perSecond} µs from ${onset} s`
  report(rules.relativeTime, `Found only the relative time ${count}, expected an absolute one. ${guess}`, { path })
  return tidyTime(onset + Number(count) / perSecond)
}

export function requiredOnset(time: ObservationTime, base: TimeBase, report: Report): number {
  const onset = onsetOf(time, base, report)
  if (onset === undefined) report(rules.noTime, "Found an event without a time, expected one", { path: base.path })
  return onset ?? base.onset
}
