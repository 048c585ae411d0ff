import { ScpEcg } from "@biowave/scp-ecg"
import { describe, expect, test } from "vitest"
import {
  encode,
  fields,
  file,
  leads,
  longTerm,
  physical,
  positions,
  refusedFor,
  rulesOf,
  u16,
  u32,
  valuesOf,
  waveform,
} from "../files.js"

const SUBTRACTED = { flags: 1 }
const beat = waveform([u16(10, 100, 20)], { multiplier: 3000 })

describe("reference beat subtraction", () => {
  const sections = {
    3: leads([1], 8, SUBTRACTED),
    4: positions([
      [0, 2, 3, 4],
      [1, 0, 6, 0],
      [0, 7, 8, 8],
    ]),
    5: beat,
    6: waveform([u16(1, 1, 1, 1, 1, 1, 1, 1)], { multiplier: 2000 }),
  }

  test("adds the beat at each fiducial of type 0, each part by its own multiplier", async () => {
    const data = ScpEcg.decode(file(sections))
    expect(physical(data)).toEqual([
      [2, 32, 302, 62, 2, 2, 32, 302],
      [30, 300, 60],
    ])
    expect(data.header.signals[1]).toMatchObject({ label: "I", derived: true, group: "REFERENCE BEAT" })
    expect(data.annotations.map(({ onset, text }) => [onset, text])).toEqual([
      [0.004, "QRS type 0"],
      [0.01, "QRS type 1"],
      [0.014, "QRS type 0"],
    ])
    expect(await rulesOf(file(sections))).toEqual([])
  })

  test("is not done without its flag", () => {
    expect(valuesOf(file({ ...sections, 3: leads([1], 8) }))[0]).toEqual(Array(8).fill(2))
  })

  test("reports a zone that leaves the beat", async () => {
    expect(await rulesOf(file({ ...sections, 4: positions([[0, 1, 3, 4]]) }))).toEqual(["zone"])
  })

  test.each([4, 5])("is refused without section %i", async (id) => {
    await expect(ScpEcg.open(file({ ...sections, [id]: undefined }))).rejects.toMatchObject(
      refusedFor("missing-section"),
    )
  })
})

describe("bimodal data", () => {
  const bimodal = (count, area, values, interval = 8000) =>
    file({
      3: leads([1], count),
      4: positions([[1, 0, area[0], 0]], [area]),
      5: beat,
      6: waveform([u16(...values)], { interval, bimodal: 1 }),
    })

  test("keep the protected samples, and run through the centres of the groups between", () => {
    const data = ScpEcg.decode(bimodal(14, [9, 10], [0, 80, 130, 500, 0]))
    expect(physical(data)[0]).toEqual([0, 0, 10, 30, 50, 70, 90, 110, 130, 500, 300, 100, 0, 0])
    expect(data.header.signals[0].sampleRate).toBe(500)
  })

  test("tell from the number of values how a gap's remainder is stored", () => {
    expect(valuesOf(bimodal(7, [7, 7], [5, 5, 9, 70]))[0]).toEqual([5, 5, 5, 5, 5, 9, 70])
    expect(valuesOf(bimodal(7, [7, 7], [5, 5, 65]))[0]).toEqual([5, 5, 5, 5, 5, 25, 65])
  })

  test("are refused when they do not fit their layout", async () => {
    await expect(ScpEcg.open(bimodal(4e9, [9, 10], [1, 2]))).rejects.toMatchObject({ _tag: "LimitError" })
    await expect(ScpEcg.open(bimodal(14, [9, 10], [1, 2]))).rejects.toMatchObject(refusedFor("sample-count"))
    await expect(ScpEcg.open(bimodal(14, [9, 10], [1, 2], 5000))).rejects.toMatchObject(refusedFor("interval"))
  })
})

test("limb leads are derived exactly, and only on request", () => {
  const bytes = file({ 3: leads([1, 2], 1), 6: waveform([u16(3), u16(8)], { multiplier: 5000 }) })
  expect(valuesOf(bytes)).toHaveLength(2)
  const data = ScpEcg.decode(bytes, { deriveLimbLeads: true })
  expect(data.header.signals.map(({ label }) => label)).toEqual(["I", "II", "III", "aVR", "aVL", "aVF"])
  expect(physical(data).flat()).toEqual([15, 40, 25, -27.5, -5, 32.5])
  expect(physical(ScpEcg.decode(encode(data).bytes))).toEqual(physical(data))
})

test("leads that were recorded in turn keep their times", () => {
  const { header } = ScpEcg.decode(
    file({ 3: [2, 8, ...u32(1, 2), 1, ...u32(3, 4), 3], 6: waveform([u16(1, 2), u16(3, 4)]) }),
  )
  expect(header.signals.map(({ segments }) => segments)).toEqual([
    [{ onset: 0, count: 2 }],
    [{ onset: 0.004, count: 2 }],
  ])
})

test.each([
  ["samples numbered from 0", { 3: leads([1], 3, { first: 0 }) }, "first-sample"],
  ["more samples declared than stored", { 3: leads([1], 4e9) }, "sample-count"],
  ["a subtraction flag with nothing to add", { 3: leads([1], 3, SUBTRACTED) }, "missing-section"],
  ["a multiplier of 0", { 6: waveform([u16(1, 2, 3)], { multiplier: 0 }) }, "multiplier"],
  ["surplus data", { 6: waveform([u16(1, 2, 3, 4, 5, 6)]) }, "surplus-data"],
  ["a broken reference beat", { 5: waveform([u16(1)], { interval: 0 }) }, "interval"],
])("%s opens with a diagnostic", async (_, sections, rule) => {
  expect(valuesOf(file(sections))).toEqual([[1, 2, 3]])
  expect(await rulesOf(file(sections))).toEqual([rule])
})

test("a multiplier of 0 leaves the unit unknown", () => {
  expect(ScpEcg.decode(file({ 6: waveform([u16(1, 2, 3)], { multiplier: 0 }) })).header.signals[0].unit).toBe("")
})

test("a reference beat without its byte counts is found from its length", async () => {
  const bytes = file({ 4: positions([]), 5: [...u16(1000, 2000), 0, 0, ...u16(7, 8, 9)] })
  expect(valuesOf(bytes)[1]).toEqual([7, 8, 9])
  expect(await rulesOf(bytes)).toEqual(["byte-counts"])
})

test("the Heal Force PC-80B's words lose their flags, which mark beats", async () => {
  const bytes = file(
    { 1: undefined, 2: [...u16(1, 1), 0, 16, 1, ...u16(0), ...u32(0x800)], 6: waveform([u16(0x0801, 0x87ff, 0x4800)]) },
    13,
  )
  expect(valuesOf(bytes)).toEqual([[1, -1, 0]])
  expect(ScpEcg.decode(bytes).annotations).toMatchObject([{ onset: 0.002, text: "QRS type 0" }])
  expect(await rulesOf(bytes)).toContain("vendor-samples")
})

test.each([
  ["samples without leads", { 3: undefined }, "missing-section"],
  ["an interval of 0", { 6: waveform([u16(1)], { interval: 0 }) }, "interval"],
  ["an unknown coding", { 6: waveform([u16(1)], { differences: 3 }) }, "coding"],
  ["a last sample before the first", { 3: leads([1], 2, { first: 5 }) }, "lead-range"],
])("%s is refused by name", async (_, sections, rule) => {
  await expect(ScpEcg.open(file(sections))).rejects.toMatchObject(refusedFor(rule))
})

describe("version 3", () => {
  const sections = { 1: fields([0, ...u16(5), 0x5a, 0x6f, 0xc3, 0xab, 0]), 3: undefined, 6: undefined, 15: [1, 2] }

  test("has UTF-8 text and interleaved samples in section 12, and keeps the later sections", () => {
    const data = ScpEcg.decode(file({ ...sections, 12: longTerm([2, 0, 0, 0xff, 0xff, 0xff, 0, 0, 1, 4, 0, 0]) }, 30))
    expect(physical(data)).toEqual([
      [1, 32768],
      [-2, 8],
    ])
    expect(data.header.signals[1]).toMatchObject({ label: "II", sampleRate: 200, segments: [{ onset: 2, count: 2 }] })
    expect(data.header.patient.name).toBe("Zoë")
    expect([...data.header.attributes.find(({ tag }) => tag === "00091004").values.slice(16)]).toEqual([1, 2])
  })

  test("is refused when section 12 has another layout", async () => {
    await expect(ScpEcg.open(file({ ...sections, 12: longTerm([1, 2]) }, 30))).rejects.toMatchObject(
      refusedFor("unsupported"),
    )
  })
})

test.each([
  ["one code of 16 literal bits", [...u16(1, 1), 0, 16, 1, ...u16(0), ...u32(0)]],
  ["the default table", u16(19999)],
])("plain words are read as such although section 2 declares %s", async (_, tables) => {
  const values = Array.from({ length: 100 }, (_, at) => Math.round(300 * Math.sin(at / 9)))
  const bytes = file({ 2: tables, 3: leads([1], 100), 6: waveform([u16(...values.map((value) => value & 0xffff))]) })
  expect(valuesOf(bytes)).toEqual([values])
  expect(await rulesOf(bytes)).toContain("vendor-samples")
})
