import { decodeLoose, encodeLatin1, type Field, type FieldValues, fieldTable, untilNul } from "@biowave/core/codec"

const bytesAt = (view: DataView, offset: number, size: number): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset + offset, size)

/** Every field is text padded with spaces. Some producers end it with a NUL, and leave what was in memory after that. */
const text = (size: number): Field<string> => ({
  size,
  read: (view, offset) => decodeLoose(untilNul(bytesAt(view, offset, size))).trimEnd(),
  write: (view, offset, value) => bytesAt(view, offset, size).set(encodeLatin1(value.padEnd(size).slice(0, size))),
})

export const FIXED_HEADER = fieldTable({
  version: text(8),
  patient: text(80),
  recording: text(80),
  startDate: text(8),
  startTime: text(8),
  headerBytes: text(8),
  reserved: text(44),
  recordCount: text(8),
  recordDuration: text(8),
  signalCount: text(4),
})

/** Stored by column: all labels, then all transducers, and so on. */
export const SIGNAL_HEADER = fieldTable({
  label: text(16),
  transducer: text(80),
  unit: text(8),
  physicalMinimum: text(8),
  physicalMaximum: text(8),
  digitalMinimum: text(8),
  digitalMaximum: text(8),
  prefilter: text(80),
  samplesPerRecord: text(8),
  reserved: text(32),
})

export type FixedFields = FieldValues<typeof FIXED_HEADER.fields>
export type SignalFields = FieldValues<typeof SIGNAL_HEADER.fields>

/** The header as text, field by field. */
export interface HeaderFields extends FixedFields {
  readonly signals: ReadonlyArray<SignalFields>
}

export const headerSize = (signalCount: number): number => FIXED_HEADER.size + signalCount * SIGNAL_HEADER.size

export const signalPlace = (row: number, rows: number) => ({ offset: FIXED_HEADER.size, row, rows })

export const decodeFields = (bytes: Uint8Array, signalCount: number): HeaderFields => ({
  ...FIXED_HEADER.read(bytes),
  signals: Array.from({ length: signalCount }, (_, row) => SIGNAL_HEADER.read(bytes, signalPlace(row, signalCount))),
})

export function encodeFields(fields: HeaderFields): Uint8Array {
  const bytes = new Uint8Array(headerSize(fields.signals.length))
  FIXED_HEADER.write(bytes, fields)
  for (const [row, signal] of fields.signals.entries()) {
    SIGNAL_HEADER.write(bytes, signal, signalPlace(row, fields.signals.length))
  }
  return bytes
}

export const fixedAt = (name: keyof FixedFields) => ({ path: name, offset: FIXED_HEADER.offsetOf(name) })

export const signalAt = (name: keyof SignalFields, row: number, rows: number) => ({
  path: `signals[${row}].${name}`,
  offset: SIGNAL_HEADER.offsetOf(name, signalPlace(row, rows)),
})

/** What EDF and BDF differ in. */
export interface Family {
  readonly name: "EDF" | "BDF"
  readonly version: string
  readonly sampleType: "int16" | "int24"
  /** The reserved field of a file that is not "plus". */
  readonly plainReserved: string
}

export const EDF: Family = { name: "EDF", version: "0", sampleType: "int16", plainReserved: "" }
export const BDF: Family = { name: "BDF", version: "ÿBIOSEMI", sampleType: "int24", plainReserved: "24BIT" }

export const familyOf = ({ version }: FixedFields): Family => (/BIOSEMI/i.test(version) ? BDF : EDF)

export const isAnnotationLabel = (label: string): boolean => /^\s*[EB]DF Annotations$/i.test(label)
