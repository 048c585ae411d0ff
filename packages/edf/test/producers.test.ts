import { Bdf, Edf } from "@biowave/edf"
import { expect, test } from "vitest"
import { eeg, literalFile, plusFile, stamp } from "./literal.js"

const rulesOf = async (bytes) => (await Edf.validate(bytes)).diagnostics.map(({ rule }) => rule)
const firstSignal = (bytes) => Edf.decode(bytes).header.signals[0]
const followedBy = (bytes, more) => new Uint8Array([...bytes, ...more])

test("Nihon Kohden's events inside the time-keeping list get their own onsets", async () => {
  const file = plusFile([stamp("+0"), "+1.000000\x14\x14+3.140000\x14A1+A2 OFF\x14+3.5\x14Move\x14\0"])
  expect(Edf.decode(file).annotations).toEqual([
    { onset: 3.14, text: "A1+A2 OFF" },
    { onset: 3.5, text: "Move" },
  ])
  expect(await rulesOf(file)).toEqual(["edf/onset-as-text"])
})

test("a text that looks like an onset stays a text in a list of its own", () => {
  const file = plusFile([`${stamp("+0")}+0\x14+0.500000\x14Move\x14\0`])
  expect(Edf.decode(file).annotations.map(({ text }) => text)).toEqual(["+0.500000", "Move"])
})

test.each([
  ["zeros after EDF", literalFile(), 0],
  ["bytes without a stamp after EDF+", plusFile([stamp("+0"), stamp("+1")]), 65],
])("%s are not taken for records", async (_, file, byte) => {
  const padded = followedBy(file, new Uint8Array(200).fill(byte))
  expect([...Edf.decode(padded).samples[0]]).toEqual([1, 2, 3, 4])
  expect(await rulesOf(padded)).toEqual(["edf/partial-record"])
})

test("records after a stale count are read, even past a blank one", () => {
  const file = literalFile({ records: [[[1, 2]], [[0, 0]], [[3, 4]]], recordCount: 1 })
  expect([...Edf.decode(file).samples[0]]).toEqual([1, 2, 0, 0, 3, 4])
})

test("a rounded record duration makes no gaps, and a real gap stays one", () => {
  const file = (gap) =>
    plusFile(
      Array.from({ length: 6000 }, (_, at) => stamp(`+${(at / 3 + (at < 4500 ? 0 : gap)).toFixed(6)}`)),
      { duration: "0.333333" },
    )
  expect(firstSignal(file(0)).segments).toEqual([{ onset: 0, count: 12000 }])
  expect(firstSignal(file(0.1)).segments.map(({ onset }) => onset)).toEqual([0, 1500.1])
})

test("stamps rounded to milliseconds make no gaps", () => {
  const stamps = Array.from({ length: 32 }, (_, at) => stamp(`+${(at / 256 + (at < 16 ? 0 : 1)).toFixed(3)}`))
  const file = plusFile(stamps, { duration: ".0039062", reserved: "EDF+D" })
  expect(firstSignal(file).segments.map(({ count }) => count)).toEqual([32, 32])
})

test.each(["\x83\xcaV", "\xa6\xccV", "\xe6V"])("the unit bytes %j are microvolts", (unit) => {
  expect(firstSignal(literalFile({ signals: [{ ...eeg, unit }] })).unit).toBe("µV")
})

test.each([
  ["20200325", "101112", "2020-03-25T10:11:12"],
  ["03.25.20", "10:11", "2020-03-25T10:11:00"],
  ["250320", "10.11.12", "2020-03-25T10:11:12"],
])("the date %s and time %s are read, and reported", async (date, time, start) => {
  const file = literalFile({ date, time, recording: "" })
  expect(Edf.decode(file).header.start).toBe(start)
  expect(await rulesOf(file)).toContain("edf/start-date")
})

const statusFile = (values) => {
  const limits = {
    digitalMinimum: -8388608,
    digitalMaximum: 8388607,
    physicalMinimum: -8388608,
    physicalMaximum: 8388607,
  }
  const signals = [{ label: "Status", samplesPerRecord: values.length, ...limits }]
  return Bdf.decode(
    literalFile({ version: "ÿBIOSEMI", reserved: "24BIT", sampleBytes: 3, signals, records: [[values]] }),
  )
}

test("trigger codes survive the way from BDF to EDF", () => {
  const copy = Edf.encode(statusFile([0x1c0000, 0x1c0004, 0x1c0000, 0x1c00ff]))
  expect(Edf.decode(copy, { triggers: true }).annotations.map(({ text }) => text)).toEqual(["4", "255"])
})

test("a Status signal that cannot keep its codes is a data loss", () => {
  expect(() => Edf.encode(statusFile([0x1c0001, 0x1c9000]))).toThrow(/would lose data.*Status/)
  expect(() => Edf.encode(statusFile([0x1c00ff, 0x1d00ff]))).toThrow(/trigger codes change/)
})
