import { concatBytes, decodeLatin1, encodeLatin1, field, fieldTable, type Report, refusal } from "@biowave/core/codec"
import crc16ccitt from "crc/calculators/crc16ccitt"
import { rules } from "./rules.js"
import { ownPosition } from "./signature.js"

const { uint8, uint16, uint32 } = field

export const RECORD_HEADER = fieldTable({ crc: uint16, length: uint32 })
export const SECTION_HEADER = fieldTable({
  crc: uint16,
  id: uint16,
  length: uint32,
  version: uint8,
  protocolVersion: uint8,
  reserved: field.bytes(6),
})
export const POINTER = fieldTable({ id: uint16, length: uint32, position: uint32 })

export const WRITTEN_VERSION = 20
const MARKER = "SCPECG"
const REQUIRED_POINTERS = 12
/** The sections up to this one are interpreted. */
const LAST_KNOWN = 12

/** A section's content, without its header. */
export interface SectionBody {
  readonly id: number
  readonly version: number
  readonly protocolVersion: number
  readonly data: Uint8Array
}

/** A section in a file. `offset` is that of its data. */
export interface Section extends SectionBody {
  readonly offset: number
}

export interface Framing {
  readonly sections: ReadonlyArray<Section>
  /** The ids of sections that a pointer promises and that are not there. */
  readonly lost: ReadonlyArray<number>
}

export const pathOf = (id: number): string => `sections[${id}]`

/** The CRC of a record or section, which begins with the field that holds it. */
const crcOf = (bytes: Uint8Array): number => crc16ccitt(bytes.subarray(2))
const hex = (crc: number): string => `0x${crc.toString(16).toUpperCase().padStart(4, "0")}`

function checkRecord(bytes: Uint8Array, report: Report): number {
  const { crc, length } = RECORD_HEADER.read(bytes)
  const sizes = `Found a file of ${bytes.length} bytes, expected the record's length of ${length}`
  if (length > bytes.length) report(rules.recordLength, sizes, { offset: 2 })
  else if (length < bytes.length) report(rules.trailingBytes, sizes, { offset: length })
  const computed = crcOf(bytes.subarray(0, length))
  if (crc !== computed) report(rules.recordCrc, `Found the CRC ${hex(crc)}, expected ${hex(computed)}`, { offset: 0 })
  return length
}

function sectionAt(bytes: Uint8Array, start: number, length: number, report: Report): Section {
  const { crc, id, version, protocolVersion, reserved } = SECTION_HEADER.read(bytes, { offset: start })
  const place = { path: pathOf(id), offset: start }
  const whole = bytes.subarray(start, start + length)
  const computed = crcOf(whole)
  if (whole.length < length) {
    report(rules.pointer, `Found ${whole.length} bytes of section ${id} in the file, expected ${length}`, place)
  } else if (crc !== computed) {
    report(rules.sectionCrc, `Found the CRC ${hex(crc)} in section ${id}, expected ${hex(computed)}`, place)
  }
  if (length % 2 === 1)
    report(rules.oddLength, `Found ${length} bytes in section ${id}, expected an even number`, place)
  if (id === 0 && decodeLatin1(reserved) !== MARKER) {
    report(rules.marker, `Found no marker, expected ${MARKER}`, { offset: 16 })
  } else if (id !== 0 && reserved.some((byte) => byte !== 0)) {
    report(rules.reserved, `Found other bytes than 0 at the end of the header of section ${id}`, place)
  }
  return {
    id,
    version,
    protocolVersion,
    offset: start + SECTION_HEADER.size,
    data: whole.subarray(SECTION_HEADER.size),
  }
}

type Pointer = ReturnType<typeof POINTER.read>

/** Anonymisers insert bytes and leave the pointers. A section that has moved is still known by its header and CRC. */
function searchFor(bytes: Uint8Array, { id, length }: Pointer): number | undefined {
  let tries = 8
  for (let start = RECORD_HEADER.size; start + length <= bytes.length && tries > 0; start++) {
    if (bytes[start + 2] !== id || bytes[start + 4] !== length % 256 || bytes[start + 3] !== 0) continue
    if (RECORD_HEADER.read(bytes, { offset: start + 2 }).length !== length) continue
    if (SECTION_HEADER.read(bytes, { offset: start }).crc === crcOf(bytes.subarray(start, start + length))) return start
    tries--
  }
  return undefined
}

/** Where a pointer's section begins, and how long it is. */
function follow(bytes: Uint8Array, pointer: Pointer, fault: (message: string) => void): [number, number] | undefined {
  const { id, length, position } = pointer
  const inside = position > 0 && position - 1 + SECTION_HEADER.size <= bytes.length
  const header = inside ? SECTION_HEADER.read(bytes, { offset: position - 1 }) : undefined
  if (header?.id === id && Math.max(length, header.length) >= SECTION_HEADER.size) {
    if (header.length === length) return [position - 1, length]
    fault(`Found the length ${header.length} in the header of section ${id}, expected its pointer's ${length}`)
    const ownFits = header.length >= SECTION_HEADER.size && position - 1 + header.length <= bytes.length
    return [position - 1, ownFits ? header.length : Math.max(length, SECTION_HEADER.size)]
  }
  const moved = id <= LAST_KNOWN && length >= SECTION_HEADER.size ? searchFor(bytes, pointer) : undefined
  const found = moved === undefined ? `no section ${id}` : `section ${id} at position ${moved + 1}`
  fault(`Found ${found}, expected it at position ${position}`)
  return moved === undefined ? undefined : [moved, length]
}

export const readPointers = ({ data }: SectionBody): Pointer[] =>
  Array.from({ length: Math.floor(data.length / POINTER.size) }, (_, row) =>
    POINTER.read(data, { offset: row * POINTER.size }),
  )

function readSectionZero(bytes: Uint8Array, report: Report): Section {
  const { id, length } = SECTION_HEADER.read(bytes, { offset: RECORD_HEADER.size })
  if (id !== 0 || length < SECTION_HEADER.size + POINTER.size || RECORD_HEADER.size + length > bytes.length) {
    const message = `Found a section ${id} of ${length} bytes in a file of ${bytes.length}, expected the pointers of section 0`
    throw refusal(rules.pointer, message, { offset: RECORD_HEADER.size })
  }
  if (ownPosition(bytes) === 6 && decodeLatin1(bytes.subarray(16, 22)) !== MARKER) {
    const message =
      "Found no marker and positions that count from 0, as the Heal Force Prince 180D writes them, expected SCP-ECG. Its packed samples are not supported"
    throw refusal(rules.unsupported, message, { offset: 28 })
  }
  return sectionAt(bytes, RECORD_HEADER.size, length, report)
}

/** Finds the sections through the pointers, and checks lengths and CRCs. They come in the order of the file. */
export function locateSections(bytes: Uint8Array, report: Report): Framing {
  const zero = readSectionZero(bytes, report)
  const recordLength = checkRecord(bytes, report)
  const seen = new Set<number>()
  const lost: number[] = []
  const found: Array<{ id: number; start: number; length: number }> = []
  for (const [row, pointer] of readPointers(zero).entries()) {
    const { id } = pointer
    const place = { path: `sections[0].pointers[${row}]`, offset: zero.offset + row * POINTER.size }
    const fault = (message: string): void => report(rules.pointer, message, place)
    if (pointer.length > 0 && seen.has(id)) fault(`Found a second pointer to section ${id}, expected one`)
    else if (pointer.length > 0) {
      const [start, length = 0] = follow(bytes, pointer, fault) ?? []
      const emptied = length > SECTION_HEADER.size && start === bytes.length - SECTION_HEADER.size
      if (id !== 0 && (start === undefined || emptied)) lost.push(id)
      if (id !== 0 && start !== undefined) found.push({ id, start, length })
    }
    seen.add(id)
  }
  const unlisted = Array.from({ length: REQUIRED_POINTERS }, (_, id) => id).filter((id) => !seen.has(id))
  if (unlisted.length > 0) {
    const message = `Found no pointer for sections ${unlisted.join(", ")}, expected one for each of 0 to 11`
    report(rules.missingPointer, message, { path: pathOf(0), offset: zero.offset })
  }

  const sections = [zero]
  let end = zero.offset + zero.data.length
  for (const { id, start, length } of found.sort((a, b) => a.start - b.start)) {
    if (start < end) {
      const message = `Found section ${id} at byte ${start}, expected it after the section that ends at ${end}`
      report(rules.pointer, message, { path: pathOf(id), offset: start })
      // Thousands of vendor sections could each claim the whole file.
      if (id > LAST_KNOWN) continue
    }
    sections.push(sectionAt(bytes, start, length, report))
    end = Math.max(end, start + length)
  }
  if (end > recordLength && recordLength <= bytes.length) {
    report(rules.recordLength, `Found the record length ${recordLength}, expected at least ${end}`, { offset: 2 })
  }
  return { sections, lost }
}

export function encodeSection({ id, version, protocolVersion, data }: SectionBody): Uint8Array {
  const bytes = new Uint8Array(SECTION_HEADER.size + data.length + (data.length % 2))
  const reserved = encodeLatin1(id === 0 ? MARKER : "")
  SECTION_HEADER.write(bytes, { id, length: bytes.length, version, protocolVersion, reserved })
  bytes.set(data, SECTION_HEADER.size)
  SECTION_HEADER.write(bytes, { crc: crcOf(bytes) })
  return bytes
}

/** A whole record, with section 0 made for these sections. */
export function encodeRecord(bodies: ReadonlyArray<SectionBody>, version = WRITTEN_VERSION): Uint8Array {
  const encoded = new Map(bodies.toSorted((a, b) => a.id - b.id).map((body) => [body.id, encodeSection(body)]))
  const ids = [...new Set([...Array(REQUIRED_POINTERS).keys(), ...encoded.keys()])]
  const data = new Uint8Array(ids.length * POINTER.size)
  let next = RECORD_HEADER.size + 1
  for (const [row, id] of ids.entries()) {
    const length = id === 0 ? SECTION_HEADER.size + data.length : (encoded.get(id)?.length ?? 0)
    POINTER.write(data, { id, length, position: length > 0 ? next : 0 }, { offset: row * POINTER.size })
    next += length
  }
  const zero = encodeSection({ id: 0, version, protocolVersion: version, data })
  const bytes = concatBytes([new Uint8Array(RECORD_HEADER.size), zero, ...encoded.values()])
  RECORD_HEADER.write(bytes, { length: bytes.length })
  RECORD_HEADER.write(bytes, { crc: crcOf(bytes) })
  return bytes
}
