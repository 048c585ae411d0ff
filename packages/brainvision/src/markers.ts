import { clockFromEpoch, clockToEpoch, formatClock, plainDecimal, quoted, type Report } from "@biowave/core/codec"
import type { BrainVisionMarker } from "./native.js"
import { rules } from "./rules.js"
import {
  type Entry,
  encodeLines,
  entriesOf,
  escapeField,
  numberedSection,
  oneLine,
  parseDecimal,
  propertiesOf,
  type SectionFile,
  unescapeField,
  versionOf,
} from "./sections.js"

export const NEW_SEGMENT = "New Segment"

export const isNewSegment = ({ type }: BrainVisionMarker): boolean => /^\s*new segment\s*$/i.test(type)

function parseDate(text: string, report: Report): string | undefined {
  // Writers that know no date leave it out or give zeros.
  if (/^0*$/.test(text)) return undefined
  const [, ...parts] = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d{0,9})$/.exec(text) ?? []
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = parts.map(Number)
  const date = formatClock({ year, month, day, hour, minute, second, fraction: Number(`0.${parts[6] ?? 0}`) })
  if (!date) report(rules.segmentDate, `Found the date ${quoted(text)}, expected YYYYMMDDhhmmssuuuuuu`)
  return date
}

function formatDate(date: string): string {
  const { whole, fraction } = clockToEpoch(date)
  const rounded = clockFromEpoch(whole, Math.round(fraction * 1e6) / 1e6) ?? date
  return rounded.replace(/\D/g, "").padEnd(20, "0").slice(0, 20)
}

const isPoint = (text: string): boolean => Math.abs(parseDecimal(text)) <= Number.MAX_SAFE_INTEGER

function parseMarker(
  { key, value }: Entry,
  properties: ReadonlyArray<string>,
  report: Report,
): BrainVisionMarker | undefined {
  const fields = value.split(",")
  // Some writers leave commas in the description as they are. Position, size and channel are then the last numbers.
  const last = fields.length - (/^(\d{14,})?$/.test(fields.at(-1)?.trim() ?? "") ? 4 : 3)
  const at = [2, last].find((index) => index >= 2 && isPoint(fields[index] ?? ""))
  if (at === undefined) {
    report(rules.marker, `Found ${quoted(`${key}=${value}`)}, expected type,description,position,size,channel`)
    return undefined
  }
  if (at > 2) report(rules.syntax, `Found a comma in the description of ${quoted(key)}, expected \\1`)
  const [position = 1, size = 1, channel = 0] = fields.slice(at, at + 3).map(parseDecimal)
  const date = parseDate(fields[at + 3]?.trim() ?? "", report)
  const marker = {
    type: unescapeField(fields[0] ?? "").trim(),
    description: unescapeField(fields.slice(1, at).join()),
    position,
    size: size >= 0 && size <= Number.MAX_SAFE_INTEGER ? size : 1,
    // Some writers give −1 for "all channels".
    channel: Number.isSafeInteger(channel) && channel > 0 ? channel : 0,
    properties,
  }
  return date ? { ...marker, date } : marker
}

const NO_PROPERTIES: ReadonlyArray<string> = []

export function parseMarkers(file: SectionFile, report: Report): BrainVisionMarker[] {
  versionOf(file, report)
  const properties = propertiesOf(file, "Marker User Infos", "Mk")
  return entriesOf(file, "Marker Infos").flatMap((entry) => {
    const atLine: Report = (rule, message) => report(rule, message, { offset: entry.offset })
    return parseMarker(entry, properties.get(Number(entry.key.slice(2))) ?? NO_PROPERTIES, atLine) ?? []
  })
}

function markerLine({ type, description, position, size, channel, date }: BrainVisionMarker): string {
  const line = `${escapeField(type)},${escapeField(description)},${plainDecimal(position)},${plainDecimal(size)},${channel}`
  return date ? `${line},${formatDate(date)}` : line
}

export function encodeMarkers(
  markers: ReadonlyArray<BrainVisionMarker>,
  version: string,
  dataFile: string,
): Uint8Array {
  const properties = markers.flatMap((marker, at) => marker.properties.map((text) => `Mk${at + 1},${text}`))
  return encodeLines([
    `Brain Vision Data Exchange Marker File, Version ${version}`,
    "",
    "[Common Infos]",
    "Codepage=UTF-8",
    `DataFile=${oneLine(dataFile)}`,
    ...numberedSection("Marker Infos", "Mk", markers.map(markerLine)),
    ...numberedSection("Marker User Infos", "Prop", properties),
  ])
}
