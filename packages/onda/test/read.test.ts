import { readFileSync } from "node:fs"
import { join } from "node:path"
import { decodeOndaTable, Onda } from "@biowave/onda"
import { ondaSignature } from "@biowave/onda/signature"
import { Zstd } from "@hpcc-js/wasm-zstd"
import * as flechette from "@uwdata/flechette"
import Papa from "papaparse"
import { describe, expect, test } from "vitest"
import { corpus, hasCorpus } from "../../../test/support/needs.js"
import { FIRST, faultsOf, lpcm, row, SECOND, signalTable, table } from "./tables.js"

const ecg = lpcm("ecg.lpcm", [4, 8, -4, 12])
const valuesOf = async (recording) => (await recording.readSignals()).map((values) => [...values])

test.each(["file", "stream"])("a table in Arrow's %s form gives a signal for each channel", async (form) => {
  const main = signalTable([row()], form)
  expect(ondaSignature.detect(main.bytes, { name: "", size: main.bytes.length })).toBe("certain")
  const recording = await Onda.open([ecg, main])
  const common = { unit: "microvolt", sampleRate: 2, group: "ecg", segments: [{ onset: 8, count: 2 }] }
  expect(recording.header.signals).toMatchObject([
    { label: "avl", ...common },
    { label: "avr", ...common },
  ])
  expect(await valuesOf(recording)).toEqual([
    [2, 0],
    [3, 4],
  ])
  expect(recording.diagnostics).toEqual([])
})

test("a table with Arrow's own compression is read", async () => {
  const zstd = await Zstd.load()
  const { CompressionType, setCompressionCodec, tableFromIPC, tableToIPC } = flechette
  const rows = Array.from({ length: 50 }, (_, at) => row({ span: [at, at + 1] }))
  setCompressionCodec(CompressionType.ZSTD, { encode: (bytes) => zstd.compress(bytes) })
  const plain = signalTable(rows).bytes
  const packed = tableToIPC(tableFromIPC(plain), { format: "file", codec: CompressionType.ZSTD })
  setCompressionCodec(CompressionType.ZSTD, null)
  expect(packed.length).toBeLessThan(plain.length)
  expect(decodeOndaTable(packed)).toEqual(decodeOndaTable(plain))
})

test("version 1's kind is both type and label", () => {
  const { sensor_type: _, sensor_label: __, ...rest } = row({ kind: "ecg" })
  expect(decodeOndaTable(table("a", "onda.signal@1", [rest]).bytes).signals).toMatchObject([
    { sensor_type: "ecg", sensor_label: "ecg" },
  ])
})

test("the rows of a sensor are its segments, unless they overlap", async () => {
  const later = (span) => [signalTable([row({ span, file_path: "b.lpcm" }), row()]), ecg, lpcm("b.lpcm", [0, 0, 16, 0])]
  const recording = await Onda.open(later([20, 21]))
  expect(recording.header.signals[0].segments).toEqual([
    { onset: 8, count: 2 },
    { onset: 20, count: 2 },
  ])
  expect([...(await recording.readSignal(0, { start: 8.5 }))]).toEqual([0, 1, 5])
  const overlapping = await Onda.open(later([8.5, 9.5]))
  expect([overlapping.header.signals.length, faultsOf(overlapping)]).toEqual([4, ["onda/overlap"]])
})

test("one of several recordings is opened, with its own annotations", async () => {
  const annotations = table("a.onda.annotations.arrow", "sleep.stage@1>onda.annotation@1", [
    { recording: SECOND, id: FIRST, span: [30, 60], stage: "n2", confidence: 0.5 },
    { recording: FIRST, id: SECOND, span: [0, 30], stage: "wake", confidence: 1 },
  ])
  const files = [annotations, signalTable([row(), row({ recording: SECOND, channels: ["i", "ii"] })]), ecg]
  expect(faultsOf(await Onda.open(files))).toEqual(["onda/recordings"])
  const second = Onda.decode(files, { recording: SECOND.toUpperCase() })
  expect(second).toMatchObject({
    header: { signals: [{ label: "i" }, { label: "ii" }] },
    annotations: [{ onset: 30, duration: 30, text: "n2" }],
  })
  const [signals, copied] = Onda.encode(second)
    .slice(0, 2)
    .map(({ bytes }) => decodeOndaTable(bytes))
  expect(signals.signals).toMatchObject([{ recording: SECOND, sensor_label: "ecg", channels: ["i", "ii"] }])
  expect(copied.annotations).toMatchObject([{ recording: SECOND, id: FIRST }])
  await expect(Onda.open(files, { recording: FIRST.replace("0", "f") })).rejects.toMatchObject({
    _tag: "ArgumentError",
  })
})

test.each(["/data/ecg.lpcm", "s3://bucket/ecg.lpcm?version=2", "../ecg.lpcm", "C:\\data\\ecg.lpcm"])(
  "the path %s is looked for in the table's folder only",
  async (file_path) => {
    const main = signalTable([row({ file_path })])
    expect((await Onda.open([main, ecg])).diagnostics).toMatchObject([{ rule: "onda/file-path" }])
    await expect(Onda.open([main])).rejects.toMatchObject({ rule: "core/companion" })
  },
)

test.each([
  ["onda/sample-count", { span: [8, 10] }],
  ["onda/span", { span: [-1, 0] }],
  ["onda/name", { channels: ["aVL", "avr"] }],
  ["onda/name", { channels: ["avr", "avr"] }],
  ["onda/name", { sample_unit: "µV" }],
  ["onda/column", { sample_type: "int24" }],
  ["onda/column", { sample_rate: 0 }],
])("%s is reported for %j", async (rule, fields) => {
  expect(faultsOf(await Onda.validate([signalTable([row(fields)]), ecg]))).toEqual([rule])
})

test("a table cut anywhere, or with any count made huge, gives rows or a tagged error", () => {
  const { bytes } = signalTable([row()], "stream")
  const outcomes = new Set()
  for (let at = 0; at < bytes.length; at += 4) {
    const huge = Uint8Array.from(bytes)
    huge[at + 3] = 0x7f
    for (const mutated of [huge, bytes.subarray(0, at)]) {
      try {
        outcomes.add(typeof decodeOndaTable(mutated).signals.length)
      } catch (error) {
        outcomes.add(error._tag ?? error)
      }
    }
  }
  expect(outcomes).toEqual(new Set(["number", "DecodeError"]))
})

describe.skipIf(!hasCorpus)("the table that Julia wrote", () => {
  const path = (name) => join(corpus, "onda/pyonda-tour", name)

  test("agrees with the listing beside it", () => {
    const listed = Papa.parse(readFileSync(path("test.onda.signal_processed.csv"), "utf8").trim(), {
      header: true,
      dynamicTyping: true,
    }).data
    const fromPython = (text) =>
      JSON.parse(text.replaceAll("'", '"'), (_, value) => (typeof value === "number" ? BigInt(value) : value))
    const expected = listed.map((cells) => ({
      ...cells,
      channels: fromPython(cells.channels),
      span: fromPython(cells.span),
      extra: {},
    }))
    expect(decodeOndaTable(readFileSync(path("test.onda.signal.arrow"))).signals).toEqual(expected)
  })

  test("gives the samples of both kinds of file, and names the file that is missing", async () => {
    const recording = await Onda.open(path("test.onda.signal.arrow"))
    const stored = (name, Type) =>
      new Type(Uint8Array.from(readFileSync(path(`176ecfcf-d4c7-49ba-adec-f338d0a0c01f_${name}.lpcm`))).buffer)
    const channel = (values, at, count, physical) =>
      Float64Array.from(
        values.filter((_, index) => index % count === at),
        physical,
      )
    expect(await recording.readSignal("avr")).toEqual(
      channel(stored("ecg", Int16Array), 1, 2, (value) => value * 0.25 + 0),
    )
    expect(await recording.readSignal("o2")).toEqual(channel(stored("eeg", Float32Array), 18, 19, (value) => value - 1))
    expect(faultsOf(recording)).toEqual(["onda/recordings", "core/companion"])
    await recording.close()
  })
})
