import { checkWindow } from "@biowave/core/testing"
import { Fef } from "@biowave/fef"
import { expect, test } from "vitest"
import { encodeBer } from "../src/ber/encode.js"
import { Scale } from "../src/schema/sample-array.js"
import {
  archiveOf,
  at,
  block,
  fileOf,
  fraction,
  fullArchive,
  hex,
  onePhase,
  phase,
  scale,
  wave,
} from "./support/archives.js"
import { definite, indefinite, respell } from "./support/respell.js"

async function signalsOf(bytes) {
  const recording = await Fef.open(bytes)
  const values = await recording.readSignals()
  await checkWindow(recording, { start: 0.5, end: 20.75 })
  return recording.header.signals.map((signal, index) => ({ ...signal, values: [...values[index]] }))
}

test("demographics, provider and device fill the typed fields", () => {
  expect(Fef.decode(fileOf(fullArchive)).header).toMatchObject({
    start: "2024-03-01T08:00:00",
    patient: { id: "P9", name: "Vega^Inés", sex: "female", birthDate: "1980-02-29", weight: 61.5, height: 170 },
    equipment: { manufacturer: "Acme", model: "M1", serialNumber: "SN-7", software: "2.1" },
    study: { id: "T1", description: "Tilt", institution: "Ward 3" },
    signals: [
      {
        label: "II",
        unit: "mV",
        sampleRate: 2,
        code: { value: "2:258" },
        transducer: "Ag/AgCl",
        filters: { highPass: 0.5 },
      },
      { label: "Beat" },
    ],
  })
})

test("numerics are measurements", () => {
  expect(Fef.decode(fileOf(fullArchive)).measurements).toMatchObject([
    { name: "HR", value: 61.5, unit: "bpm", onset: 1, signals: [0], status: "questionable, validated-data" },
    { name: "HR (18949)", value: 120, unit: "mmHg", onset: 2, code: { scheme: "MDC", value: "2:18949" } },
    { name: "HR", value: Number.NaN, status: "not-available" },
  ])
})

test("markers, enumerations, alerts and attribute changes are annotations", () => {
  const { annotations } = Fef.decode(fileOf(fullArchive))
  expect(annotations.map(({ onset, text, code, signals }) => [onset, text, code?.value, signals])).toEqual([
    [0.5, "Marker 9", "2:9", [1]],
    [1, "Sinus", undefined, undefined],
    [2, "Rhythm: 16402", "2:16402", undefined],
    [3, "Rhythm: 16402", "2:16402", undefined],
    [4, "Rhythm: bits 0 31, Rhythm", undefined, undefined],
    [5, "HR high", "3:40", [0]],
    [6, "Attribute 2321 changed", undefined, [0]],
  ])
})

test.each([definite, indefinite])("segmented blocks and %o lengths change nothing", async (close) => {
  const bytes = fileOf(fullArchive)
  expect(Fef.decode(respell(bytes, close))).toEqual(Fef.decode(bytes))
  expect(await signalsOf(respell(bytes, close))).toEqual(await signalsOf(bytes))
})

test("phases are segments, and the data sections of one phase join", async () => {
  const later = phase(12, 20, { realTimeArrays: [wave(21, "A")] }, { realTimeArrays: [block([21], [5, 6])] })
  const sections = [
    [1, 2],
    [3, 4],
  ].map((values) => ({ realTimeArrays: [block([20], values)] }))
  const first = phase(10, 0, { realTimeArrays: [wave(20, "A")] }, ...sections)
  for (const phases of [
    [first, later],
    [later, first],
  ]) {
    expect(await signalsOf(fileOf(archiveOf(phases)))).toMatchObject([
      {
        values: [1, 2, 3, 4, 5, 6],
        segments: [
          { onset: 0, count: 4 },
          { onset: 20, count: 2 },
        ],
      },
    ])
  }
})

test("signals that share a subblock follow each other in the order of their handles' list", async () => {
  const slow = wave(21, "B", { storage: { size: 8, dataType: 0, arraySize: 0 }, samplePeriod: fraction(1, 1) })
  const shared = block([21, 20], [], { subblockCount: 2, subblockSize: 5, data: hex("ff 0001 fffe  07 0003 0004") })
  const bytes = fileOf(
    archiveOf([phase(10, 0, { realTimeArrays: [wave(20, "A"), slow] }, { realTimeArrays: [shared] })]),
    false,
  )
  expect(await signalsOf(bytes)).toMatchObject([{ values: [1, -2, 3, 4] }, { values: [255, 7], sampleRate: 1 }])
})

test("bits beyond the significant ones are dropped when the flag says that they are in use", async () => {
  const storage = { size: 16, significantBits: 12, dataType: 1, flags: [3], arraySize: 2 }
  const bytes = onePhase(
    { realTimeArrays: [wave(20, "A", { storage, scale: scale(2) })] },
    { realTimeArrays: [block([20], [0x7001, 0x0fff])] },
  )
  expect(await signalsOf(bytes)).toMatchObject([{ values: [2, -2] }])
})

test("a change of scale is followed from its time on", async () => {
  const change = { time: { absolute: at(1) }, section: 20, attribute: 2416, value: encodeBer(Scale, scale(10)) }
  const bytes = onePhase(
    { realTimeArrays: [wave(20, "A")] },
    { realTimeArrays: [block([20], [1, 2, 3, 4])], attributeChanges: [change] },
  )
  const expected = [
    { label: "A", values: [1, 2] },
    { label: "A", values: [30, 40], segments: [{ onset: 1, count: 2 }] },
  ]
  expect(await signalsOf(bytes)).toMatchObject(expected)
  expect(await signalsOf(Fef.encode(Fef.decode(bytes)))).toMatchObject(expected)
})

test("a change of unit holds for later values only", () => {
  const numerics = [0, 2].map((seconds) => ({
    metric: 20,
    observed: { single: { value: 9 } },
    time: { absolute: at(seconds) },
  }))
  const change = { time: { absolute: at(1) }, section: 20, attribute: 2454, value: hex("02 02 0f03") }
  const described = { numerics: [{ handle: 20, device: 5, type: 1, unitCode: 3872, unitLabel: "mmHg" }] }
  const { measurements } = Fef.decode(onePhase(described, { numerics, attributeChanges: [change] }))
  expect(measurements.map(({ unit }) => unit)).toEqual(["mmHg", "kPa"])
})

test("snippets that are shorter than their subblocks lie apart", async () => {
  const bytes = onePhase(
    { timeArrays: [wave(20, "A")] },
    { timeArrays: [block([20], [1, 2, 3, 4], { subblockLength: fraction(3, 1) })] },
  )
  expect(await signalsOf(bytes)).toMatchObject([
    {
      segments: [
        { onset: 0, count: 2 },
        { onset: 3, count: 2 },
      ],
    },
  ])
})

test("a distribution is a derived signal with a segment for each, and a copy keeps it one", async () => {
  const spectrum = wave(20, "Spectrum", { samplePeriod: undefined, xRange: { first: 0, last: 30 }, xUnitCode: 2496 })
  const bytes = onePhase(
    { distributions: [spectrum] },
    { distributions: [block([20], [1, 2, 3, 4], { subblockLength: fraction(4, 1) })] },
  )
  const signals = await signalsOf(bytes)
  expect(signals).toMatchObject([
    {
      derived: true,
      values: [1, 2, 3, 4],
      segments: [
        { onset: 0, count: 2 },
        { onset: 4, count: 2 },
      ],
    },
  ])
  expect(await signalsOf(Fef.encode(Fef.decode(bytes)))).toEqual(signals)
})

test("dump gives each member with its place", async () => {
  const bytes = fileOf(fullArchive)
  const { structure } = await Fef.dump(bytes)
  const sex = structure[1].children
    .find(({ name }) => name === "demographics")
    .children.find(({ name }) => name === "sex")
  expect(sex.value).toBe("2 (female)")
  expect(bytes.subarray(sex.offset, sex.offset + sex.length)).toEqual(hex("5f 92 61 01 02"))
})
