import { arbitraryRecording, checkConversion, checkWindow } from "@biowave/core/testing"
import { decodeScpEcgRecord, ScpEcg } from "@biowave/scp-ecg"
import fc from "fast-check"
import { expect, test } from "vitest"
import { encode, heartbeat, lead, physical, recordingOf, rulesOf, u16 } from "./files.js"

const CODINGS = [true, false].flatMap((huffman) => [0, 1, 2].map((differences) => ({ huffman, differences })))
const dataLosses = (data) => encode(data, { allowLoss: true }).losses.filter(({ kind }) => kind === "data")
const back = (data, options) => ScpEcg.decode(encode(data, options).bytes)

test.each([{}, { huffman: false }])(
  "with %o the output is valid and every loss is named, whatever the recording",
  async (options) => {
    let written = 0
    await fc.assert(
      fc.asyncProperty(arbitraryRecording, async (data) => {
        if ("losses" in (await checkConversion(ScpEcg, data, options))) written++
      }),
    )
    expect(written).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 3)
  },
)

const fitting = (limit) =>
  fc
    .record({
      labels: fc.subarray(["I", "II", "III", "aVR", "V1", "V6", "Chest strap"], { minLength: 1 }),
      nanovolts: fc.integer({ min: 1, max: 65535 }),
      interval: fc.integer({ min: 1000, max: 65535 }),
      counts: fc.tuple(fc.integer({ min: 1, max: 50 }), fc.nat(20)),
      values: fc.array(fc.oneof(fc.integer({ min: -10, max: 10 }), fc.integer({ min: -limit - 1, max: limit })), {
        minLength: 60,
        maxLength: 60,
      }),
    })
    .map(({ labels, nanovolts, interval, counts, values }) => {
      const shared = { sampleRate: 1e6 / interval, calibration: { gain: nanovolts / 1000, offset: 0 } }
      const part = (count, more) =>
        labels.map((label, at) => lead(label, values.slice(at, at + count), { ...shared, ...more }))
      return recordingOf([
        ...part(counts[0]),
        ...(counts[1] > 0 ? part(counts[1], { derived: true, group: "REFERENCE BEAT" }) : []),
      ])
    })

test.each([{}, ...CODINGS])("with %o a recording that fits comes back exactly", async (options) => {
  await fc.assert(
    fc.asyncProperty(fitting(options.differences ? 8191 : 32767), async (data) => {
      const { bytes } = encode(data, options)
      const result = ScpEcg.decode(bytes)
      expect(result.samples).toEqual(data.samples)
      expect(result.header).toMatchObject(data.header)
      expect(await rulesOf(bytes)).toEqual([])
      expect(encode(result, options)).toMatchObject({ bytes, losses: [] })
    }),
  )
})

test("section 6 is laid out as the standard has it", () => {
  const data = recordingOf([lead("II", [1, 2, 4, 5], { calibration: { gain: 2.5, offset: 0 } })])
  const section = (id, options) => [
    ...decodeScpEcgRecord(encode(data, options).bytes).sections.find((each) => each.id === id).data,
  ]
  expect(section(2)).toEqual([0x1f, 0x4e])
  expect(section(3)).toEqual([1, 0b1100, 1, 0, 0, 0, 4, 0, 0, 0, 2, 0])
  expect(section(6)).toEqual([...u16(2500, 2000), 2, 0, ...u16(2), 0b100_1100_1, 0b00_101_111])
  expect(section(6, { huffman: false })).toEqual([...u16(2500, 2000), 0, 0, ...u16(8, 1, 2, 4, 5)])
})

test("a lead `ECG II` in mV becomes a coded lead with the same digital values", () => {
  const result = back(recordingOf([lead("ECG II", [-7, 300], { unit: "mV", calibration: { gain: 0.005, offset: 0 } })]))
  expect(result.header.signals).toMatchObject([
    { label: "II", unit: "uV", code: { value: "2:2" }, calibration: { gain: 5 } },
  ])
  expect([...result.samples[0]]).toEqual([-7, 300])
})

test("the label of a lead without a code goes in a vendor section", () => {
  const { bytes } = encode(recordingOf([lead("I", [1]), lead("Ösophagus", [2])]))
  const { id, data } = decodeScpEcgRecord(bytes).sections.at(-1)
  expect([id, Buffer.from(data).toString()]).toEqual([1000, 'BIOWAVE\0{"labels":[null,"Ösophagus"]}'])
  const { header } = ScpEcg.decode(bytes)
  expect(header.signals.map(({ label }) => label)).toEqual(["I", "Ösophagus"])
  expect(header.attributes).toEqual([])
})

test("leads with other gains and offsets share the largest exact multiplier", () => {
  const signals = [
    lead("I", [1, 2], { calibration: { gain: -7.5, offset: 0 } }),
    lead("II", [1, 2], { calibration: { gain: 5, offset: 10 } }),
  ]
  const result = back(recordingOf(signals))
  expect(physical(result)).toEqual([
    [-7.5, -15],
    [15, 20],
  ])
  expect(result.header.signals[0].calibration.gain).toBe(2.5)
})

test.each([5000, 60000])("%i samples whose step is no whole nanovolt move by less than half a step", (count) => {
  const values = heartbeat(count, 0)
  const [result] = physical(back(recordingOf([lead("I", values, { calibration: { gain: 4.8828125, offset: 0 } })])))
  expect(result).toHaveLength(count)
  expect(result.every((value, at) => Math.abs(value - values[at] * 4.8828125) <= 4.8828125 / 2)).toBe(true)
})

test("noise that Huffman coding would inflate is stored as plain words", () => {
  const data = recordingOf([
    lead(
      "I",
      Array.from({ length: 30000 }, (_, at) => ((at * at * 7919) % 65536) - 32768),
    ),
  ])
  expect(decodeScpEcgRecord(encode(data).bytes).huffmanTables).toBeUndefined()
  expect(back(data).samples).toEqual(data.samples)
})

test.each([
  [[lead("I", Array(32768).fill(0))], { huffman: false }, /65535 bytes for each lead/],
  [[lead("I", Array(600000).fill(0))], {}, /65535 bytes for each lead/],
  [[lead("I", [-32768, 32767])], { differences: 1 }, /beyond the 16 bits/],
  [Array(256).fill(lead("I", [0])), {}, /256 leads, and SCP-ECG holds 255/],
  [[lead("I", [0], { sampleRate: 10 })], {}, /1 to 65535 µs/],
  [[lead("SpO2", [97], { unit: "%" })], {}, /no voltage/],
])("limit %# is named", (signals, options, message) => {
  expect(() => encode(recordingOf(signals), options)).toThrow(
    expect.objectContaining({ _tag: "EncodeError", message: expect.stringMatching(message) }),
  )
})

test("what has no place is a loss of data: other units and rates, gaps, timed annotations", () => {
  const gapped = lead("II", [1, 2], {
    segments: [
      { onset: 0, count: 1 },
      { onset: 1, count: 1 },
    ],
  })
  const signals = [lead("Resp", [1], { sampleRate: 25 }), lead("SpO2", [97], { unit: "%" }), gapped]
  const losses = dataLosses(recordingOf(signals, { annotations: [{ onset: 0.5, text: "Cough" }] }))
  expect(losses.map(({ path }) => path).sort()).toEqual([
    "annotations",
    "signals[0]",
    "signals[1]",
    "signals[2].segments",
  ])
})

test("a late first sample moves the start, and later leads keep their delay", () => {
  const at = (onset) => ({ segments: [{ onset, count: 1 }] })
  const { header } = back(recordingOf([lead("I", [1], at(60)), lead("V1", [1], at(62.5))]))
  expect(header.start).toBe("2021-03-14T15:10:26")
  expect(header.signals.map(({ segments }) => segments[0].onset)).toEqual([0, 2.5])
})

test("reference beats alone, and statements alone, are records too", () => {
  const beats = recordingOf([lead("I", [1, 2], { derived: true, group: "MEDIAN BEAT" })])
  expect(decodeScpEcgRecord(encode(beats).bytes).sections.map(({ id }) => id)).toEqual([0, 1, 2, 3, 4, 5])
  expect(back(beats).samples).toEqual(beats.samples)
  const annotations = [{ onset: 0, text: "窦性心律" }]
  expect(back(recordingOf([], { annotations })).annotations).toEqual(annotations)
})

test("an annotation that marks the start or spans the ECG is a statement, and comes back as it was", () => {
  const annotations = [
    { onset: 0, duration: 0.004, text: "Sinus rhythm" },
    { onset: 0, text: "Supine" },
  ]
  const data = recordingOf([lead("I", [1, 2])], { annotations })
  expect(decodeScpEcgRecord(encode(data).bytes).interpretation.statements.map(({ text }) => text)).toEqual([
    "Sinus rhythm",
    "Supine",
  ])
  expect(back(data).annotations).toEqual(annotations)
})

test("a window gives the samples of a full read", async () => {
  const recording = await ScpEcg.open(encode(recordingOf([lead("I", heartbeat(500, 0))])).bytes)
  await checkWindow(recording, { start: 0.191, end: 0.4 })
  expect(await recording.readSignal("I", { start: 0.2, end: 0.206 })).toHaveLength(3)
})
