import { DicomWaveform, decodeDataSet, encodeDataSet, getValue } from "@biowave/dicom-waveform"
import { deflateSync } from "fflate"
import { describe, expect, test } from "vitest"
import { ascii, ecgFile, hex, withoutOffsets } from "../support.js"

const rulesOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error").map(({ rule }) => rule)

const LIST = [
  { tag: "00080060", vr: "CS", values: ["ECG"] },
  { tag: "00081140", vr: "SQ", values: [{ attributes: [{ tag: "00081155", vr: "UI", values: ["1.2"] }] }] },
  { tag: "00209165", vr: "AT", values: ["00100020"] },
  { tag: "00280010", vr: "US", values: [258] },
  { tag: "54001010", vr: "OW", values: Uint16Array.of(0x0102) },
]

// Worked out from PS3.5 7.1 and 7.5.
const LITERAL = {
  "implicit-little": `08006000 04000000 ${ascii("ECG ")} 08004011 14000000 feff00e0 0c000000 08005511 04000000 ${ascii("1.2\0")}
    20006591 04000000 10002000 28001000 02000000 0201 00541010 02000000 0201`,
  "explicit-little": `08006000 4353 0400 ${ascii("ECG ")} 08004011 5351 0000 14000000 feff00e0 0c000000 08005511 5549 0400 ${ascii("1.2\0")}
    20006591 4154 0400 10002000 28001000 5553 0200 0201 00541010 4f57 0000 02000000 0201`,
  "explicit-big": `00080060 4353 0004 ${ascii("ECG ")} 00081140 5351 0000 00000014 fffee000 0000000c 00081155 5549 0004 ${ascii("1.2\0")}
    00209165 4154 0004 00100020 00280010 5553 0002 0102 54001010 4f57 0000 00000002 0102`,
}

test.each(Object.entries(LITERAL))("%s has the bytes of the standard", (transferSyntax, bytes) => {
  expect(encodeDataSet({ attributes: LIST }, { transferSyntax, bare: true })).toEqual(hex(bytes))
  expect(withoutOffsets(decodeDataSet(hex(bytes)).attributes)).toEqual(LIST)
})

test("sequences and items of undefined length are read, and items keep their offsets", () => {
  const item = `feff00e0 ffffffff 08005511 5549 0200 ${ascii("1\0")} feff0de0 00000000`
  const read = decodeDataSet(
    hex(`08004011 5351 0000 ffffffff ${item} ${item} feffdde0 00000000 28001000 5553 0200 0500`),
  )
  expect(getValue(read.attributes, "ReferencedImageSequence").map(({ offset }) => offset)).toEqual([12, 38])
  expect(getValue(read.attributes, "Rows")).toBe(5)
  expect(rulesOf(read)).toEqual([])
})

test("UN holds implicit little endian: a sequence if its length is undefined, and else the dictionary's type", () => {
  const { attributes } = decodeDataSet(
    hex(`00080060 554e 0000 00000002 ${ascii("HD")} 00091001 554e 0000 ffffffff feff00e0 0a000000 28001000 02000000 0700 feffdde0 00000000
      00280011 554e 0000 00000002 0900`),
  )
  expect(withoutOffsets(attributes)).toEqual([
    { tag: "00080060", vr: "CS", values: ["HD"] },
    { tag: "00091001", vr: "SQ", values: [{ attributes: [{ tag: "00280010", vr: "US", values: [7] }] }] },
    { tag: "00280011", vr: "US", values: [9] },
  ])
})

test("implicit VR follows Pixel Representation and repeating groups, and makes unknown tags UN", () => {
  const { attributes } = decodeDataSet(
    hex(
      `08006000 00000000 0800f0ff 02000000 0102 28000301 02000000 0100 28000601 02000000 feff 02601000 02000000 0300`,
    ),
  )
  expect(attributes.map(({ vr, values }) => [vr, ...values])).toEqual([
    ["CS"],
    ["UN", 1, 2],
    ["US", 1],
    ["SS", -2],
    ["US", 3],
  ])
})

describe("faults", () => {
  test("tags out of order are sorted, and the first of two counts", () => {
    const read = decodeDataSet(hex("28001100 5553 0200 0100 28001000 5553 0200 0200 28001000 5553 0200 0300"))
    expect(read.attributes.map(({ values }) => values[0])).toEqual([2, 1])
    expect(rulesOf(read)).toContain("dicom-waveform/tag-order")
  })

  test("a data set that is not in its stated syntax is read as it is", () => {
    const [explicit, implicit] = ["explicit-little", "implicit-little"].map((transferSyntax) =>
      ecgFile({}, { transferSyntax, bare: true }),
    )
    const read = decodeDataSet(Uint8Array.from([...ecgFile().subarray(0, -explicit.length), ...implicit]))
    expect(read.transferSyntax).toBe("1.2.840.10008.1.2")
    expect(getValue(read.attributes, "Modality")).toBe("ECG")
    expect(rulesOf(read)).toEqual(["dicom-waveform/transfer-syntax"])
  })

  test("a length of gigabytes is cut to the file", () => {
    const read = decodeDataSet(hex("08006000 4353 0200 4844 42001100 4f42 0000 feffffff 0102"))
    expect(getValue(read.attributes, "EncapsulatedDocument")).toEqual(Uint8Array.of(1, 2))
    expect(rulesOf(read)).toEqual(["core/truncated"])
  })

  test.each([
    ["text", new TextEncoder().encode("time,value\n0,1\n")],
    ["zeros", new Uint8Array(500)],
    ["nothing", new Uint8Array()],
  ])("%s is no data set", (_, bytes) => {
    expect(() => decodeDataSet(bytes)).toThrow(/expected a DICOM element/)
  })
})

describe("limits", () => {
  const nested = (depth) => hex("08004011 5351 0000 ffffffff feff00e0 ffffffff".repeat(depth))

  test("deep nesting is refused, however high the limit", () => {
    expect(() => decodeDataSet(nested(65))).toThrow(expect.objectContaining({ _tag: "LimitError", limit: "maxDepth" }))
    expect(decodeDataSet(nested(65), { limits: { maxDepth: 65 } }).attributes).toHaveLength(1)
    expect(() => decodeDataSet(nested(20000), { limits: { maxDepth: Infinity } })).toThrow(
      expect.objectContaining({ _tag: "LimitError" }),
    )
  })

  test("a flood of empty items counts against the memory limit", () => {
    const flood = hex(`08004011 5351 0000 ffffffff ${"feff00e0 00000000".repeat(10000)}`)
    expect(() => decodeDataSet(flood, { limits: { maxBufferedBytes: 2 ** 20 } })).toThrow(
      expect.objectContaining({ limit: "maxBufferedBytes" }),
    )
  })

  test("a deflate bomb is refused, and the same data within the limit is read", async () => {
    const size = 2 ** 24 + 2 ** 16
    const body = new Uint8Array(12 + size)
    body.set(hex("42001100 4f42 0000 00000101"))
    body[body.length - 1] = 7
    const empty = encodeDataSet({ attributes: [] }, { transferSyntax: "deflated" })
    const head = empty.subarray(0, 144 + new DataView(empty.buffer).getUint32(140, true))
    const bomb = Buffer.concat([head, deflateSync(body, { level: 1 })])
    await expect(DicomWaveform.open(bomb, { limits: { maxInflatedBytes: 2 ** 20 } })).rejects.toMatchObject({
      limit: "maxInflatedBytes",
    })
    const value = getValue(decodeDataSet(bomb).attributes, "EncapsulatedDocument")
    expect([value.length, value.at(-1)]).toEqual([size, 7])
  })
})
