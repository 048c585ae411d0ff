import { itemAt, type ReadSamples, type Report, recordReader, refusal, type Source } from "@biowave/core/codec"
import { dataTypeOf, isPlain } from "./data-types.js"
import type { Headers } from "./headers.js"
import { type PackedLayout, type PackedSignal, packedReader } from "./packed-samples.js"
import { rules } from "./rules.js"

/** The headers, and the inside of a record. `signals` has only those with samples in the records. */
export interface Structure extends Headers {
  readonly layout: PackedLayout
  /** The rows of the header that are signals of the model. The others are sparse. */
  readonly sampledRows: ReadonlyArray<number>
}

export function locate(headers: Headers, report: Report): Structure {
  const { signals: rows, fixed, tables, dataOffset } = headers
  const sampledRows = [...rows.keys()].filter((row) => itemAt(rows, row).samplesPerRecord > 0)
  let bits = 0
  const signals = sampledRows.map((row): PackedSignal => {
    const { dataType, samplesPerRecord } = itemAt(rows, row)
    const type = dataTypeOf(dataType)
    const place = tables.signalAt("dataType", row, rows.length)
    if (!type) throw refusal(rules.dataType, `Found the data type ${dataType}, expected one of GDF's`, place)
    if (type.bits === 128) report(rules.float128, "Found 128-bit floats. They are rounded to 64 bits", place)
    const bitOffset = bits
    bits += samplesPerRecord * type.bits
    return { ...type, samplesPerRecord, bitOffset }
  })
  if (signals.length > 0 && !(fixed.recordDuration > 1e-12 && fixed.recordDuration < 1e12)) {
    const message = `Found records of ${fixed.recordDuration} s, expected a duration that gives the signals a rate`
    throw refusal(rules.recordDuration, message, tables.fixedAt("recordDuration"))
  }
  return { ...headers, sampledRows, layout: { dataOffset, recordBytes: Math.ceil(bits / 8), signals } }
}

export function sampleReader(source: Source, { layout }: Structure): ReadSamples {
  if (!layout.signals.every(isPlain)) return packedReader(source, layout)
  const signals = layout.signals.map((signal) => ({ ...signal, offset: signal.bitOffset / 8 }))
  return recordReader(source, { ...layout, littleEndian: true, signals })
}
