import { type Field, type FieldValues, field, fieldTable, itemAt, toFraction } from "@biowave/core/codec"
import { MAX_UINT32, shortestFloat32 } from "./numbers.js"
import { timeOfDigits } from "./time.js"

/** The fixed header and each signal's header take one block. */
export const BLOCK = 256

/** In hundredths: the version from which on each thing is so. */
export const SINCE = {
  layout2: 190,
  floatEventRate: 194,
  header3: 210,
  floatImpedance: 219,
  floatDuration: 221,
  timeOffset: 222,
  timeZone: 241,
  eventStamps: 250,
}

/** A field that a version lacks. With these, the tables of all versions have the same names. */
const absent = <A>(value: A): Field<A> => ({ size: 0, read: () => value, write: () => undefined })
const NO_BYTES: Field<Uint8Array> = absent(new Uint8Array())

const mapped = <A, B>(stored: Field<A>, decode: (value: A) => B, encode: (value: B) => A): Field<B> => ({
  size: stored.size,
  read: (view, offset, littleEndian) => decode(stored.read(view, offset, littleEndian)),
  write: (view, offset, value, littleEndian) => stored.write(view, offset, encode(value), littleEndian),
})

const several = (count: number, item: Field<number>): Field<ReadonlyArray<number>> => ({
  size: count * item.size,
  read: (view, offset) => Array.from({ length: count }, (_, at) => item.read(view, offset + at * item.size, true)),
  write: (view, offset, values) => {
    for (let at = 0; at < count; at++) item.write(view, offset + at * item.size, values[at] ?? 0, true)
  },
})

const float32 = mapped(field.float32, shortestFloat32, Number)
const int64 = mapped<bigint, number>(field.int64, Number, BigInt)
const NO_TRIPLE = absent<ReadonlyArray<number>>([0, 0, 0])

const fraction = mapped(
  several(2, field.uint32),
  (terms) => itemAt(terms, 0) / itemAt(terms, 1),
  (seconds) => Object.values(toFraction(seconds, MAX_UINT32)),
)

const impedanceByte = mapped(
  field.uint8,
  (byte) => (byte === 0 || byte === 255 ? Number.NaN : 2 ** (byte / 8)),
  (ohms) => (ohms > 0 ? Math.max(1, Math.min(254, Math.round(8 * Math.log2(ohms)))) : 255),
)

function buildFixed(version: number) {
  const since = <A>(first: number, newer: Field<A>, older: Field<A>): Field<A> => (version >= first ? newer : older)
  const second = <A>(newer: Field<A>, older: Field<A>): Field<A> => since(SINCE.layout2, newer, older)
  const blocks = mapped(
    field.uint16,
    (count) => count * BLOCK,
    (bytes) => bytes / BLOCK,
  )
  return fieldTable({
    version: field.text(8),
    patient: second(field.text(66), field.text(80)),
    reserved1: second(field.bytes(10), NO_BYTES),
    /** Two bits each: smoking, alcohol, drugs, medication. */
    habits: second(field.uint8, absent(0)),
    weight: second(field.uint8, absent(0)),
    height: second(field.uint8, absent(0)),
    /** Two bits each: sex, handedness, visual impairment, heart impairment. */
    traits: second(field.uint8, absent(0)),
    recording: second(field.text(64), field.text(80)),
    place: second(field.bytes(16), NO_BYTES),
    start: second(field.uint64, mapped(field.text(16), timeOfDigits, String)),
    birthDate: second(field.uint64, absent(0n)),
    headerBytes: second(blocks, int64),
    reserved2: second(field.bytes(6), NO_BYTES),
    equipmentId: field.bytes(8),
    laboratoryId: second(NO_BYTES, field.bytes(8)),
    technicianId: second(NO_BYTES, field.bytes(8)),
    ipAddress: second(since(SINCE.header3, NO_BYTES, field.bytes(6)), NO_BYTES),
    reserved3: second(since(SINCE.header3, field.bytes(6), NO_BYTES), field.bytes(20)),
    headSize: second(several(3, field.uint16), NO_TRIPLE),
    referencePosition: second(several(3, float32), NO_TRIPLE),
    groundPosition: second(several(3, float32), NO_TRIPLE),
    recordCount: int64,
    recordDuration: since(SINCE.floatDuration, field.float64, fraction),
    signalCount: field.uint16,
    timeZone: since(SINCE.timeZone, field.int16, absent(0)),
    reserved4: since(SINCE.timeZone, NO_BYTES, field.bytes(2)),
  })
}

function buildSignal(version: number) {
  const since = <A>(first: number, newer: Field<A>, older: Field<A>): Field<A> => (version >= first ? newer : older)
  const second = <A>(newer: Field<A>, older: Field<A>): Field<A> => since(SINCE.layout2, newer, older)
  const unknown = absent(Number.NaN)
  return fieldTable({
    label: field.text(16),
    transducer: field.text(80),
    unit: second(field.text(6), field.text(8)),
    unitCode: second(field.uint16, absent(0)),
    physicalMinimum: field.float64,
    physicalMaximum: field.float64,
    digitalMinimum: second(field.float64, int64),
    digitalMaximum: second(field.float64, int64),
    prefilter: second(since(SINCE.timeOffset, field.text(64), field.text(68)), field.text(80)),
    timeOffset: since(SINCE.timeOffset, float32, absent(0)),
    lowPass: second(float32, unknown),
    highPass: second(float32, unknown),
    notch: second(float32, unknown),
    samplesPerRecord: field.uint32,
    dataType: field.uint32,
    position: second(several(3, float32), NO_TRIPLE),
    /** In ohms. For a signal that is itself in ohms, the probe frequency. */
    impedance: second(since(SINCE.floatImpedance, { ...float32, size: 20 }, impedanceByte), unknown),
    reserved: second(since(SINCE.floatImpedance, NO_BYTES, field.bytes(19)), field.bytes(32)),
  })
}

export type FixedFields = FieldValues<ReturnType<typeof buildFixed>["fields"]>
export type SignalFields = FieldValues<ReturnType<typeof buildSignal>["fields"]>

export const signalPlace = (row: number, rows: number) => ({ offset: BLOCK, row, rows })

/** The tables of one version. The signals' is stored by column: all labels, then all transducers, and so on. */
export function tablesOf(version: number) {
  const fixed = buildFixed(version)
  const signal = buildSignal(version)
  return {
    fixed,
    signal,
    fixedAt: (name: keyof FixedFields) => ({ path: name, offset: fixed.offsetOf(name) }),
    signalAt: (name: keyof SignalFields, row: number, rows: number) => ({
      path: `signals[${row}].${name}`,
      offset: signal.offsetOf(name, signalPlace(row, rows)),
    }),
  }
}
export type Tables = ReturnType<typeof tablesOf>
