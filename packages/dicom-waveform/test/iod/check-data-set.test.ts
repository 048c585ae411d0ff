import { attributeList, DicomWaveform, validateDataSet } from "@biowave/dicom-waveform"
import { expect, test } from "vitest"
import { channel, code, ecgFile, findings, group } from "../support.js"

const inChannel = (values) => ({
  WaveformSequence: [group({ ChannelDefinitionSequence: [channel(), channel(values)] })],
})
const CHANNEL = "WaveformSequence[0].ChannelDefinitionSequence[1]"
const uid = (suffix) => `1.2.840.10008.5.1.4.1.1.9.${suffix}`

test.each([
  [{}, []],
  [{ PatientName: undefined }, ["missing-attribute PatientName"]],
  [{ SeriesInstanceUID: null }, ["empty-attribute SeriesInstanceUID"]],
  [{ PatientSex: "U" }, ["enumerated-value PatientSex"]],
  [{ StudyID: "x".repeat(17) }, ["value-length StudyID"]],
  [{ StudyDate: "20200231" }, ["value-form StudyDate"]],
  [{ PixelSpacing: [1] }, ["multiplicity PixelSpacing"]],
  [{ SpecificCharacterSet: ["ISO IR 100"] }, ["character-set SpecificCharacterSet"]],
  [{ Laterality: "L" }, ["unexpected-attribute Laterality"]],
  [{ Laterality: "L", BodyPartExamined: "ARM" }, []],
  [
    { PatientSpeciesDescription: "dog", ResponsiblePerson: null, PatientBreedCodeSequence: null },
    ["missing-attribute ResponsibleOrganization"],
  ],
  [{ ClinicalTrialTimePointDescription: "week 2" }, ["missing-attribute ClinicalTrialTimePointID"]],
  [
    { AcquisitionTimeSynchronized: "Y", SynchronizationTrigger: "SOURCE", SynchronizationFrameOfReferenceUID: "1.2" },
    ["missing-attribute WaveformSequence[0].MultiplexGroupTimeOffset"],
  ],
  [inChannel({ ChannelBaseline: 1 }), [`unexpected-attribute ${CHANNEL}.ChannelBaseline`]],
  [
    inChannel({ ChannelSourceSequence: [...code("MDC", "2:1", "I"), ...code("MDC", "2:2", "II")] }),
    [`item-count ${CHANNEL}.ChannelSourceSequence`],
  ],
  [
    inChannel({ ChannelSourceSequence: code("MDC", "2:1") }),
    [`missing-attribute ${CHANNEL}.ChannelSourceSequence[0].CodeMeaning`],
  ],
  [inChannel({ WaveformBitsStored: 17 }), [`sample-bits ${CHANNEL}.WaveformBitsStored`]],
  [{ Modality: "HD" }, ["content-limit Modality"]],
  [{ WaveformSequence: [group({ SamplingFrequency: 1001 })] }, ["content-limit WaveformSequence[0].SamplingFrequency"]],
  [{ SOPClassUID: uid("1.3"), WaveformSequence: [group(), group()] }, ["content-limit WaveformSequence"]],
  [
    {
      SOPClassUID: uid("7.3"),
      Modality: "EOG",
      Manufacturer: "a",
      ManufacturerModelName: "b",
      SoftwareVersions: ["c"],
    },
    ["missing-attribute DeviceSerialNumber", "likely-content-limit WaveformSequence[0].NumberOfWaveformChannels"],
  ],
  [{ SOPClassUID: "1.2.3" }, ["sop-class SOPClassUID"]],
])("%j", async (values, expected) => {
  expect(await findings(ecgFile(values))).toEqual(expected)
})

test("a finding has the offset of its element", async () => {
  const bytes = ecgFile({ StudyDate: "20200231" })
  expect((await DicomWaveform.validate(bytes)).diagnostics[0].offset).toBe(Buffer.from(bytes).indexOf("20200231") - 8)
})

test("a data set without file meta information is a warning", async () => {
  expect(await findings(ecgFile({}, { bare: true }))).toEqual(["bare-data-set"])
})

test("any data set is checked against the dictionary", () => {
  expect(validateDataSet({ attributes: attributeList({ Modality: "CT" }) })).toEqual({ valid: true, diagnostics: [] })
  expect(validateDataSet({ attributes: [{ tag: "00280010", vr: "UL", values: [1] }] })).toMatchObject({
    valid: false,
    diagnostics: [{ path: "Rows", message: "Found UL, expected US" }],
  })
})

const modules = [
  { name: "Intake", attributes: { PatientID: "1" } },
  {
    name: "Filters",
    required: { attribute: "Modality", is: ["ECG"] },
    attributes: {
      WaveformSequence: {
        type: "1",
        items: { ChannelDefinitionSequence: { type: "1", items: { FilterLowFrequency: "1" } } },
      },
    },
  },
]

test("a profile of the user's own is checked, on files and on data sets", async () => {
  expect(await findings(ecgFile(), { modules })).toEqual([
    "empty-attribute PatientID",
    "missing-attribute WaveformSequence[0].ChannelDefinitionSequence[0].FilterLowFrequency",
  ])
  expect(validateDataSet({ attributes: attributeList({ Modality: "CT" }) }, { modules }).diagnostics).toMatchObject([
    { path: "PatientID", message: expect.stringContaining("type 1 in the Intake module") },
  ])
})

test("a misspelled keyword in a module is an error, not a check that passes", () => {
  for (const attributes of [{ PatientId: "1" }, { PatientID: { type: "1C", when: { present: "Nothing" } } }]) {
    expect(() => validateDataSet({ attributes: [] }, { modules: [{ name: "Own", attributes }] })).toThrow(
      /DICOM keyword/,
    )
  }
})
