import { jsonSchemaOf } from "@biowave/core"
import { decodeFefFile, encodeFefFile, Fef, FefFile } from "@biowave/fef"
import fc from "fast-check"
import { expect, test } from "vitest"
import { encodeBer } from "../src/ber/encode.js"
import { shapeOf } from "../src/ber/shape.js"
import { tryDecode, visitValues } from "../src/ber/values.js"
import { Archive } from "../src/schema/archive.js"
import { Quantity } from "../src/schema/common.js"
import { Channel } from "../src/schema/device.js"
import { arbitraryOf } from "./support/arbitraries.js"
import { fileOf, fullArchive, hex } from "./support/archives.js"
import { definite, hasTag, indefinite, rebuild, respell } from "./support/respell.js"

function membersOf(shape, found = new Set()) {
  if (shape.kind === "list") return membersOf(shape.item(), found)
  for (const member of shape.members ?? [])
    if (!found.has(member.shape)) membersOf(member.shape, found.add(member.shape))
  return found
}

test("any archive reads back equal, however its lengths are spelled, and every member is tried", () => {
  const untried = membersOf(shapeOf(Archive))
  fc.assert(
    fc.property(arbitraryOf(shapeOf(Archive)), fc.constantFrom(definite, indefinite), (archive, close) => {
      const bytes = fileOf(archive, false)
      expect(decodeFefFile(bytes)).toEqual({ version: 100, encoding: 0, littleEndian: false, archive })
      expect(decodeFefFile(respell(bytes, close)).archive).toEqual(archive)
      visitValues(Archive, archive, (shape) => untried.delete(shape))
    }),
    { numRuns: Math.max(150, fc.readConfigureGlobal().numRuns) },
  )
  expect([...untried]).toEqual([])
})

test("a file begins with its preamble, the archive's long tag and its handle", () => {
  const bytes = fileOf(fullArchive)
  expect(Buffer.from(bytes.subarray(0, 32)).toString("latin1")).toBe("CEN\r\n\x1a\x04\x84000001000000000000000000")
  expect(bytes.subarray(32, 36)).toEqual(hex("7f b6 59 82"))
  expect(bytes.subarray(38, 43)).toEqual(hex("5f 92 21 01 01"))
})

test("a channel leaves out its defaults, and counts bits from the top", () => {
  const required = "5f9221 01 09  5f922f 01 02"
  expect(encodeBer(Channel, { handle: 9, type: 2, status: [], physicalChannel: 65535 })).toEqual(
    hex(`30 0a ${required}`),
  )
  const bytes = hex(`30 16 ${required}  5f9210 03 00 80 40  5f920f 01 03`)
  const channel = { handle: 9, type: 2, status: [0, 9], physicalChannel: 3 }
  expect(encodeBer(Channel, channel)).toEqual(bytes)
  expect(tryDecode(Channel, bytes)).toEqual(channel)
  expect(tryDecode(Channel, hex(`30 10 ${required} 5f9210 02 07 80`)).status).toEqual([0])
})

test("a quantity is read with the tags of either source", () => {
  expect(tryDecode(Quantity, hex("30 08 81 03 800019 82 01 05"))).toEqual({ value: 25, unit: 5 })
  expect(tryDecode(Quantity, hex("30 08 09 03 800019 02 01 05"))).toEqual({ value: 25, unit: 5 })
})

test("an unknown member is kept as bytes, also in a copy of the recording", () => {
  const extra = { tag: [0xc1], contents: [7] }
  const bytes = rebuild(fileOf(fullArchive), (members) =>
    members.some((one) => hasTag(one, 2394)) ? [extra, ...members] : members,
  )
  const file = decodeFefFile(bytes)
  const unknown = [hex("c1 84 00000001 07")]
  expect(file.archive.demographics).toEqual({ ...fullArchive.demographics, unknown })
  expect(decodeFefFile(encodeFefFile(file))).toEqual(file)
  expect(decodeFefFile(Fef.encode(Fef.decode(bytes))).archive.demographics.unknown).toEqual(unknown)
})

test.each([
  [{ handle: 65536 }, /handle/],
  [{ startTime: "yesterday" }, /GeneralizedTime/],
  [{ tests: [] }, /tests/],
  [{ protection: { code: 1, value: hex("02 05 00") } }, /BER element/],
])("%j is not encoded", (change, message) => {
  expect(() => fileOf({ ...fullArchive, ...change })).toThrow(
    expect.objectContaining({ _tag: "ArgumentError", message: expect.stringMatching(message) }),
  )
})

test("the schema has a JSON Schema", () => {
  expect(JSON.stringify(jsonSchemaOf(FefFile))).toContain('"subblockLength"')
})
