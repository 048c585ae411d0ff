import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { ecgLeadOf } from "../../src/codec.js"
import {
  addSignals,
  convertUnits,
  createRecording,
  dropSignals,
  editAnnotations,
  editHeader,
  fromData,
  measurementsAsAnnotations,
  renameSignals,
  selectSignals,
  standardizeNames,
} from "../../src/index.js"
import { arbitraryRecording } from "../../src/testing.js"
import { tenSeconds, thrown, validData } from "./support.js"

const labelsOf = ({ header }) => header.signals.map(({ label }) => label)
const labelled = (...signals: object[]) =>
  createRecording({ signals: signals.map((more) => ({ label: "", sampleRate: 1, values: [1], ...more })) })

describe("choosing signals", () => {
  it("keeps samples and references with their signal in any order", () =>
    fc.assert(
      fc.asyncProperty(arbitraryRecording, fc.uniqueArray(fc.nat(3)), async (data, wanted) => {
        const chosen = wanted.filter((index) => index < data.samples.length)
        const result = await validData(selectSignals(fromData(data), chosen))
        expect(result.samples).toEqual(chosen.map((index) => data.samples[index]))
        for (const list of ["annotations", "measurements"] as const) {
          const restored = result[list].map((event) => ({ ...event, signals: event.signals?.map((at) => chosen[at]) }))
          expect(restored).toEqual(data[list].filter(({ signals }) => !signals || chosen.includes(signals[0])))
        }
      }),
    ))

  it("drops by label, and names the labels when one is unknown", async () => {
    const rest = dropSignals(tenSeconds({ annotations: [{ onset: 0, text: "both", signals: [0, 1] }] }), ["a"])
    expect(labelsOf(rest)).toEqual(["B"])
    expect(await rest.readAnnotations()).toEqual([{ onset: 0, text: "both", signals: [0] }])
    expect(thrown(() => dropSignals(tenSeconds(), ["C"]))).toMatch(/ArgumentError.*"A", "B"/)
  })

  it("says so when it is given no open recording", async () => {
    const data = await tenSeconds().readAll()
    expect(thrown(() => selectSignals(data, [0]))).toMatch(/ArgumentError.*fromData/)
  })

  it("adds values, and another recording by its clock", async () => {
    const other = tenSeconds({ start: "2021-01-01T00:00:03" })
    const all = addSignals(addSignals(tenSeconds(), [{ label: "HR", sampleRate: 1, values: [60, 61] }]), other)
    const { header } = await validData(all)
    expect(header.signals.map(({ segments }) => segments[0].onset)).toEqual([0, 0, 0, 5, 5])
    const values = await all.readSignals({ signals: [4, 2, 1], end: 7 })
    expect(values.map((some) => [...some])).toEqual([
      [0, 1],
      [60, 61],
      [0, 1, 2, 3, 4, 5, 6],
    ])
  })
})

describe("names", () => {
  const code = { scheme: "MDC", value: "2:1" }

  it("renames a median beat with its lead, and drops a code that the new label contradicts", () => {
    const source = labelled({ label: "I", code }, { label: "I", code, derived: true }, { label: "x" })
    expect(renameSignals(source, { I: "II" }).header.signals.map((signal) => ecgLeadOf(signal)?.name)).toEqual([
      "II",
      "II",
      undefined,
    ])
    expect(renameSignals(source, { I: "left arm" }).header.signals[0].code).toEqual(code)
    expect(labelsOf(renameSignals(source, (_, index) => `S${index}`))).toEqual(["S0", "S1", "S2"])
  })

  it("standardises labels and units, by the caller's rules too", () => {
    const source = labelled(
      { label: "FP1-a2", unit: "microvolts" },
      { label: "Kanal 1", code, unit: "mkV" },
      { label: "EKG 2", unit: "counts" },
      { label: "Marker" },
      { label: "C3" },
      { label: "EEG C3-Ref" },
    )
    const options = { labels: [{ label: "EKG 2", kind: "ecg", name: "V5" }], units: { mkV: "uV" } }
    const result = standardizeNames(source, options)
    expect(labelsOf(result)).toEqual(["EEG Fp1-A2", "ECG I", "ECG V5", "Marker", "C3", "EEG C3-Ref"])
    expect(result.header.signals.map(({ unit }) => unit).slice(0, 3)).toEqual(["µV", "µV", "counts"])
  })
})

describe("convertUnits", () => {
  it("changes physical values and leaves digital ones", async () => {
    const result = convertUnits(convertUnits(tenSeconds(), "uV"), { B: "°F" })
    expect(result.header.signals.map(({ unit }) => unit)).toEqual(["uV", "°F"])
    expect((await result.readSignals({ start: 5, end: 5.1 })).map(([value]) => value)).toEqual([50000, 41])
    expect(await result.readSignals({ as: "digital" })).toEqual(await tenSeconds().readSignals({ as: "digital" }))
    expect((await convertUnits(result, "Cel").readSignal("B"))[5]).toBeCloseTo(5, 12)
  })

  it("refuses what cannot be converted", () => {
    expect(thrown(() => convertUnits(tenSeconds(), { B: "mV" }))).toMatch(/ArgumentError: "B" is in "°C"/)
    expect(thrown(() => convertUnits(tenSeconds(), "mmHg"))).toMatch(/ArgumentError: No signal/)
    expect(thrown(() => convertUnits(tenSeconds(), "V", { units: { a: "b" } }))).toMatch(/expected a known unit/)
  })
})

describe("annotations", () => {
  const annotations = ["W", "N1", "N2"].map((text, onset) => ({ onset, text }))

  it("drops, replaces and adds, in this order", async () => {
    const edited = editAnnotations(tenSeconds({ annotations }), {
      drop: "w",
      replace: (annotation) => ({ ...annotation, text: `Stage ${annotation.text}` }),
      add: [{ onset: 1.5, text: "W" }],
    })
    expect((await edited.readAnnotations()).map(({ text }) => text)).toEqual(["Stage N1", "W", "Stage N2"])
    expect(await editAnnotations(tenSeconds({ annotations }), { drop: /^N/g }).readAnnotations()).toEqual([
      annotations[0],
    ])
  })

  it("refuses annotations that the model cannot hold", async () => {
    expect(thrown(() => editAnnotations(tenSeconds(), { add: [{ onset: 0, text: "", signals: [2] }] }))).toMatch(
      /no signal 2/,
    )
    const edited = editAnnotations(tenSeconds({ annotations }), { replace: () => ({ onset: Number.NaN, text: "" }) })
    await expect(edited.readAnnotations()).rejects.toMatchObject({ _tag: "ArgumentError" })
  })

  it("turns measurements into annotations", async () => {
    const measurements = [
      { name: "SpO2", value: Number.NaN, unit: "%", onset: 4, status: "probe off" },
      { name: "QT interval", value: 402, unit: "ms", signals: [0] },
    ]
    expect(await measurementsAsAnnotations(tenSeconds({ measurements })).readAll()).toMatchObject({
      measurements: [],
      annotations: [
        { onset: 0, text: "QT interval: 402 ms", signals: [0] },
        { onset: 4, text: "SpO2: no value (probe off)" },
      ],
    })
  })
})

describe("editHeader", () => {
  it("sets, keeps and removes fields", () => {
    const source = tenSeconds({ patient: { id: "1", name: "N", sex: "male" } })
    const changes = {
      start: null,
      patient: { id: "2", name: null, sex: undefined },
      signals: [{ signal: "B", unit: "K" }],
    }
    const { header } = editHeader(source, changes)
    expect(header.patient).toStrictEqual({ id: "2", sex: "male" })
    expect(header).not.toHaveProperty("start")
    expect(header.signals.map(({ unit }) => unit)).toEqual(["mV", "K"])
    expect(source.header.patient.id).toBe("1")
  })

  it.each([
    [{ start: "2021-02-30T00:00:00" }, /exist/],
    [{ patient: { nmae: "N" } }, /Found nmae.*name/],
    [{ patient: null }, /expected an object/],
    [{ signals: [{ signal: 0, sampleCount: 3 }] }, /Found sampleCount/],
  ])("refuses %j", (changes, message) => {
    expect(thrown(() => editHeader(tenSeconds(), changes))).toMatch(message)
  })
})
