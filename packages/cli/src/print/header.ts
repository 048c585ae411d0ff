import { counted, formatFilterText, roughly } from "@biowave/core/codec"
import { type Annotation, type Measurement, type RecordingHeader, type SignalHeader, timeSpan } from "@biowave/toolkit"
import { table } from "./text.js"

function duration(seconds: number): string {
  const exact = `${roughly(seconds, 10)} s`
  const minutes = Math.floor(seconds / 60)
  return minutes < 2 ? exact : `${exact} (${minutes < 60 ? "" : `${Math.floor(minutes / 60)} h `}${minutes % 60} min)`
}

function startText({ start, utcOffset }: RecordingHeader): string {
  if (utcOffset === undefined) return start ?? "not stated"
  const minutes = Math.abs(utcOffset)
  const zone = `UTC${utcOffset < 0 ? "-" : "+"}${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`
  return `${start ?? "not stated"} ${zone}`
}

const fieldsText = (fields: object): string =>
  Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name} ${JSON.stringify(value)}`)
    .join(", ")

export function summaryLines(header: RecordingHeader, format: string): string[] {
  const { start, end } = timeSpan(header.signals)
  const rows = [
    ["Format", format],
    ["Start", startText(header)],
    ["Duration", header.signals.length > 0 ? duration(end - start) : ""],
    ["Patient", fieldsText(header.patient)],
    ["Equipment", fieldsText(header.equipment)],
    ["Study", fieldsText(header.study)],
    ["Attributes", header.attributes.length > 0 ? `${header.attributes.length} (--json lists them)` : ""],
  ]
  return table(rows.filter(([, value]) => value))
}

function notes({ segments, derived, group, filters }: SignalHeader): string {
  const gaps = segments.length > 1 && counted(segments.length - 1, "gap")
  const onset = segments[0]?.onset ? `from ${roughly(segments[0].onset, 9)} s` : undefined
  return [group, derived && "derived", onset, gaps, formatFilterText(filters)].filter(Boolean).join(", ")
}

function rangeText({ digitalRange, calibration: { gain, offset } }: SignalHeader): string {
  return digitalRange
    ? [digitalRange.min, digitalRange.max].map((end) => roughly(end * gain + offset, 7)).join(" to ")
    : ""
}

export function signalLines({ signals }: RecordingHeader): string[] {
  if (signals.length === 0) return ["No signals"]
  const rows = signals.map((signal, index) => [
    String(index),
    signal.label,
    signal.unit,
    roughly(signal.sampleRate, 10),
    String(signal.sampleCount),
    signal.sampleType,
    roughly(signal.calibration.gain, 4),
    rangeText(signal),
    notes(signal),
  ])
  return table(
    [["#", "Label", "Unit", "Rate (Hz)", "Samples", "Type", "Step", "Range", "Notes"], ...rows],
    [0, 3, 4, 6],
  )
}

const timeText = (seconds: number | undefined): string => (seconds === undefined ? "" : roughly(seconds, 12))

const labelsOf = ({ signals }: RecordingHeader, indices: ReadonlyArray<number> = []): string =>
  indices.map((index) => signals[index]?.label).join(", ")

export function annotationLines(header: RecordingHeader, annotations: ReadonlyArray<Annotation>): string[] {
  if (annotations.length === 0) return ["No annotations"]
  const rows = annotations.map((each) => [
    timeText(each.onset),
    timeText(each.duration),
    each.text,
    labelsOf(header, each.signals),
  ])
  return table([["Onset (s)", "Duration (s)", "Annotation", "Signals"], ...rows], [0, 1])
}

export function measurementLines(header: RecordingHeader, measurements: ReadonlyArray<Measurement>): string[] {
  const rows = measurements.map(({ onset, name, value, unit, signals, status = "" }) => [
    timeText(onset),
    name,
    roughly(value, 9),
    unit,
    labelsOf(header, signals),
    status,
  ])
  return table([["Onset (s)", "Measurement", "Value", "Unit", "Signals", "Status"], ...rows], [0, 2])
}
