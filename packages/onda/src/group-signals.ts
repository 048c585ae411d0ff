import type { SignalHeader } from "@biowave/core"
import { groupBy, itemAt, SAMPLE_TYPES, typeHolds } from "@biowave/core/codec"
import { ondaBlock, type StoredChannel } from "./extension.js"
import { canonicalNames, fromOndaUnit, isChannelName, isName, toOndaUnit, uniqueNames } from "./names.js"
import type { OndaSignal } from "./native.js"
import { ONDA_TYPES } from "./signature.js"

/** Signals of one kind, unit and timing, and all that their rows have in common. */
export interface SensorPlan {
  readonly described: Omit<OndaSignal, "recording" | "file_path" | "file_format" | "span" | "extra">
  readonly segments: SignalHeader["segments"]
  /** The source's signal for each channel. */
  readonly sources: ReadonlyArray<number>
  /** For the channels that would otherwise read back differently. */
  readonly originals: ReadonlyArray<StoredChannel>
}

/** A signal from Onda keeps its names while they are valid. */
function namesOf(signal: SignalHeader): { type: string; channel: string; sensor?: string | undefined } {
  const type = ondaBlock.get(signal.attributes).sensorType?.[0] ?? ""
  const canonical = canonicalNames(signal)
  if (!isName(type)) return canonical
  const sensor = isName(signal.group ?? "") ? signal.group : undefined
  return { type, channel: isChannelName(signal.label) ? signal.label : canonical.channel, sensor }
}

/** Channels share a scale. Where theirs agree the samples pass through; otherwise doubles hold each value exactly. */
function storageOf(signals: ReadonlyArray<SignalHeader>) {
  const { calibration, sampleType } = itemAt(signals, 0)
  const shared = signals.every(
    ({ calibration: { gain, offset } }) => gain === calibration.gain && offset === calibration.offset,
  )
  const needsNaN = signals.some(({ missingRange }) => missingRange)
  const holdsAll = (type: OndaSignal["sample_type"]): boolean =>
    !(needsNaN && SAMPLE_TYPES[type].integer) && signals.every((signal) => typeHolds(type, signal.sampleType))
  const types = [...ONDA_TYPES.filter((type) => type === sampleType), ...ONDA_TYPES]
  return {
    sample_type: (shared ? types.find(holdsAll) : undefined) ?? "float64",
    sample_resolution_in_unit: shared ? calibration.gain : 1,
    sample_offset_in_unit: shared ? calibration.offset : 0,
  }
}

export function groupSignals(signals: ReadonlyArray<SignalHeader>): SensorPlan[] {
  const members = signals.flatMap((signal, index) =>
    signal.sampleCount > 0 ? [{ signal, index, unit: toOndaUnit(signal), ...namesOf(signal) }] : [],
  )
  const groups = groupBy(members, ({ signal, type, unit, sensor }) =>
    // Signals in two units that have no name must not look alike.
    JSON.stringify([type, sensor, unit, unit === "unknown" && signal.unit, signal.sampleRate, signal.segments]),
  )
  const uniqueLabel = uniqueNames()
  const sensors = [...groups.values()].map((group) => {
    const { signal: first, type, unit, sensor } = itemAt(group, 0)
    const [label, uniqueChannel] = [uniqueLabel(sensor ?? type), uniqueNames()]
    const named = group.map((member) => ({ ...member, channel: uniqueChannel(member.channel) }))
    const described = {
      sensor_type: type,
      sensor_label: label,
      channels: named.map(({ channel }) => channel),
      sample_unit: unit,
      sample_rate: first.sampleRate,
      ...storageOf(group.map(({ signal }) => signal)),
    }
    const originals = named.map(({ signal, index, channel }) => ({
      channel,
      index,
      label: signal.label,
      unit: signal.unit,
      group: signal.group ?? "",
    }))
    return { described, segments: first.segments, sources: group.map(({ index }) => index), originals }
  })
  // A plain copy of Onda needs no column of ours to read back the same.
  const isPlain = ({ described, originals }: SensorPlan): boolean =>
    originals.every(
      ({ channel, label, unit, group }) =>
        label === channel && group === described.sensor_label && unit === fromOndaUnit(described.sample_unit),
    )
  const inOrder = sensors.flatMap(({ sources }) => sources).every((source, at) => source === at)
  return inOrder && sensors.every(isPlain) ? sensors.map((sensor) => ({ ...sensor, originals: [] })) : sensors
}
