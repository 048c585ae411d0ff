// Numerics, from and to measurements.
import { compact, itemAt, type Measurement, standardUnit } from "@biowave/core/codec"
import { encodeBer } from "../ber/encode.js"
import { type PlacedPhase, versionAt } from "../reading/phases.js"
import { checkUnit } from "../reading/storage.js"
import { onsetOf } from "../reading/times.js"
import { MEASUREMENT_STATUS } from "../schema/common.js"
import { NumericDescription } from "../schema/metric.js"
import type { NumericValue } from "../schema/observation.js"
import { type EventReading, type EventWriting, handleFor, perDescription, sourcesOf } from "./events.js"
import { kept, unlessEmpty } from "./kept.js"
import { METRICS, mdcCode, metricMembers, metricName, metricParts, unitCodeBeyondText, unitText } from "./metric.js"

const KEPT = kept("numericDescription", NumericDescription)

const STATUS_NAMES = Array.from({ length: 16 }, (_, bit) => MEASUREMENT_STATUS[bit] ?? `bit-${bit}`)
const NOT_AVAILABLE = STATUS_NAMES.indexOf("not-available")

const statusBits = (status: string | undefined): number[] | undefined =>
  status?.split(", ").flatMap((name) => (STATUS_NAMES.includes(name) ? STATUS_NAMES.indexOf(name) : []))

function commonFields(description: NumericDescription, phase: PlacedPhase, reading: EventReading) {
  const { code, duration, rest } = metricParts(description, reading.device)
  const { signals, sources } = sourcesOf(description, phase, reading)
  const attributes = unlessEmpty(KEPT.store([], { ...rest, sources, unitCode: unitCodeBeyondText(description) }))
  checkUnit(description, { path: `${phase.path}.descriptions.numerics` }, reading.report)
  return compact({ name: metricName(description), unit: unitText(description), code, duration, signals, attributes })
}

export function readMeasurements(phases: ReadonlyArray<PlacedPhase>, reading: EventReading): Measurement[] {
  const byUnit = perDescription(() => new Map<number | undefined, ReturnType<typeof commonFields>>())
  const measure = (observed: NumericValue, description: NumericDescription, phase: PlacedPhase, onset?: number) => {
    const { metricId, unitCode, state, value } = observed
    const ownUnit = unitCode && unitCode !== description.unitCode ? { unitCode, unitLabel: undefined } : {}
    const known = byUnit(description, phase)
    const common = known.get(unitCode) ?? commonFields({ ...description, ...ownUnit }, phase, reading)
    known.set(unitCode, common)
    const part = metricId && metricId !== description.type
    return {
      ...common,
      ...(part && { name: `${common.name} (${metricId})`, code: mdcCode(METRICS, metricId) }),
      value: state?.includes(NOT_AVAILABLE) ? Number.NaN : value,
      ...(onset !== undefined && { onset }),
      ...(state && { status: state.map((bit) => STATUS_NAMES[bit]).join(", ") }),
    }
  }
  return phases.flatMap((phase) =>
    phase.section.measured
      .flatMap(({ numerics = [] }) => numerics)
      .flatMap(({ metric, observed, time }): Measurement[] => {
        const onset = onsetOf(time, phase, reading.report)
        const described = phase.numeric(metric)
        const description = described
          ? itemAt(described.versions, versionAt(described, onset ?? phase.onset)).description
          : { handle: metric, device: reading.device ?? 0, type: 0, label: `Handle ${metric}` }
        const values = "single" in observed ? [observed.single] : observed.compound
        return values.map((value) => measure(value, description, phase, onset))
      }),
  )
}

export function writeMeasurement(measurement: Measurement, writing: EventWriting): void {
  const { name, unit, code, duration, signals, onset, value } = measurement
  const time = onset === undefined ? {} : writing.timeOf(onset)
  if (!time) return
  const rest = KEPT.load(measurement.attributes)
  const key = JSON.stringify([name, unit, code, duration, signals, rest && encodeBer(NumericDescription, rest).join()])
  const metric = handleFor(key, writing, (handle) =>
    writing.descriptions.numerics.push({
      ...rest,
      ...metricMembers(measurement, rest ?? {}, writing.frame),
      handle,
      label: name,
      unitCode: standardUnit(unit) ? standardUnit(unit)?.mdc : rest?.unitCode,
      unitLabel: unit,
      sources: writing.handlesOf(signals),
    }),
  )
  const state = statusBits(measurement.status)?.filter((bit) => bit !== NOT_AVAILABLE || Number.isNaN(value))
  writing.measured.numerics.push({ metric, observed: { single: { state, value } }, time })
}
