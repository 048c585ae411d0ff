// Files that would exhaust the stack or the memory, each given to the built package in a process with little of both.
import { spawnSync } from "node:child_process"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { constants, deflateRawSync } from "node:zlib"
import { encodeDataSet } from "@biowave/dicom-waveform"
import { headerToJson, toJson } from "@biowave/toolkit"
import { describe, expect, test } from "vitest"
import { encode as bci2000File } from "../../packages/bci2000/test/encode.js"
import { files as brainVisionFiles, HEADER, markerFile } from "../../packages/brainvision/test/files.js"
import { ecgFile, group, hex } from "../../packages/dicom-waveform/test/support.js"
import { eeg, literalFile, notes, stamp } from "../../packages/edf/test/literal.js"
import { block, fileOf as fefFile, fullArchive, onePhase, wave } from "../../packages/fef/test/support/archives.js"
import { gdfFile, uint32s } from "../../packages/gdf/test/literal.js"
import { continuousFile, epochFile } from "../../packages/neuroscan/test/encode.js"
import { lpcm, row, signalTable } from "../../packages/onda/test/tables.js"
import { leads, file as scpFile } from "../../packages/scp-ecg/test/files.js"
import { seeds } from "../fuzz/seeds.js"
import { root, run, scratchFolder } from "../support/needs.js"
import { richRecording } from "../support/rich-recording.js"

/** Below the 512 MiB of the default limits, so that a bomb must be refused before it is unpacked. */
const CAP_MIB = 320

const onLinux = process.platform === "linux"

/** The cap comes on top of what an empty process maps, which is 50 MB on Node 20 and 570 MB on Node 24. */
function capCommand() {
  const status = run(process.execPath, ["-p", 'fs.readFileSync("/proc/self/status", "utf8")'])
  return `ulimit -d ${Number(/VmData:\s*(\d+)/.exec(status)[1]) + CAP_MIB * 1024}`
}

// Elsewhere only the heap is capped.
const CAP = onLinux ? capCommand() : "true"

/** Only a guard against hangs, since the test runner cannot stop a child that it waits for. */
const HANG_MS = 240_000

const READ = "(await biowave.open(path)).readAll()"
const FROM_DICOM_JSON = '(await import("biowave/dicom-waveform")).fromDicomJson(JSON.parse(text()))'

/** Saves the files, and tells how `call` ends for the first: with its error, or with the samples and faults that it read. */
function outcomeOf(files, call = READ) {
  const folder = scratchFolder()
  for (const { name, bytes } of files) writeFileSync(join(folder, name), bytes)
  const script = `
    import { readFileSync } from "node:fs"
    import * as biowave from "biowave"
    const path = process.argv[1]
    const text = () => readFileSync(path, "utf8")
    try {
      const { samples } = await ${call}
      const { diagnostics } = await biowave.validate(path)
      console.log(JSON.stringify({ count: samples[0].length, rules: diagnostics.map(({ rule }) => rule) }))
    } catch ({ name, limit, rule }) {
      console.log(JSON.stringify({ error: name, limit, rule }))
    }`
  const node = [process.execPath, "--max-old-space-size=128", "--input-type=module", "-e", script]
  const capped = ["-c", `${CAP} && exec "$@"`, "sh", ...node, join(folder, files[0].name)]
  const { status, stdout, stderr } = spawnSync("sh", capped, { cwd: root, encoding: "utf8", timeout: HANG_MS })
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}

const single = (name, ...parts) => [{ name, bytes: Buffer.concat(parts.map((part) => Buffer.from(part))) }]
const overLimit = (limit) => ({ error: "LimitError", limit })

function dicomHead(transferSyntax) {
  const file = Buffer.from(encodeDataSet({ attributes: [] }, { transferSyntax }))
  return file.subarray(0, 144 + file.readUInt32LE(140))
}

test.runIf(onLinux)("the cap stops an allocation of its size", () => {
  expect(outcomeOf(single("empty"), `new Uint8Array(${CAP_MIB * 2 ** 20})`)).toEqual({ error: "RangeError" })
})

const DEPTH = 50_000
const nested = (open, close) => open.repeat(DEPTH) + close.repeat(DEPTH)
const DEEP_SEQUENCE = nested('{"tag":"00081140","vr":"SQ","values":[{"attributes":[', "]}]}")

describe("deep nesting is refused", async () => {
  const data = await richRecording().readAll()
  const withSequences = (json) =>
    JSON.stringify({ ...json, header: { ...json.header, attributes: ["HERE"] } }).replace('"HERE"', DEEP_SEQUENCE)

  test.each([
    ["DICOM", single("a.dcm", dicomHead(), hex("08004011 5351 0000 ffffffff feff00e0 ffffffff".repeat(DEPTH))), READ],
    ["FEF", single("a.fef", fefFile(fullArchive).subarray(0, 35), [0x80], hex("a080".repeat(DEPTH))), READ],
    [
      "BCI2000",
      single("a.dat", bci2000File({ channels: [[1]], parameters: [`S list X= 1 ${nested("{ list 1 ", "} ")}`] })),
      READ,
    ],
    ["DICOM JSON", single("a.json", nested('{"00081140":{"vr":"SQ","Value":[', "]}}")), FROM_DICOM_JSON],
    ["a recording's JSON", single("a.json", withSequences(toJson(data))), "biowave.fromJson(text())"],
    ["a header's JSON", single("a.json", withSequences(headerToJson(data.header))), "biowave.headerFromJson(text())"],
  ])("in %s", (_, files, call) => {
    expect(outcomeOf(files, call)).toEqual(overLimit("maxDepth"))
  })
})

describe("deep JSON within a recording does not stop its samples from being read", () => {
  const seedFiles = (title) => seeds.find((seed) => seed.title === title).files

  test("in a journal", () => {
    const [file, { name, bytes }] = seedFiles("gdf with a journal")
    const line = `{"annotation":{"onset":0,"text":"","attributes":[${DEEP_SEQUENCE}]}}\n`
    expect(outcomeOf([file, ...single(name, bytes, line)])).toMatchObject({ count: 12 })
  })

  test("in Emotiv's markers", () => {
    const [file, { name }] = seedFiles("csv from Emotiv, with markers in JSON")
    const outcome = outcomeOf([file, ...single(name, `{"Markers":[{"label":${nested("[", "]")}}]}`)])
    expect(outcome).toEqual({ count: 5, rules: expect.arrayContaining(["csv/marker-file"]) })
  })
})

describe("a run of millions of one character does not hang", () => {
  const LENGTH = 4_000_000

  test("the time stamp of an EDF+ annotation", () => {
    const signals = [eeg, { ...notes, samplesPerRecord: LENGTH }]
    const records = [[[1, 2], `${stamp("+0")}+${"1".repeat(LENGTH)}x\x14text\x14\0`]]
    expect(outcomeOf(single("a.edf", literalFile({ signals, records })))).toMatchObject({ count: 2 })
  })

  test("the last field of a BrainVision marker", () => {
    const markers = markerFile(`Stimulus,S1,1,1,${" ".repeat(LENGTH)}x`)
    expect(outcomeOf(brainVisionFiles({ markers }))).toMatchObject({ count: 3 })
  })

  test("a key of DICOM JSON", () => {
    const json = single("a.json", `{"${" ".repeat(LENGTH)}":1}`)
    expect(outcomeOf(json, FROM_DICOM_JSON)).toEqual({ error: "ArgumentError" })
  })
})

describe("a bomb is refused", () => {
  test("of deflate, with 2 GiB in a DICOM value", () => {
    // A full flush makes a piece that can be repeated.
    const piece = (bytes) => deflateRawSync(bytes, { finishFlush: constants.Z_FULL_FLUSH })
    const zeros = Array(128).fill(piece(new Uint8Array(2 ** 24)))
    const value = [piece(hex("42001100 4f42 0000 00000080")), ...zeros, deflateRawSync("")]
    expect(outcomeOf(single("a.dcm", dicomHead("deflated"), ...value))).toEqual(overLimit("maxInflatedBytes"))
  })

  test.each([
    ["admits", 80_000 * 2 ** 16],
    ["hides", 1000],
  ])("of zstd, with 10 GB that the Onda table %s", (_, count) => {
    const frame = hex(`28b52ffd 0038 ${"02001007".repeat(79_999)} 03001007`)
    const signal = { file_path: "a.zst", file_format: "lpcm.zst", channels: ["i"], span: [0, count], sample_rate: 1 }
    expect(outcomeOf([signalTable([row(signal)]), ...single("a.zst", frame)])).toEqual(overLimit("maxInflatedBytes"))
  })
})

describe("a header that claims far more than its file holds", () => {
  const MAX = 2 ** 32 - 1
  const patched = (bytes, patches) => {
    for (const [offset, patch] of Object.entries(patches)) bytes.set(patch, Number(offset))
    return bytes
  }
  const wide = { ...eeg, samplesPerRecord: 99_999_999 }
  const withHeader = (from, to) => brainVisionFiles({ header: HEADER.replace(from, to) })
  const bci2000 = (from, to) =>
    bci2000File({ channels: [[1]] })
      .toString("latin1")
      .replace(from, to)

  const dicomSamples = ecgFile({ WaveformSequence: [group({ NumberOfWaveformSamples: MAX })] })
  const subblocks = { realTimeArrays: [block([20], [1, 2], { subblockCount: MAX })] }
  const onlySamples = continuousFile([[1, 2, 3]], { width: 4 }).subarray(0, 975 + 12)
  const edfRecords = literalFile({ signals: [wide], records: [], recordCount: 99_999_999 })

  test.each([
    ["edf/record-count", 0, single("a.edf", edfRecords, [1, 2])],
    ["gdf/record-count", 8, single("a.gdf", gdfFile({ records: 2 ** 40 }))],
    ["gdf/partial-record", 0, single("a.gdf", gdfFile({ records: 1000, signals: [{ perRecord: MAX }] }))],
    ["dicom-waveform/data-length", 1000, single("a.dcm", dicomSamples)],
    ["scp-ecg/sample-count", 3, single("a.scp", scpFile({ 3: leads([1], 4e9) }))],
    ["fef/block-size", 2, single("a.fef", onePhase({ realTimeArrays: [wave(20, "II")] }, subblocks))],
    ["brainvision/data-size", 3, withHeader("[Binary", "DataPoints=1000000000000\n[Binary")],
    ["neuroscan/data-size", 3, single("a.cnt", patched(onlySamples, { 864: uint32s([MAX]), 886: uint32s([MAX]) }))],
    ["neuroscan/data-size", 0, single("a.eeg", patched(epochFile([[1, 2]], 2), { 362: [255, 255], 368: [255, 255] }))],
    [
      "onda/sample-count",
      2,
      [signalTable([row({ span: [0, 1e9], sample_rate: 1000 })]), lpcm("ecg.lpcm", [1, 2, 3, 4])],
    ],
    ["csv/count", 2, single("a.txt", "1 10 0 1000000000000\nsample event CZ\n0 0 1\n1 0 2\n")],
  ])("is reported as %s, and the %i samples that are there are read", (rule, count, files) => {
    expect(outcomeOf(files)).toEqual({ count, rules: expect.arrayContaining([rule]) })
  })

  test.each([
    ["dicom-waveform/no-waveform", single("a.dcm", dicomHead(), hex("42001100 4f42 0000 feffffff 0102"))],
    ["fef/ber", single("a.fef", fefFile(fullArchive).subarray(0, 35), hex("86 100000000000 0000"))],
    ["brainvision/channel", withHeader("Channels=2", "Channels=1000000000000")],
    ["bci2000/first-line", single("a.dat", bci2000("SourceCh= 1", "SourceCh= 1000000000000"))],
    ["core/truncated", single("a.dat", bci2000(/HeaderLen= +\d+/, "HeaderLen= 1000000000000"))],
  ])("is refused as %s", (rule, files) => {
    expect(outcomeOf(files)).toEqual({ error: "DecodeError", rule })
  })
})
