import type { Filters, SignalHeader } from "@biowave/core"
import { compact, type EcgLead, ecgLeadById, ecgLeadOf, standardName } from "@biowave/core/codec"
import type { Trace } from "../samples/trace.js"
import type { Extras } from "./extras.js"

export const UNIT = "uV"
const GROUPS = { rhythm: undefined, beat: "REFERENCE BEAT", longTerm: "LONG-TERM RHYTHM" }
const UNSPECIFIED_LEAD = { scheme: "MDC", value: "2:0", meaning: "Unspecified lead" }
const FIRST_UNDEFINED = 185

/** Before version 2, these codes were calibration signals or a vendor's own, not the leads that they name now. */
const hasChanged = (code: number): boolean => (code >= 31 && code <= 60) || (code >= 79 && code <= 85) || code >= 100

const leadOf = (code: number, version: number): EcgLead | undefined =>
  version < 20 && hasChanged(code) ? undefined : ecgLeadById(code)

export const leadName = (code: number, version: number): string => leadOf(code, version)?.name ?? `code ${code}`

/** The lead code to write. 0 is "unspecified". */
export function leadCodeOf(signal: Pick<SignalHeader, "label" | "code">): number {
  const own = Number(/^(?:ECG|Lead) code (\d+)$/.exec(signal.label)?.[1])
  return own >= FIRST_UNDEFINED && own <= 255 ? own : (ecgLeadOf(signal)?.id ?? 0)
}

export const unspecifiedLabel = (index: number): string => `ECG unspecified ${index + 1}`

/** What the rest of the record says of all leads. */
export interface SignalContext {
  readonly version: number
  readonly filters: Filters | undefined
  readonly extras: Extras
}

export function signalOf(trace: Trace, { version, filters, extras }: SignalContext): SignalHeader {
  const { part, code, index, sampleRate, onset, nanovolts, samples } = trace
  const lead = leadOf(code, version)
  const label = lead?.name ?? (code === 0 ? (extras.labels?.[index] ?? unspecifiedLabel(index)) : `ECG code ${code}`)
  return compact({
    label,
    unit: nanovolts > 0 ? UNIT : "",
    sampleRate,
    sampleCount: samples.length,
    sampleType: samples instanceof Int16Array ? "int16" : "int32",
    calibration: { gain: nanovolts / 1000 || 1, offset: 0 },
    segments: samples.length > 0 ? [{ onset, count: samples.length }] : [],
    code: lead?.code ?? (standardName(label)?.kind === "ecg" ? UNSPECIFIED_LEAD : undefined),
    filters: part === "longTerm" ? undefined : filters,
    group: GROUPS[part],
    derived: part === "beat" || trace.computed || extras.derived?.includes(index) ? true : undefined,
    attributes: [],
  })
}
