import type { Calibration, Measurement, RecordingHeader } from "@biowave/core"
import { concatBytes, ENCODE_LOOPS, groupBy, itemAt, maxOf, SAMPLE_TYPES } from "@biowave/core/codec"
import { gdfAttributes } from "./attributes.js"
import { calibrationOf, IDENTITY, limitsOf, rangeAround } from "./calibration.js"
import { DATA_TYPE_CODES, type DataType, dataTypeOf, isPlain } from "./data-types.js"
import { BLOCK, SINCE, type SignalFields, tablesOf } from "./header.js"
import { sparseValue } from "./packed-samples.js"
import { decodeDescription, decodeUnit, encodeDescription } from "./signal-fields.js"

/** A signal with no samples in the records. Its values are events, and become measurements. */
export interface SparseSignal {
  readonly name: string
  readonly unit: string
  /** Undefined when the values cannot fit an event. */
  readonly type: DataType | undefined
  readonly calibration: Calibration
}

export function sparseSignalOf(fields: SignalFields): SparseSignal {
  const type = dataTypeOf(fields.dataType)
  return {
    name: fields.label.trim(),
    unit: decodeUnit(fields).unit,
    type: type && type.bits <= 32 ? type : undefined,
    calibration: calibrationOf(fields) ?? IDENTITY,
  }
}

export const decodeSparse = (stored: number, type: DataType, { gain, offset }: Calibration): number =>
  sparseValue(stored, type) * gain + offset

const fourBytes = new DataView(new ArrayBuffer(4))

/** The four bytes that come nearest to a value. */
function encodeSparse(value: number, { sampleType }: DataType, { gain, offset }: Calibration): number {
  const digital = (value - offset) / gain
  fourBytes.setUint32(0, 0)
  const stored = Float64Array.of(SAMPLE_TYPES[sampleType].integer ? Math.round(digital) : digital)
  ENCODE_LOOPS[sampleType](fourBytes, 0, 0, stored, 0, 1, true)
  return fourBytes.getUint32(0, true)
}

const rowTable = (): ReturnType<typeof tablesOf>["signal"] => tablesOf(SINCE.timeOffset).signal

function encodeRow(fields: Partial<SignalFields>, table = rowTable()): Uint8Array {
  const bytes = new Uint8Array(BLOCK)
  table.write(bytes, fields)
  return bytes
}

/** The headers of those sparse signals that say more than their measurements do. */
export function keptSparseHeaders(signals: ReadonlyArray<{ fields: SignalFields; used: boolean }>) {
  const saysMore = ({ fields, used }: (typeof signals)[number]): boolean => {
    const { label: _, unit: __, attributes, ...more } = decodeDescription(fields, true)
    const plain = fields.dataType === DATA_TYPE_CODES.float32 && calibrationOf(fields) === IDENTITY
    return !used || !plain || attributes.length + Object.keys(more).length > 0
  }
  const table = rowTable()
  const rows = signals.filter(saysMore).map(({ fields }) => encodeRow(fields, table))
  return rows.length > 0 ? concatBytes(rows) : undefined
}

/** A sparse signal to write, and its samples. */
export interface SparsePlan {
  readonly fields: SignalFields
  readonly samples: ReadonlyArray<{ readonly name: string; readonly onset: number; readonly stored: number }>
}

/** With `exactly`, undefined unless the signal holds every one of the values. */
function planOn(fields: SignalFields, measurements: ReadonlyArray<Measurement>, exactly: boolean) {
  const { type, calibration } = sparseSignalOf(fields)
  if (!type || !isPlain(type)) return undefined
  const samples = measurements.map(({ name, onset = 0, value }) => ({
    name,
    onset,
    stored: encodeSparse(value, type, calibration),
  }))
  const holds = ({ value }: Measurement, at: number): boolean =>
    Object.is(decodeSparse(itemAt(samples, at).stored, type, calibration), value)
  return !exactly || measurements.every(holds) ? { fields, samples } : undefined
}

function floatFields(measurements: ReadonlyArray<Measurement>): Partial<SignalFields> {
  const { name, unit } = itemAt(measurements, 0)
  const peak = maxOf(measurements, ({ value }) => (Number.isFinite(value) ? Math.abs(value) : 0))
  return {
    ...encodeDescription({ label: name, unit, attributes: [] }, true),
    ...limitsOf(IDENTITY, rangeAround(peak)),
    dataType: DATA_TYPE_CODES.float32,
  }
}

/** One sparse signal for each name and unit among the measurements that have a time. */
export function planSparse({ attributes }: RecordingHeader, measurements: ReadonlyArray<Measurement>): SparsePlan[] {
  const table = rowTable()
  const keyOf = ({ name, unit }: { name: string; unit: string }): string => JSON.stringify([name, unit])
  const groups = groupBy(
    measurements.filter(({ onset }) => onset !== undefined),
    keyOf,
  )
  const bytes = gdfAttributes.get(attributes).sparseSignals ?? new Uint8Array()
  const kept = Array.from({ length: Math.floor(bytes.length / BLOCK) }, (_, row) => {
    const fields = { ...table.read(bytes, { offset: row * BLOCK }), samplesPerRecord: 0 }
    const key = keyOf(sparseSignalOf(fields))
    const valid = fields.digitalMinimum < fields.digitalMaximum && calibrationOf(fields)
    const plan = valid && planOn(fields, groups.get(key) ?? [], true)
    if (plan) groups.delete(key)
    return plan || []
  })
  const added = [...groups.values()].map(
    (group) => planOn(table.read(encodeRow(floatFields(group), table)), group, false) ?? [],
  )
  return [...kept, ...added].flat()
}
