import { addSeconds, type Clock, formatClock, formatDate, quoted, type Report } from "@biowave/core/codec"
import { type FixedFields, fixedAt } from "./header.js"
import { rules } from "./rules.js"

const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"]

/** Two digits of a year stand for 1985 to 2084. */
export const FIRST_YEAR = 1985
const LAST_YEAR = 2084

/** What EDF+ prescribes for a start that is unknown or hidden, together with "Startdate X". */
export const NO_START = { startDate: "01.01.85", startTime: "00.00.00" }

const twoDigits = (value: number): string => String(value).padStart(2, "0")

/** Reads `02-MAY-1951`, and the likes of `2-may-1951`, `02.05.1951` and `1951-05-02`, as `1951-05-02`. */
export function parseLongDate(text: string): string | undefined {
  const [, first = "", middle = "", last = ""] = /^(\d{1,4})[-./](\d\d?|[a-z]{3})[-./](\d{1,4})$/i.exec(text) ?? []
  const month = MONTHS.indexOf(middle.toUpperCase()) + 1 || Number(middle)
  if (first.length === 4) return formatDate(Number(first), month, Number(last))
  return last.length === 4 ? formatDate(Number(last), month, Number(first)) : undefined
}

export const formatLongDate = (date: string): string =>
  `${date.slice(8, 10)}-${MONTHS[Number(date.slice(5, 7)) - 1]}-${date.slice(0, 4)}`

export const formatStart = ({ year, month, day, hour, minute, second }: Clock): typeof NO_START => ({
  startDate: `${twoDigits(day)}.${twoDigits(month)}.${year > LAST_YEAR ? "yy" : twoDigits(year % 100)}`,
  startTime: [hour, minute, second].map(twoDigits).join("."),
})

function triple(text: string): string[] {
  const match = /^ *(\d\d?)\D+(\d\d?)\D+?(\d\d?|yy|\d{4})$/i.exec(text) ?? /^ *(\d\d)(\d\d)(\d\d)$/.exec(text)
  return match?.slice(1) ?? []
}

/** `stated` is the Startdate of the recording field. It has the whole year, so in EDF+ it wins. */
function parseDate(text: string, stated: string | undefined, plus: boolean, report: Report): string | undefined {
  const [day, month, digits = ""] = /^((?:19|20)\d\d)([01]\d)(\d\d)$/.exec(text)?.slice(1).reverse() ?? triple(text)
  const place = fixedAt("startDate")
  const statedYear = Number(stated?.slice(0, 4))
  const short = Number(digits)
  const pivoted = digits.length === 4 ? short : short + (short >= FIRST_YEAR % 100 ? 1900 : 2000)
  const year = /yy/i.test(digits) && statedYear > LAST_YEAR ? statedYear : pivoted
  const dayFirst = formatDate(year, Number(month), Number(day))
  // A month above 12 can only be the day of a date written month first.
  const date = dayFirst ?? stated ?? formatDate(year, Number(day), Number(month))
  if (dayFirst === undefined || !/^\d\d\.\d\d\.(\d\d|yy)$/.test(text)) {
    const outcome = date ? `Read as ${date}` : "The start is unknown"
    report(rules.startDate, `Found ${quoted(text)}, expected a date as dd.mm.yy. ${outcome}`, place)
  }
  if (date === undefined || stated === undefined || date === stated) return date
  const chosen = plus || date.slice(2) === stated.slice(2) ? stated : date
  const message = `Found ${quoted(text)} (${date}), expected the Startdate ${stated} of the recording field. Read as ${chosen}`
  report(plus ? rules.dateMismatch : rules.dateInText, message, place)
  return chosen
}

/** The whole second in which the recording starts. */
export function parseStart(fields: FixedFields, stated: string | undefined, plus: boolean, report: Report) {
  const date = parseDate(fields.startDate, stated, plus, report)
  const [hour = Number.NaN, minute = 0, second = 0] = triple(
    fields.startTime.replace(/^ *\d\d?[.:]\d\d$/, "$&.00"),
  ).map(Number)
  const time = formatClock({ year: 2000, month: 1, day: 1, hour, minute, second })?.slice(10)
  if (time === undefined || !/^\d\d\.\d\d\.\d\d$/.test(fields.startTime)) {
    const outcome = time ? `Read as ${time.slice(1)}` : `The start${date ? ` on ${date}` : ""} is unknown`
    const message = `Found ${quoted(fields.startTime)}, expected a time as hh.mm.ss. ${outcome}`
    report(rules.startTime, message, fixedAt("startTime"))
  }
  return date && time && date + time
}

const EXACT_START = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d{1,9})?(?:(Z)|([+-])([01]\d|2[0-3]):?([0-5]\d))?$/

/** EmotivPRO writes the start with its fraction and zone into the reserved field. */
export function parseExactStart(reserved: string): { start: string; utcOffset: number | undefined } | undefined {
  const [, whole = "", fraction = "0", utc, sign, hours, minutes] = EXACT_START.exec(reserved) ?? []
  const [year = Number.NaN, month = 0, day = 0, hour = 0, minute = 0, second = 0] = whole.split(/\D/).map(Number)
  const clock = formatClock({ year, month, day, hour, minute, second })
  const start = clock && addSeconds(clock, Number(fraction))
  const east = sign && (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) + 0
  return start ? { start, utcOffset: utc ? 0 : typeof east === "number" ? east : undefined } : undefined
}

export function formatExactStart(start: string, utcOffset: number | undefined): string {
  if (utcOffset === undefined) return start
  const minutes = Math.abs(utcOffset)
  return `${start}${utcOffset < 0 ? "-" : "+"}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`
}
