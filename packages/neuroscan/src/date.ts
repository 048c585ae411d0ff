import { formatClock, quoted } from "@biowave/core/codec"
import type { Context } from "./content.js"
import { placeOf } from "./header.js"
import type { NeuroscanHeader } from "./native.js"
import { rules } from "./rules.js"

/** No recording in this format is older. */
const FIRST_YEAR = 1980

function fullYear(text: string): number {
  const year = Number(text)
  return text.length === 4 ? year : year + (year + 1900 < FIRST_YEAR ? 2000 : 1900)
}

/** SCAN writes the date as the computer's settings spell it, in ten bytes that may cut the year short. */
export function startOf({ date, time }: NeuroscanHeader, { report, options }: Context): string | undefined {
  if (date === "" && time === "") return undefined
  const [, first, mark, second, year = ""] = /^\s*(\d\d?)([-/.])(\d\d?)[-/.](\d\d|\d{4})$/.exec(date) ?? []
  const [, isoYear, isoMonth, isoDay] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(date) ?? []
  const [, hours, minutes, seconds, half] = /^\s*(\d\d?)[:.](\d\d)(?:[:.](\d\d))?\s*(?:([AP])M)?$/i.exec(time) ?? []
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  const clock = (y: number, month?: string, day?: string): string | undefined =>
    formatClock({
      year: y,
      month: Number(month),
      day: Number(day),
      hour,
      minute: Number(minutes),
      second: Number(seconds ?? 0),
    })
  const [monthFirst, dayFirst] = [clock(fullYear(year), first, second), clock(fullYear(year), second, first)]
  // Dates with dots put the day first wherever they are in use.
  const order = options.dateOrder ?? (mark === "." ? "day-first" : "month-first")
  const [usual, other] = order === "day-first" ? [dayFirst, monthFirst] : [monthFirst, dayFirst]
  const start = isoYear ? clock(Number(isoYear), isoMonth, isoDay) : (usual ?? other)
  const found = `Found the date ${quoted(`${date} ${time}`)}`
  const place = { ...placeOf("date"), path: "start" }
  if (!start) report(rules.date, `${found}, expected mm/dd/yy hh:mm:ss. The start is unknown`, place)
  else if (start === other && !usual)
    report(rules.date, `${found}, expected it ${order}. It is read as ${start}`, place)
  else if (other && other !== start && !options.dateOrder) {
    report(rules.dateOrder, `${found}, which is read as ${start} but could be ${other}`, place)
  }
  return start
}
