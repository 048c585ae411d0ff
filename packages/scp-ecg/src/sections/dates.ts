import { field, fieldTable, formatClock, formatDate, type Place, type Report } from "@biowave/core/codec"
import * as Schema from "effect/Schema"
import { rules } from "../rules.js"
import { integersOf } from "./layout.js"

export const DATE = fieldTable({ year: field.uint16, month: field.uint8, day: field.uint8 })
export const TIME = fieldTable({ hour: field.uint8, minute: field.uint8, second: field.uint8 })

export const StoredDate = Schema.Struct(integersOf(DATE))
export type StoredDate = typeof StoredDate.Type
export const StoredTime = Schema.Struct(integersOf(TIME))
export type StoredTime = typeof StoredTime.Type

/** All zeros stand for "not given". */
export const NO_DATE: StoredDate = { year: 0, month: 0, day: 0 }
export const MIDNIGHT: StoredTime = { hour: 0, minute: 0, second: 0 }

/** Reads a date, and mends the big-endian years that some anonymisers write. */
export function readDate(bytes: Uint8Array, report: Report, place: Place): StoredDate {
  const date = DATE.read(bytes)
  const { year, month, day } = date
  if (year + month + day === 0 || formatDate(year, month, day)) return date
  const swapped = (year % 256) * 256 + (year >> 8)
  const mended = swapped >= 1850 && swapped <= 2200 && formatDate(swapped, month, day)
  const reading = mended ? `. It is read as ${mended}, with a big-endian year` : ""
  report(rules.date, `Found the date ${year}-${month}-${day}, expected one that exists${reading}`, place)
  return mended ? { ...date, year: swapped } : date
}

export function readTime(bytes: Uint8Array, report: Report, place: Place): StoredTime {
  const time = TIME.read(bytes)
  if (!formatClock({ year: 2000, month: 1, day: 1, ...time })) {
    report(rules.date, `Found the time ${time.hour}:${time.minute}:${time.second}, expected one that exists`, place)
  }
  return time
}
