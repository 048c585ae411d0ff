import { clockFromEpoch, clockToEpoch, formatDate, tidyTime } from "@biowave/core/codec"

/** A reading of a clock: seconds since 1970-01-01T00:00:00 on that clock, in two parts to keep nanoseconds. */
export interface Moment {
  readonly whole: number
  readonly fraction: number
  /** Minutes east of UTC. Absent for local time. */
  readonly utcOffset?: number | undefined
}

// Beside X.680's spelling, this takes ISO 8601 with separators, a bare date and padding.
const TIME =
  /^ *(\d{4}-\d\d-\d\d|\d{8})(?:[T ]?(\d\d)(?::?(\d\d)(?::?(\d\d))?)?(?:[.,](\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?[ \0]*$/
const REGULAR = /^\d{10}[\d.,]*(Z|[+-]\d+)?$/

/** Events come by the million, mostly on the same day. */
let lastDay = { text: "", seconds: Number.NaN }

function midnightOf(text: string): number {
  if (text !== lastDay.text) {
    const digits = text.replaceAll("-", "")
    const date = formatDate(Number(digits.slice(0, 4)), Number(digits.slice(4, 6)), Number(digits.slice(6)))
    lastDay = { text, seconds: date ? clockToEpoch(`${date}T00:00:00`).whole : Number.NaN }
  }
  return lastDay.seconds
}

function zoneMinutes(zone: string): number {
  const digits = zone.slice(1).replace(":", "")
  const [hours, minutes] = [Number(digits.slice(0, 2)), Number(digits.slice(2))]
  return hours < 24 && minutes < 60 ? (zone[0] === "-" ? -1 : 1) * (hours * 60 + minutes) + 0 : Number.NaN
}

/** Undefined when the text is no time that exists. `regular` tells that it is spelled as a GeneralizedTime. */
export function parseTime(text: string): (Moment & { readonly regular: boolean }) | undefined {
  const match = TIME.exec(text)
  if (!match) return undefined
  const [, day = "", hour = "0", minute, second, decimals, zone] = match
  // Second 60 is a leap second.
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 60) return undefined
  // The decimals belong to the last unit that is given.
  const part = decimals ? Number(`0.${decimals}`) * (second ? 1 : minute ? 60 : 3600) : 0
  const clock = Number(hour) * 3600 + Number(minute ?? 0) * 60 + Number(second ?? 0)
  const whole = midnightOf(day) + clock + Math.floor(part)
  const utcOffset = zone === undefined ? undefined : zoneMinutes(zone)
  if (Number.isNaN(whole + (utcOffset ?? 0))) return undefined
  return { whole, fraction: part - Math.floor(part), utcOffset, regular: REGULAR.test(text) }
}

/** Zones count only when both state one. Otherwise the two are taken for readings of one clock. */
export function secondsFrom(from: Moment, to: Moment): number {
  const zones = from.utcOffset === undefined || to.utcOffset === undefined ? 0 : to.utcOffset - from.utcOffset
  return tidyTime(to.whole - from.whole - zones * 60 + (to.fraction - from.fraction))
}

function zoneText(minutes: number | undefined): string {
  if (minutes === undefined) return ""
  const size = Math.abs(minutes)
  const digits = String(Math.floor(size / 60) * 100 + (size % 60)).padStart(4, "0")
  return minutes === 0 ? "Z" : (minutes < 0 ? "-" : "+") + digits
}

/** The time `seconds` after a moment, to the nanosecond. Undefined when its year does not have four digits. */
export function formatTime({ whole, fraction, utcOffset }: Moment, seconds: number): string | undefined {
  const clock = clockFromEpoch(whole + Math.floor(seconds), fraction + (seconds - Math.floor(seconds)))
  return clock && clock.replace(/[-T:]/g, "") + zoneText(utcOffset)
}
