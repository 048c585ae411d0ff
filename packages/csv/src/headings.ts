import { standardName, standardUnit } from "@biowave/core/codec"
import { cellText } from "./text.js"

/** What a column's heading says: `II [mV] @ 500 Hz`, or `Time [s] since 2020-01-24T04:05:56`. */
export interface Heading {
  readonly label: string
  readonly unit: string
  readonly sampleRate?: number | undefined
  readonly since?: string | undefined
}

const RATE = /(?:^| )@ ?(\d+(?:[.,]\d+)?(?:e[+-]?\d+)?) ?Hz$/i
const SINCE = /(?<=[\])]) since (\d{4}-\S+)$/i

/** Splits off the brackets at the end, which may hold brackets themselves, as `[mm[Hg]]` does. */
function splitBrackets(text: string): { readonly label: string; readonly unit: string } | undefined {
  if (!text.endsWith("]")) return undefined
  for (let at = text.length - 1, depth = 0; at >= 0; at--) {
    depth += text[at] === "]" ? 1 : text[at] === "[" ? -1 : 0
    if (depth === 0) return { label: text.slice(0, at).replace(/ $/, ""), unit: text.slice(at + 1, -1) }
  }
  return undefined
}

export const isUnit = (text: string): boolean =>
  !/^\d*$/.test(text) && (standardUnit(text) !== undefined || /^(a\.?u\.?|adc|counts?|secs|seconds)$/i.test(text))

/** Parentheses hold many things, so only a known unit counts. */
function splitParentheses(text: string): { readonly label: string; readonly unit: string } | undefined {
  const at = text.lastIndexOf("(")
  const unit = text.slice(at + 1, -1).trim()
  return at > 0 && text.endsWith(")") && isUnit(unit) ? { label: text.slice(0, at).trim(), unit } : undefined
}

/** `ecg_mV` keeps its name. Only units that cannot be a word or a lead count. */
const UNIT_SUFFIX = /[_ /]([mnuµμ]V|mmHg|bpm)$/

export function parseHeading(cell: string): Heading {
  const text = cellText(cell)
  const rate = RATE.exec(text)
  const sampleRate = Number(rate?.[1]?.replace(",", "."))
  if (rate && sampleRate > 0 && sampleRate < Infinity) {
    const rest = text.slice(0, rate.index)
    return { label: rest, unit: "", ...splitBrackets(rest), sampleRate }
  }
  const since = SINCE.exec(text)
  // PhysioNet's exports put headings in single quotes.
  const rest = text.slice(0, since?.index).replace(/^'(.+)'$/, "$1")
  const bracketed = splitBrackets(rest)
  const parts = bracketed?.label && !/^\d+$/.test(bracketed.unit) ? bracketed : splitParentheses(rest)
  return { label: rest, unit: UNIT_SUFFIX.exec(rest)?.[1] ?? "", ...parts, since: since?.[1] }
}

export function signalHeading(label: string, unit: string, sampleRate: number): string {
  const paired = splitBrackets(`[${unit}]`)?.unit === unit ? unit : unit.replaceAll("[", "(").replaceAll("]", ")")
  return `${label}${unit === "" && !label.endsWith("]") ? "" : ` [${paired}]`} @ ${sampleRate} Hz`
}

export type TimeUnit = "h" | "min" | "s" | "ms" | "us" | "ns"

const TIME_UNITS: ReadonlyArray<readonly [TimeUnit, string]> = [
  ["s", "s|secs?|seconds?"],
  ["ms", "ms|msecs?|millis|milliseconds?"],
  ["us", "[uµμ]s|[uµμ]secs?|micros|microseconds?"],
  ["ns", "ns|nsecs?|nanos|nanoseconds?"],
  ["min", "mins?|minutes?"],
  ["h", "h|hrs?|hours?"],
]
const TIME_WORDS =
  "(?:elapsed|relative|unix|epoch|sample|utc|local)?(?:time(?:stamp)?s?|elapsed)|date(?:and)?time|timeanddate|zeit|temps|tiempo|tempo|tijd"
const TIME_NAME = new RegExp(`^(?:(?:${TIME_WORDS})(?:in)?|t)(${TIME_UNITS.map(([, names]) => names).join("|")}|utc)?$`)

const unitNamed = (name: string): TimeUnit | undefined =>
  TIME_UNITS.find(([, names]) => new RegExp(`^(${names})$`).test(name))?.[0]

const squeezed = (label: string): string => label.toLowerCase().replace(/[\s_./#%-]/g, "")

/** OpenViBE's `Time:512Hz`, and the heading that LabChart's names give to its column of times. Both are in seconds. */
const PROGRAMS_SECONDS = /^(time:\d+hz|channeltitle=)$/

/** Whether a column is named like one of times. */
export function isTimeHeading({ label, unit, sampleRate }: Heading): boolean {
  const name = squeezed(label.replace(/\([^()]*\)$/, ""))
  if (sampleRate !== undefined || (name === "t" && unit !== "" && !unitNamed(unit.toLowerCase()))) return false
  if (PROGRAMS_SECONDS.test(name)) return true
  return TIME_NAME.test(name) || /^(secs?|(milli|micro)?seconds|ms|millis)$/.test(name)
}

/** The unit that a time column states, in brackets or in its name: `time_ms`. */
export function timeUnitOf({ label, unit }: Heading): TimeUnit | undefined {
  const name = squeezed(label).replace(/[()]/g, "")
  if (PROGRAMS_SECONDS.test(name)) return "s"
  // "ts" is short for timestamp.
  const suffix = label.toLowerCase() === "ts" ? "" : (TIME_NAME.exec(name)?.[1] ?? name)
  return unitNamed(unit.toLowerCase()) ?? unitNamed(suffix)
}

/** Whether a word of the label means a time, as in `Phone timestamp` or `Shimmer_Timestamp_Unix`. */
export const mentionsTime = ({ label }: Heading): boolean => /(^|[\s_.])time_?stamps?($|[\s_.(])/i.test(label)

/** PhysioNet numbers the rows under `sample interval`, with the unit `0.00277778 sec`. This is that step, in seconds. */
export function stepOf({ label, unit }: Heading): number | undefined {
  const step = /^sample interval$/i.test(label) ? Number(/^([\d.e-]+) sec$/.exec(unit)?.[1]) : 0
  if (!(step > 0)) return undefined
  // The step has six digits, which a whole rate explains.
  const whole = Math.round(1 / step)
  return Math.abs(whole * step - 1) < 1e-5 ? 1 / whole : step
}

const FAST_KINDS = ["eeg", "ecg", "emg", "eog"]

/** Whether a column is named like a signal that takes tens of samples a second to record. */
export const namesWaveform = ({ label }: Pick<Heading, "label">): boolean =>
  FAST_KINDS.includes(standardName(label)?.kind ?? "")
