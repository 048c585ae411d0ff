import { addSeconds, formatClock, formatDate } from "@biowave/core/codec"

/** What stands in the required date and time of a recording whose start is not known. */
export const UNKNOWN_START = "1900-01-01T00:00:00"

export interface DateTime {
  readonly clock: string
  readonly utcOffset: number | undefined
  /** Whether it states at least the hour. */
  readonly hasTime: boolean
}

/** Minutes east of UTC, from `+0200`. */
export function parseOffset(text: string | undefined): number | undefined {
  const [, sign, hours, minutes = "0"] = /^([+-])([01]\d):?([0-5]\d)?$/.exec(text ?? "") ?? []
  return sign === undefined ? undefined : Number(`${sign}1`) * (60 * Number(hours) + Number(minutes)) + 0
}

/** Undefined beyond the range of PS3.5 6.2: −12:00 to +14:00. */
export function formatOffset(minutes: number | undefined): string | undefined {
  if (minutes === undefined || minutes < -720 || minutes > 840) return undefined
  const size = Math.abs(minutes)
  return `${minutes < 0 ? "-" : "+"}${String(100 * Math.floor(size / 60) + (size % 60)).padStart(4, "0")}`
}

// Separators are taken too: they are as ACR-NEMA and ISO 8601 have them, and files that use them mean the same.
const DATE_TIME =
  /^(\d{4})[-./]?(\d\d)[-./]?(\d\d)(?:[T ]?(\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d*))?)?)?)? ?(Z|[+-][\d:]+)?$/

/** A DT value, or a DA and a TM value joined. */
export function parseDateTime(text: string | undefined): DateTime | undefined {
  const match = DATE_TIME.exec(text?.trim() ?? "")
  if (!match) return undefined
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match
    .slice(1, 7)
    .map((part) => Number(part ?? 0))
  const whole = formatClock({ year, month, day, hour, minute, second: second === 60 ? 59 : second })
  const clock = whole && addSeconds(whole, (second === 60 ? 1 : 0) + Number(`0.${match[7] ?? ""}0`))
  return clock === undefined
    ? clock
    : { clock, utcOffset: match[8] === "Z" ? 0 : parseOffset(match[8]), hasTime: match[4] !== undefined }
}

export function parseDate(text: string | undefined): string | undefined {
  const [, year, month, day] = /^(\d{4})[-./]?(\d\d)[-./]?(\d\d)$/.exec(text ?? "") ?? []
  return year === undefined ? year : formatDate(Number(year), Number(month), Number(day))
}

/** The DA value of a date or a clock time. */
export const dateOf = (clock: string): string => clock.slice(0, 10).replaceAll("-", "")

/** The TM value of a clock time, to the microsecond. */
export const timeOf = (clock: string): string => clock.slice(11, 26).replaceAll(":", "")
