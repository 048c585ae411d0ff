import { fromData, slice } from "@biowave/core"
import { decodeScpEcgRecord, ScpEcg } from "@biowave/scp-ecg"
import { expect, test } from "vitest"
import {
  encode,
  fields,
  file,
  lead,
  leads,
  recordingOf,
  rulesOf,
  statements,
  text,
  u16,
  u32,
  waveform,
} from "../files.js"

const ABSENT = 19999
const UNKNOWN = 29999
const beats = [...u16(0, 0, 2), ...u16(0), ...u32(0, 11, 0), ...u16(1), ...u32(0, 61, 0), ...u32(0, 0, 0, 0)]
const global = [
  ...[2, 1, ...u16(800, UNKNOWN)],
  ...u16(ABSENT, ABSENT, 200, 296, 600, 999, -30, 45),
  ...u16(UNKNOWN, UNKNOWN, 190, 330, 29998, UNKNOWN, UNKNOWN, UNKNOWN),
  ...[...u16(110, -1500), 2, 1, ...u16(2, 400)],
  ...[...u16(2), 0, 1, ...u16(75, 0, 447), 1, ...u16(9), 0, 5, 1, 2, 3, 4, 1, 255, 0, 0xaa, 0xbb],
]
const perLead = [...u16(2, 0), ...u16(1, 8, ABSENT, 29998, 94, 402), ...u16(61, 6, UNKNOWN, UNKNOWN, 90)]
const bytes = file({
  3: leads([1], 100),
  4: beats,
  6: waveform([Array(200).fill(0)]),
  7: global,
  8: statements([text("Paced rhythm"), text(""), text("Abnormal ECG")]),
  10: perLead,
  11: statements([
    [1, ...text("AFIB"), ...text("PR")],
    [3, ...text("1+2")],
  ]),
})
const summary = (measurements) =>
  Object.fromEntries(measurements.map(({ name, value, unit }) => [name, `${value} ${unit}`]))

test("measurements are named, and special values never surface", async () => {
  const { measurements } = ScpEcg.decode(bytes)
  expect(summary(measurements)).toEqual({
    "RR interval": "800 ms",
    "Heart rate": "75 /min",
    "QTc interval": "447 ms",
    "QRS onset": "200 ms",
    "QRS offset": "296 ms",
    "T offset": "600 ms",
    "QRS axis": "-30 deg",
    "T axis": "45 deg",
    "QRS onset, beat type 1": "190 ms",
    "QRS offset, beat type 1": "330 ms",
    "QRS duration": "96 ms",
    "QT interval": "400 ms",
    "QRS duration, lead I": "94 ms",
    "QT interval, lead I": "402 ms",
    "QRS duration, lead III": "90 ms",
    "Pacemaker spike amplitude": "-1500 uV",
    "Pacemaker spike width": "400 us",
  })
  const named = (name) => measurements.find((each) => each.name === name)
  expect(named("QT interval").code).toMatchObject({ scheme: "SCPECG", value: "5.13.5-11" })
  expect(named("QT interval, lead I")).toMatchObject({ signals: [0], code: { scheme: "MDC", value: "2:8192" } })
  expect(named("QTc interval").status).toBe("Bazett")
  expect(await rulesOf(bytes)).toEqual([])
})

test("statements, beats and spikes are annotations", () => {
  expect(ScpEcg.decode(bytes).annotations.map(({ onset, text }) => [onset, text])).toEqual([
    [0, "Paced rhythm"],
    [0, "Abnormal ECG"],
    [0, "AFIB PR"],
    [0, "1+2"],
    [0.02, "QRS type 0"],
    [0.11, "Pacemaker spike"],
    [0.12, "QRS type 1"],
  ])
  expect(ScpEcg.decode(bytes).annotations[0].duration).toBe(0.2)
})

test("a copy keeps special values, tagged fields, vendor data and coded statements", () => {
  const copy = encode(ScpEcg.decode(bytes))
  const [before, after] = [bytes, copy.bytes].map(decodeScpEcgRecord)
  expect(copy.losses).toEqual([])
  expect(after.globalMeasurements).toEqual(before.globalMeasurements)
  expect(after.leadMeasurements.leads[0].values.slice(0, 5)).toEqual([ABSENT, 29998, 94, 402, UNKNOWN])
  expect(after.sections.at(-1).data).toEqual(before.sections.at(-1).data)
})

test("a slice renumbers the beats that sections 4 and 7 refer to", async () => {
  const data = await slice(fromData(ScpEcg.decode(bytes)), { start: 0.1 }).readAll()
  const { beatPositions, globalMeasurements } = decodeScpEcgRecord(encode(data).bytes)
  expect(beatPositions.zones).toMatchObject([{ type: 1, fiducial: 11 }])
  expect(globalMeasurements).toMatchObject({
    qrsTypes: [1],
    spikes: [{ milliseconds: 10, triggeredQrs: 1, amplitude: -1500 }],
  })
  expect(summary(ScpEcg.decode(encode(data).bytes).measurements)).toEqual(summary(data.measurements))
})

test("one block for each QRS is about single beats", () => {
  const block = (onset) => u16(UNKNOWN, UNKNOWN, onset, ...Array(5).fill(UNKNOWN))
  const data = ScpEcg.decode(file({ 4: beats, 7: [3, 0, ...u16(0, 0), ...[200, 201, 202].flatMap(block)] }))
  expect(data.measurements.at(-1)).toEqual({ name: "QRS onset, beat 2", value: 202, unit: "ms", onset: 0.12 })
  expect(encode(data).losses).toEqual([])
})

test("measurements from elsewhere are known by code or name, in any unit", () => {
  const measurements = [
    { name: "qt interval", value: 0.41, unit: "s" },
    { name: "Herzfrequenz", value: 61, unit: "bpm", code: { scheme: "LN", value: "8867-4" } },
    { name: "R amplitude", value: 1.25, unit: "mV", signals: [1] },
    { name: "SpO2", value: 97, unit: "%" },
  ]
  const written = encode(recordingOf([lead("I", [1]), lead("V5", [1])], { measurements }))
  expect(summary(ScpEcg.decode(written.bytes).measurements)).toEqual({
    "QT interval": "410 ms",
    "Heart rate": "61 /min",
    "R amplitude, lead V5": "1250 uV",
  })
  expect(written.losses.map(({ path }) => path)).toContain("measurements")
})

test("a vendor's numbers in place of the QRS list are no heart rate", async () => {
  const old = file({ 4: beats, 7: [0, 0, ...u16(800, 0), ...u16(3, 1, 2, 3, 4, 5, 6, 7)] }, 10)
  expect(summary(ScpEcg.decode(old).measurements)).toEqual({ "RR interval": "800 ms" })
  expect(await rulesOf(old)).toEqual(["measurement-layout"])
})

test("Esaote's late number of spikes does not shift the intervals", () => {
  const section1 = fields([], { version: 11, maker: 16, texts: ["", "", "", "", ""] })
  expect(summary(ScpEcg.decode(file({ 1: section1, 7: [0, 0, 0, ...u16(800, 0)] }, 11)).measurements)).toEqual({
    "RR interval": "800 ms",
  })
})

test("HES's line codes are no part of a statement", () => {
  const report = file({ 8: statements(["", "TTReport", "NN", "RRSinus rhythm"].map(text), 0) })
  expect(ScpEcg.decode(report).annotations.map(({ text }) => text)).toEqual(["Report", "Sinus rhythm"])
})
