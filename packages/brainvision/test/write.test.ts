import { readdirSync } from "node:fs"
import { join } from "node:path"
import { BrainVision } from "@biowave/brainvision"
import {
  arbitraryClockTime,
  arbitraryRecording,
  arbitrarySamples,
  checkConversion,
  checkWindow,
} from "@biowave/core/testing"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { corpus, hasCorpus, hasPythonModule, python, run, scratchFolder } from "../../../test/support/needs.js"
import { DATA, decode, files, HEADER, textOf } from "./files.js"

const signalOf = (fields) => ({
  label: "C3",
  unit: "µV",
  sampleRate: 100,
  sampleCount: 2,
  sampleType: "int16",
  calibration: { gain: 0.1, offset: 0 },
  segments: [{ onset: 0, count: 2 }],
  attributes: [],
  ...fields,
})
const dataOf = (signals, samples, annotations = [], fields = {}) => ({
  header: { patient: {}, equipment: {}, study: {}, attributes: [], signals, ...fields },
  samples,
  annotations,
  measurements: [],
})

test("writes the lines and bytes that the specification asks for", () => {
  const [header, markers, data] = BrainVision.encode(BrainVision.decode(files()), { name: "b.vhdr" })
  expect([header.name, markers.name, data.name]).toEqual(["b.vhdr", "b.vmrk", "b.eeg"])
  expect(textOf(header.bytes).split("\r\n").filter(Boolean)).toEqual([
    "Brain Vision Data Exchange Header File Version 1.0",
    ...["[Common Infos]", "Codepage=UTF-8", "DataFile=b.eeg", "MarkerFile=b.vmrk", "DataFormat=BINARY"],
    ...["DataOrientation=MULTIPLEXED", "NumberOfChannels=2", "DataPoints=3", "SamplingInterval=1953.125"],
    ...["[Binary Infos]", "BinaryFormat=INT_16"],
    ...["[Channel Infos]", "Ch1=Fp1,Cz,0.5,µV", "Ch2=Zoë\\1 left,,1,mV", "[Comment]"],
  ])
  expect(textOf(markers.bytes)).toContain("Mk1=New Segment,,1,1,0,20200102030405000250\r\nMk2=Stimulus,S  1,2,1,0\r\n")
  expect(data.bytes).toEqual(DATA)
})

test.each([{}, { dataFormat: "int16", byteOrder: "big" }, { dataFormat: "ascii", orientation: "vectorized" }])(
  "is valid and names every loss, whatever the recording, with %j",
  async (options) => {
    let written = 0
    await fc.assert(
      fc.asyncProperty(arbitraryRecording, async (data) => {
        if ("losses" in (await checkConversion(BrainVision, data, options))) written++
      }),
    )
    expect(written).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 2)
  },
)

const fitting = fc
  .record({
    sampleType: fc.constantFrom("int16", "uint16", "int32", "float32", "float64"),
    orientation: fc.constantFrom("multiplexed", "vectorized"),
    start: fc.option(arbitraryClockTime, { nil: undefined }),
    sampleRate: fc.constantFrom(100, 250, 300, 512),
    counts: fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 3 }),
    text: fc.constantFrom("Stimulus/S  1", "5 mg/kg, i.v.", "Time 0", "睡眠", "", "Comment/x", "Response/"),
    described: fc.record(
      {
        unit: fc.constantFrom("", "uV", "1", "°C"),
        filters: fc.constantFrom({ highPass: 0.1, lowPass: 70, notch: 0 }, { lowPass: 35 }),
        impedance: fc.constant(4700),
        reference: fc.constant("A1, A2"),
      },
      { requiredKeys: [] },
    ),
  })
  .chain((made) => {
    const count = made.counts.reduce((a, b) => a + b)
    return fc.tuple(
      fc.constant(made),
      fc.array(arbitrarySamples(made.sampleType, count), { minLength: 1, maxLength: 3 }),
    )
  })

test("a recording that fits reads back exactly, whole and in windows", async () => {
  await fc.assert(
    fc.asyncProperty(
      fitting,
      async ([{ sampleType, orientation, start, sampleRate, counts, text, described }, samples]) => {
        const segments = counts.map((count, at) => ({ onset: at * 2.5, count }))
        const signals = samples.map(({ length: sampleCount }, at) =>
          signalOf({ label: `EEG ${at}`, sampleType, sampleRate, sampleCount, segments, ...described }),
        )
        const annotations = [{ onset: segments.at(-1).onset, duration: 2, text, signals: [0] }]
        const data = dataOf(signals, samples, annotations, { start })
        const dataFormat = sampleType === "float64" ? "ascii" : sampleType
        const losses = []
        const written = BrainVision.encode(data, { dataFormat, orientation, onLoss: (loss) => losses.push(loss) })
        const back = BrainVision.decode(written)
        expect({ ...back, header: { ...back.header, origin: undefined } }).toEqual(data)
        expect(losses).toEqual([])
        await checkWindow(await BrainVision.open(written), { start: 0.02, end: 2.55 })
      },
    ),
  )
})

test.each(["multiplexed", "vectorized"])("windows of long %s ASCII data cross its blocks", async (orientation) => {
  const samples = [0, 1].map((at) => Float64Array.from({ length: 40_000 }, (_, i) => i / 8 + at * 1e6))
  const long = { sampleType: "float64", sampleCount: 40_000, segments: [{ onset: 0, count: 40_000 }] }
  const written = BrainVision.encode(dataOf([signalOf(long), signalOf(long)], samples), {
    dataFormat: "ascii",
    orientation,
  })
  const recording = await BrainVision.open(written)
  const window = await recording.readSignal(1, { start: 50, end: 390, as: "digital" })
  expect(window).toEqual(samples[1].slice(5000, 39_000))
})

test.each([
  [{ sampleType: "int24" }, Int32Array.of(8388607, 1), "float32"],
  [{ sampleType: "int32" }, Int32Array.of(2 ** 31 - 1, 1), "int32"],
  [{ calibration: { gain: 0.1, offset: 0.05 } }, Int16Array.of(-32768, 32767), "float32"],
])("%j is stored without loss", async (fields, samples, sampleType) => {
  const data = dataOf([signalOf(fields)], [samples])
  expect(await checkConversion(BrainVision, data, {})).toEqual({ losses: [] })
  expect(decode(BrainVision.encode(data)).header.signals[0].sampleType).toBe(sampleType)
})

test("a signal of another rate is a data loss", () => {
  const data = dataOf(
    [signalOf({}), signalOf({ label: "Resp", sampleRate: 10 })],
    [Int16Array.of(1, 2), Int16Array.of(3, 4)],
  )
  expect(() => BrainVision.encode(data)).toThrow(/"Resp" is missing.*same rate/)
})

test("a stale filter table is replaced, and the comment's prose kept", () => {
  const table =
    "#  Name  Phys. Chn.  Resolution  Low Cutoff [s]  High Cutoff [Hz]  Notch [Hz]\n1  Fp1  1  0.5  DC  250  Off"
  const data = BrainVision.decode(
    files({ header: `${HEADER}[Comment]\nCap size 56\n${table}\n2  x  2  1  DC  30  Off` }),
  )
  const second = {
    ...data,
    header: { ...data.header, signals: data.header.signals.slice(1) },
    samples: data.samples.slice(1),
  }
  const written = BrainVision.encode(second)
  expect(decode(written).header.signals[0].filters.lowPass).toBe(30)
  expect(textOf(written[0].bytes)).toContain("Cap size 56")
  expect(textOf(written[0].bytes)).not.toContain("Fp1")
})

describe.skipIf(!hasCorpus)("real recordings", () => {
  const folder = join(corpus, "brainvision")
  const names = hasCorpus ? readdirSync(folder, { recursive: true }).filter((name) => /\.[av]hdr$/.test(name)) : []

  test.each(names)("%s is copied without loss", async (name) => {
    const recording = await BrainVision.open(join(folder, name))
    const options = name.includes("ascii") ? { dataFormat: "ascii" } : {}
    expect(await checkConversion(BrainVision, recording, options)).toEqual({ losses: [] })
    await recording.close()
  })
})

const MNE = `
import json, sys, mne
def read(path):
    raw = mne.io.read_raw_brainvision(path, preload=True, verbose="error")
    return dict(names=raw.ch_names, rate=raw.info["sfreq"], start=raw.info["meas_date"].isoformat(),
        band=[round(raw.info["highpass"], 6), raw.info["lowpass"]], values=(raw.get_data() * 1e6).round(6).tolist(),
        markers=[[a["onset"], a["duration"], a["description"]] for a in raw.annotations if "Segment" not in a["description"]])
print(json.dumps([read(path) for path in sys.argv[1:]]))`

test.skipIf(!hasPythonModule("mne"))("MNE reads the same samples, markers and filters", async () => {
  const folder = scratchFolder()
  const filters = { highPass: 0.1, lowPass: 40 }
  const ramp = Int16Array.from({ length: 50 }, (_, at) => at * 100 - 2000)
  const timing = { sampleCount: 50, segments: [{ onset: 0, count: 50 }], filters, impedance: 5000 }
  const annotations = [
    { onset: 0.1, text: "Stimulus/S  1" },
    { onset: 0.2, duration: 0.05, text: "Augen, geöffnet" },
  ]
  const signals = [signalOf({ ...timing, label: "EEG C3, left" }), signalOf({ ...timing, label: "ECG", unit: "mV" })]
  const data = dataOf(signals, [ramp, ramp], annotations, { start: "2021-03-04T05:06:07.25" })
  const variants = [
    {},
    { dataFormat: "float32", orientation: "vectorized" },
    { dataFormat: "int32" },
    { dataFormat: "ascii" },
  ]
  const paths = variants.map((_, at) => join(folder, `${at}.vhdr`))
  for (const [at, options] of variants.entries()) await BrainVision.write(data, paths[at], options)
  const expected = {
    names: ["EEG C3, left", "ECG"],
    rate: 100,
    start: "2021-03-04T05:06:07.250000+00:00",
    band: [0.1, 40],
    values: [Array.from(ramp, (value) => value / 10), Array.from(ramp, (value) => value * 100)],
    markers: [
      [0.1, expect.closeTo(0.01), "Stimulus/S  1"],
      [0.2, expect.closeTo(0.05), "Comment/Augen, geöffnet"],
    ],
  }
  expect(JSON.parse(run(python, ["-c", MNE, ...paths]))).toEqual(variants.map(() => expected))
})
