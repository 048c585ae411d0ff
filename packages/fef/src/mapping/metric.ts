// What signals, measurements and annotations share: the name, code and unit of a metric.
import { type Code, compact, ecgLeadById, standardUnit, unitFromMdc } from "@biowave/core/codec"
import type { Metric } from "../schema/metric.js"
import { DETAILS_CODE, type Details, decodeDetails, encodeDetails } from "./details.js"
import type { Frame } from "./header.js"

/** The partitions of ISO/IEEE 11073-10101. */
export const METRICS = 2
export const EVENTS = 3
export const DIMENSIONS = 4

/** 0 is no term. */
export const mdcCode = (partition: number, term: number | undefined): Code | undefined =>
  term ? { scheme: "MDC", value: `${partition}:${term}` } : undefined

export function mdcTerm(partition: number, code: Code | undefined): number | undefined {
  const match = code?.scheme === "MDC" ? /^(\d+):([1-9]\d*)$/.exec(code.value) : null
  return match?.[1] === String(partition) && Number(match[2]) <= 0xffff ? Number(match[2]) : undefined
}

/** The terms from here on are the potentials of the ECG leads, in the leads' order. */
const ECG_POTENTIALS = 256

export function metricName({ label, type }: Pick<Metric, "label" | "type">): string {
  const lead = type < 2 * ECG_POTENTIALS ? ecgLeadById(type % ECG_POTENTIALS) : undefined
  return label ?? lead?.name ?? `Metric ${type}`
}

export const unitText = ({ unitLabel, unitCode }: Pick<Metric, "unitLabel" | "unitCode">): string =>
  unitLabel || (unitFromMdc(unitCode ?? 0)?.symbol ?? "")

/** The code of a unit whose text does not tell it. */
export const unitCodeBeyondText = (metric: Pick<Metric, "unitLabel" | "unitCode">): number | undefined =>
  standardUnit(unitText(metric)) ? undefined : metric.unitCode || undefined

/** The device of a metric, unless it is the usual one. */
export const sourceDevice = ({ device }: Metric, usual: number | undefined): number | undefined =>
  device === usual ? undefined : device

export interface MetricParts<M extends Metric> extends Details {
  /** The members that no typed field holds. */
  readonly rest: Partial<M>
}

export function metricParts<M extends Metric>(metric: M, usualDevice: number | undefined): MetricParts<M> {
  const { externalId, type } = metric
  const details = externalId && decodeDetails(externalId.nomenclature, externalId.code)
  const rest = {
    ...metric,
    handle: undefined,
    type: undefined,
    label: undefined,
    unitCode: undefined,
    unitLabel: undefined,
    device: sourceDevice(metric, usualDevice),
    externalId: details ? undefined : externalId,
  }
  return { ...compact({ duration: details?.duration, code: details?.code ?? mdcCode(METRICS, type) }), rest }
}

/** A metric's device and codes. What was kept gives way to the typed fields. */
export function metricMembers({ code, duration }: Details, rest: Partial<Metric>, frame: Frame) {
  const type = mdcTerm(METRICS, code)
  const details = encodeDetails({ duration, code: type && !code?.meaning && !code?.version ? undefined : code })
  return {
    device: frame.devices.find((handle) => handle === rest.device) ?? frame.devices[0] ?? frame.system,
    type: type ?? 0,
    externalId: details ? { nomenclature: DETAILS_CODE, code: details } : rest.externalId,
  }
}
