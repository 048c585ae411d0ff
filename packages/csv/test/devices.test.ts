import { describe, expect, test } from "vitest"
import { decode, detected, lines, refusalOf } from "./tables.js"

const NOON = Date.UTC(2024, 2, 15, 12)
const dated = (ms) => new Date(NOON + ms).toISOString().slice(0, -1).replace("T", " ")
/** The milliseconds at which a row arrives, in packets of 100 at 250 Hz. */
const arrival = (at) => Math.floor(at / 100) * 400
const whole = (count) => [{ onset: 0, count }]

describe("a rate above the table", () => {
  const openBci = (time) =>
    lines(
      "%OpenBCI Raw EXG Data\n%Sample Rate = 250 Hz\nEXG Channel 0, Timestamp, Marker Channel, Timestamp (Formatted)",
      3000,
      (at) => `${at}, ${((NOON + time(at)) / 1e12).toFixed(15)}E9, ${at === 150 ? 3 : "0.0"}, ${dated(time(at))}`,
    )

  test("times the rows that a computer stamped as they arrived", () => {
    expect(decode(openBci((at) => arrival(at) + (at % 100) * 0.02))).toMatchObject({
      header: { start: "2024-03-15T12:00:00", utcOffset: 0 },
      signals: [{ label: "EXG Channel 0", sampleRate: 250, segments: whole(3000) }],
      annotations: [{ onset: 0.6, text: "3" }],
      faults: ["csv/jitter"],
    })
  })

  test("keeps a pause as a gap", () => {
    const [{ segments }] = decode(openBci((at) => at * 4 - (at % 2) * 4 + (at >= 2500 ? 60000 : 0))).signals
    expect(segments).toMatchObject([
      { onset: 0, count: 2500 },
      { onset: expect.closeTo(70, 1), count: 500 },
    ])
  })

  test("keeps a short gap in times that were only rounded", () => {
    const time = (at) => (at / 250 + (at < 500 ? 0 : 0.5)).toFixed(2)
    const text = lines("Sample rate: 250 Hz\ntime [s],a", 1000, (at) => `${time(at)},1`)
    expect(decode(text).signals[0]).toMatchObject({
      sampleRate: 250,
      segments: [{ count: 500 }, { onset: expect.closeTo(2.5, 1), count: 500 }],
    })
  })

  test("gives way to times that contradict it, with a warning", () => {
    const text = lines("Sample rate: 500 Hz\ntime [s],a", 50, (at) => `${at / 100},1`)
    expect(decode(text)).toMatchObject({ signals: [{ sampleRate: 100 }], faults: ["csv/stated-rate"] })
  })

  test("gives the unit of the times", () => {
    const text = lines("Sample rate: 250 Hz\ntime,a", 50, (at) => `${at * 4},1`)
    expect(decode(text)).toMatchObject({ signals: [{ sampleRate: 250 }], faults: [] })
  })
})

test.each([
  [
    "OpenBCI without headings",
    "%OpenBCI Raw EEG Data\n%Sample Rate = 250.0 Hz\n%Other Columns = EEG in microvolts, then Aux",
    (at) => `${at}, 1.5, ${dated(arrival(at)).slice(11)}`,
    [{ label: "1", sampleRate: 250 }, { label: "2" }],
  ],
  [
    "Emotiv TestBench",
    "title:rest, recorded:15.03.24 12.00.00, sampling:128, subject:1, labels:COUNTER AF3 MARKER, chan:3, units:emotiv",
    (at) => `${at}, 4200.5, 0`,
    [{ label: "COUNTER" }, { label: "AF3", sampleRate: 128 }],
  ],
  [
    "a watch's ECG",
    'Classification,Sinus Rhythm\nDevice,"Watch5,4"\nSample Rate,512 hertz\n\nLead,Lead I\nUnit,µV\n',
    (at) => `${at}.5`,
    [{ label: "Lead I", unit: "µV", sampleRate: 512 }],
  ],
  [
    "PhysioNet with dates",
    "'Time and date','II'\n'hh:mm:ss.mmm dd/mm/yyyy','mV'",
    (at) => `'[${dated(at * 8).slice(11)} 04/05/2004]',0.5`,
    [{ label: "II", unit: "mV", sampleRate: 125 }],
  ],
  [
    "PhysioNet with sample numbers",
    "'sample interval','MLII'\n'0.00277778 sec','mV'",
    (at) => `${at},0.5`,
    [{ label: "MLII", sampleRate: 360 }],
  ],
  [
    "LabChart",
    "Interval=\t0.001 s\nChannelTitle=\tECG\tFinger pulse\nRange=\t10.000 mV\t2.000 V",
    (at) => `${at / 1000}\t0.5\t0.25`,
    [{ label: "ECG", sampleRate: 1000 }, { label: "Finger pulse" }],
  ],
  ["OpenViBE", "Time:512Hz,Cz,Event Id", (at) => `${at / 512},0.5,`, [{ label: "Cz", sampleRate: 512 }]],
  [
    "Mind Monitor",
    "TimeStamp,RAW_TP9,Elements",
    (at) => `${dated(Math.floor(at / 10) * 50)},800.5,`,
    [{ label: "RAW_TP9", sampleRate: 200 }],
  ],
  [
    "a time span of pandas",
    "time,ecg_mV",
    (at) => `0 days 00:00:${(at / 500).toFixed(6).padStart(9, "0")},0.5`,
    [{ label: "ecg_mV", unit: "mV", sampleRate: 500 }],
  ],
])("the layout of %s is detected and read", (_, top, row, signals) => {
  const text = lines(top, 1000, row)
  expect(detected(text)).toBe("possible")
  expect(decode(text)).toMatchObject({
    signals: signals.map((signal) => ({ ...signal, segments: whole(1000) })),
    annotations: [],
  })
})

describe("times without a unit", () => {
  const table = (label, step) => lines(`Time\t${label}`, 300, (at) => `${(at * step).toFixed(4)}\t1`)

  test.each([
    ["Fp1", 1000 / 256, 256],
    ["Fp1", 1000 / 1024, 1024],
    ["Fp1", 0.5, 2],
    ["HR", 2.5, 0.4],
  ])("under %s in steps of %d are flagged", (label, step, sampleRate) => {
    expect(decode(table(label, step))).toMatchObject({ signals: [{ sampleRate }], faults: ["csv/time-unit"] })
  })

  test("are seconds when the option says so", () => {
    expect(decode(table("Fp1", 4), { timeUnit: "s" })).toMatchObject({ signals: [{ sampleRate: 0.25 }], faults: [] })
  })
})

test("a computer's timestamps may step back a little, but not far", async () => {
  const table = (back) => lines("timestamps,TP9", 600, (at) => `${NOON + at * 4 - (at === 300 ? back : 0)},${at}`)
  const { signals, faults } = decode(table(6))
  expect([signals[0].sampleRate, signals[0].values[300], faults[0]]).toEqual([250, 300, "csv/stamp-order"])
  expect(await refusalOf(table(900))).toMatchObject({ rule: "csv/time-order" })
})

test("timestamps in whole seconds give the exact rate", () => {
  const text = lines("Timestamp,ECG", 3000, (at) => `${dated(123 + at * 4).slice(0, -4)},1`)
  expect(decode(text).signals[0].sampleRate).toBe(250)
})

test("a second column of times gives the start, and no annotations", () => {
  const text = lines("Phone timestamp;timestamp [ms];ecg [uV]", 50, (at) => `${dated(at * 8)};${at * 8};1`)
  expect(decode(text)).toMatchObject({
    header: { start: "2024-03-15T12:00:00" },
    signals: [{ sampleRate: 125 }],
    annotations: [],
  })
})
