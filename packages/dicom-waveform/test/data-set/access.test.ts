import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { attributeList, dictionaryEntry, getValue, removeValues, setValues } from "@biowave/dicom-waveform"
import { expect, test } from "vitest"
import { root, run, scratchFolder } from "../../../../test/support/needs.js"
import { DICTIONARY } from "../../src/data-set/dictionary.generated.js"

const folder = join(root, "packages/dicom-waveform")

test("keywords give tags and value representations, in the order of tags", () => {
  expect(
    attributeList({
      WaveformSequence: [{ SamplingFrequency: 500 }],
      PatientID: null,
      ImageType: ["A", "B"],
      Rows: undefined,
    }),
  ).toEqual([
    { tag: "00080008", vr: "CS", values: ["A", "B"] },
    { tag: "00100020", vr: "LO", values: [] },
    { tag: "54000100", vr: "SQ", values: [{ attributes: [{ tag: "003A001A", vr: "DS", values: [500] }] }] },
  ])
})

test.each([
  [{ WaveformData: new Uint8Array(2) }, "OB"],
  [{ WaveformData: new Uint16Array(1) }, "OW"],
  [{ SmallestImagePixelValue: 5 }, "US"],
  [{ SmallestImagePixelValue: -5 }, "SS"],
  [{ SmallestImagePixelValue: 5, PixelRepresentation: 1 }, "SS"],
])("an ambiguous value representation follows the values (%#)", (values, vr) => {
  expect(attributeList(values).at(-1).vr).toBe(vr)
})

test("values are set, read and removed without touching the list", () => {
  const list = attributeList({ PatientID: "1", Rows: 2 })
  expect(getValue(setValues(list, { PatientID: "3" }), "PatientID")).toBe("3")
  expect(getValue(removeValues(list, ["Rows"]), "Rows")).toBeUndefined()
  expect([getValue(list, "PatientID"), getValue(list, "Rows")]).toEqual(["1", 2])
})

test("a value of another type than the dictionary's is not passed off as that type", () => {
  expect(getValue([{ tag: "00280010", vr: "LO", values: ["2"] }], "Rows")).toBeUndefined()
  expect(getValue([{ tag: "00280010", vr: "UL", values: [2] }], "Rows")).toBe(2)
})

test.each([
  [{ PatientNmae: "x" }, /"PatientNmae", expected a DICOM keyword/],
  [{ Rows: 70000 }, /Invalid Rows/],
  [{ WaveformSequence: [{ SamplingFrequency: "500" }] }, /Invalid SamplingFrequency/],
])("untyped callers get the keyword of their mistake (%#)", (values, message) => {
  expect(() => attributeList(values)).toThrow(message)
})

test("wrong keywords and value types do not compile", () => {
  expect(run(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", join(folder, "test/types")])).toBe(
    "",
  )
})

test("every entry of the dictionary is found by its tag", () => {
  const rows = DICTIONARY.trim()
    .split("\n")
    .map((line) => line.split(" "))
  expect(rows.length).toBeGreaterThan(5000)
  expect(rows.filter(([tag, , , keyword]) => dictionaryEntry(tag)?.keyword !== keyword)).toEqual([])
  expect(dictionaryEntry("WaveformAmplifierType")).toEqual({
    tag: "003A0317",
    keyword: "WaveformAmplifierType",
    vrs: ["CS"],
    multiplicity: "1",
  })
  expect(dictionaryEntry("00091001")).toBeUndefined()
})

const source = "/usr/share/libdcmtk17/dicom.dic"

test.skipIf(!existsSync(source))("the dictionary is what its generator makes", () => {
  const output = join(scratchFolder(), "dictionary.ts")
  run(process.execPath, [join(folder, "scripts/generate-dictionary.mjs"), source, output])
  expect(readFileSync(output).equals(readFileSync(join(folder, "src/data-set/dictionary.generated.ts")))).toBe(true)
})
