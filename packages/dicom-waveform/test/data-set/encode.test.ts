import {
  attributeList,
  decodeDataSet,
  encodeDataSet,
  fromDicomJson,
  getValue,
  setValues,
  toDicomJson,
} from "@biowave/dicom-waveform"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { withoutOffsets } from "../support.js"

const some = (value) => fc.array(value, { maxLength: 3 })
const one = (value) => fc.array(value, { maxLength: 1 })
const word = fc.stringMatching(/^[A-Za-zÄéЖ日本😀]{1,9}$/u)
const digits = fc.stringMatching(/^[1-9][0-9]{0,7}$/)
const paragraph = fc.tuple(word, word).map((parts) => parts.join("\\ \r\n"))
const bytes = fc.uint16Array({ maxLength: 4 }).map((array) => new Uint8Array(array.buffer))
const few = { maxLength: 3 }

/** A standard tag for each value representation, so that implicit VR can tell it too. */
const LEAVES = [
  ["AE", "00080054", some(digits)],
  ["AS", "00101010", some(digits)],
  ["CS", "00080008", some(digits)],
  ["DA", "00080020", some(digits)],
  ["DT", "0008002A", some(digits)],
  ["TM", "00080030", some(digits)],
  ["UI", "00080018", some(digits)],
  ["UR", "00081190", one(digits)],
  ["LO", "00081030", some(word)],
  ["SH", "00080050", some(word)],
  ["PN", "00100010", some(word)],
  ["UC", "00080119", some(word)],
  ["LT", "00104000", one(paragraph)],
  ["ST", "00080081", one(paragraph)],
  ["UT", "0040A160", one(paragraph)],
  ["DS", "00101030", some(fc.integer().map((value) => value / 1000))],
  ["IS", "00200013", some(fc.integer())],
  ["US", "00280010", some(fc.nat(0xffff))],
  ["SS", "00189219", some(fc.integer({ min: -32768, max: 32767 }))],
  ["UL", "003A0010", some(fc.nat(0xffffffff))],
  ["SL", "00186020", some(fc.integer())],
  ["UV", "00720083", some(fc.bigInt(0n, 2n ** 64n - 1n))],
  ["SV", "00720082", some(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n))],
  ["FL", "00720076", some(fc.float().map((value) => value + 0))],
  ["FD", "00720074", some(fc.double().map((value) => value + 0))],
  ["AT", "00209165", some(fc.constantFrom("00100020", "FFFEE000"))],
  ["OB", "00420011", bytes],
  ["UN", "00111001", bytes],
  ["OW", "00281201", fc.uint16Array(few)],
  ["OL", "00660040", fc.uint32Array(few)],
  ["OV", "00720081", fc.bigUint64Array(few)],
  ["OF", "00660016", fc.float32Array(few)],
  ["OD", "00660022", fc.float64Array(few)],
].map(([vr, tag, values]) => values.map((values) => ({ tag, vr, values })))

function arbitraryList(depth) {
  const sequence = () =>
    fc.record({
      tag: fc.constantFrom("00081140", "00111002"),
      vr: fc.constant("SQ"),
      values: some(arbitraryList(depth - 1).map((attributes) => ({ attributes }))),
    })
  const attribute = depth === 0 ? fc.oneof(...LEAVES) : fc.oneof(fc.oneof(...LEAVES), sequence())
  return fc
    .uniqueArray(attribute, { selector: ({ tag }) => tag, maxLength: 8 })
    .map((list) => list.map((each) => ({ ...each })).sort((a, b) => (a.tag < b.tag ? -1 : 1)))
}

const dataSets = arbitraryList(3).map((list) => setValues(list, { SpecificCharacterSet: ["ISO_IR 192"] }))

test("the arbitrary lists have all 34 value representations", () => {
  expect(new Set([...LEAVES.map((leaf) => fc.sample(leaf, 1)[0].vr), "SQ"]).size).toBe(34)
})

test.each(["implicit-little", "explicit-little", "explicit-big", "deflated"])(
  "any nested list survives %s",
  (transferSyntax) => {
    fc.assert(
      fc.property(dataSets, (attributes) => {
        const read = decodeDataSet(encodeDataSet({ attributes }, { transferSyntax }))
        expect(withoutOffsets(read.attributes)).toEqual(attributes)
        expect(read.diagnostics).toEqual([])
      }),
    )
  },
)

test("any nested list survives DICOM JSON as text", () => {
  fc.assert(
    fc.property(dataSets, (attributes) => {
      expect(fromDicomJson(JSON.parse(JSON.stringify(toDicomJson(attributes))))).toEqual(attributes)
    }),
  )
})

const body = (attributes) => Buffer.from(encodeDataSet({ attributes }, { bare: true })).toString("latin1", 8)

describe("decimal strings", () => {
  const spelled = { tag: "00281050", vr: "DS", values: [500, 0.05], text: ["5e2", ".050"] }

  test("keep their spelling while their value is unchanged", () => {
    expect(body([spelled])).toBe("5e2\\.050")
    expect(body([{ ...spelled, values: [500, 0.1] }])).toBe("5e2\\0.1 ")
    expect(decodeDataSet(encodeDataSet({ attributes: [spelled] })).attributes).toEqual([spelled])
  })

  test("that are new fit 16 characters and keep nine digits", () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
        const text = body(attributeList({ PatientWeight: value })).trim()
        expect(text.length).toBeLessThanOrEqual(16)
        expect(Math.abs(Number(text) - value)).toBeLessThanOrEqual(Math.abs(value) * 1e-8)
      }),
    )
  })
})

test("a value too long for a 16-bit length goes as UN, and comes back", () => {
  const attributes = attributeList({ ReferencedSamplePositions: Array.from({ length: 20000 }, (_, index) => index) })
  const bytes = encodeDataSet({ attributes }, { transferSyntax: "explicit-big" })
  expect(Buffer.from(bytes).includes("UN")).toBe(true)
  expect(decodeDataSet(bytes).attributes).toEqual(attributes)
})

test("group lengths are worked out", () => {
  const attributes = [{ tag: "00080000", vr: "UL", values: [999] }, ...attributeList({ Modality: "ECG", Rows: 1 })]
  expect(decodeDataSet(encodeDataSet({ attributes })).attributes[0].values).toEqual([12])
})

test("a DICOMDIR's pointers follow their records", () => {
  const attributes = attributeList({
    OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: 10,
    DirectoryRecordSequence: [
      { offset: 10, attributes: attributeList({ OffsetOfTheNextDirectoryRecord: 20 }) },
      { offset: 20, attributes: attributeList({ OffsetOfTheNextDirectoryRecord: 0 }) },
    ],
  })
  const read = decodeDataSet(encodeDataSet({ attributes })).attributes
  const [first, second] = getValue(read, "DirectoryRecordSequence")
  expect(getValue(read, "OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity")).toBe(first.offset)
  expect([first, second].map((item) => getValue(item.attributes, "OffsetOfTheNextDirectoryRecord"))).toEqual([
    second.offset,
    0,
  ])
})

test.each([
  [{ attributes: attributeList({ PatientID: "a\\b" }) }, {}, /PatientID, expected no backslash/],
  [{ attributes: attributeList({ Modality: "心電図" }) }, {}, /Modality, expected ASCII/],
  [{ attributes: attributeList({ Rows: 1, Modality: "ECG" }).toReversed() }, {}, /ascending order/],
  [{ attributes: attributeList({ TransferSyntaxUID: "1.2" }) }, {}, /group 0002 in meta/],
  [{ attributes: [] }, { transferSyntax: "little" }, /expected a UID or one of/],
  [{ attributes: [] }, { transferSyntax: "deflated", bare: true }, /would be unreadable/],
])("what would not read back is refused (%#)", (dataSet, options, message) => {
  expect(() => encodeDataSet(dataSet, options)).toThrow(message)
})
