import type { SignalHeader } from "@biowave/core"
import { compact, plainDecimal, quoted, type Report, refusal, tidy } from "@biowave/core/codec"
import type { Channel } from "./native.js"
import { rules } from "./rules.js"
import {
  type Entry,
  entriesOf,
  escapeField,
  lookUp,
  numberedSection,
  parseDecimal,
  propertiesOf,
  type SectionFile,
  unescapeField,
} from "./sections.js"

const DEFAULT_UNIT = "µV"
/** An empty unit means microvolts, so "unknown" needs a word. pybv writes the same. */
const NO_UNIT = "n/a"

function parseChannel({ value, offset }: Entry, path: string, report: Report): Omit<Channel, "properties"> {
  const [name = "", reference = "", written = "", fourth = "", fifth = ""] = value.split(",").map((part) => part.trim())
  const shifted = !Number.isNaN(parseDecimal(fourth)) && (fifth !== "" || /^-?0$/.test(written))
  const number = shifted ? (written === "" ? "" : `${written}.${fourth}`) : written || "1"
  const resolution = parseDecimal(number)
  if (Number.isNaN(resolution)) {
    const message = `Found ${quoted(value)}, expected name,reference,resolution,unit with any comma in a name as \\1`
    throw refusal(rules.channel, message, { path, offset })
  }
  if (shifted) report(rules.decimalMark, `Found the resolution ${written},${fourth}, expected ${number}`, { offset })
  if (resolution === 0) report(rules.channel, "Found the resolution 0, expected another. 1 is used", { path, offset })
  const unit = unescapeField(shifted ? fifth : fourth) || DEFAULT_UNIT
  return {
    name: unescapeField(name),
    reference: unescapeField(reference),
    resolution: resolution || 1,
    unit: unit === NO_UNIT ? "" : unit,
  }
}

function parseCoordinates(entry: Entry | undefined, report: Report): Channel["coordinates"] {
  if (!entry) return undefined
  const numbers = entry.value.split(",").map(parseDecimal)
  const [radius = 0, theta = 0, phi = 0] = numbers
  if (numbers.length === 3 && !numbers.some(Number.isNaN)) return radius === 0 ? undefined : { radius, theta, phi }
  report(rules.coordinates, `Found ${quoted(entry.value)}, expected radius,theta,phi`, { offset: entry.offset })
  return undefined
}

/** Channels without an entry are allowed for only up to this many, so that a wrong count cannot fill the memory. */
const MAX_UNDESCRIBED = 1024

export function parseChannels(file: SectionFile, count: number, report: Report): Channel[] {
  const described = entriesOf(file, "Channel Infos").length
  if (described !== count) {
    const message = `Found ${described} entries in [Channel Infos], expected NumberOfChannels=${count}`
    if (count > described + MAX_UNDESCRIBED) throw refusal(rules.channel, message)
    report(rules.channel, message)
  }
  const infos = lookUp(file, "Channel Infos", report)
  const coordinates = lookUp(file, "Coordinates", report)
  const properties = propertiesOf(file, "Channel User Infos", "Ch")
  return Array.from({ length: count }, (_, index) => {
    const key = `Ch${index + 1}`
    const path = `signals[${index}]`
    const entry = infos(key)
    if (!entry) report(rules.channel, `Found no ${key}, expected its name and resolution. It is unscaled`, { path })
    return compact({
      ...(entry ? parseChannel(entry, path, report) : { name: `${index + 1}`, reference: "", resolution: 1, unit: "" }),
      coordinates: parseCoordinates(coordinates(key), report),
      properties: properties.get(index + 1) ?? [],
    })
  })
}

export function channelLines(channels: ReadonlyArray<Channel>): string[] {
  const infos = channels.map(({ name, reference, resolution, unit }) =>
    [name.trim(), reference, plainDecimal(resolution), unit.trim() || NO_UNIT].map(escapeField).join(),
  )
  const properties = channels.flatMap((channel, at) => channel.properties.map((text) => `Ch${at + 1},${text}`))
  const places = channels.map(({ coordinates: place }) =>
    (place ? [place.radius, place.theta, place.phi] : [0, 0, 0]).map(plainDecimal).join(),
  )
  return [
    ...numberedSection("Channel Infos", "Ch", infos),
    ...numberedSection("Channel User Infos", "Prop", properties),
    ...numberedSection("Coordinates", "Ch", channels.some((channel) => channel.coordinates) ? places : []),
  ]
}

const DEGREE = Math.PI / 180

/** x points to the right ear, y to the nose and z up. */
export function toPosition(coordinates: Channel["coordinates"]): SignalHeader["position"] {
  if (!coordinates) return undefined
  const [theta, phi] = [coordinates.theta * DEGREE, coordinates.phi * DEGREE]
  // Rounding makes the cosine of a right angle 0.
  const scaled = (share: number): number => tidy(Number(share.toFixed(14)) * coordinates.radius, 14)
  return {
    x: scaled(Math.sin(theta) * Math.cos(phi)),
    y: scaled(Math.sin(theta) * Math.sin(phi)),
    z: scaled(Math.cos(theta)),
  }
}

/** By the format's convention phi lies within ±90°, and theta is negative on the left. */
export function toCoordinates(position: SignalHeader["position"]): Channel["coordinates"] {
  if (!position) return undefined
  const { x, y, z } = position
  const side = x < 0 ? -1 : 1
  return {
    radius: tidy(Math.hypot(x, y, z), 12),
    theta: tidy((side * Math.atan2(Math.hypot(x, y), z)) / DEGREE, 12),
    phi: tidy(Math.atan2(side * y, Math.abs(x)) / DEGREE, 12),
  }
}
