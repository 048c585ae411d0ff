import { createRecording, fromData, memoryTarget } from "@biowave/core"
import { arbitrarySamples, checkWindow } from "@biowave/core/testing"
import { Bdf, decodeEdfHeader, Edf } from "@biowave/edf"
import * as Schema from "effect/Schema"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { eeg, literalFile, notes, plusFile, stamp } from "./literal.js"

const ramp = (count) => Array.from({ length: count }, (_, at) => at % 1000)
const signal = (fields = {}) => ({ label: "A", sampleRate: 200, values: ramp(200), ...fields })
const recordingOf = (fields) => createRecording({ start: "2020-01-24T04:05:56", signals: [signal()], ...fields })

function roundTrip(recording, { format = Edf, ...options } = {}) {
  const losses = []
  const bytes = format.encode(recording, { ...options, onLoss: (loss) => losses.push(loss) })
  return { bytes, losses, fields: decodeEdfHeader(bytes), data: format.decode(bytes) }
}

describe("an unchanged file", () => {
  const odd = {
    ...eeg,
    physicalMinimum: "-.123456",
    physicalMaximum: "3276.701",
    prefilter: "HP: DC; LP: 417 Hz",
    reserved: "gain 3",
  }

  test.each([
    [
      "with free text",
      literalFile({ patient: "Jane Doe, ward 7", recording: "night one", reserved: "EDF", duration: 30 }),
    ],
    ["with odd limits and samples beyond them", literalFile({ signals: [odd], records: [[[-32768, 32767]]] })],
    ["with inverted limits", literalFile({ signals: [{ ...eeg, physicalMinimum: 8711, physicalMaximum: -8711 }] })],
    [
      "with tiny limits",
      literalFile({ signals: [{ ...eeg, physicalMinimum: "-1.5e-12", physicalMaximum: "1.5e-12" }] }),
    ],
    ["with EmotivPRO's start", literalFile({ reserved: "2002-03-02T14:27:05.256794+07:00" })],
  ])("%s is written byte for byte", (_, file) => {
    const { bytes, losses } = roundTrip(Edf.decode(file))
    expect(Buffer.from(bytes).toString("latin1")).toBe(Buffer.from(file).toString("latin1"))
    expect(losses).toEqual([])
  })

  test("keeps its subfields, and a hidden date hidden", () => {
    const given = { patient: "P_1 M X A_B more text", recording: "Startdate X S T E more" }
    expect(roundTrip(Edf.decode(plusFile([stamp("+0")], given))).fields).toMatchObject(given)
  })
})

test("a new file has the bytes that the specification gives", () => {
  const made = createRecording({
    start: "2002-03-02T14:27:05",
    signals: [{ label: "EEG Cz", unit: "µV", sampleRate: 2, values: [1, -2] }],
    annotations: [{ onset: 0.5, duration: 2, text: "é" }],
  })
  const limits = { physicalMinimum: -32768, physicalMaximum: 32767, digitalMinimum: -32768, digitalMaximum: 32767 }
  const signals = [
    { ...eeg, ...limits },
    { ...notes, samplesPerRecord: 8 },
  ]
  expect(Edf.encode(made)).toEqual(literalFile({ signals, records: [[[1, -2], "+0\x14\x14\0+0.5\x152\x14é\x14\0"]] }))
})

describe("limits", () => {
  const floats = (values) => recordingOf({ signals: [signal({ values, sampleType: "float64" })] })

  test("round outward, and samples are quantised against the rounded ones", async () => {
    const values = [-1234.56789, 0.1, 98765.4321]
    const { fields, data } = roundTrip(floats(values), { allowLoss: true })
    expect(fields.signals[0]).toMatchObject({ physicalMinimum: "-1234.57", physicalMaximum: "98765.44" })
    const back = await fromData(data).readSignal(0)
    for (const [at, value] of values.entries()) {
      expect(Math.abs(back[at] - value)).toBeLessThanOrEqual(data.header.signals[0].calibration.gain / 2)
    }
  })

  test("move inward to numbers that fit, so that 24-bit samples stay as they are", async () => {
    const data = await recordingOf({
      signals: [signal({ sampleType: "int24", values: [-8000000, 5, 8000001] })],
    }).readAll()
    const signals = [{ ...data.header.signals[0], calibration: { gain: 0.03125, offset: 0 } }]
    const result = roundTrip({ ...data, header: { ...data.header, signals } }, { format: Bdf })
    expect(result.data.samples).toEqual(data.samples)
    expect(result.losses).toEqual([])
  })

  test("that cannot hold the values stop the write and name a format that can", () => {
    expect(() => Edf.encode(floats([0.1, 0.2, 1e6]))).toThrow(/values change by up to .*GDF would hold/)
  })
})

describe("the record duration", () => {
  test.each([
    [[200], 1.5, "0.75"],
    [[256, 0.5], 10, "2"],
    [[100, 1 / 30], 90, "30"],
    [[1000 / 3], 3, "0.75"],
    [[200], 5.045, "5.045"],
  ])("fits the rates %j and %d s without padding", (rates, seconds, duration) => {
    const signals = rates.map((sampleRate, at) =>
      signal({ label: `S${at}`, sampleRate, values: ramp(Math.round(sampleRate * seconds)) }),
    )
    const { fields, losses } = roundTrip(recordingOf({ signals }))
    expect(fields.recordDuration).toBe(duration)
    expect(losses).toEqual([])
  })

  test("pads as little as it can, and says so", () => {
    const { data, losses } = roundTrip(recordingOf({ signals: [signal({ sampleRate: 256, values: ramp(1001) })] }))
    expect(data.header.signals[0]).toMatchObject({ sampleRate: 256, sampleCount: 1004 })
    expect(losses).toMatchObject([{ kind: "metadata", message: expect.stringContaining("3 samples") }])
  })

  test("comes close to a rate that it cannot state, and the drift is reported", () => {
    const sampleRate = 600.614990234375
    const { data, losses } = roundTrip(recordingOf({ signals: [signal({ sampleRate, values: ramp(60000) })] }))
    expect(Math.abs(data.header.signals[0].sampleRate / sampleRate - 1)).toBeLessThan(2e-9)
    expect(losses).toContainEqual({
      kind: "metadata",
      path: "signals[0].sampleRate",
      message: expect.stringContaining("move by up to"),
    })
  })

  test("keeps records within the usual size", async () => {
    const signals = Array.from({ length: 200 }, (_, at) => signal({ label: `S${at}` }))
    expect((await Edf.validate(Edf.encode(recordingOf({ signals })))).diagnostics).toEqual([])
  })
})

describe("annotations", () => {
  const many = Array.from({ length: 20000 }, (_, at) => ({ onset: at - 100, text: `睡眠 ${at}` }))
  const annotations = [...many, { onset: 1e9, duration: 1e-7, text: "long ".repeat(5000) }, { onset: 0, text: "" }]

  test.each([[[signal()]], [[]]])("are all kept, whatever their number, length and onset", (signals) => {
    const { data, losses } = roundTrip(recordingOf({ signals, annotations }))
    expect(data.annotations).toEqual(annotations)
    expect(losses).toEqual([])
  })

  test("have exact decimal onsets", () => {
    const { bytes } = roundTrip(
      recordingOf({ start: "2020-01-24T04:05:56.1", annotations: [{ onset: 8192.102312, text: "a" }] }),
    )
    expect(Buffer.from(bytes).toString("latin1")).toContain("+8192.202312\x14a")
  })

  test("stop a write of plain EDF", async () => {
    const write = Edf.write(recordingOf({ annotations: many.slice(0, 1) }), memoryTarget("a.edf"), { plus: false })
    await expect(write).rejects.toMatchObject({
      _tag: "DataLossError",
      losses: [{ kind: "data", path: "annotations" }],
    })
  })
})

test("a start before 1985 is left out, not moved", () => {
  const { data, losses } = roundTrip(recordingOf({ start: "1970-01-01T00:00:00" }))
  expect(data.header.start).toBeUndefined()
  expect(losses).toMatchObject([{ kind: "metadata", path: "start" }])
})

/** Recordings that the format holds: gaps, mixed rates, any script in annotations, and extreme limits. */
function fitting(sampleType, top) {
  const word = fc.stringMatching(/^[A-W][a-z0-9-]{0,9}$/)
  const limits = fc.constantFrom(
    [-100, 100],
    [8711, -8711],
    [-9999999, 99999999],
    [0, 0.000001],
    [-1e-30, 1e-30],
    [0.123456, 7],
  )
  const digital = fc.constantFrom({ min: -top - 1, max: top }, { min: 0, max: 1 }, { min: -2048, max: 2047 })
  const run = fc.record({ gap: fc.constantFrom(0.25, 1, 86400.125), records: fc.integer({ min: 1, max: 3 }) })
  const text = fc.string({ unit: "grapheme" })
  const annotation = fc.record(
    { onset: fc.integer().map((n) => n / 1e4), duration: fc.nat().map((n) => n / 1e3), text },
    { requiredKeys: ["onset", "text"] },
  )
  const signalIn = (seconds, runs, index) =>
    fc
      .tuple(fc.integer({ min: 1, max: 20 }), limits, digital, word)
      .chain(([perRecord, [min, max], digitalRange, unit]) => {
        let onset = 0
        const segments = runs.map(({ gap, records }) => {
          const segment = { onset, count: records * perRecord }
          onset += records * seconds + gap
          return segment
        })
        const sampleCount = segments.reduce((sum, { count }) => sum + count, 0)
        const gain = (max - min) / (digitalRange.max - digitalRange.min)
        const calibration = { gain, offset: min - gain * digitalRange.min + 0 }
        const described = {
          label: `S${index}`,
          unit: unit.slice(0, 8),
          sampleRate: perRecord / seconds,
          attributes: [],
        }
        const header = { ...described, sampleCount, sampleType, calibration, digitalRange, segments }
        return arbitrarySamples(sampleType, sampleCount).map((samples) => ({ header, samples }))
      })
  return fc
    .tuple(
      fc.constantFrom(0.25, 1, 2.5, 30),
      fc.array(run, { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 4 }),
    )
    .chain(([seconds, runs, count]) =>
      fc.record({
        signals: fc.tuple(...Array.from({ length: count }, (_, index) => signalIn(seconds, runs, index))),
        start: fc.constantFrom("1985-01-01T00:00:00", "2020-02-29T23:59:59.394531", "2185-12-31T01:02:03"),
        patient: fc.record(
          { id: word, name: word, sex: fc.constantFrom("female", "male"), comment: word },
          { requiredKeys: [] },
        ),
        annotations: fc.array(annotation),
      }),
    )
    .map(({ signals, annotations, ...fields }) => ({
      header: { ...fields, equipment: {}, study: {}, attributes: [], signals: signals.map(({ header }) => header) },
      samples: signals.map(({ samples }) => samples),
      annotations,
      measurements: [],
    }))
}

describe.each([
  [Edf, fitting("int16", 32767)],
  [Bdf, fitting("int24", 8388607)],
])("$title", (format, recordings) => {
  test("decodes what it encodes, through the schema", () => {
    fc.assert(
      fc.property(recordings, (data) => {
        const back = Schema.decodeSync(format.FromBytes)(Schema.encodeSync(format.FromBytes)(data))
        expect({ ...back, header: { ...back.header, origin: undefined } }).toEqual(data)
      }),
    )
  })

  test("gives any window as that slice of a full read", async () => {
    const time = fc.integer({ min: -8, max: 800 }).map((eighths) => eighths / 8)
    await fc.assert(
      fc.asyncProperty(recordings, time, time, async (data, a, b) => {
        await checkWindow(await format.open(format.encode(data)), { start: Math.min(a, b), end: Math.max(a, b) })
      }),
    )
  })
})

test("an annotation whose times take hundreds of digits reads back", () => {
  const annotations = [{ onset: 1e308, duration: 1e300, text: "far" }]
  const recording = createRecording({ signals: [{ label: "A", sampleRate: 1, values: [1] }], annotations })
  expect(Edf.decode(Edf.encode(recording)).annotations).toEqual(annotations)
})
