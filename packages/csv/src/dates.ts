import { clockToEpoch, formatClock, plainDecimal } from "@biowave/core/codec"

export type DateOrder = "day-first" | "month-first"

/** Seconds in two parts, because one double cannot hold a Unix time to the microsecond. */
export interface Moment {
  readonly whole: number
  readonly fraction: number
  /** Minutes east of UTC, when the cell states it. `whole` counts on the cell's own clock. */
  readonly utcOffset?: number | undefined
}

const CLOCK = /^(?:(\d{1,4}):)?(\d\d?):(\d\d)(?:[.,](\d+))?(?: ?([ap])m)?$/i
const DATED =
  /^(\d{1,4})[-./](\d\d?)[-./](\d{1,4})(?:T|,? +)(\d\d?:[\d:.,]+(?: ?[ap]m)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
const NAMED_MONTH = /^(?:(\d\d?)[ -]([a-z]{3,9})\.?|([a-z]{3,9})\.? (\d\d?),?)[ -](\d{4})/i

const TIME_THEN_DATE = /^(\d\d?:[\d:.]+) (\d+[-./]\d+[-./]\d+)$/
const DAYS_THEN_TIME = /^(\d{1,2}) days? (\d\d)(?=:)/

/** One spelling for PhysioNet's `'[10:44:00 04/05/2004]'`, pandas' `1 days 02:00:00`, and `15-Mar-2024`. */
const bare = (cell: string): string =>
  cell
    .trim()
    .replace(/^'?\[?|\]?'?$/g, "")
    .replace(TIME_THEN_DATE, "$2 $1")
    .replace(DAYS_THEN_TIME, (_, days: string, hours: string) => `${24 * Number(days) + Number(hours)}`)
    .replace(NAMED_MONTH, (_, day?: string, month?: string, monthFirst?: string, dayAfter?: string, year?: string) => {
      const name = (month ?? monthFirst ?? "").slice(0, 3).toLowerCase()
      return `${year}-${MONTHS.indexOf(name) + 1}-${day ?? dayAfter}`
    })

export const isDated = (cell: string): boolean => DATED.test(bare(cell))
export const isClock = (cell: string): boolean => CLOCK.test(bare(cell))

/** `h:mm:ss.fff` or `m:ss.fff`, as seconds. */
export function parseClockCell(cell: string): Moment | undefined {
  const [, hours, minutes, seconds, decimals = "0", half] = CLOCK.exec(bare(cell)) ?? []
  if (minutes === undefined) return undefined
  const hour = half ? (Number(hours ?? 0) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours ?? 0)
  return { whole: hour * 3600 + Number(minutes) * 60 + Number(seconds), fraction: Number(`0.${decimals}`) }
}

function offsetOf(zone: string): number {
  const digits = zone.replace(/\D/g, "")
  return (zone.startsWith("-") ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2))) + 0
}

/** The order that dates show by themselves. Undefined when they could be read in both. */
export function findDateOrder(cells: ReadonlyArray<string>): DateOrder | undefined {
  const dates = cells.flatMap((cell) => {
    const [, first, second] = DATED.exec(bare(cell)) ?? []
    return first === undefined ? [] : [{ first, second: Number(second) }]
  })
  if (dates.some(({ first }) => first.length > 2 || Number(first) > 12)) return "day-first"
  if (dates.some(({ second }) => second > 12)) return "month-first"
  // No country writes the month first with dots.
  return cells.some((cell) => /^\d+\.\d+\./.test(bare(cell))) ? "day-first" : undefined
}

/** A date with a time, as seconds since 1970. */
export function parseDatedCell(cell: string, order: DateOrder): Moment | undefined {
  const [, a = "", b = "", c = "", time = "", zone] = DATED.exec(bare(cell)) ?? []
  const clock = parseClockCell(time.replace(/^(\d+:\d+)(?![\d:.,])/, "$1:00"))
  const [year, month, day] = a.length > 2 ? [a, b, c] : order === "day-first" ? [c, b, a] : [c, a, b]
  const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900
  const date = { year: century + Number(year), month: Number(month), day: Number(day) }
  const midnight = clock && formatClock({ ...date, hour: 0, minute: 0, second: 0 })
  const utcOffset = zone === undefined ? undefined : offsetOf(zone)
  if (!clock || !midnight || Math.abs(utcOffset ?? 0) > 1439) return undefined
  return { whole: clockToEpoch(midnight).whole + clock.whole, fraction: clock.fraction, utcOffset }
}

/** A plain number of 10^-`digits` seconds, split without passing through one double. */
export function parseUnixTime(number: string, digits: number): Moment {
  // Java writes 1.615808174123E9.
  const plain = /e/i.test(number) ? plainDecimal(Number(number)) : number
  const [, whole, decimals = ""] = /^(\d+)(?:\.(\d*))?$/.exec(plain) ?? []
  if (whole === undefined) return { whole: Number(number) / 10 ** digits, fraction: 0, utcOffset: 0 }
  const cut = Math.max(0, whole.length - digits)
  const fraction = Number(`0.${whole.slice(cut).padStart(digits, "0")}${decimals}0`)
  return { whole: Number(whole.slice(0, cut)), fraction, utcOffset: 0 }
}

export const secondsFrom = (zero: Moment, moment: Moment): number =>
  moment.whole - zero.whole - 60 * ((moment.utcOffset ?? 0) - (zero.utcOffset ?? 0)) + (moment.fraction - zero.fraction)
