import { Bdf, decodeEdfHeader, Edf, EdfHeader } from "@biowave/edf"
import * as Schema from "effect/Schema"
import { describe, expect, test } from "vitest"
import { eeg, literalFile, notes, plusFile, stamp } from "./literal.js"

describe("a valid file", () => {
  test("gives its header, and samples in physical units", async () => {
    const signal = {
      ...eeg,
      physicalMinimum: 0,
      physicalMaximum: 200,
      transducer: "AgAgCl",
      prefilter: "HP:0.1Hz LP:75Hz N:50Hz",
    }
    const recording = await Edf.open(literalFile({ signals: [signal], duration: 0.5 }))
    expect(recording.diagnostics).toEqual([])
    expect(recording.header.start).toBe("2002-03-02T14:27:05")
    expect(recording.header.signals).toEqual([
      {
        label: "EEG Cz",
        unit: "uV",
        sampleRate: 4,
        sampleCount: 4,
        sampleType: "int16",
        calibration: { gain: 0.1, offset: 100 },
        digitalRange: { min: -1000, max: 1000 },
        segments: [{ onset: 0, count: 4 }],
        transducer: "AgAgCl",
        filters: { highPass: 0.1, lowPass: 75, notch: 50 },
        attributes: [],
      },
    ])
    expect([...(await recording.readSignal(0))]).toEqual([100.1, 100.2, 100.3, 100.4])
  })

  test("has its EDF+ subfields typed", () => {
    const patient = "P-17 F 02-MAY-1951 Jane_Doe left handed"
    const { header } = Edf.decode(
      plusFile([stamp("+0")], { patient, recording: "Startdate 02-MAR-2002 S/1 A_B Amp_3 night" }),
    )
    expect(header.patient).toEqual({
      id: "P-17",
      sex: "female",
      birthDate: "1951-05-02",
      name: "Jane Doe",
      comment: "left handed",
    })
    expect(header.study).toEqual({ id: "S/1", technician: "A B", description: "night" })
    expect(header.equipment).toEqual({ model: "Amp 3" })
  })

  test.each([
    ["31.12.85", "free text", "1985-12-31T14:27:05"],
    ["31.12.84", "free text", "2084-12-31T14:27:05"],
    ["31.12.yy", "Startdate 31-DEC-2101 X X X", "2101-12-31T14:27:05"],
  ])("reads the date %s with %s", (date, recording, start) => {
    expect(Edf.decode(literalFile({ date, recording })).header.start).toBe(start)
  })

  test("has no start when it is hidden as EDF+ prescribes", () => {
    const fields = { date: "01.01.85", time: "00.00.00", recording: "Startdate X X X X" }
    expect(Edf.decode(plusFile([stamp("+0")], fields)).header).not.toHaveProperty("start")
  })

  test("starts within a second, and counts annotations from there", () => {
    const { header, annotations } = Edf.decode(
      plusFile([`${stamp("+0.25")}+1.25\x152\x14a\x14b@@EEG Cz\x14\0`, stamp("+1.25")]),
    )
    expect(header.start).toBe("2002-03-02T14:27:05.25")
    expect(annotations).toEqual([
      { onset: 1, duration: 2, text: "a" },
      { onset: 1, duration: 2, text: "b", signals: [0] },
    ])
  })

  test("has gaps as segments", async () => {
    const recording = await Edf.open(plusFile(["+0", "+1", "+10.5"].map(stamp), { reserved: "EDF+D" }))
    expect(recording.header.signals[0].segments).toEqual([
      { onset: 0, count: 4 },
      { onset: 10.5, count: 2 },
    ])
    expect([...(await recording.readSignal(0, { start: 1.5, end: 11, as: "digital" }))]).toEqual([4, 5])
  })

  test("may have several annotation signals, or nothing else", () => {
    const records = [[`+0\x14\x14first\x14\0`, "-3\x14second\x14\0"]]
    const { header, annotations } = Edf.decode(literalFile({ signals: [notes, notes], records, duration: 0 }))
    expect(header.signals).toEqual([])
    expect(annotations).toEqual([
      { onset: 0, text: "first" },
      { onset: -3, text: "second" },
    ])
  })

  test("takes EmotivPRO's exact start from the reserved field", () => {
    const { header } = Edf.decode(literalFile({ reserved: "2002-03-02T14:27:05.256794-03:30" }))
    expect(header).toMatchObject({ start: "2002-03-02T14:27:05.256794", utcOffset: -210, attributes: [] })
  })

  test("gives its fields as they stand", () => {
    const header = decodeEdfHeader(plusFile([stamp("+0")]))
    expect(header.signals.map(({ label }) => label)).toEqual(["EEG Cz", "EDF Annotations"])
    expect(Schema.is(EdfHeader)(header)).toBe(true)
    expect(Schema.is(EdfHeader)({ ...header, startDate: "02.03.2002" })).toBe(false)
  })
})

describe("BDF", () => {
  const status = { ...eeg, label: "Status", digitalMinimum: -8388608, digitalMaximum: 8388607, samplesPerRecord: 8 }
  const values = [0, 0x900005, 0x100005, 0x100000, 0x107fff, 7, 7, 0x100000].map((value) => (value << 8) >> 8)
  const file = literalFile({
    version: "ÿBIOSEMI",
    reserved: "24BIT",
    sampleBytes: 3,
    signals: [status],
    records: [[values]],
  })

  test("has signed 24-bit samples", () => {
    expect(Bdf.decode(file).samples).toEqual([Int32Array.from(values)])
  })

  test("gives triggers from the low 16 bits of Status, only on request", () => {
    expect(Bdf.decode(file).annotations).toEqual([])
    expect(Bdf.decode(file, { triggers: true }).annotations).toMatchObject([
      { onset: 0.125, duration: 0.25, text: "5" },
      { onset: 0.5, duration: 0.125, text: "32767" },
      { onset: 0.625, duration: 0.25, text: "7" },
    ])
  })
})

test("records so long that the signal never ends are refused", () => {
  expect(() => Edf.decode(literalFile({ duration: "1e308" }))).toThrow(
    expect.objectContaining({ _tag: "DecodeError", message: expect.stringMatching(/at which the signal ends/) }),
  )
})

test("dump shows the fields with their offsets, even of a file that is refused", async () => {
  const { structure } = await Edf.dump(literalFile({ duration: "soon" }))
  expect(structure[0].children).toContainEqual({ name: "recordDuration", offset: 244, length: 8, value: "soon" })
  expect(structure[1].children).toContainEqual({ name: "unit", offset: 352, length: 8, value: "uV" })
})
