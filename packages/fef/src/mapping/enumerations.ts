// Enumerations, from and to annotations.
import { type Annotation, compact, fitUtf8, itemAt } from "@biowave/core/codec"
import { encodeBer } from "../ber/encode.js"
import { original, type PlacedPhase } from "../reading/phases.js"
import { requiredOnset } from "../reading/times.js"
import type { ObservationTime } from "../schema/common.js"
import { EnumerationDescription } from "../schema/metric.js"
import { Enumeration, type EnumerationValue } from "../schema/observation.js"
import { DETAILS_CODE, type Details, decodeDetails, encodeDetails } from "./details.js"
import { type EventReading, type EventWriting, handleFor, perDescription, sourcesOf } from "./events.js"
import { kept, unlessEmpty } from "./kept.js"
import { METRICS, mdcCode, metricMembers, metricName, sourceDevice } from "./metric.js"

const KEPT = kept("enumeration", Enumeration)
const KEPT_DESCRIPTION = kept("enumerationDescription", EnumerationDescription)

/** The label of the descriptions that are made for annotations. */
const LABEL = "Annotations"

/** A name is repeated for each value, so a huge one must not multiply. */
const MAX_NAME = 256

type Values = ReadonlyArray<EnumerationValue>

const valuesOf = (observed: Enumeration["observed"]): Values =>
  "single" in observed ? [observed.single] : observed.compound

const observedOf = (values: Values): Enumeration["observed"] =>
  values.length === 1 ? { single: itemAt(values, 0) } : { compound: values }

const termOf = ({ value }: EnumerationValue): number | undefined =>
  "code" in value ? value.code : "codeWithData" in value ? value.codeWithData.code : undefined

const detailsOf = ({ value }: EnumerationValue): Details | undefined =>
  "metricRecord" in value ? decodeDetails(value.metricRecord.type, value.metricRecord.data) : undefined

/** A text stands for itself. Other values are named after their metric. */
function textOf(values: Values, metric: string): string {
  const name = metric.length > MAX_NAME ? fitUtf8(metric, MAX_NAME) : metric
  const texts = values.map((observed) => {
    const { value } = observed
    if ("text" in value) return value.text
    if ("bits" in value) return `${name}: bits ${value.bits.join(" ") || "none"}`
    return termOf(observed) === undefined ? name : `${name}: ${termOf(observed)}`
  })
  return values.length > 0 ? texts.join(", ") : name
}

const isPlainText = (values: Values): boolean =>
  values.length === 1 && values.every((observed) => "text" in observed.value && Object.keys(observed).length === 1)

function timesOf({ time }: Enumeration): ReadonlyArray<ObservationTime> {
  if ("once" in time) return [time.once]
  if ("absolute" in time) return time.absolute.map((absolute) => ({ absolute }))
  if ("relative" in time) return time.relative.map((relative) => ({ relative }))
  return time.highResolution.map((highResolution) => ({ highResolution }))
}

function commonFields(description: EnumerationDescription, phase: PlacedPhase, reading: EventReading) {
  const { signals, sources } = sourcesOf(description, phase, reading)
  const { handle: _, type, label, ...others } = description
  const device = sourceDevice(description, reading.device)
  const rest = { ...others, device, sources, type: type || undefined, label: label === LABEL ? undefined : label }
  return { name: metricName({ type, label }), signals, attributes: KEPT_DESCRIPTION.store([], rest) }
}

/** Gives the annotations of an enumeration: one for each of its times. */
export function enumerationReader(reading: EventReading): (section: Enumeration, phase: PlacedPhase) => Annotation[] {
  const fieldsOf = perDescription((metric: EnumerationDescription, phase) => commonFields(metric, phase, reading))
  return (section, phase) => {
    const described = phase.enumeration(section.metric)
    const common = described && fieldsOf(original(described), phase)
    const all = valuesOf(section.observed)
    const details = all.map(detailsOf)
    const values = all.filter((_, at) => !details[at])
    const { duration, code = mdcCode(METRICS, values.map(termOf).find(Boolean)) } = details.find(Boolean) ?? {}
    const { additionalData, unknown } = section
    const observed = isPlainText(values) || values.length === 0 ? undefined : observedOf(values)
    const attributes = unlessEmpty(KEPT.store(common?.attributes ?? [], { observed, additionalData, unknown }))
    const text = textOf(values, common?.name ?? `Handle ${section.metric}`)
    const fields = compact({ text, duration, code, signals: common?.signals, attributes })
    return timesOf(section).map((time) => ({ onset: requiredOnset(time, phase, reading.report), ...fields }))
  }
}

export function writeEnumeration(annotation: Annotation, time: ObservationTime, writing: EventWriting): void {
  const { text, code, duration, signals, attributes } = annotation
  const [description, rest] = [KEPT_DESCRIPTION.load(attributes), KEPT.load(attributes)]
  const type = description?.type ?? 0
  const label = description?.label ?? (type ? undefined : LABEL)
  const key = `${signals} ${description ? encodeBer(EnumerationDescription, description) : ""}`
  const metric = handleFor(key, writing, (handle) => {
    const members = metricMembers({}, description ?? {}, writing.frame)
    const sources = writing.handlesOf(signals)
    writing.descriptions.enumerations.push({ ...description, ...members, handle, type, label, sources })
  })
  // Kept values are written only while they still say what the annotation says.
  const former = rest?.observed && valuesOf(rest.observed)
  const current = former && textOf(former, metricName({ type, label })) === text
  const values = current ? former : [{ value: { text } }]
  const implied = mdcCode(METRICS, values.map(termOf).find(Boolean))
  const data = encodeDetails({ duration, code: JSON.stringify(code) === JSON.stringify(implied) ? undefined : code })
  const observed = observedOf(data ? [...values, { value: { metricRecord: { type: DETAILS_CODE, data } } }] : values)
  writing.measured.enumerations.push({ ...rest, metric, observed, time: { once: time } })
}
