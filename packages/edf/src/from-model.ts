import type { RecordingHeader, SignalHeader } from "@biowave/core"
import { addSeconds, formatFilterText, parseClock, SAMPLE_TYPES, toAscii, unitOf } from "@biowave/core/codec"
import { FIRST_YEAR, formatExactStart, formatStart, NO_START } from "./dates.js"
import {
  type Family,
  type HeaderFields,
  headerSize,
  isAnnotationLabel,
  SIGNAL_HEADER,
  type SignalFields,
} from "./header.js"
import { formatPatient, formatRecording } from "./identification.js"
import type { LimitFields } from "./limits.js"
import { edfAttributes } from "./to-model.js"

const reservedText = ({ attributes }: Pick<SignalHeader, "attributes">): string =>
  toAscii(edfAttributes.get(attributes).reserved?.[0] ?? "")

function unitText(signal: SignalHeader): string {
  const text = toAscii(signal.unit).trim()
  const standard = unitOf(signal)
  if (text.length <= SIGNAL_HEADER.fields.unit.size && !text.includes("?")) return text
  const spellings = standard ? [toAscii(standard.symbol), standard.ucum, standard.ucum.replace(/\{.*\}/, "")] : []
  return spellings.find((spelling) => spelling.length <= SIGNAL_HEADER.fields.unit.size) ?? text
}

export function signalFields(signal: SignalHeader, limits: LimitFields, samplesPerRecord: number): SignalFields {
  const label = toAscii(signal.label).trim().slice(0, SIGNAL_HEADER.fields.label.size).trim()
  return {
    label: isAnnotationLabel(label) ? label.replace(" ", "_") : label,
    transducer: toAscii(signal.transducer ?? ""),
    unit: unitText(signal),
    ...limits,
    prefilter: toAscii(formatFilterText(signal.filters)),
    samplesPerRecord: String(samplesPerRecord),
    reserved: reservedText(signal),
  }
}

/** An annotation signal with room for at least `bytes` in each record. */
export function annotationFields(family: Family, bytes: number): SignalFields {
  const type = SAMPLE_TYPES[family.sampleType]
  return {
    label: `${family.name} Annotations`,
    transducer: "",
    unit: "",
    physicalMinimum: "-1",
    physicalMaximum: "1",
    digitalMinimum: String(type.min),
    digitalMaximum: String(type.max),
    prefilter: "",
    samplesPerRecord: String(Math.ceil(bytes / type.bytes)),
    reserved: "",
  }
}

/** The clock time of the first record, if EDF can state it. */
export function storableStart({ start }: RecordingHeader, firstOnset: number): string | undefined {
  const moved = start && addSeconds(start, firstOnset)
  return moved && parseClock(moved).year >= FIRST_YEAR ? moved : undefined
}

/** How the source was laid out, if it was EDF or BDF. */
export const layoutOf = ({ origin }: RecordingHeader): Readonly<Record<string, number | boolean>> =>
  (origin?.format === "edf" || origin?.format === "bdf" ? origin.layout : undefined) ?? {}

export interface FileFacts {
  readonly family: Family
  readonly plus: "C" | "D" | undefined
  readonly start: string | undefined
  readonly records: number
  readonly recordDuration: string
  readonly signals: ReadonlyArray<SignalFields>
}

function reservedField(header: RecordingHeader, { family, plus, start }: FileFacts): string {
  const kept = reservedText(header)
  if (plus) return `${family.name}+${plus}${layoutOf(header).freePatientField === true ? "" : kept}`
  if (start && layoutOf(header).exactStartInReserved) return formatExactStart(start, header.utcOffset)
  return kept === "" || /^[EB]DF\+/i.test(kept) ? family.plainReserved : kept
}

export function headerFields(header: RecordingHeader, facts: FileFacts): HeaderFields {
  const { family, plus, start, signals } = facts
  const layout = layoutOf(header)
  const clock = start === undefined ? undefined : formatStart(parseClock(start))
  // Without a Startdate, a reader could not tell an unknown start from 1985, nor read a year after 2084.
  const needsStartdate = !clock || clock.startDate.endsWith("yy") || start?.startsWith("1985-01-01T00:00:00")
  const date = layout.dateHidden && !needsStartdate ? undefined : start?.slice(0, 10)
  const { study, equipment } = header
  return {
    version: family.version,
    patient: formatPatient(header.patient, !plus && layout.freePatientField !== false),
    recording: formatRecording(
      { date, study, equipment },
      !plus && layout.freeRecordingField !== false && !needsStartdate,
    ),
    ...(clock ?? NO_START),
    headerBytes: String(headerSize(signals.length)),
    reserved: reservedField(header, facts),
    recordCount: String(facts.records),
    recordDuration: facts.recordDuration,
    signalCount: String(signals.length),
    signals,
  }
}
