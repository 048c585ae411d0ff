import { attributeList, fromDicomJson, toDicomJson } from "@biowave/dicom-waveform"
import { expect, test } from "vitest"

const list = attributeList({
  ImageType: ["A", "", "B"],
  AccessionNumber: null,
  PatientName: "Doe^Jane==どう",
  PatientWeight: 70.5,
  DimensionIndexPointer: "00100020",
  WaveformSequence: [{ WaveformData: Uint16Array.of(0x0201) }, {}],
  SelectorUVValue: [1n, 2n ** 63n],
})

const json = {
  "00080008": { vr: "CS", Value: ["A", null, "B"] },
  "00080050": { vr: "SH" },
  "00100010": { vr: "PN", Value: [{ Alphabetic: "Doe^Jane", Phonetic: "どう" }] },
  "00101030": { vr: "DS", Value: [70.5] },
  "00209165": { vr: "AT", Value: ["00100020"] },
  "00720083": { vr: "UV", Value: [1, "9223372036854775808"] },
  "54000100": { vr: "SQ", Value: [{ "54001010": { vr: "OW", InlineBinary: "AQI=" } }, {}] },
}

test("the JSON is that of PS3.18 annex F, both ways", () => {
  expect(toDicomJson(list)).toEqual(json)
  expect(fromDicomJson(json)).toEqual(list)
})

test("numbers as text and tags in lower case are taken", () => {
  expect(fromDicomJson({ "003a001a": { vr: "DS", Value: ["5e2"] } })).toEqual([
    { tag: "003A001A", vr: "DS", values: [500], text: ["5e2"] },
  ])
})

test("bulk data comes from the caller, and is never dropped", () => {
  const referring = { "54001010": { vr: "OW", BulkDataURI: "bulk/1" } }
  expect(() => fromDicomJson(referring)).toThrow(/found a BulkDataURI/)
  expect(fromDicomJson(referring, { bulkData: (uri) => Uint8Array.of(uri.length, 1) })[0].values).toEqual(
    Uint16Array.of(0x0106),
  )
})

test.each([
  [[json], /Invalid DICOM JSON/],
  [{ PatientID: { vr: "LO" } }, /at PatientID: expected a tag/],
  [{ "00100020": { vr: "XX" } }, /a value representation/],
  [
    { "54000100": { vr: "SQ", Value: [{ "003A0005": { vr: "US", Value: [-1] } }] } },
    /WaveformSequence\[0\].NumberOfWaveformChannels/,
  ],
  [{ "00720082": { vr: "SV", Value: [{ toString: 1 }] } }, /Invalid DICOM JSON at SelectorSVValue/],
  [{ "54001010": { vr: "OW", InlineBinary: "AQ==" } }, /whole OW values/],
  [Array.from({ length: 99 }).reduce((inner) => ({ "54000100": { vr: "SQ", Value: [inner] } }), {}), /maxDepth/],
])("faulty JSON is refused with its place (%#)", (faulty, message) => {
  expect(() => fromDicomJson(faulty)).toThrow(message)
})
