import { itemAt, quoted, type Report, SAMPLE_TYPES, standardUnit } from "@biowave/core/codec"
import { calibrationOf } from "./calibration.js"
import { dataTypeOf } from "./data-types.js"
import type { SignalFields } from "./header.js"
import type { Headers } from "./headers.js"
import { rules } from "./rules.js"
import { unitOfCode } from "./signal-fields.js"
import { clockOf } from "./time.js"
import { NO_TIME_ZONE, timeOffsetOf } from "./to-model.js"

type PlaceOf = (name: keyof SignalFields) => { path: string; offset: number }

function checkFixed({ fixed, tables: { fixedAt } }: Headers, report: Report): void {
  const [start, birth] = [clockOf(fixed.start), clockOf(fixed.birthDate)]
  if (fixed.start !== 0n && !start) {
    report(rules.start, "Found a start that is no date, expected one or none. It is left out", fixedAt("start"))
  }
  if (fixed.birthDate !== 0n && !birth) {
    report(rules.birthDate, "Found a birth date that is no date. It is left out", fixedAt("birthDate"))
  } else if (start && birth && birth.slice(0, 10) > start) {
    const message = `Found the birth date ${birth.slice(0, 10)}, expected one before the start ${start}`
    report(rules.birthDate, message, fixedAt("birthDate"))
  }
  if (Math.abs(fixed.timeZone) >= 1440 && fixed.timeZone !== NO_TIME_ZONE) {
    const message = `Found a time zone of ${fixed.timeZone} minutes, expected less than a day. It is left out`
    report(rules.timeZone, message, fixedAt("timeZone"))
  }
  if ((fixed.traits & 3) === 3) report(rules.sex, "Found the sex 3, expected 0, 1 or 2", fixedAt("traits"))
}

function checkLimits(fields: SignalFields, at: PlaceOf, report: Report): void {
  const { digitalMinimum: min, digitalMaximum: max, physicalMinimum, physicalMaximum } = fields
  const usable = calibrationOf(fields) !== undefined
  const outcome = usable ? "" : ". The samples are read unscaled"
  const digital = `Found the digital limits ${min} and ${max}`
  const type = dataTypeOf(fields.dataType)
  if (!(min < max && Number.isFinite(min) && Number.isFinite(max))) {
    report(rules.digitalLimits, `${digital}, expected a maximum above the minimum${outcome}`, at("digitalMinimum"))
  } else if (!usable) {
    const found = `Found the physical limits ${physicalMinimum} and ${physicalMaximum}`
    report(rules.physicalLimits, `${found}, expected two different numbers${outcome}`, at("physicalMinimum"))
  }
  const range = type && SAMPLE_TYPES[type.sampleType]
  // As doubles, the largest 64-bit integers round up to a power of two.
  if (range?.integer && (min < range.min || max > range.max * (1 + 2 ** -51))) {
    report(rules.limitsBeyondType, `${digital}, expected ${range.min} to ${range.max}`, at("digitalMinimum"))
  }
}

function checkUnit({ unit, unitCode }: SignalFields, at: PlaceOf, report: Report): void {
  if (unitCode === 0) return
  const coded = unitOfCode(unitCode)
  const written = standardUnit(unit)
  if (!coded) {
    const message = `Found the unit code ${unitCode}, which is not known. The text ${quoted(unit)} is used`
    report(rules.unitCode, message, at("unitCode"))
  } else if (written && written.ucum !== coded.ucum) {
    const message = `Found the unit ${quoted(unit)}, expected ${coded.symbol} as its code says. The code is used`
    report(rules.unitCode, message, at("unit"))
  }
}

function checkSignal(fields: SignalFields, recordDuration: number, at: PlaceOf, report: Report): void {
  checkLimits(fields, at, report)
  checkUnit(fields, at, report)
  const { highPass, lowPass, dataType } = fields
  if (!dataTypeOf(dataType)) {
    report(rules.dataType, `Found the data type ${dataType}, expected one of GDF's`, at("dataType"))
  }
  if (lowPass > 1e-9 && highPass > lowPass) {
    const message = `Found a high-pass of ${highPass} Hz, expected at most the low-pass of ${lowPass} Hz`
    report(rules.filter, message, at("highPass"))
  }
  if (fields.samplesPerRecord > 0 && Math.abs(timeOffsetOf(fields)) > recordDuration) {
    const message = `Found a time offset of ${fields.timeOffset} s, expected at most ${recordDuration} s. It is applied`
    report(rules.timeOffset, message, at("timeOffset"))
  }
}

/** Reports the faults of headers 1 and 2 that do not keep the file from being read. */
export function checkHeader(headers: Headers, report: Report): void {
  checkFixed(headers, report)
  const { signals, tables, fixed } = headers
  const firstRows = new Map<string, number>()
  for (const row of signals.keys()) {
    const fields = itemAt(signals, row)
    const at: PlaceOf = (name) => tables.signalAt(name, row, signals.length)
    checkSignal(fields, fixed.recordDuration, at, report)
    const first = firstRows.get(fields.label)
    if (first === undefined) firstRows.set(fields.label, row)
    else report(rules.duplicateLabel, `Found ${quoted(fields.label)}, which signal ${first} has too`, at("label"))
  }
}
