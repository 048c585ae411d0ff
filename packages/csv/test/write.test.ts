import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { diff } from "@biowave/core"
import { Csv } from "@biowave/csv"
import { describe, expect, test } from "vitest"
import { hasPythonModule, python, run, scratchFolder } from "../../../test/support/needs.js"
import { decode } from "./tables.js"

const signal = (label, unit, sampleRate, segments, rest = {}) => ({
  label,
  unit,
  sampleRate,
  segments: segments.map(([onset, count]) => ({ onset, count })),
  sampleCount: segments.reduce((sum, [, count]) => sum + count, 0),
  sampleType: "int16",
  calibration: { gain: 0.1, offset: 0 },
  attributes: [],
  ...rest,
})
const recording = (signals, samples, { annotations = [], measurements = [], ...header } = {}) => ({
  header: { patient: {}, equipment: {}, study: {}, attributes: [], signals, ...header },
  samples: samples.map((values) => Int16Array.from(values)),
  annotations,
  measurements,
})
const textOf = (bytes) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes)

const monitor = recording(
  [
    signal("ECG", "mV", 4, [
      [0, 3],
      [2, 1],
    ]),
    signal("ART", "mm[Hg]", 2, [[0, 2]], { missingRange: { min: -32768, max: -32000 } }),
  ],
  [
    [3, -7, 11, 1],
    [1200, -32767],
  ],
  {
    start: "2020-01-24T04:05:56.5",
    utcOffset: -210,
    annotations: [{ onset: 0.25, text: 'Lead "off", again', duration: 1.5, signals: [0] }],
    measurements: [
      { name: "HR", value: 61, unit: "/min", onset: 0.25, status: "active" },
      { name: "SpO2", value: Number.NaN, unit: "%", onset: 1 },
      { name: "QT", value: 400, unit: "ms" },
    ],
  },
)

test("mixed rates, gaps, NaN and events make one table", async () => {
  const losses = []
  const bytes = Csv.encode(monitor, { onLoss: (loss) => losses.push(loss) })
  expect(textOf(bytes)).toBe(
    `Time [s] since 2020-01-24T04:05:56.5-03:30,ECG [mV] @ 4 Hz,ART [mm[Hg]] @ 2 Hz,Annotation,Measurement,Value,Unit,Status,Duration [s],Signals
0,0.3,120,,,,,,,
0.25,-0.7,,"Lead ""off"", again",,,,,1.5,1
0.25,,,,HR,61,/min,active,,
0.5,1.1,NaN,,,,,,,
1,,,,SpO2,NaN,%,,,
2,0.1,,,,,,,,
,,,,QT,400,ms,,,
`,
  )
  expect(losses).toEqual([])
  expect(await diff(monitor, Csv.decode(bytes))).toEqual({ equal: true, differences: [] })
})

test("formulas stay text, and read back as they were", () => {
  const texts = ["=1+1", "+a", "-a", "@a", "\t=a", " =a", "'=a", "", "'", "a;=b", "'a", "a\r\nb "]
  const annotations = texts.map((text, onset) => ({ onset, text }))
  const bytes = Csv.encode(recording([signal("=cmd", "", 1, [])], [[]], { annotations }))
  expect(textOf(bytes)).toBe(
    `Time [s],'=cmd @ 1 Hz,Annotation\n0,,'=1+1\n1,,'+a\n2,,'-a\n3,,'@a\n4,,"'\t=a"\n5,,' =a\n6,,''=a\n7,,'\n8,,''\n9,,"a;=b"\n10,,'a\n11,,"'a\r\nb "\n`,
  )
  expect(decode(bytes)).toMatchObject({ annotations, signals: [{ label: "=cmd" }] })
})

test("the name and the options choose the dialect, and only text beyond ASCII brings a byte order mark", () => {
  const data = (unit) => recording([signal("a", unit, 2, [[0.5, 1]])], [[15]])
  expect(textOf(Csv.encode(data("uV"), { name: "a.tsv" }))).toBe("Time [s]\ta [uV] @ 2 Hz\n0.5\t1.5\n")
  expect(textOf(Csv.encode(data("µV"), { decimalMark: "," }))).toBe("\uFEFFTime [s];a [µV] @ 2 Hz\n0,5;1,5\n")
  expect(() => Csv.encode(data("uV"), { decimalMark: ",", separator: "," })).toThrow(/decimal comma/)
})

test("a table of many pieces reads back whole, and a window reads little of it", async () => {
  const values = (count) => Array.from({ length: count }, (_, at) => (at * 7) % 2001)
  const annotations = values(3000).map((value, at) => ({ onset: at / 5, text: `"two\nlines" ${value}` }))
  const signals = [
    signal("a", "", 300, [
      [0, 100000],
      [400, 40000],
    ]),
    signal("b", "", 1 / 3, [[7, 200]]),
  ]
  const data = recording(signals, [values(140000), values(200)], { annotations })
  const bytes = Csv.encode(data)
  let read = 0
  const source = {
    name: "long.csv",
    size: bytes.length,
    read: async (at, length) => {
      read += length
      return bytes.subarray(at, at + length)
    },
  }
  const opened = await Csv.open(source)
  expect(await diff(data, opened)).toEqual({ equal: true, differences: [] })
  read = 0
  expect([...(await opened.readSignal("a", { start: 100, end: 100.01 }))]).toEqual([189.6, 190.3, 191])
  expect(read).toBeLessThan(bytes.length / 10)
})

describe.skipIf(!hasPythonModule("pandas"))("pandas", () => {
  test("loads the table with no options", () => {
    const path = join(scratchFolder(), "monitor.csv")
    writeFileSync(path, Csv.encode({ ...monitor, annotations: [{ onset: 0, text: "Zoë,\n=1" }] }))
    const script = `import pandas, json, sys
t = pandas.read_csv(sys.argv[1])
print(json.dumps([t.columns[0][:8], [str(k) for k in t.dtypes[:3]], list(t.iloc[:, 1].dropna()), list(t.Annotation.dropna()), list(t.Value.dropna())]))`
    expect(JSON.parse(run(python, ["-c", script, path]))).toEqual([
      "Time [s]",
      ["float64", "float64", "float64"],
      [0.3, -0.7, 1.1, 0.1],
      ["Zoë,\n=1"],
      [61, 400],
    ])
  })
})
