import {
  ignore,
  itemAt,
  packedShape,
  quoted,
  type RecordLayout,
  type Report,
  readExactly,
  refusal,
  SAMPLE_TYPES,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import {
  decodeFields,
  type Family,
  FIXED_HEADER,
  familyOf,
  fixedAt,
  type HeaderFields,
  headerSize,
  isAnnotationLabel,
  signalAt,
} from "./header.js"
import { parseNumber } from "./numbers.js"
import { rules } from "./rules.js"
import { stampIn } from "./tal.js"

export const USUAL_RECORD_BYTES = 61440

/** Where everything lies in a file. */
export interface Structure {
  readonly fields: HeaderFields
  readonly family: Family
  /** What the reserved field says: `C` for continuous, `D` for discontinuous. Undefined in plain EDF. */
  readonly plus: "C" | "D" | undefined
  /** Of all the header's signals, annotation signals included. */
  readonly layout: RecordLayout
  readonly records: number
  readonly recordSeconds: number
  /** The rows of the header that are signals of the model. */
  readonly ordinaryRows: ReadonlyArray<number>
  /** The bytes of each annotation signal within a record. */
  readonly annotationParts: ReadonlyArray<{ readonly offset: number; readonly length: number }>
}

function parseCount(text: string, place: ReturnType<typeof fixedAt | typeof signalAt>, report: Report) {
  const count = parseNumber(text, "integer", place, report)
  return count !== undefined && Number.isSafeInteger(count) && count >= 0 ? count : undefined
}

/** The header's bytes and its fields as text. */
export const readFields = Effect.fnUntraced(function* (source: Source, report: Report) {
  const fixed = FIXED_HEADER.read(yield* readExactly(source, 0, FIXED_HEADER.size))
  const place = fixedAt("signalCount")
  const count = parseCount(fixed.signalCount, place, report)
  if (!count) {
    const edf = fixed.version === familyOf(fixed).version
    return yield* edf
      ? refusal(rules.signalCount, `Found ${quoted(fixed.signalCount)}, expected a number of signals`, place)
      : refusal(rules.version, `Found ${quoted(fixed.version)}, expected an EDF or BDF file`, {
          offset: 0,
          fix: "Check the format.",
        })
  }
  const bytes = yield* readExactly(source, 0, headerSize(count))
  return { bytes, fields: decodeFields(bytes, count) }
})

function findDataOffset(
  { headerBytes, signals }: HeaderFields,
  size: number,
  recordBytes: number,
  report: Report,
): number {
  const place = fixedAt("headerBytes")
  const declared = parseCount(headerBytes, place, report)
  const expected = headerSize(signals.length)
  if (declared === expected) return expected
  const fits = (offset: number): boolean => offset <= size && (size - offset) % recordBytes === 0
  const offset =
    declared !== undefined && declared > expected && fits(declared) && !fits(expected) ? declared : expected
  const message = `Found ${quoted(headerBytes)}, expected ${expected} for ${signals.length} signals. Records are read from byte ${offset}`
  report(rules.headerSize, message, place)
  return offset
}

/** The file's size decides: a recorder that crashed leaves -1, 0 or an old count in the header. */
function countRecords(
  fields: HeaderFields,
  size: number,
  { dataOffset, recordBytes }: RecordLayout,
  report: Report,
): number {
  const place = fixedAt("recordCount")
  const records = Math.floor((size - dataOffset) / recordBytes)
  const rest = size - dataOffset - records * recordBytes
  if (parseNumber(fields.recordCount, "integer", place, report) !== records) {
    const message = `Found ${quoted(fields.recordCount)}, expected ${records}, the number of whole records in the file`
    report(rules.recordCount, message, place)
  } else if (records === 0) report(rules.noRecords, "Found no records, expected at least one", place)
  if (rest > 0) {
    const message = `Found ${rest} bytes after the last whole record, expected 0 or a record of ${recordBytes}`
    report(rules.partialRecord, message, { path: `records[${records}]`, offset: size - rest })
  }
  if (recordBytes > USUAL_RECORD_BYTES) {
    const message = `Found records of ${recordBytes} bytes, expected at most ${USUAL_RECORD_BYTES}`
    report(rules.recordSize, message, fixedAt("recordDuration"))
  }
  return records
}

export function locate(fields: HeaderFields, size: number, report: Report): Structure {
  const family = familyOf(fields)
  const rows = fields.signals.length
  const counts = fields.signals.map(({ samplesPerRecord: text }, row) => {
    const place = signalAt("samplesPerRecord", row, rows)
    const count = parseCount(text, place, report)
    const message = `Found ${quoted(text)}, expected a number of samples above 0`
    if (count === undefined) throw refusal(rules.samplesPerRecord, message, { ...place, fix: rules.signalCount.fix })
    if (count === 0) report(rules.samplesPerRecord, `${message}. The signal is left out`, place)
    return count
  })
  const shape = packedShape(counts.map((samplesPerRecord) => ({ sampleType: family.sampleType, samplesPerRecord })))
  if (shape.recordBytes === 0) throw refusal(rules.samplesPerRecord, "Found no signal with samples")
  const recordSeconds = parseNumber(fields.recordDuration, "decimal", fixedAt("recordDuration"), report)
  if (recordSeconds === undefined || recordSeconds < 0) {
    const message = `Found ${quoted(fields.recordDuration)}, expected the duration of a record in seconds`
    throw refusal(rules.recordDuration, message, fixedAt("recordDuration"))
  }
  const layout = { ...shape, dataOffset: findDataOffset(fields, size, shape.recordBytes, report) }
  const filled = [...counts.keys()].filter((row) => itemAt(counts, row) > 0)
  const isAnnotation = (row: number): boolean => isAnnotationLabel(itemAt(fields.signals, row).label)
  const letter = /^[EB]DF\+([CD])/i.exec(fields.reserved)?.[1]?.toUpperCase()
  return {
    fields,
    family,
    plus: letter === "C" || letter === "D" ? letter : undefined,
    layout,
    records: countRecords(fields, size, layout, report),
    recordSeconds,
    ordinaryRows: filled.filter((row) => !isAnnotation(row)),
    annotationParts: filled.filter(isAnnotation).map((row) => ({
      offset: itemAt(shape.signals, row).offset,
      length: itemAt(counts, row) * SAMPLE_TYPES[family.sampleType].bytes,
    })),
  }
}

/** The declared count, if what follows those records is no record: it is blank, or has no time stamp in EDF+. */
const countBeforeTrailer = Effect.fnUntraced(function* (source: Source, structure: Structure) {
  const { fields, layout, records, plus, annotationParts } = structure
  const declared = Number(fields.recordCount)
  if (!(Number.isInteger(declared) && declared > 0 && declared < records)) return undefined
  const part = (plus && annotationParts[0]) || { offset: 0, length: layout.recordBytes }
  const isRecord = (record: number): Task<boolean> =>
    Effect.map(
      readExactly(source, layout.dataOffset + record * layout.recordBytes + part.offset, part.length),
      (bytes) => (part === annotationParts[0] ? !Number.isNaN(stampIn(bytes)) : bytes.some((byte) => byte !== 0)),
    )
  if (!(yield* isRecord(declared - 1))) return undefined
  for (let record = declared; record < records; record++) if (yield* isRecord(record)) return undefined
  return declared
})

export const readStructure = Effect.fnUntraced(function* (source: Source, report: Report) {
  const { bytes, fields } = yield* readFields(source, report)
  const whole = locate(fields, source.size, ignore)
  const count = yield* countBeforeTrailer(source, whole)
  const end = count === undefined ? source.size : whole.layout.dataOffset + count * whole.layout.recordBytes
  if (end < source.size) {
    const message = `Found ${source.size - end} bytes after the last record that are no records. They are left out`
    report(rules.partialRecord, message, { path: `records[${count}]`, offset: end })
  }
  return { ...locate(fields, end, report), bytes }
})
