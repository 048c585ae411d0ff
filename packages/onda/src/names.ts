import type { SignalHeader } from "@biowave/core"
import { ecgLeadOf, standardName, standardUnit, toAscii, unitOf } from "@biowave/core/codec"

export const isName = (name: string): boolean => /^(?!_)[a-z\d_]+$/.test(name) && !name.endsWith("_")

export function isChannelName(name: string): boolean {
  let depth = 0
  for (const character of name) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0
    if (depth < 0) return false
  }
  return depth === 0 && /^(?!_)[a-z\d_+()/.-]+$/.test(name) && !name.endsWith("_")
}

const cleaned = (text: string, others: RegExp): string =>
  toAscii(text)
    .toLowerCase()
    .replace(others, "_")
    .slice(0, 64)
    .replace(/^_+|_+$/g, "")

export const toName = (text: string): string => cleaned(text, /[^a-z\d]+/g)

/** `C3-(M1+A2)/2` becomes `c3-m1_plus_a2_over_2`, as in OndaEDF. */
const toChannelName = (text: string): string =>
  cleaned(text.replaceAll("+", " plus ").replaceAll("/", " over ").replace(/[()]/g, ""), /[^a-z\d-]+/g)

/** OndaEDF's sensor types and channels, where they are not core's kind and name in lower case. */
const RENAMED: Readonly<Record<string, readonly [type: string, channel: string]>> = {
  "eog E1": ["eog", "left"],
  "eog E2": ["eog", "right"],
  "emg Chin": ["emg", "chin1"],
  "emg LAT": ["emg", "left_anterior_tibialis"],
  "emg RAT": ["emg", "right_anterior_tibialis"],
  "respiration Chest": ["respiratory_effort", "chest"],
  "respiration Abdomen": ["respiratory_effort", "abdomen"],
  "respiration Nasal": ["ptaf", "ptaf"],
  "respiration Snore": ["snore", "snore"],
  "respiration EtCO2": ["etco2", "etco2"],
  "oximetry SpO2": ["spo2", "spo2"],
  "oximetry SaO2": ["sao2", "sao2"],
  "rate HR": ["heart_rate", "heart_rate"],
  "rate Pulse": ["heart_rate", "heart_rate"],
}

export function canonicalNames(signal: SignalHeader): { readonly type: string; readonly channel: string } {
  const lead = ecgLeadOf(signal)
  const named = standardName(signal.label) ?? (lead && { kind: "ecg", name: lead.name, reference: undefined })
  if (!named) return { type: "unknown", channel: toChannelName(signal.label) || "unknown" }
  const [type, name] = RENAMED[`${named.kind} ${named.name}`] ?? [named.kind, named.name || named.kind]
  return { type, channel: toChannelName(named.reference ? `${name}-${named.reference}` : name) || type }
}

/** Makes names unique as they come: `eeg`, `eeg_2`, `eeg_3`. */
export function uniqueNames(): (name: string) => string {
  const taken = new Set<string>()
  const counts = new Map<string, number>()
  return (name) => {
    let unique = name
    while (taken.has(unique)) {
      counts.set(name, (counts.get(name) ?? 1) + 1)
      unique = `${name}_${counts.get(name)}`
    }
    taken.add(unique)
    return unique
  }
}

const PREFIXES = {
  "": "",
  k: "kilo",
  h: "hecto",
  d: "deci",
  c: "centi",
  m: "milli",
  u: "micro",
  n: "nano",
  p: "pico",
  f: "femto",
}
const PREFIXED = {
  V: "volt",
  m: "meter",
  L: "liter",
  s: "second",
  Hz: "hertz",
  Pa: "pascal",
  bar: "bar",
  A: "ampere",
  Ohm: "ohm",
  T: "tesla",
  S: "siemens",
  "L/min": "liter_per_minute",
  "L/s": "liter_per_second",
}

/** Onda's names of units, by UCUM code. */
const UNITS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(PREFIXED).flatMap(([base, name]) =>
    Object.entries(PREFIXES).map(([prefix, word]) => [prefix + base, word + name] as const),
  ),
  ["%", "percent"],
  ["1", "unitless"],
  ["deg", "degree"],
  ["Cel", "degrees_celsius"],
  ["[degF]", "degrees_fahrenheit"],
  ["mm[Hg]", "millimeter_of_mercury"],
  ["cm[H2O]", "centimeter_of_water"],
  ["/min", "per_minute"],
  ["{beat}/min", "beat_per_minute"],
  ["{breath}/min", "breath_per_minute"],
])

/** A unit that is not known keeps its letters, unless in lower case they would be another unit: `MM` is not `mm`. */
export function toOndaUnit(signal: Pick<SignalHeader, "unit" | "unitCode">): string {
  const known = unitOf(signal)
  const name = toName(signal.unit.replaceAll("/", " per "))
  const safe = standardUnit(fromOndaUnit(name))?.ucum === known?.ucum || standardUnit(fromOndaUnit(name)) === undefined
  return UNITS.get(known?.ucum ?? "") ?? (safe && name !== "" ? name : "unknown")
}

/** As written where the other formats understand that, and otherwise the usual symbol. */
export function fromOndaUnit(name: string): string {
  if (name === "unknown") return ""
  const [ucum] = standardUnit(name) ? [] : ([...UNITS].find(([, known]) => known === name) ?? [])
  return ucum === undefined ? name : (standardUnit(ucum)?.symbol ?? name)
}
