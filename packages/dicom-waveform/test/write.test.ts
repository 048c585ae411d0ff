import { diff } from "@biowave/core"
import { DicomWaveform, getValue, setValues } from "@biowave/dicom-waveform"
import { describe, expect, test } from "vitest"
import {
  channel,
  code,
  ecgFile,
  edited,
  FOR_EACH_CLASS,
  findings,
  group,
  hex,
  ONLY_BY_NAME,
  recordingOf,
  signal,
  words,
  written,
} from "./support.js"

const codeOf = (list, keyword, index = 0) => getValue(getValue(list, keyword)[index].attributes, "CodeValue")
const digital = ({ samples }) => samples.map((values) => [...values])

describe("the SOP class", () => {
  test.each([
    ...Object.entries(FOR_EACH_CLASS).map(([name, signals]) => [name, signals, undefined]),
    ...Object.entries(ONLY_BY_NAME).map(([name, signals]) => [name, signals, name]),
  ])("%s is chosen, valid, and holds the samples", async (name, signals, sopClass) => {
    const recording = recordingOf(signals)
    const { bytes, back } = written(recording, { sopClass })
    expect(back.header.origin.version).toBe(name)
    expect(await findings(bytes)).toEqual([])
    expect(digital(back)).toEqual(signals.map(({ values }) => values))
  })

  test.each(["General ECG", "general_ecg", "1.2.840.10008.5.1.4.1.1.9.1.2"])("can be named as %j", (sopClass) => {
    expect(written(recordingOf([signal("II", 500)]), { sopClass }).back.header.origin.version).toBe("general-ecg")
  })

  test.each([
    ["12-lead-ecg", [signal("II", 100)], /100 Hz, expected 200 to 1000 Hz in 12-lead-ecg/],
    ["12-lead-ecg", [signal("II", 500, 16385)], /16385 samples, expected at most 16384/],
    ["12-lead-ecg", FOR_EACH_CLASS["general-ecg"], /24 channels in all groups, expected at most 13/],
    ["respiratory", [signal("a", 10), signal("b", 10)], /2 channels in a group, expected at most 1/],
    ["routine-scalp-eeg", FOR_EACH_CLASS["sleep-eeg"], /2 multiplex groups, expected at most 1/],
    ["ct", [signal("II", 500)], /expected a waveform class's UID or one of 12-lead-ecg/],
    [
      undefined,
      [
        signal("II", 500, 2, {
          segments: [
            { onset: 0, count: 1 },
            { onset: 1e7, count: 1 },
          ],
        }),
      ],
      /expected less than 4 GiB/,
    ],
  ])("%s names the limit that is broken", (sopClass, signals, message) => {
    expect(() => written(recordingOf(signals), { sopClass })).toThrow(message)
  })

  test("with too few bits rounds only when that is allowed", () => {
    const recording = recordingOf([signal("II", 500, 3, { sampleType: "int32", values: [-1e6, 1, 1e6] })])
    expect(() => written(recording, { sopClass: "general-ecg" })).toThrow(
      expect.objectContaining({ _tag: "DataLossError" }),
    )
  })

  test("spreads many channels over groups", () => {
    const { groups } = written(recordingOf(Array.from({ length: 130 }, (_, index) => signal(`E${index}`, 250, 4))))
    expect(groups.map((list) => getValue(list, "NumberOfWaveformChannels"))).toEqual([64, 64, 2])
  })
})

test("labels become coded leads and electrodes, and units UCUM", () => {
  const { channels } = written(
    recordingOf([signal("ECG II", 250, 5, { unit: "µV" }), signal("EEG T7-A2", 250, 5, { unit: "mmHg" })]),
  )
  expect(
    channels.map((list) => [codeOf(list, "ChannelSourceSequence"), codeOf(list, "ChannelSensitivityUnitsSequence")]),
  ).toEqual([
    ["2:2", "uV"],
    ["7:1249", "mm[Hg]"],
  ])
  expect([0, 1].map((index) => codeOf(channels[1], "ChannelSourceModifiersSequence", index))).toEqual([
    "109006",
    "7:1290",
  ])
})

test("samples are interleaved, and gaps and NaN are padding", () => {
  const gapped = signal("I", 500, 0, {
    values: [1, 2],
    segments: [
      { onset: 0, count: 1 },
      { onset: 0.004, count: 1 },
    ],
  })
  const [list] = written(recordingOf([gapped, signal("II", 500, 0, { values: [3, 4, Number.NaN] })])).groups
  expect(getValue(list, "WaveformPaddingValue")).toEqual(words(-32768))
  expect(getValue(list, "WaveformData")).toEqual(words(1, 3, -32768, 4, 2, -32768))
})

test("a late group gets an offset, and a channel within a sample of it a skew", () => {
  const from = (label, onset) => signal(label, 500, 5, { segments: [{ onset, count: 5 }] })
  const { groups, channels } = written(recordingOf([from("I", 2.5), from("II", 2.501)]))
  expect(groups.map((list) => getValue(list, "MultiplexGroupTimeOffset"))).toEqual([2500])
  expect(getValue(channels[1], "ChannelTimeSkew")).toBe(0.001)
})

test.each(["MB", "AB"])("%s voice is copied code for code, with its padding", (WaveformSampleInterpretation) => {
  const coded = {
    WaveformSampleInterpretation,
    WaveformBitsAllocated: 8,
    SamplingFrequency: 8000,
    NumberOfWaveformSamples: 4,
    WaveformPaddingValue: hex("0100"),
  }
  const source = ecgFile({
    SOPClassUID: "1.2.840.10008.5.1.4.1.1.9.4.1",
    WaveformSequence: [
      group({
        ...coded,
        WaveformData: hex("00d501aa"),
        ChannelDefinitionSequence: [channel({ WaveformBitsStored: 8 })],
      }),
    ],
  })
  const [list] = written(DicomWaveform.decode(source)).groups
  expect(["WaveformSampleInterpretation", "WaveformData"].map((keyword) => getValue(list, keyword))).toEqual([
    WaveformSampleInterpretation,
    hex("00d501aa"),
  ])
})

test("measurements and statements are standard annotation items", () => {
  const events = {
    annotations: [{ onset: 0.02, text: "Sinus rhythm" }],
    measurements: [{ name: "QT interval", value: 368, unit: "ms" }],
  }
  const [statement, interval] = getValue(
    written(recordingOf([signal("II", 500)], events)).attributes,
    "WaveformAnnotationSequence",
  ).map((item) => item.attributes)
  expect([getValue(statement, "UnformattedTextValue"), getValue(statement, "ReferencedSamplePositions")]).toEqual([
    "Sinus rhythm",
    [11],
  ])
  expect([codeOf(interval, "ConceptNameCodeSequence"), getValue(interval, "NumericValue")]).toEqual([
    "5.13.5-11",
    [368],
  ])
})

describe("what has no exact place", () => {
  const recording = recordingOf([signal("II", 500)], {
    patient: { handedness: "left" },
    study: { id: "a study id of 27 characters" },
  })

  test("is cut in its attribute, and comes back whole", () => {
    const { attributes, back } = written(recording)
    expect(getValue(attributes, "StudyID")).toBe("a study id of 27")
    expect([back.header.study.id, back.header.patient.handedness]).toEqual(["a study id of 27 characters", "left"])
  })

  test("gives way to another program's edit", () => {
    expect(DicomWaveform.decode(edited(written(recording).bytes, { StudyID: "other" })).header.study.id).toBe("other")
  })

  test("is stored as the documented JSON", () => {
    const stored = written(recording).attributes.filter(({ tag }) => tag.startsWith("0009"))
    expect(stored.map(({ values }) => values[0])).toEqual([
      "BIOWAVE DICOM",
      '{"patient.handedness":[null,"left"],"study.id":["a study id of 27","a study id of 27 characters"]}',
    ])
  })
})

test("a recording with no start, names or attributes gets valid modules, and reads back without them", async () => {
  const { bytes, back, attributes } = written(recordingOf([signal("Resp", 25)], { start: undefined }))
  expect(await findings(bytes)).toEqual([])
  expect([back.header.start, back.header.equipment, getValue(attributes, "StudyDate")]).toEqual([
    undefined,
    {},
    undefined,
  ])
  expect(attributes.filter(({ tag }) => tag.startsWith("0009"))).toEqual([])
})

describe("carried attributes", () => {
  const source = DicomWaveform.decode(
    ecgFile({ WaveformSequence: [group({ TriggerSamplePosition: 900, PowerlineFrequency: 50 })] }),
  )
  const withAttributes = (attributes) => ({ ...source, header: { ...source.header, attributes } })

  test("make a copy equal, with the same identifiers", async () => {
    const { losses, back } = written(source)
    expect([losses, (await diff(source, back)).differences]).toEqual([[], []])
  })

  test("that belong to other samples are dropped, and the instance gets a new UID", () => {
    const signals = [{ ...source.header.signals[0], sampleCount: 950, segments: [{ onset: 0, count: 950 }] }]
    const { attributes, groups } = written({
      ...source,
      header: { ...source.header, signals },
      samples: [new Int16Array(950)],
    })
    expect(getValue(attributes, "SOPInstanceUID")).toMatch(/^2\.25\.\d{20,}$/)
    expect([
      getValue(attributes, "StudyInstanceUID"),
      getValue(groups[0], "TriggerSamplePosition"),
      getValue(groups[0], "PowerlineFrequency"),
    ]).toEqual(["2.25.2", undefined, 50])
  })

  test("that are faulty are mended or dropped, with a loss", async () => {
    const faulty = setValues(source.header.attributes, {
      StudyInstanceUID: "1..2",
      StudyDate: "2020.01.24",
      PatientAge: "old",
      TimeSource: "half a module",
      PatientIdentityRemoved: "YES",
      AcquisitionContextSequence: [{ ConceptNameCodeSequence: code("99X", "1", "a"), TextValue: "b" }, {}],
    })
    const { bytes, losses, attributes } = written(withAttributes(faulty))
    expect(await findings(bytes)).toEqual([])
    expect(losses.map(({ path }) => path)).toEqual(["attributes"])
    expect(getValue(attributes, "StudyDate")).toBe("20200124")
    expect(
      getValue(attributes, "AcquisitionContextSequence").map((item) => getValue(item.attributes, "ValueType")),
    ).toEqual(["TEXT"])
  })

  test("that are private are kept, as bytes if their text is not valid", () => {
    const block = [
      { tag: "00110010", vr: "LO", values: ["VENDOR"] },
      { tag: "00111001", vr: "FD", values: [0.1] },
      { tag: "00111002", vr: "LO", values: ["a\x01"] },
    ]
    expect(written(withAttributes(block)).attributes.filter(({ tag }) => tag.startsWith("0011"))).toEqual(
      block.with(2, { tag: "00111002", vr: "UN", values: hex("6101") }),
    )
  })
})

test("A1 is an earlobe only when it is not one of numbered electrodes", () => {
  const codeOfFirst = (...labels) =>
    DicomWaveform.decode(DicomWaveform.encode(recordingOf(labels.map((label) => signal(label, 256))))).header.signals[0]
      .code
  expect(codeOfFirst("A1", "Cz")).toMatchObject({ scheme: "MDC" })
  expect(codeOfFirst("A1", "A2", "A3")).toBeUndefined()
})
