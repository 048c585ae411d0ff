import { clockFromEpoch, clockToEpoch, compact, type RecordingHeader } from "@biowave/core/codec"
import { type Moment, parseTime } from "../ber/generalized-time.js"
import type { Archive } from "../schema/archive.js"
import type { ObservationTime } from "../schema/common.js"

/** FEF requires times, so this one, which no recording has, stands for "unknown". */
export const UNKNOWN_TIME = "00010101000000"
const UNKNOWN = clockToEpoch("0001-01-01T00:00:00")

/** The units that ISO/IEEE 11073 gives these types. FEF's own are not known. */
export const RELATIVE_PER_SECOND = 8000
export const HIGH_RESOLUTION_PER_SECOND = 1e6

type Start = Pick<RecordingHeader, "start" | "utcOffset">

/** The moment of onset 0 in a file that is to be written. */
export const zeroOfHeader = ({ start, utcOffset }: Start): Moment => ({
  ...(start ? clockToEpoch(start) : UNKNOWN),
  utcOffset,
})

/** The moment of onset 0: the archive's start, or where that cannot be read, the first that can. */
export function zeroOfArchive(archive: Archive): Moment {
  const sections = [archive, ...archive.tests.flatMap((test) => [test, ...test.phases])]
  const stated = parseTime(sections.find(({ startTime }) => parseTime(startTime))?.startTime ?? "")
  return stated && stated.whole > UNKNOWN.whole ? stated : { ...UNKNOWN, utcOffset: stated?.utcOffset }
}

export const startOf = ({ whole, fraction, utcOffset }: Moment): Start =>
  compact({ start: whole > UNKNOWN.whole ? clockFromEpoch(whole, fraction) : undefined, utcOffset })

/** The module asks for the relative times too. They are left out where they do not fit. */
export function observationTime(absolute: string, sincePhase: number): ObservationTime {
  if (sincePhase < 0) return { absolute }
  const relative = Math.round(sincePhase * RELATIVE_PER_SECOND)
  const highResolution = BigInt(Math.round(sincePhase * HIGH_RESOLUTION_PER_SECOND))
  return { absolute, relative: relative < 2 ** 32 ? relative : undefined, highResolution }
}
