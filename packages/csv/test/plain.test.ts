import { describe, expect, test } from "vitest"
import { decode, detected, lines, refusalOf } from "./tables.js"

const CLEAN = "time (s),Fp1 (µV),ECG [mV]\n0,1.5,-0.25\n0.004,2.5,1000.5\n0.008,3.5,0\n"
const segments = [{ onset: 0, count: 3 }]
const SIGNALS = [
  { label: "Fp1", unit: "µV", sampleRate: 250, segments, values: [1.5, 2.5, 3.5] },
  { label: "ECG", unit: "mV", sampleRate: 250, segments, values: [-0.25, 1000.5, 0] },
]
const withCommas = (separator) => CLEAN.replaceAll(",", separator).replaceAll(".", ",")

test.each([
  ["clean", CLEAN],
  ["a byte order mark", `\uFEFF${CLEAN}`],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["UTF-16, big-endian", Buffer.from(`\uFEFF${CLEAN}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(CLEAN, "latin1")],
  ["CR LF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["no last line end", CLEAN.trim()],
  ["pipes", CLEAN.replaceAll(",", "|")],
  ["aligned with blanks", CLEAN.replaceAll(",", "   ")],
  ["blanks after commas", CLEAN.replaceAll(",", ", ")],
  ["semicolons and decimal commas", `sep=;\n${withCommas(";")}`],
  ["tabs and decimal commas", withCommas("\t")],
  ["quoted decimal commas", withCommas('","').replace(/^.+$/gm, '"$&"')],
  ["parted thousands and a typeset minus", CLEAN.replace("1000.5", '"1,000.5"').replace("-", "−")],
  ["a title and blank rows", `Ward 3, bed 2\n\n${CLEAN.replaceAll("\n", "\n,,\n\n")}`],
  ["a separator at the end", CLEAN.replaceAll("\n", ",\n")],
  ["a row of units", CLEAN.replace(/.*/, "time,Fp1,ECG\ns,µV,mV")],
  ["the index of pandas", CLEAN.replace(/^.+$/gm, (line, at) => `${at === 0 ? "" : line.split(",")[0] * 250},${line}`)],
])("a table reads the same with %s", (_, text) => {
  expect(decode(text)).toMatchObject({ signals: SIGNALS, annotations: [], faults: [] })
  expect(detected(text)).toBe("possible")
})

test("another code page is flagged, and the option reads it", () => {
  const bytes = Buffer.from("t,\xdd\xca\xc3\n0,1\n0.5,2\n", "latin1")
  expect(decode(bytes).faults).toEqual(["csv/code-page"])
  expect(decode(bytes, { encoding: "windows-1251" })).toMatchObject({ signals: [{ label: "ЭКГ" }], faults: [] })
})

test("a column that begins empty is not the date of a full timestamp", () => {
  const text = "time,a,Marker\n15-Mar-2024 10:00:00.0,1,\n15-Mar-2024 10:00:00.5,2,blink\n"
  expect(decode(text)).toMatchObject({
    header: { start: "2024-03-15T10:00:00" },
    signals: [{ sampleRate: 2, values: [1, 2] }],
    annotations: [{ onset: 0.5, text: "blink" }],
  })
})

describe("times", () => {
  const table = (heading, time, count = 300) => lines(`${heading},a`, count, (at) => `${time(at)},${at}`)
  const twoDigits = (value) => String(value).padStart(2, "0")

  test.each([
    ["time_ms", (at) => at * 4, 250, undefined],
    ["t", (at) => (at / 256).toFixed(3), 256, undefined],
    ["t", (at) => (at / 800).toFixed(3), 800, undefined],
    ["Time [min]", (at) => at / 2, 1 / 30, undefined],
    ["Elapsed time", (at) => `0:${twoDigits(Math.floor(at / 10))}.${at % 10}`, 10, undefined],
    ["timestamp", (at) => 1700000000250 + at * 2, 500, "2023-11-14T22:13:20.25"],
    ["timestamp", (at) => 1700000000000000001n + BigInt(at) * 10000000n, 100, "2023-11-14T22:13:20.000000001"],
    ["timestamp", (at) => (45366.5 + at / 86400).toFixed(10), 1, "2024-03-15T12:00:00"],
    ["datetime", (at) => new Date(Date.UTC(2023, 11, 31, 23, 59) + at * 500).toISOString(), 2, "2023-12-31T23:59:00"],
    ["time", (at) => new Date(Date.UTC(2023, 11, 31, 23, 59) + at * 500).toISOString().slice(11, -1), 2, undefined],
    ["Zeit", (at) => `01.02.2024 10:00:${twoDigits(Math.floor(at / 10))}.${at % 10}`, 10, "2024-02-01T10:00:00"],
    ["Date,Time", (at) => `2/13/2024,1:00:${twoDigits(Math.floor(at / 10))}.${at % 10} PM`, 10, "2024-02-13T13:00:00"],
  ])("%s gives the rate and the start", (heading, time, sampleRate, start) => {
    const { signals, header, faults } = decode(table(heading, time))
    expect(signals).toMatchObject([{ label: "a", sampleRate, segments: [{ onset: 0, count: 300 }] }])
    expect([header.start, faults]).toEqual([start, []])
  })

  test("a jump, even of one sample, is a gap", () => {
    const [{ sampleRate, segments }] = decode(
      table("t", (at) => (at + (at > 99) + 500 * (at > 1999)) / 250, 3000),
    ).signals
    expect(sampleRate).toBe(250)
    expect(segments).toEqual([
      { onset: 0, count: 100 },
      { onset: 0.404, count: 1900 },
      { onset: 10.004, count: 1000 },
    ])
  })

  test("rows that are stamped by the packet keep their rate, with a warning", () => {
    const { signals, faults } = decode(table("t", (at) => Math.floor(at / 10) / 20, 3000))
    expect([signals[0].sampleRate, signals[0].segments.length, faults]).toEqual([200, 1, ["csv/jitter"]])
  })

  test("10:01 is flagged, and the option makes it hours and minutes", () => {
    const text = table("time", (at) => `10:${twoDigits(at)}`, 20)
    expect(decode(text)).toMatchObject({ signals: [{ sampleRate: 1 }], faults: ["csv/time-unit"] })
    expect(decode(text, { timeUnit: "min" })).toMatchObject({ signals: [{ sampleRate: 1 / 60 }], faults: [] })
  })

  test("whole numbers without a unit are flagged, and the option settles them", () => {
    expect(decode(table("time", (at) => at * 4)).faults).toEqual(["csv/time-unit"])
    expect(
      decode(
        table("x", (at) => at * 4),
        { timeColumn: "X", timeUnit: "ms" },
      ),
    ).toMatchObject({ signals: [{ sampleRate: 250 }], faults: [] })
  })

  test.each([
    ["csv/time-order", table("t", (at) => (at % 100) / 10), { sampleRate: 10 }],
    ["csv/irregular", table("t", (at) => at + at ** 2 / 2000), { sampleRate: 10 }],
    ["csv/time-column", "a,b\n1,2\n3,4\n", { sampleRate: 10 }],
    ["csv/date-order", "time,a\n01/02/2024 10:00:00.0,1\n01/02/2024 10:00:00.1,2\n", { dateOrder: "day-first" }],
    ["csv/decimal-mark", "time_ms\ta\n0\t1,234\n100\t2,345\n", { decimalMark: "," }],
  ])("%s names the option that opens the table", async (rule, text, options) => {
    expect(await refusalOf(text)).toMatchObject({ rule, fix: expect.stringContaining(Object.keys(options)[0]) })
    expect(decode(text, options).signals[0].sampleRate).toBe(10)
  })

  test("without a time column, the rate comes from the preamble or the option", () => {
    expect(decode("%Sample Rate = 250 Hz\nC3,C4\n1,2\n3,4\n").signals[1]).toMatchObject({
      sampleRate: 250,
      values: [2, 4],
    })
    expect(decode("1.5\n2.5\n", { sampleRate: 3, unit: "mV" }).signals).toMatchObject([
      { label: "1", unit: "mV", values: [1.5, 2.5] },
    ])
  })
})

describe("cells", () => {
  test("empty cells are NaN, unless they leave a steady slower signal", () => {
    const { signals } = decode(lines("t,a,b", 12, (at) => `${at / 4},${at === 2 ? "" : at},${at % 4 === 1 ? at : ""}`))
    expect(signals[0].values.slice(0, 4)).toEqual([0, 1, Number.NaN, 3])
    expect(signals[1]).toMatchObject({ sampleRate: 1, segments: [{ onset: 0.25, count: 3 }], values: [1, 5, 9] })
  })

  test("two rates on the union of their times come apart", () => {
    const ticks = [...Array(200).keys()].filter((at) => at % 2 === 0 || at % 5 === 0)
    const text = lines(
      "time_ms,a,b",
      ticks.length,
      (at) => `${ticks[at]},${ticks[at] % 2 ? "" : 1},${ticks[at] % 5 ? "" : 2}`,
    )
    expect(decode(text).signals.map(({ sampleRate, values }) => [sampleRate, values.length])).toEqual([
      [500, 100],
      [200, 40],
    ])
  })

  test.each(["1.234", "1,234"])("%s after many whole numbers is no thousand", (cell) => {
    const text = lines("time_ms;a", 3000, (at) => `${at};${at < 2999 ? 5 : cell}`)
    expect(decode(text).signals[0].values.at(-1)).toBe(1.234)
  })

  test("markers and columns of text become annotations", () => {
    const { annotations, signals } = decode("t,a,Marker,Stage\n0,1,0,W\n0.5,2,7,W\n1,3,0,N1\n1.5,4,0,N1\n")
    expect(signals).toHaveLength(1)
    expect(annotations).toEqual([
      { onset: 0, text: "Stage: W", duration: 1 },
      { onset: 0.5, text: "7" },
      { onset: 1, text: "Stage: N1", duration: 1 },
    ])
  })

  test("text among numbers, a footer and a cut row are reported", () => {
    const { signals, faults } = decode("t,a,b\n0,1,1\n0.5,0x10,NA\n1,3,-inf\n1.5,4\nTotal,8,1\n")
    expect(signals.map(({ values }) => values)).toEqual([
      [1, Number.NaN, 3, 4],
      [1, Number.NaN, -Infinity, Number.NaN],
    ])
    expect(faults).toEqual(["csv/number", "csv/short-row", "csv/skipped-row"])
  })

  test("a number too many, an open quote and an endless row are refused", async () => {
    const start = lines("t,a", 5, (at) => `${at / 2},1`)
    expect(await refusalOf(`${start}2.5,1,5\n`)).toMatchObject({ rule: "csv/extra-cells", message: /row 7/ })
    expect(await refusalOf(`${start}2.5,"1\n3,1\n`)).toMatchObject({ rule: "csv/quote" })
    expect(await refusalOf(start + "1".repeat(2 ** 20), { limits: { maxBufferedBytes: 2 ** 18 } })).toMatchObject({
      _tag: "LimitError",
    })
  })
})

test.each([
  ["people", "id,age,weight\n1,34,70.5\n2,51,80\n3,29,61\n"],
  ["addresses", "name,city\nAda,London\nZoë,Paris\n"],
  ["prices", "Date,Open,Close\n2024-01-02,1.5,1.6\n2024-01-03,1.6,1.7\n"],
  ["hourly weather", "time,rain,wind\n2024-01-02T10:00,0,4\n2024-01-02T11:00,1,5\n2024-01-02T12:00,0,4\n"],
  ["a log", "timestamp,status,bytes\n1700000000,200,10\n1700000003,404,20\n1700000020,200,5\n1700000021,200,5\n"],
  ["a chat", "time,user,text\n1,ada,hello\n2,zoe,hello\n3,ada,bye\n"],
  ["race results", "bib,time,place\n12,1:02:03,1\n7,1:02:09,2\n31,1:05:40,3\n2,1:05:58,4\n"],
  ["a list of markers", "latency,duration,type,marker_value,key,timestamp,marker_id\n1.5,0,eyes,1,-1,1700000001.5,1\n"],
  ["a list of channels", "name,type,units\nFp1,EEG,uV\n"],
  ["bare numbers", "1,2,3\n4,5,6\n"],
  ["prose", "Time and tide wait for no one.\n"],
  ["one word", "time\n"],
  ["nothing", ""],
])("%s is no recording", (_, text) => expect(detected(text)).toBeUndefined())
