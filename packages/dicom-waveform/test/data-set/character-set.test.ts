import { attributeList, decodeDataSet, encodeDataSet, getValue } from "@biowave/dicom-waveform"
import { expect, test } from "vitest"
import { ascii, hex } from "../support.js"

function element(tag, vr, value) {
  const padded = value.length % 2 === 1 ? [...value, 0x20] : [...value]
  return [...hex(tag + ascii(vr)), padded.length, 0, ...padded]
}

const fileOf = (terms, name) =>
  Uint8Array.from([...element("08000500", "CS", hex(ascii(terms))), ...element("10001000", "PN", hex(name))])

// The bytes follow from each set's code table, and from the rules for escapes in PS3.5 6.1.2.5.
test.each([
  ["ISO_IR 100", "Zoë", "5a6feb"],
  ["ISO_IR 101", "Łoś", "a36fb6"],
  ["ISO_IR 144", "Ян", "cfdd"],
  ["ISO_IR 126", "Ωα", "d9e1"],
  ["ISO_IR 148", "Işık", "49fefd6b"],
  ["ISO_IR 203", "€", "a4"],
  ["ISO_IR 166", "กข", "a1a2"],
  ["ISO_IR 13", "ｱｲ", "b1b2"],
  ["ISO_IR 192", "王", "e78e8b"],
  ["GB18030", "王^乗", "cdf5 5e 815c"],
  ["\\ISO 2022 IR 87", "A=本^ま", "41 3d 1b2442 4b5c 1b2842 5e 1b2442 245e 1b2842"],
  ["ISO 2022 IR 13\\ISO 2022 IR 87", "ｱ=山", "b1 3d 1b2442 3b33 1b284a"],
  ["\\ISO 2022 IR 87\\ISO 2022 IR 159", "丂", "1b242844 3021 1b2842"],
  ["\\ISO 2022 IR 149", "가^각", "1b242943 b0a1 5e 1b242943 b0a2"],
  ["\\ISO 2022 IR 58", "王", "1b242941 cdf5"],
  ["ISO 2022 IR 100\\ISO 2022 IR 144", "éЯ^é", "e9 1b2d4c cf 1b2d41 5e e9"],
])("%s holds %s", (terms, name, bytes) => {
  const read = decodeDataSet(fileOf(terms, bytes))
  expect(getValue(read.attributes, "PatientName")).toBe(name)
  expect(encodeDataSet(read, { bare: true })).toEqual(fileOf(terms, bytes))
})

test.each([
  ["", "5a6feb", "Zoë"],
  ["", "5a6fc3ab", "Zoë"],
  ["ISO_IR 192", "5a6feb", "Zoë"],
  ["ISO_IR 100", "4f9242", "O’B"],
])("text outside the declared set %j is guessed and reported", (terms, bytes, name) => {
  const { attributes, diagnostics } = decodeDataSet(fileOf(terms, bytes))
  expect(getValue(attributes, "PatientName")).toBe(name)
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ rule: "dicom-waveform/character-set", path: "PatientName" }),
  )
})

test("a set that cannot hold its text becomes UTF-8, and an item's own set stays", () => {
  const attributes = attributeList({
    SpecificCharacterSet: ["ISO_IR 100"],
    ReferencedStudySequence: [{ SpecificCharacterSet: ["ISO_IR 144"], PatientName: "Ян" }, { PatientName: "王" }],
    PatientName: "Zoë",
  })
  const read = decodeDataSet(encodeDataSet({ attributes })).attributes
  const lists = [read, ...getValue(read, "ReferencedStudySequence").map((item) => item.attributes)]
  expect(lists.map((list) => [getValue(list, "SpecificCharacterSet")?.[0], getValue(list, "PatientName")])).toEqual([
    ["ISO_IR 192", "Zoë"],
    ["ISO_IR 144", "Ян"],
    [undefined, "王"],
  ])
})
