import { DicomWaveform } from "@biowave/dicom-waveform"
import { describe, expect, test } from "vitest"
import { channel, code, ecgFile, findings, group, hex, scaled, words } from "./support.js"

const oneGroup = (values, options) => ecgFile({ WaveformSequence: [group(values)] }, options)
const physical = async (bytes) => (await (await DicomWaveform.open(bytes)).readSignals()).map((values) => [...values])

test("the baseline is added after scaling, and padding reads as NaN", async () => {
  const bytes = oneGroup({
    ChannelDefinitionSequence: [channel(scaled(2.5, 2, 100)), channel(scaled(-1))],
    NumberOfWaveformSamples: 2,
    WaveformPaddingValue: words(-32768),
    WaveformData: words(1, 2, -32768, -4),
  })
  expect(await physical(bytes)).toEqual([
    [105, Number.NaN],
    [-2, 4],
  ])
  expect(await findings(bytes)).toEqual([])
})

test("a padding value of 0 is reported, and the samples are kept", async () => {
  const bytes = oneGroup({ NumberOfWaveformSamples: 2, WaveformPaddingValue: words(0), WaveformData: words(0, 1) })
  expect(await physical(bytes)).toEqual([[0, 1]])
  expect(await findings(bytes)).toEqual(["zero-padding WaveformSequence[0].WaveformPaddingValue"])
})

describe.each(["explicit-little", "implicit-little", "explicit-big", "deflated"])("in %s", (transferSyntax) => {
  // The G.711 values are the ends and the middle of its tables, on a scale of 16 bits.
  test.each([
    ["SB", 8, "ff7f80", [-1, 127, -128]],
    ["UB", 8, "ff7f80", [255, 127, 128]],
    ["MB", 8, "0080fffe", [-32124, 32124, 0, 8]],
    ["AB", 8, "2aaad555", [-32256, 32256, 8, -8]],
    ["SS", 16, "feff0201", [-2, 258]],
    ["US", 16, "feff0201", [65534, 258]],
    ["SL", 32, "040000c0", [-1073741820]],
    ["UL", 32, "040000c0", [3221225476]],
    ["SV", 64, "feffffffffffffff 0100000001000000", [-2, 2 ** 32 + 1]],
    ["UV", 64, "0100000000000100", [2 ** 48 + 1]],
  ])("%s samples are read", async (WaveformSampleInterpretation, WaveformBitsAllocated, data, expected) => {
    const WaveformData = WaveformBitsAllocated === 8 ? hex(data) : new Uint16Array(hex(data).buffer)
    const values = {
      WaveformSampleInterpretation,
      WaveformBitsAllocated,
      WaveformData,
      NumberOfWaveformSamples: expected.length,
    }
    expect(await physical(oneGroup(values, { transferSyntax }))).toEqual([expected])
  })
})

test("groups keep their offsets, skews, labels and originality", () => {
  const skewed = [
    channel({ ChannelSampleSkew: 0.5 }),
    channel({ ChannelSampleSkew: undefined, ChannelTimeSkew: 0.0002 }),
  ]
  const { signals } = DicomWaveform.decode(
    ecgFile({
      WaveformSequence: [
        group({ MultiplexGroupTimeOffset: 2500, ChannelDefinitionSequence: skewed }),
        group({ WaveformOriginality: "DERIVED", MultiplexGroupLabel: "MEDIAN BEAT" }),
      ],
    }),
  ).header
  expect(signals.map(({ segments, derived, group }) => [segments[0].onset, derived, group])).toEqual([
    [2.501, undefined, undefined],
    [2.5002, undefined, undefined],
    [0, true, "MEDIAN BEAT"],
  ])
})

test("a channel's label, unit and filters come from its codes and attributes", () => {
  const ChannelDefinitionSequence = [
    channel({
      ChannelSourceSequence: code("SCPECG", "5.6.3-9-62", "whatever"),
      ...scaled(1),
      FilterLowFrequency: 0.05,
      FilterHighFrequency: 150,
    }),
    channel({
      ChannelLabel: "own",
      ...scaled(1),
      ChannelSensitivityUnitsSequence: code("MDC", "266418", "MDC_DIM_MILLI_VOLT"),
    }),
    channel({ ChannelSourceSequence: code("DCM", "109117", "Respiration Waveform") }),
  ]
  expect(DicomWaveform.decode(oneGroup({ ChannelDefinitionSequence })).header.signals).toMatchObject([
    { label: "aVR", unit: "uV", filters: { highPass: 0.05, lowPass: 150 }, attributes: [] },
    { label: "own", unit: "mV", code: { scheme: "MDC", value: "2:2" } },
    { label: "Respiration Waveform", unit: "" },
  ])
})

test("patient, equipment and study become typed fields, and leave the attributes", () => {
  const { header } = DicomWaveform.decode(
    ecgFile({
      PatientName: "Doe^Jane",
      PatientSex: "F",
      PatientBirthDate: "19510502",
      PatientSize: 1.77,
      SoftwareVersions: ["1", "2"],
      StudyID: "7",
      PatientAge: "068Y",
    }),
  )
  expect(header).toMatchObject({
    patient: { name: "Doe^Jane", sex: "female", birthDate: "1951-05-02", height: 177 },
    equipment: { software: "1\\2" },
    study: { id: "7" },
  })
  expect(header.attributes.filter(({ tag }) => tag.startsWith("0010")).map(({ values }) => values)).toEqual([["068Y"]])
})

test.each([
  [{ AcquisitionDateTime: "20200124040556.25-0330" }, "2020-01-24T04:05:56.25", -210],
  [{ AcquisitionDateTime: "202001240405", TimezoneOffsetFromUTC: "+0100" }, "2020-01-24T04:05:00", 60],
  [{ AcquisitionDateTime: "2020-01-24T04:05:56Z" }, "2020-01-24T04:05:56", 0],
  [{ AcquisitionDateTime: "20161231235960" }, "2017-01-01T00:00:00", undefined],
  [{ AcquisitionDateTime: null, ContentTime: "1011" }, "2020-01-24T10:11:00", undefined],
  [{ AcquisitionDateTime: "20200124" }, "2020-01-24T04:05:56", undefined],
  [{ AcquisitionDateTime: "20200231000000", ContentDate: null }, undefined, undefined],
])("the start of %j", (values, start, utcOffset) => {
  const { header } = DicomWaveform.decode(ecgFile(values))
  expect([header.start, header.utcOffset]).toEqual([start, utcOffset])
})

describe("annotations", () => {
  const withItem = (values) =>
    ecgFile({
      WaveformSequence: [group({ MultiplexGroupTimeOffset: 1000 })],
      WaveformAnnotationSequence: [{ UnformattedTextValue: "x", ReferencedWaveformChannels: [1, 0], ...values }],
    })

  test.each([
    [{}, [[1, 2]]],
    [{ TemporalRangeType: "POINT", ReferencedSamplePositions: [251] }, [[1.5]]],
    [{ TemporalRangeType: "POINT", ReferencedDateTime: ["20200124040557.75"] }, [[1.75]]],
    [{ TemporalRangeType: "MULTIPOINT", ReferencedTimeOffsets: [0.1, 0.2] }, [[1.1], [1.2]]],
    [{ TemporalRangeType: "SEGMENT", ReferencedSamplePositions: [1, 51] }, [[1, 0.1]]],
    [
      { TemporalRangeType: "MULTISEGMENT", ReferencedTimeOffsets: [0, 0.5, 1, 1.25] },
      [
        [1, 0.5],
        [2, 0.25],
      ],
    ],
    [{ TemporalRangeType: "BEGIN", ReferencedTimeOffsets: [1.5] }, [[2.5, 0.5]]],
    [{ TemporalRangeType: "END", ReferencedTimeOffsets: [1.5] }, [[1, 1.5]]],
  ])("%j gives its times, also after a copy", async (values, expected) => {
    const data = DicomWaveform.decode(withItem(values))
    expect(
      data.annotations.map(({ onset, duration }) => (duration === undefined ? [onset] : [onset, duration])),
    ).toEqual(expected)
    expect(await findings(withItem(values))).toEqual([])
    expect(DicomWaveform.decode(DicomWaveform.encode(data)).annotations).toEqual(data.annotations)
  })

  test("a number makes a measurement, and a coded value is part of the text", () => {
    const named = {
      UnformattedTextValue: undefined,
      ConceptNameCodeSequence: code("SCPECG", "5.13.5-11", "QT Interval"),
    }
    const { measurements } = DicomWaveform.decode(
      withItem({
        ...named,
        NumericValue: [368],
        MeasurementUnitsCodeSequence: code("UCUM", "ms", "ms"),
        ReferencedWaveformChannels: [1, 1],
      }),
    )
    expect(measurements).toEqual([
      {
        name: "QT Interval",
        value: 368,
        unit: "ms",
        signals: [0],
        code: { scheme: "SCPECG", value: "5.13.5-11", meaning: "QT Interval" },
      },
    ])
    expect(
      DicomWaveform.decode(withItem({ ...named, ConceptCodeSequence: code("99X", "1", "long") })).annotations[0].text,
    ).toBe("QT Interval: long")
  })

  test.each([
    [{ ReferencedWaveformChannels: [2, 1] }, "annotation-channels", "ReferencedWaveformChannels"],
    [{ TemporalRangeType: "SEGMENT", ReferencedTimeOffsets: [1] }, "annotation-range", "TemporalRangeType"],
    [{ TemporalRangeType: "POINT", ReferencedSamplePositions: [0] }, "sample-position", "ReferencedSamplePositions"],
    [
      { TemporalRangeType: "POINT", ReferencedSamplePositions: [1001] },
      "annotation-outside",
      "ReferencedSamplePositions",
    ],
  ])("%j is reported, and the text is kept", async (values, rule, keyword) => {
    expect(await findings(withItem(values))).toEqual([`${rule} WaveformAnnotationSequence[0].${keyword}`])
    expect(DicomWaveform.decode(withItem(values)).annotations).toMatchObject([{ text: "x" }])
  })

  test("a long list is read, and checked, item by item", async () => {
    const item = (index) => ({
      UnformattedTextValue: `beat ${index}`,
      ReferencedWaveformChannels: index === 2999 ? undefined : [1, 0],
    })
    const bytes = ecgFile({ WaveformAnnotationSequence: Array.from({ length: 3000 }, (_, index) => item(index)) })
    expect(DicomWaveform.decode(bytes).annotations.at(-1).text).toBe("beat 2999")
    expect(await findings(bytes)).toEqual([
      "missing-attribute WaveformAnnotationSequence[2999].ReferencedWaveformChannels",
    ])
  })
})

describe("faulty files", () => {
  test("a file that is cut short gives its whole samples", async () => {
    const bytes = ecgFile().subarray(0, -101)
    expect(DicomWaveform.decode(bytes).header.signals[0].sampleCount).toBe(949)
    expect(await findings(bytes)).toEqual(
      expect.arrayContaining(["core/truncated WaveformSequence", "data-length WaveformSequence[0].WaveformData"]),
    )
  })

  test.each([
    [
      "more definitions than channels",
      { ChannelDefinitionSequence: [channel(), channel(), channel()], NumberOfWaveformChannels: 2 },
      "channel-count",
    ],
    [
      "a count that only the definitions correct",
      { ChannelDefinitionSequence: [channel(), channel()], NumberOfWaveformChannels: 12 },
      "channel-count",
    ],
    [
      "bits that the data contradicts",
      { ChannelDefinitionSequence: [channel(), channel()], WaveformBitsAllocated: 32 },
      "sample-bits",
    ],
    ["a sensitivity of 0", { ChannelDefinitionSequence: [channel(scaled(0)), channel()] }, "calibration"],
  ])("%s is reported, and the samples are right", async (_, values, rule) => {
    const bytes = oneGroup({ ...values, NumberOfWaveformSamples: 2, WaveformData: words(1, 2, 3, 4) })
    expect(await physical(bytes)).toEqual([
      [1, 3],
      [2, 4],
    ])
    expect((await DicomWaveform.open(bytes)).diagnostics.map((found) => found.rule)).toEqual([`dicom-waveform/${rule}`])
  })

  test("a decimal comma reads as a point, and is reported", async () => {
    const bytes = Buffer.from(oneGroup({ ChannelDefinitionSequence: [channel(scaled(1.25))] }))
    bytes.write("1,25", bytes.indexOf("1.25"))
    expect(DicomWaveform.decode(bytes).header.signals[0].calibration.gain).toBe(1.25)
    expect(await findings(bytes)).toEqual([
      "value-form WaveformSequence[0].ChannelDefinitionSequence[0].ChannelSensitivity",
    ])
  })

  test("a group without a rate is left out, or refused when it is the only one", async () => {
    const broken = group({ SamplingFrequency: 0 })
    const recording = await DicomWaveform.open(ecgFile({ WaveformSequence: [broken, group()] }))
    expect([recording.header.signals.length, recording.diagnostics[0].rule]).toEqual([
      1,
      "dicom-waveform/multiplex-group",
    ])
    expect(() => DicomWaveform.decode(ecgFile({ WaveformSequence: [broken] }))).toThrow(
      /SamplingFrequency 0, expected a rate above 0/,
    )
  })

  test("an object with no waveform says so, and dump still shows it", async () => {
    const bytes = ecgFile({ WaveformSequence: undefined, Modality: "CT", SOPClassUID: "1.2.840.10008.5.1.4.1.1.2" })
    await expect(DicomWaveform.open(bytes)).rejects.toThrow(/modality "CT".* with no waveform/)
    const node = (await DicomWaveform.dump(bytes)).structure[1].children.find(
      ({ name }) => name === "(0008,0060) CS Modality",
    )
    expect(node).toMatchObject({ value: "CT", offset: Buffer.from(bytes).indexOf("CT") - 8, length: 10 })
  })
})

test("12-bit samples whose sign is not extended are reported", async () => {
  const ruleIds = async (...samples) => {
    const ChannelDefinitionSequence = [channel({ WaveformBitsStored: 12 })]
    const bytes = oneGroup({ ChannelDefinitionSequence, NumberOfWaveformSamples: 2, WaveformData: words(...samples) })
    return (await DicomWaveform.validate(bytes)).diagnostics.map(({ rule }) => rule).join()
  }
  expect(await ruleIds(5, 4011)).toContain("bits-stored")
  expect(await ruleIds(5, -85)).not.toContain("bits-stored")
})

test.each([
  ["UCUM", "MV", "millivolt", "mV", false],
  ["UCUM", "uV", "millivolt", "uV", true],
  ["99ACME", "mV", "Units", "mV", false],
])("the unit %s %s, meaning %s, is %s", async (scheme, value, meaning, unit, reported) => {
  const definition = channel({ ...scaled(1), ChannelSensitivityUnitsSequence: code(scheme, value, meaning) })
  const { header, diagnostics } = await DicomWaveform.open(oneGroup({ ChannelDefinitionSequence: [definition] }))
  expect(header.signals[0].unit).toBe(unit)
  expect(diagnostics.some(({ rule }) => rule.endsWith("unit-meaning"))).toBe(reported)
})
