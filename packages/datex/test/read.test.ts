import { isBiowaveError, RecordingData } from "@biowave/core"
import { checkWindow } from "@biowave/core/testing"
import { createDatexDecoder, Datex, DatexRecord } from "@biowave/datex"
import { open } from "@biowave/toolkit"
import * as Schema from "effect/Schema"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { frame, numeric, second, wave } from "./encode.js"

function decode(...frames) {
  const counts = {}
  const data = Datex.decode(Buffer.concat(frames), { onDiagnostic: ({ rule, count = 1 }) => (counts[rule] = count) })
  return { ...data, counts, segments: data.header.signals[0]?.segments.map(({ onset, count }) => [onset, count]) }
}

test("reads a literal frame with an escape and a code", async () => {
  const header = `3200 00 0a 0000 00e10b5e 00000000 0100 000008 0000ff ${"00".repeat(18)}`
  const recording = await open(Buffer.from(`7e ${header} 0200 0000 0000 7d5e00 0180 8f 7e`.replaceAll(" ", ""), "hex"))
  expect(recording.header).toMatchObject({
    start: "2020-01-01T00:00:00",
    signals: [{ label: "Pleth", unit: "%", sampleRate: 100 }],
  })
  expect([...(await recording.readSignal("Pleth"))]).toEqual([1.26, Number.NaN])
})

const sample = fc.oneof(fc.integer({ min: -32768, max: 32767 }), fc.constantFrom(0x7e7d, 0x7d5e, 0x7e))
const seconds = fc.array(
  fc.tuple(fc.array(sample, { minLength: 24, maxLength: 26 }), fc.array(sample, { minLength: 25, maxLength: 25 })),
  { minLength: 1, maxLength: 5 },
)
const captureOf = (records) =>
  Buffer.concat(records.map(([o2, co2], at) => frame(1, 254 + at, at, [wave(10, o2), wave(9, co2)])))

test("waveforms read back as one segment, whole and in windows", async () => {
  await fc.assert(
    fc.asyncProperty(seconds, async (records) => {
      const { samples, segments } = decode(captureOf(records))
      expect(samples.map((values) => [...values])).toEqual([1, 0].map((at) => records.flatMap((record) => record[at])))
      expect(segments).toEqual([[0, 25 * records.length]])
      await checkWindow(await Datex.open(captureOf(records)), { start: 0.5, end: 2.2 })
    }),
  )
})

describe("a live stream", () => {
  test("gives the file's values however it is cut", async () => {
    await fc.assert(
      fc.asyncProperty(seconds, fc.integer({ min: 1, max: 200 }), async (records, size) => {
        const bytes = captureOf(records)
        const decoder = createDatexDecoder()
        const decoded = []
        for (let at = 0; at < bytes.length; at += size) decoded.push(...decoder.push(bytes.subarray(at, at + size)))
        const fromFile = await (await Datex.open(bytes)).readSignal("O2")
        expect(decoded.flatMap(({ waveforms }) => [...waveforms[0].samples])).toEqual([...fromFile])
      }),
    )
  })

  test("skips and counts damaged frames, and marks the gap", async () => {
    const chunks = [
      second(0, 0),
      second(1, 1).fill(9, 50, 51),
      second(2, 2),
      frame(0, 0, 2, [numeric(2, { 232: [3, 0, 7150] })]),
    ]
    const decoder = createDatexDecoder()
    const records = []
    for await (const record of decoder.read(new Blob(chunks).stream())) records.push(record)
    expect(records.map(({ waveforms }) => waveforms[0]?.gap)).toEqual([false, true, undefined])
    expect(records[2].measurements).toEqual([
      { name: "SvO2", value: 71.5, unit: "%", status: "measuring", time: "2020-01-01T00:00:02" },
    ])
    expect(decoder.damagedFrames).toBe(1)
    expect(records.every(Schema.is(DatexRecord))).toBe(true)
  })
})

test("numeric groups are measurements with their module's status", () => {
  const groups = { 30: [3, 1, 12050, 8000, -32764, 61], 72: [1, 0x100, 11000, 7000, 8300, -32767], 118: [0, 0, 9800] }
  const trend = numeric(-5, { 112: [3, 0, 45, 50, 0] }, { type: 2, kind: 2 })
  const { measurements } = decode(frame(0, 0, 0, [numeric(0, groups), trend]))
  expect(measurements.map(({ name, value, unit, status, onset }) => [name, value, unit, status, onset])).toEqual([
    ["State entropy (10 s trend)", 45, "", "measuring", -5],
    ["Response entropy (10 s trend)", 50, "", "measuring", -5],
    ["Entropy suppression (10 s trend)", 0, "%", "measuring", -5],
    ["InvP2 ART systolic", 120.5, "mmHg", "measuring", 0],
    ["InvP2 ART diastolic", 80, "mmHg", "measuring", 0],
    ["InvP2 ART mean", Number.NaN, "mmHg", "measuring, below range", 0],
    ["InvP2 ART pulse rate", 61, "/min", "measuring", 0],
    ["NIBP systolic", 110, "mmHg", "idle, old reading", 0],
    ["NIBP diastolic", 70, "mmHg", "idle, old reading", 0],
    ["NIBP mean", 83, "mmHg", "idle, old reading", 0],
    ["NIBP pulse rate", Number.NaN, "/min", "idle, old reading, no data", 0],
  ])
})

test("an unsettled scale is flagged and not applied, and an unknown waveform is flagged", () => {
  const { header, counts } = decode(frame(1, 0, 0, [wave(35, [7]), wave(22, [1])]))
  expect(header.signals).toMatchObject([{ label: "BIS EEG", unit: "", calibration: { gain: 1 } }])
  expect(counts).toEqual({ "datex/unsettled-scale": 1, "datex/unread-content": 1 })
})

describe("time", () => {
  test("a damaged frame leaves a gap, and cut frames at the edges are no damage", () => {
    // A lost zero byte leaves the checksum right.
    const shortened = Buffer.concat([second(2, 2).subarray(0, 30), second(2, 2).subarray(31)])
    const { segments, counts } = decode(
      second(0, 0).subarray(9),
      second(1, 1),
      shortened,
      second(3, 3),
      second(4, 4).subarray(0, 20),
    )
    expect(segments).toEqual([
      [0, 25],
      [2, 25],
    ])
    expect(counts).toEqual({ "datex/cut-frame": 2, "datex/damaged-frame": 1, "datex/lost-frames": 1 })
  })

  test("the gap bit and a jump of the clock begin segments", () => {
    expect(decode(second(0, 0), second(1, 2, 1, 3), second(2, 60)).segments).toEqual([
      [0, 25],
      [2, 25],
      [60, 25],
    ])
  })

  test("repeats are skipped, and fill in a frame that was missing", () => {
    const { samples, segments, counts } = decode(...[0, 2, 3, 4, 5, 0, 1, 2, 6].map((at) => second(at, at)))
    expect([...samples[0].filter((_, at) => at % 25 === 0)]).toEqual([0, 1, 2, 3, 4, 5, 6])
    expect([segments, counts]).toEqual([[[0, 175]], { "datex/repeated-frame": 2 }])
  })

  test("after the clock is set back, the samples go on in order", () => {
    const { samples, segments, annotations, counts } = decode(second(0, 3600), second(1, 1), second(2, 2))
    expect([samples[0][0], samples[0][74], segments]).toEqual([0, 2, [[0, 75]]])
    expect(annotations).toEqual([{ onset: 1, text: "Clock set back by 3600 s" }])
    expect(counts).toEqual({ "datex/clock": 1 })
  })
})

test("lead-off stretches and the monitor's marks are annotations", () => {
  const marks = [4, 4, 5].map((marker, at) => frame(0, at, at, [numeric(at, {}, { marker })]))
  expect(
    decode(second(0, 0), marks[0], second(1, 1, 0, 8), marks[1], second(2, 2, 0, 8), marks[2]).annotations,
  ).toEqual([
    { onset: 1, duration: 2, text: "Lead off", signals: [0] },
    { onset: 2, text: "Marker 5" },
  ])
})

test("dump lists records and what was skipped", async () => {
  const { structure } = await Datex.dump(Buffer.concat([second(0, 0), Buffer.from([1, 2, 0x7e])]))
  expect(structure).toMatchObject([
    { name: "record", offset: 1, length: 97 },
    { name: "skipped", offset: 99 },
  ])
})

test("frames of any content give a valid recording or a tagged error", async () => {
  const subrecord = fc.oneof(
    fc.tuple(fc.nat(40), fc.uint8Array({ maxLength: 300, size: "max" })),
    fc.tuple(fc.nat(40), fc.array(sample), fc.nat(15)).map(([type, values, status]) => wave(type, values, status)),
  )
  const anyFrame = fc.tuple(
    fc.nat(2),
    fc.nat(3),
    fc.integer({ min: -9, max: 9 }),
    fc.array(subrecord, { maxLength: 4 }),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(anyFrame), async (frames) => {
      const bytes = Buffer.concat(frames.map((each) => frame(...each)))
      const outcome = await Promise.resolve(bytes)
        .then(Datex.decode)
        .catch((error) => error)
      expect(isBiowaveError(outcome) || Schema.is(RecordingData)(outcome)).toBe(true)
    }),
  )
})
