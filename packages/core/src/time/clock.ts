/** A date and time with no zone. The computer's own zone never enters. */
export interface Clock {
  readonly year: number
  readonly month: number
  readonly day: number
  readonly hour: number
  readonly minute: number
  readonly second: number
  /** Of a second, from 0 to below 1. */
  readonly fraction?: number | undefined
}

const CLOCK = /^(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(\.\d{1,9})?$/

function utcDate(year: number, month: number, day: number): Date {
  const date = new Date(0)
  // Date.UTC would move the years 0 to 99 into the 1900s.
  date.setUTCFullYear(year, month - 1, day)
  return date
}

export function isCalendarDate(year: number, month: number, day: number): boolean {
  const date = utcDate(year, month, day)
  return year >= 0 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
}

const below = (value: number, limit: number): boolean => Number.isInteger(value) && value >= 0 && value < limit

const exists = ({ year, month, day, hour, minute, second }: Clock): boolean =>
  isCalendarDate(year, month, day) && below(hour, 24) && below(minute, 60) && below(second, 60)

function parse(text: string): Required<Clock> | undefined {
  const match = CLOCK.exec(text)
  if (!match) return undefined
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match.slice(1, 7).map(Number)
  const clock = { year, month, day, hour, minute, second, fraction: Number(match[7] ?? 0) }
  return exists(clock) ? clock : undefined
}

export const isClockTime = (text: string): boolean => parse(text) !== undefined

/** The parts of a header's `start`. */
export function parseClock(text: string): Clock & { readonly fraction: number } {
  const clock = parse(text)
  if (!clock) throw new Error(`Internal error: ${text} is no clock time`)
  return { ...clock, fraction: clock.fraction ?? 0 }
}

const wholeSeconds = ({ year, month, day, hour, minute, second }: Clock): number =>
  utcDate(year, month, day).getTime() / 1000 + hour * 3600 + minute * 60 + second

/** The clock time that lies `whole` + `fraction` seconds after 1970-01-01T00:00:00, if its year has four digits. */
export function clockFromEpoch(whole: number, fraction = 0): string | undefined {
  const rest = whole - Math.floor(whole) + fraction
  const nanoseconds = Math.round((rest - Math.floor(rest)) * 1e9)
  const date = new Date((Math.floor(whole) + Math.floor(rest) + Math.floor(nanoseconds / 1e9)) * 1000)
  const year = date.getUTCFullYear()
  if (!(year >= 0 && year <= 9999)) return undefined
  const decimals = `.${String(nanoseconds % 1e9).padStart(9, "0")}`.replace(/\.?0*$/, "")
  return date.toISOString().slice(0, 19) + decimals
}

/** The text for a header's `start`, or undefined when there is no such date and time. */
export const formatClock = (clock: Clock): string | undefined =>
  exists(clock) ? clockFromEpoch(wholeSeconds(clock), clock.fraction) : undefined

/** The text for a `birthDate`, or undefined when there is no such date. */
export const formatDate = (year: number, month: number, day: number): string | undefined =>
  formatClock({ year, month, day, hour: 0, minute: 0, second: 0 })?.slice(0, 10)

/** Seconds since 1970-01-01T00:00:00, in two parts because one double cannot hold nanoseconds. */
export function clockToEpoch(text: string): { readonly whole: number; readonly fraction: number } {
  const clock = parseClock(text)
  return { whole: wholeSeconds(clock), fraction: clock.fraction }
}

export function addSeconds(text: string, seconds: number): string | undefined {
  const { whole, fraction } = clockToEpoch(text)
  return clockFromEpoch(whole + Math.floor(seconds), fraction + (seconds - Math.floor(seconds)))
}

export function secondsBetween(from: string, to: string): number {
  const a = clockToEpoch(from)
  const b = clockToEpoch(to)
  return b.whole - a.whole + (b.fraction - a.fraction)
}
