import {
  decodeLatin1,
  EncodeError,
  field,
  hasMagic,
  quoted,
  type Report,
  readExactly,
  refusal,
  type Source,
  type Task,
  viewOf,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { BLOCK, type FixedFields, SINCE, type SignalFields, signalPlace, type Tables, tablesOf } from "./header.js"
import { rules } from "./rules.js"
import { decodeTags, encodeTags, type Tag } from "./tags.js"

export const MAX_HEADER_BYTES = 0xffff * BLOCK

/** Headers 1, 2 and 3 of a file. */
export interface Headers {
  /** In hundredths: 251. */
  readonly version: number
  readonly tables: Tables
  readonly fixed: FixedFields
  readonly signals: ReadonlyArray<SignalFields>
  readonly tags: ReadonlyArray<Tag>
  readonly dataOffset: number
}

export function versionOf(bytes: Uint8Array, report: Report): number {
  const text = decodeLatin1(bytes.subarray(0, 8))
  const digits = /^GDF *(\d\.\d\d?)/.exec(text)?.[1]
  const message = `Found ${quoted(text)}, expected a version such as "GDF 2.51"`
  if (digits === undefined) throw refusal(rules.version, message, { path: "version", offset: 0 })
  const version = Math.round(Number(digits) * 100)
  if (!/^GDF \d\.\d\d$/.test(text)) report(rules.version, message, { path: "version", offset: 0 })
  if (version < 100 || version > 300) {
    const readAs = version < 100 ? "1.00" : "3.00"
    report(rules.unknownVersion, `Found version ${digits}, expected 1.00 to 3.00. Read as ${readAs}`, { offset: 0 })
  }
  return version
}

/** When the fourth byte of the place is not 0, the recording text runs on into it. BCI2000 fills all of it. */
function decodeFixed(bytes: Uint8Array, { fixed }: Tables): FixedFields {
  const fields = fixed.read(bytes)
  if (!fields.place[3]) return fields
  const allText = fields.place.every((byte) => byte === 0 || (byte >= 32 && byte < 127))
  const taken = allText ? fields.place.length : 4
  const text = field.text(fixed.fields.recording.size + taken)
  const recording = text.read(viewOf(bytes), fixed.offsetOf("recording"), true)
  return { ...fields, recording, place: fields.place.fill(0, 0, taken) }
}

/** BioSig's C library, which signs as `b4c`, stores all x, then all y, then all z. The others keep x, y, z together. */
const positionsByAxis = (equipmentId: Uint8Array | undefined): boolean =>
  equipmentId !== undefined && hasMagic(equipmentId, "b4c")

/** BioSig for MATLAB has written the 20 bytes of version 2.19 into files marked 2.10. */
function hasLaterImpedances(bytes: Uint8Array, rows: number, version: number, { signal }: Tables): boolean {
  if (version < SINCE.layout2 || version >= SINCE.floatImpedance) return false
  const area = bytes.subarray(signal.offsetOf("impedance", signalPlace(0, rows)), BLOCK * (rows + 1))
  const floats = Array.from({ length: area.length / 4 }, (_, at) => viewOf(area).getFloat32(4 * at, true))
  const isPlausible = (ohms: number): boolean => !ohms || (ohms >= 1 && ohms < 1e10)
  return area.subarray(rows).some((byte) => byte !== 0) && floats.every(isPlausible)
}

function decodeSignals(bytes: Uint8Array, fixed: FixedFields, version: number, tables: Tables, report: Report) {
  const rows = fixed.signalCount
  const later = hasLaterImpedances(bytes, rows, version, tables)
  if (later) {
    const message = "Found impedances of 20 bytes, expected 1 byte in this version. Read as in 2.19"
    report(rules.impedanceLayout, message, tables.signalAt("impedance", 0, rows))
  }
  const table = later ? tablesOf(SINCE.floatImpedance).signal : tables.signal
  const signals = Array.from({ length: rows }, (_, row) => table.read(bytes, signalPlace(row, rows)))
  if (!positionsByAxis(fixed.equipmentId)) return signals
  const values = signals.flatMap(({ position }) => position)
  return signals.map((signal, row) => ({
    ...signal,
    position: [0, 1, 2].map((axis) => values[axis * rows + row] ?? 0),
  }))
}

function findDataOffset(fixed: FixedFields, size: number, tables: Tables, report: Report): number {
  const { headerBytes, signalCount } = fixed
  const least = BLOCK * (signalCount + 1)
  const place = tables.fixedAt("headerBytes")
  const found = `Found a header length of ${headerBytes} bytes`
  if (headerBytes > size && headerBytes > least) {
    throw refusal(rules.headerSize, `${found}, expected at most ${size}, the file's size`, place)
  }
  if (headerBytes >= least) return headerBytes
  report(rules.headerSize, `${found}, expected at least ${least}. Records are read from byte ${least}`, place)
  return least
}

export const readHeaders = (source: Source, report: Report): Task<Headers> =>
  Effect.gen(function* () {
    const version = versionOf(yield* source.read(0, 8), report)
    const tables = tablesOf(version)
    const fixed = decodeFixed(yield* readExactly(source, 0, BLOCK), tables)
    const tagOffset = BLOCK * (fixed.signalCount + 1)
    const bytes = yield* readExactly(source, 0, tagOffset)
    const dataOffset = findDataOffset(fixed, source.size, tables, report)
    const tagBytes = version >= SINCE.header3 ? dataOffset - tagOffset : 0
    const tags = decodeTags(yield* readExactly(source, tagOffset, tagBytes), tagOffset, report)
    return { version, tables, fixed, signals: decodeSignals(bytes, fixed, version, tables, report), tags, dataOffset }
  })

/** What is left out of `fixed` and `signals` is written as zeros. */
export interface HeadersToWrite {
  readonly version: number
  readonly fixed: Partial<FixedFields>
  readonly signals: ReadonlyArray<Partial<SignalFields>>
  readonly tags: ReadonlyArray<Tag>
}

/** The headers' bytes, filled up to `leastBytes`. */
export function encodeHeaders({ version, fixed, signals, tags }: HeadersToWrite, leastBytes = 0): Uint8Array {
  const tables = tablesOf(version)
  const rows = signals.length
  const third = encodeTags(tags)
  // The list ends with a zero.
  const tagBlocks = third.length > 0 ? Math.ceil((third.length + 1) / BLOCK) : 0
  const headerBytes = Math.max(leastBytes, BLOCK * (rows + 1 + tagBlocks))
  if (headerBytes > MAX_HEADER_BYTES) {
    const message = `The header of ${rows} signals needs ${headerBytes} bytes, and GDF's holds ${MAX_HEADER_BYTES}`
    throw new EncodeError({ message })
  }
  const bytes = new Uint8Array(headerBytes)
  tables.fixed.write(bytes, { ...fixed, version: `GDF ${(version / 100).toFixed(2)}`, headerBytes, signalCount: rows })
  const byAxis = positionsByAxis(fixed.equipmentId)
    ? [0, 1, 2].flatMap((axis) => signals.map(({ position }) => position?.[axis] ?? 0))
    : undefined
  for (const [row, signal] of signals.entries()) {
    const position = byAxis?.slice(3 * row, 3 * row + 3) ?? signal.position
    tables.signal.write(bytes, { ...signal, position }, signalPlace(row, rows))
  }
  bytes.set(third, BLOCK * (rows + 1))
  return bytes
}
