import * as Effect from "effect/Effect"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { effectFace, readerOf } from "../../src/codec.js"
import {
  createRecording,
  diff,
  fromData,
  join,
  sampleTime,
  slice,
  splitAtGaps,
  windowBetween,
} from "../../src/index.js"
import { arbitraryRecording } from "../../src/testing.js"
import { ramp, tenSeconds, thrown, validData } from "./support.js"

const withoutBeats = arbitraryRecording.map((data) => ({
  ...data,
  header: { ...data.header, signals: data.header.signals.map(({ derived: _, ...signal }) => signal) },
}))

const withBeat = () =>
  createRecording({
    signals: [
      { label: "II", sampleRate: 10, values: ramp(100) },
      { label: "II", sampleRate: 10, values: ramp(8), derived: true },
    ],
    annotations: [{ onset: 0.2, text: "QRS onset", signals: [1] }],
    measurements: [{ name: "QT", value: 400, unit: "ms" }],
  })

describe("slice", () => {
  it("moves the start to the first sample kept, between any two samples", async () => {
    const part = slice(tenSeconds(), { start: 2.55, end: 4.2 })
    expect(part.header.start).toBe("2021-01-01T00:00:00.6")
    expect(part.header.signals.map((signal) => signal.segments)).toEqual([
      [{ onset: 0, count: 16 }],
      [{ onset: 0.4, count: 2 }],
    ])
    expect((await part.readSignals()).map((values) => [...values])).toEqual([ramp(16, 26), [3, 4]])
  })

  it("moves, clips and drops annotations", async () => {
    const annotations = [
      { onset: 0, duration: 30, text: "across" },
      { onset: 1, duration: 1, text: "ends at the start" },
      { onset: 2, text: "at the start" },
      { onset: 3, duration: 5, text: "runs out" },
      { onset: 5, text: "at the end" },
    ]
    expect(await slice(tenSeconds({ annotations }), { start: 2, end: 5 }).readAnnotations()).toEqual([
      { onset: 0, duration: 3, text: "across" },
      { onset: 0, text: "at the start" },
      { onset: 1, duration: 2, text: "runs out" },
    ])
  })

  it("keeps median beats whole, with what is said of them", async () => {
    const data = await validData(slice(withBeat(), { start: 5 }))
    expect(data.header.signals.map((signal) => signal.sampleCount)).toEqual([50, 8])
    expect(data.annotations).toEqual([{ onset: 0.2, text: "QRS onset", signals: [1] }])
    expect(data.measurements).toHaveLength(1)
  })

  it("slices a file of annotations only", async () => {
    const part = slice(tenSeconds({ signals: [], annotations: [{ onset: 40, text: "N1" }] }), { start: 30 })
    expect(await part.readAnnotations()).toEqual([{ onset: 10, text: "N1" }])
  })

  it("refuses a window without samples, and says where they are", () => {
    expect(thrown(() => slice(tenSeconds(), { start: 20, end: 30 }))).toMatch(/ArgumentError.*runs from 0 to 10 s/)
    expect(thrown(() => slice(tenSeconds(), { start: 3, end: 1 }))).toMatch(/ArgumentError/)
  })

  it("gives an Effect recording for an Effect recording", () => {
    const source = effectFace({ reader: readerOf(tenSeconds()), diagnostics: () => [], close: Effect.void })
    expect([...Effect.runSync(slice(source, { start: 8 }).readSignal("B"))]).toEqual([8, 9])
  })

  it("holds what a windowed read gives, at the same distances in time", () =>
    fc.assert(
      fc.asyncProperty(withoutBeats, fc.integer({ min: -200, max: 100 }), fc.nat(4000), async (data, from, length) => {
        const [source, window] = [fromData(data), { start: from / 100, end: (from + length) / 100 }]
        const expected = await source.readSignals({ ...window, as: "digital" })
        fc.pre(expected.some((values) => values.length > 0))
        const part = await validData(slice(source, window))
        expect(part.samples).toEqual(expected)
        const before = await source.readSignals({ end: window.start })
        const shifts = part.header.signals.flatMap((signal, at) =>
          ramp(signal.sampleCount).map(
            (n) => sampleTime(data.header.signals[at], before[at].length + n) - sampleTime(signal, n),
          ),
        )
        expect(Math.max(...shifts) - Math.min(...shifts)).toBeLessThan(1e-8)
      }),
    ))
})

describe("windowBetween", () => {
  const annotations = [9, 1, 3, 7].map((onset, at) => ({ onset, text: at === 2 ? "Lights Off" : "Lights on" }))

  it("ends at the first match after the start", () => {
    expect(windowBetween(annotations, { from: "lights off", to: /on$/g })).toEqual({ start: 3, end: 7 })
    expect(windowBetween(annotations, { to: "lights on" })).toEqual({ end: 1 })
  })

  it("lists the texts when none matches", () => {
    expect(thrown(() => windowBetween(annotations, { from: "Start" }))).toMatch(
      /ArgumentError.*"Lights on", "Lights Off"/,
    )
  })
})

describe("splitAtGaps", () => {
  const segments = [0, 1.5, 60].map((onset) => ({ onset, count: 10 }))
  const gappy = () =>
    tenSeconds({
      signals: [{ label: "A", sampleRate: 10, values: ramp(30), segments }],
      annotations: [-1, 30, 60.5].map((onset) => ({ onset, text: `at ${onset}` })),
    })

  it("gives each part its own start, and loses no annotation", async () => {
    const parts = await Promise.all(splitAtGaps(gappy()).map(validData))
    expect(parts.map(({ header }) => header.start?.slice(11))).toEqual(["23:59:58", "23:59:59.5", "00:00:58"])
    expect(parts.map(({ samples }) => samples[0][0])).toEqual([0, 10, 20])
    expect(parts.map(({ annotations }) => annotations.map(({ onset }) => onset))).toEqual([[-1], [28.5], [0.5]])
  })

  it("leaves short gaps, and gaps that another signal bridges", () => {
    expect(splitAtGaps(gappy(), { minGap: 1 })).toHaveLength(2)
    const signals = [
      { label: "A", sampleRate: 10, values: ramp(30), segments },
      { label: "B", sampleRate: 1, values: ramp(60) },
    ]
    expect(splitAtGaps(createRecording({ signals }))).toHaveLength(1)
  })

  it("is undone by join", () =>
    fc.assert(
      fc.asyncProperty(withoutBeats, async (given) => {
        const annotations = given.annotations.map(({ duration: _, ...point }) => point)
        const data = {
          ...given,
          header: { ...given.header, start: "2020-01-01T00:00:00" },
          annotations,
          measurements: [],
        }
        const joined = await validData(join(splitAtGaps(fromData(data)).reverse()))
        expect(joined.samples).toEqual(data.samples)
        expect((await diff(data, joined)).differences).toEqual([])
      }),
    ))
})

describe("join", () => {
  it("makes one run of slices that meet", async () => {
    const source = tenSeconds({ annotations: [{ onset: 7, text: "late", signals: [1] }] })
    const joined = join([slice(source, { start: 4.35 }), slice(source, { end: 4.35 })])
    expect(await validData(joined)).toEqual(await source.readAll())
    expect([...(await joined.readSignal("A", { start: 4.2, end: 4.6 }))]).toEqual([42, 43, 44, 45])
  })

  it("keeps a pause as a gap, across time zones", () => {
    const later = tenSeconds({ start: "2021-01-01T01:00:58", utcOffset: 60 })
    expect(join([tenSeconds({ utcOffset: 0 }), later]).header.signals[1].segments).toEqual([
      { onset: 0, count: 10 },
      { onset: 60, count: 10 },
    ])
  })

  it("keeps physical values when order, calibration and unit differ", async () => {
    const other = createRecording({
      signals: [
        { label: "B", unit: "degC", sampleRate: 1, values: [Number.NaN] },
        { label: "A", unit: "V", sampleRate: 10, values: [0.5, 0.25], sampleType: "float32" },
      ],
      annotations: [{ onset: 0, text: "about B", signals: [0] }],
    })
    const joined = join([tenSeconds(), other], { timing: "end-to-end" })
    const values = await joined.readSignals({ start: 9 })
    expect(values.map((some) => [...some])).toEqual([
      [...ramp(10, 90), 500, 250],
      [9, Number.NaN],
    ])
    expect((await validData(joined)).annotations).toEqual([{ onset: 10, text: "about B", signals: [1] }])
  })

  it("says what it could not carry over", async () => {
    const joined = join([withBeat(), withBeat()])
    expect(joined.diagnostics.map(({ rule }) => rule)).toEqual(["core/joined-difference"])
    expect((await validData(joined)).measurements.map(({ onset, duration }) => [onset, duration])).toEqual([
      [0, 10],
      [10, 10],
    ])
    const two = join(
      ["a", "b"].map((id) => tenSeconds({ patient: { id } })),
      { timing: "end-to-end" },
    )
    expect(two.diagnostics).toMatchObject([{ path: "patient.id" }])
  })

  it.each([
    [{}, /begins 10 s before.*end-to-end/],
    [{ start: undefined }, /Recording 1 has no start/],
    [{ signals: [{ label: "A", sampleRate: 10, values: [1] }] }, /lacks the signal "B"/],
    [{ signals: ["A", "B"].map((label) => ({ label, sampleRate: 5, values: [1] })) }, /5 Hz.*expected 10 Hz/],
    [{ signals: ["A", "B"].map((label) => ({ label, unit: "%", sampleRate: 10, values: [1] })) }, /"%".*expected "mV"/],
  ])("refuses recordings that do not fit: %#", (other, message) => {
    expect(thrown(() => join([tenSeconds(), tenSeconds(other)]))).toMatch(message)
  })

  it("closes every recording", async () => {
    const closed: number[] = []
    const part = (id: number) =>
      tenSeconds()["~biowave"].view(readerOf(tenSeconds()), { alsoClose: Effect.sync(() => void closed.push(id)) })
    await join([part(1), part(2), part(3)], { timing: "end-to-end" }).close()
    expect(closed).toEqual([1, 2, 3])
  })
})

it("refuses a window with other names than start and end", () => {
  expect(() => slice(tenSeconds(), { from: 2, to: 3 })).toThrow("Found { from, to }, expected a window")
})
