import type { Calibration, Patient, RecordingHeader, SignalHeader, ValueRange } from "@biowave/core"
import {
  addSeconds,
  calibrationBetween,
  compact,
  isUsable,
  itemAt,
  parseFilterText,
  privateBlock,
  quoted,
  type Report,
  SAMPLE_TYPES,
  segmentsOfRuns,
  tidy,
  tidyTime,
} from "@biowave/core/codec"
import { NO_START, parseExactStart, parseStart } from "./dates.js"
import { fixedAt, type SignalFields, signalAt } from "./header.js"
import { parsePatient, parseRecording } from "./identification.js"
import { parseNumber } from "./numbers.js"
import type { RecordTimes } from "./record-times.js"
import { rules } from "./rules.js"
import type { Structure } from "./structure.js"

/** The text of a reserved field, in the header's attributes or a signal's. */
export const edfAttributes = privateBlock("BIOWAVE EDF", { reserved: [0x01, "LO"] })

const reservedAttributes = (text: string) => edfAttributes.set([], { reserved: text ? [text] : undefined })

/** What the µ of Shift-JIS, GBK and DOS come to in Windows-1252. */
const MICRO_IN_OTHER_CODE_PAGES = /^(ƒÊ|¦Ì|æ)(?=[VASTs])/

const UNCALIBRATED = "Digital values are read as physical ones"

function readCalibration({ fields, family }: Structure, row: number, report: Report) {
  const signal = itemAt(fields.signals, row)
  const at = (name: keyof SignalFields) => signalAt(name, row, fields.signals.length)
  const range = (kind: "digital" | "physical"): ValueRange => {
    const read = (name: keyof SignalFields): number =>
      parseNumber(signal[name], kind === "digital" ? "integer" : "decimal", at(name), report) ?? Number.NaN
    return { min: read(`${kind}Minimum`), max: read(`${kind}Maximum`) }
  }
  const found = (kind: "digital" | "physical"): string =>
    `Found ${quoted(signal[`${kind}Minimum`])} to ${quoted(signal[`${kind}Maximum`])} for ${quoted(signal.label)}`
  const [digital, physical] = [range("digital"), range("physical")]
  const derived = calibrationBetween(digital, physical)
  const calibration: Calibration = isUsable(derived) ? derived : { gain: 1, offset: 0 }
  const { min, max } = SAMPLE_TYPES[family.sampleType]
  const hasSpan = Math.abs(digital.max - digital.min) > 0
  if (!(min <= digital.min && digital.min < digital.max && digital.max <= max)) {
    const signed =
      digital.min >= 0 && digital.max > max ? ". Samples are read as signed, and are wrong if they are not" : ""
    const message = `${found("digital")}, expected rising limits within ${min} to ${max}${signed}`
    const place = at(digital.min >= min ? "digitalMaximum" : "digitalMinimum")
    report(rules.digitalLimits, hasSpan ? message : `${message}. ${UNCALIBRATED}`, place)
  }
  if (!(Math.abs(physical.max - physical.min) > 0) || (hasSpan && !isUsable(derived))) {
    const place = at(Number.isNaN(physical.min) ? "physicalMinimum" : "physicalMaximum")
    report(rules.physicalLimits, `${found("physical")}, expected two different numbers. ${UNCALIBRATED}`, place)
  }
  const sorted = { min: Math.min(digital.min, digital.max), max: Math.max(digital.min, digital.max) }
  return { calibration, digitalRange: hasSpan ? sorted : undefined }
}

/** A decimal duration divides exactly when it is scaled to a whole number first: 3 samples in 0.003 s are 1000 Hz. */
function rateOf(samples: number, seconds: number): number {
  const ticks = tidy(seconds * 1e9)
  return Number.isSafeInteger(ticks) ? (samples * 1e9) / ticks : samples / seconds
}

function readSignals(structure: Structure, { runs, seconds }: RecordTimes, report: Report): SignalHeader[] {
  const segmentsFor = segmentsOfRuns(runs)
  return structure.ordinaryRows.map((row) => {
    const { label, unit, transducer, prefilter, reserved } = itemAt(structure.fields.signals, row)
    const { samplesPerRecord, sampleType } = itemAt(structure.layout.signals, row)
    return compact({
      label: label.trim(),
      unit: unit.trim().replace(MICRO_IN_OTHER_CODE_PAGES, "µ"),
      sampleRate: rateOf(samplesPerRecord, seconds),
      sampleCount: samplesPerRecord * structure.records,
      sampleType,
      ...readCalibration(structure, row, report),
      segments: segmentsFor(samplesPerRecord),
      transducer: transducer || undefined,
      filters: parseFilterText(prefilter),
      attributes: reservedAttributes(reserved),
    })
  })
}

function readIdentification({ fields, plus }: Structure, report: Report) {
  const patient = parsePatient(fields.patient)
  const recording = parseRecording(fields.recording)
  if (plus && patient.form !== "exact") {
    const message = `Found ${quoted(fields.patient)}, expected subfields like "P-17 F 02-MAY-1951 Jane_Doe"`
    report(rules.patientField, message, fixedAt("patient"))
  }
  if (plus && recording.form !== "exact") {
    const message = `Found ${quoted(fields.recording)}, expected subfields like "Startdate 02-MAR-2002 X X X"`
    report(rules.recordingField, message, fixedAt("recording"))
  }
  // Plain EDF has free text, which only by following EDF+ to the letter shows that it is more.
  const free = { patient: !plus && patient.form !== "exact", recording: !plus && recording.form !== "exact" }
  const { study, equipment } = recording.value
  const freePatient: Patient = compact({ comment: fields.patient || undefined })
  return {
    patient: free.patient ? freePatient : patient.value,
    study: free.recording ? compact({ description: fields.recording || undefined }) : study,
    equipment: free.recording ? {} : equipment,
    date: recording.value.date,
    dateHidden: /^Startdate X( |$)/.test(fields.recording),
    free,
  }
}

/** The model's header, and what is taken from the file's times to count them from the model's start. */
export function toModel(
  structure: Structure,
  times: RecordTimes,
  report: Report,
): { header: RecordingHeader; zero: number } {
  const { fields, family, plus } = structure
  const { patient, study, equipment, date, dateHidden, free } = readIdentification(structure, report)
  const unknown = dateHidden && fields.startDate === NO_START.startDate && fields.startTime === NO_START.startTime
  const second = unknown ? undefined : parseStart(fields, date, plus !== undefined, report)
  const exact = parseExactStart(fields.reserved)
  const firstStamp = times.runs[0]?.onset ?? 0
  const zero = second && firstStamp > 0 && firstStamp < 1 ? firstStamp : 0
  const start = exact?.start ?? (second && addSeconds(second, zero))
  if (start && !dateHidden && patient.birthDate && patient.birthDate > start) {
    const message = `Found the birth date ${patient.birthDate}, expected one before the start ${start}`
    report(rules.birthAfterStart, message, fixedAt("patient"))
  }
  const runs = times.runs.map(({ onset, records }) => ({ onset: tidyTime(onset - zero), records }))
  const reserved = plus ? fields.reserved.slice(5) : fields.reserved
  const layout = {
    recordDuration: structure.recordSeconds,
    freePatientField: free.patient,
    freeRecordingField: free.recording,
    dateHidden: dateHidden && !unknown,
    exactStartInReserved: exact !== undefined,
  }
  const header = compact({
    start,
    utcOffset: exact?.utcOffset,
    patient,
    equipment,
    study,
    signals: readSignals(structure, { ...times, runs }, report),
    attributes: reservedAttributes(exact || reserved === family.plainReserved ? "" : reserved),
    origin: { format: family.name.toLowerCase(), version: plus ? `${family.name}+${plus}` : family.name, layout },
  })
  return { header, zero }
}
