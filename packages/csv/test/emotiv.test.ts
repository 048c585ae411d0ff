import fc from "fast-check"
import { expect, test } from "vitest"
import { bytesOf, decode, detected, lines } from "./tables.js"

const START = 1600000000.25

/** An export with EEG in every row and motion in every second one. */
function encode(eeg, { stamp = (at) => at / 128, marker = () => ",,", rates = "eeg_128;mot_64" } = {}) {
  const first = `title:rest, eyes open, start timestamp:${START.toFixed(6)}, headset type:EPOCX, headset serial:E1, headset firmware:720, channels:6, sampling rate:${rates}, samples:${eeg.length}   , version:2.1, `
  const row = (at) => `${(START + stamp(at)).toFixed(6)},${eeg[at]},${marker(at)},${at % 2 ? at : ""}`
  return lines(`${first}\nTimestamp,EEG.AF3,MarkerIndex,MarkerType,MarkerValueInt,MOT.AccX`, eeg.length, row)
}

const zeros = (count) => Array(count).fill(0)

test("any export reads back, each stream at its own rate", () =>
  fc.assert(
    fc.property(
      fc.array(
        fc.integer().map((value) => value / 1000 + 0),
        { minLength: 2, maxLength: 40 },
      ),
      (eeg) => {
        const { signals, faults } = decode(encode(eeg))
        const motion = [...eeg.keys()].filter((at) => at % 2)
        expect(signals).toEqual([
          { label: "EEG.AF3", unit: "uV", sampleRate: 128, segments: [{ onset: 0, count: eeg.length }], values: eeg },
          {
            label: "MOT.AccX",
            unit: "",
            sampleRate: 64,
            segments: [{ onset: 1 / 128, count: motion.length }],
            values: motion,
          },
        ])
        expect(faults).toEqual([])
      },
    ),
  ))

test("the first line gives the start and the headset", () => {
  expect(detected(encode([1]))).toBe("likely")
  expect(decode(encode([1])).header).toMatchObject({
    start: "2020-09-13T12:26:40.25",
    utcOffset: 0,
    study: { description: "rest, eyes open" },
    equipment: { manufacturer: "Emotiv", model: "EPOCX", serialNumber: "E1", software: "720" },
  })
})

test("one number is the EEG's rate, and the other streams show their own", () => {
  expect(decode(encode(zeros(200), { rates: "128" })).signals.map(({ sampleRate }) => sampleRate)).toEqual([128, 64])
})

test("a marker stays on its sample when the timestamps drift, and a pause is a gap", () => {
  const drifting = decode(
    encode(zeros(2000), { stamp: (at) => at / 128.2, marker: (at) => (at === 1920 ? "1,1,7" : ",,") }),
  )
  expect(drifting).toMatchObject({ annotations: [{ onset: 15, text: "7" }], faults: ["csv/jitter"] })
  const paused = decode(encode(zeros(8), { stamp: (at) => at / 128 + (at < 4 ? 0 : 2) }))
  expect(paused.signals.map(({ segments }) => segments.map(({ onset }) => onset))).toEqual([
    [0, 2 + 4 / 128],
    [1 / 128, 2 + 5 / 128],
  ])
})

test("timestamps that a spreadsheet rounded make no gaps, and blanks after commas change nothing", () => {
  const text = encode(zeros(400), { stamp: (at) => Math.round(at / 128) })
  expect(decode(text).signals[0].segments).toEqual([{ onset: 0, count: 400 }])
  expect(decode(text.replaceAll(",", ", ")).signals).toEqual(decode(text).signals)
})

test("the JSON beside it gives texts, durations and markers that found no row", () => {
  const cells = { 32: "1,2,3", 64: "2,1,9", 96: "-1,2,3" }
  const csv = { name: "rest.md.pm.csv", bytes: bytesOf(encode(zeros(128), { marker: (at) => cells[at] ?? ",," })) }
  const at = (seconds) => `2020-09-13T14:26:${seconds}+02:00`
  const Markers = [
    { index: 1, label: "eyes closed", value: 3, type: "interval", startDatetime: at(40.5), endDatetime: at(41.125) },
    { index: 2, label: "key", value: 9, type: "instance", startDatetime: at(40.75), endDatetime: at(40.75) },
    { index: 3, label: "tone", value: "high", type: "instance", startDatetime: at(40.75) },
  ]
  const withJson = (text) => decode([csv, { name: "rest.json", bytes: Buffer.from(`\uFEFF${text}`, "utf16le") }])
  const summary = ({ annotations }) =>
    annotations.map(({ onset, text, duration, code }) => [+onset.toFixed(5), text, duration, code.value])
  expect(summary(withJson(JSON.stringify({ Markers })))).toEqual([
    [0.25, "eyes closed", 0.625, "3"],
    [0.5, "key", undefined, "9"],
    [0.5, "tone", undefined, "high"],
  ])
  expect(summary(decode([csv]))).toEqual([
    [0.25, "3", 0.5, "3"],
    [0.5, "9", undefined, "9"],
  ])
  expect(withJson("{").faults).toEqual(["csv/marker-file"])
})

test("a marker file in a code page is flagged, and the option reads it", () => {
  const files = [
    { name: "a.csv", bytes: bytesOf(encode(zeros(4), { marker: (at) => (at === 2 ? "1,1,7" : ",,") })) },
    { name: "a.json", bytes: Buffer.from('{"Markers":[{"index":1,"label":"\xdd\xca\xc3"}]}', "latin1") },
  ]
  expect(decode(files).faults).toEqual(["csv/code-page"])
  expect(decode(files, { encoding: "windows-1251" })).toMatchObject({ annotations: [{ text: "ЭКГ" }], faults: [] })
})
