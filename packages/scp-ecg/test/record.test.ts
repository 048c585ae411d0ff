import { decodeScpEcgRecord, ScpEcg, ScpEcgRecord } from "@biowave/scp-ecg"
import * as Schema from "effect/Schema"
import { expect, test } from "vitest"
import { file, refusedFor, rulesOf, u16, u32, valuesOf } from "./files.js"

/** CRC-CCITT bit by bit, apart from the library's table. */
function crc(bytes) {
  let value = 0xffff
  for (const byte of bytes) {
    value ^= byte << 8
    for (let bit = 0; bit < 8; bit++) value = ((value << 1) ^ (value & 0x8000 ? 0x1021 : 0)) & 0xffff
  }
  return value
}

function changed(offset, values) {
  const bytes = file()
  bytes.set(values, offset)
  return bytes
}
const pointer = (id) => 22 + 10 * id

test("a record begins with its CRC, its length and the pointers", async () => {
  const bytes = file()
  expect(crc(Buffer.from("123456789"))).toBe(0x29b1)
  expect([...bytes.subarray(0, 42)]).toEqual([
    ...[...u16(crc(bytes.subarray(2))), ...u32(bytes.length)],
    ...[...u16(crc(bytes.subarray(8, 142)), 0), ...u32(136), 20, 20, ...Buffer.from("SCPECG")],
    ...[...u16(0), ...u32(136, 7), ...u16(1), ...u32(94, 143)],
  ])
  expect(await rulesOf(bytes)).toEqual([])
})

test.each([
  ["a changed byte", changed(158 + 3, [0x51]), ["record-crc", "section-crc"]],
  ["no marker", changed(16, [0]), ["record-crc", "section-crc", "marker"]],
  ["a pointer with another length", changed(pointer(6) + 2, u32(28)), ["section-crc", "record-crc", "pointer"]],
  [
    "a repeated pointer",
    changed(pointer(11), [...u16(6), ...u32(30, 7)]),
    ["section-crc", "record-crc", "pointer", "missing-pointer"],
  ],
  ["bytes after the record", Uint8Array.from([...file(), 0, 0]), ["trailing-bytes"]],
  ["a length beyond the file", changed(2, u32(9999)), ["record-length", "record-crc"]],
])("%s is reported, and the samples are read", async (_, bytes, rules) => {
  expect((await rulesOf(bytes)).sort()).toEqual(rules.sort())
  expect(valuesOf(bytes)).toEqual([[1, 2, 3]])
})

test("sections that inserted bytes have moved are found by their CRC", async () => {
  const bytes = Uint8Array.from([...file().subarray(0, 236), 1, 2, 3, ...file().subarray(236)])
  expect(valuesOf(bytes)).toEqual([[1, 2, 3]])
  expect(await rulesOf(bytes)).toContain("pointer")
})

test("a file that is cut anywhere is invalid, and gives no wrong sample", async () => {
  const whole = file()
  for (let length = 0; length < whole.length; length++) {
    const bytes = whole.subarray(0, length)
    expect((await ScpEcg.validate(bytes)).valid).toBe(false)
    const read = await ScpEcg.open(bytes)
      .then((recording) => recording.readSignal(0))
      .catch((error) => error)
    if (read instanceof Error) expect(read._tag).toMatch(/^(Decode|UnknownFormat)Error$/)
    else expect([...read]).toEqual([1, 2, 3].slice(0, read.length))
  }
})

test("the Heal Force Prince 180D is refused by name", async () => {
  const bytes = changed(16, [0, 0, 0, 0, 0, 0, ...u16(0), ...u32(136, 6)])
  await expect(ScpEcg.open(bytes)).rejects.toMatchObject({
    ...refusedFor("unsupported"),
    message: expect.stringContaining("Prince 180D"),
  })
})

test("the native record satisfies its schema", () => {
  const record = decodeScpEcgRecord(file({ 200: [7, 7] }))
  expect(Schema.is(ScpEcgRecord)(record)).toBe(true)
  expect(record.sections.map(({ id }) => id)).toEqual([0, 1, 3, 6, 200])
  expect(record.rhythm).toMatchObject({ multiplier: 1000, interval: 2000, byteCounts: [6] })
})

test("dump shows the sections and tags of a file that cannot be read", async () => {
  const { structure } = await ScpEcg.dump(file({ 3: undefined }))
  expect(structure.map(({ name, offset }) => [name, offset])).toEqual([
    ["record header", 0],
    ["section 0: pointers", 6],
    ["section 1: patient and acquisition", 142],
    ["section 6: rhythm", 236],
  ])
  expect(structure[2].children[1]).toEqual({ name: "tag 2: patientId", offset: 158, length: 7, value: "P-1" })
})
