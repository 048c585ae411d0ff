import { createRecording, fromData, sampleTime } from "@biowave/core"
import { arbitraryRecording, checkWindow } from "@biowave/core/testing"
import fc from "fast-check"
import { describe, expect, test } from "vitest"

const signal = (label, values, fields = {}) => ({ label, sampleRate: 10, values, ...fields })

describe("createRecording", () => {
  test("keeps whole numbers exactly, and says nothing", async () => {
    const recording = createRecording({ signals: [signal("A", [-32768, 0, 32767])] })
    expect([...(await recording.readSignal("A"))]).toEqual([-32768, 0, 32767])
    expect(recording.diagnostics).toEqual([])
  })

  test("stores any values to within half a step, keeps NaN, and tells the step", async () => {
    const value = fc.oneof(
      fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((x) => Math.round(x * 1e9) / 1e9),
      fc.constant(Number.NaN),
    )
    await fc.assert(
      fc.asyncProperty(fc.array(value), async (values) => {
        const recording = createRecording({ signals: [signal("A", [0.5, ...values])] })
        const { gain } = recording.header.signals[0].calibration
        const back = (await recording.readSignal(0)).subarray(1)
        expect(values.filter((x, at) => !Object.is(x, back[at]) && !(Math.abs(x - back[at]) <= gain * 0.5001))).toEqual(
          [],
        )
        expect(recording.diagnostics).toMatchObject([{ rule: "core/quantised" }])
      }),
    )
  })

  test.each([
    [/sampleRate/, { signals: [signal("A", [1], { sampleRate: -1 })] }],
    [/infinite/, { signals: [signal("A", [Infinity])] }],
    [/expected values from 0 to 1/, { signals: [signal("A", [2], { physicalRange: { min: 0, max: 1 } })] }],
    [/start/, { start: "yesterday", signals: [] }],
  ])("refuses bad input: %s", (message, init) => {
    expect(() => createRecording(init)).toThrow(
      expect.objectContaining({ _tag: "ArgumentError", message: expect.stringMatching(message) }),
    )
  })
})

describe("reading", () => {
  const recording = createRecording({
    signals: [signal("Cz", [1, 2, 3, 4, 5]), signal("Twin", [6]), signal("Twin", [7])],
  })

  test("takes a window from its start up to its end, with rounding forgiven", async () => {
    expect([...(await recording.readSignal("cz", { start: 0.1 + 0.2, end: 0.4 }))]).toEqual([4])
  })

  test("gives each form its array, and fills the caller's", async () => {
    const into = new Float32Array(9)
    expect(await recording.readSignal(0, { as: "digital" })).toBeInstanceOf(Int16Array)
    expect((await recording.readSignal(0, { as: "float32", into })).buffer).toBe(into.buffer)
    expect([...into.subarray(0, 6)]).toEqual([1, 2, 3, 4, 5, 0])
  })

  test.each([
    [/labels are "Cz"/, "Pz", {}],
    [/1, 2 are all labelled/, "Twin", {}],
    [/no signal 3/, 3, {}],
    [/start before end/, 0, { start: 2, end: 1 }],
    [/start before end/, 0, { start: Number.NaN }],
    [/at least 5/, 0, { into: new Float64Array(2) }],
    [/expected "physical"/, 0, { as: "raw" }],
  ])("refuses what cannot be meant: %s", async (message, name, options) => {
    await expect(recording.readSignal(name, options)).rejects.toMatchObject({
      _tag: "ArgumentError",
      message: expect.stringMatching(message),
    })
  })

  test("stops when it is aborted on the way", async () => {
    const long = createRecording({ signals: [signal("A", new Float64Array(2e6))] })
    const controller = new AbortController()
    const onProgress = ({ fraction }) => fraction > 0 && controller.abort()
    await expect(long.readSignal(0, { signal: controller.signal, onProgress })).rejects.toMatchObject({
      _tag: "AbortError",
    })
  })

  test("gives any window as that slice of a full read", async () => {
    const time = fc.integer({ min: -200, max: 4000 }).map((hundredths) => hundredths / 100)
    await fc.assert(
      fc.asyncProperty(arbitraryRecording, time, time, (data, a, b) =>
        checkWindow(fromData(data), { start: Math.min(a, b), end: Math.max(a, b) }),
      ),
    )
  })

  test("gives every sample once in blocks, each within its block's time", async () => {
    await fc.assert(
      fc.asyncProperty(arbitraryRecording, fc.constantFrom(0.07, 1, 30), fc.boolean(), async (data, seconds, reuse) => {
        const opened = fromData(data)
        const joined = data.samples.map(() => [])
        for await (const { start, end, samples, firstSamples } of opened.blocks({ seconds, reuse })) {
          for (const [index, values] of samples.entries()) {
            expect(firstSamples[index]).toBe(joined[index].length)
            const times = Array.from(values, (_, at) =>
              sampleTime(data.header.signals[index], firstSamples[index] + at),
            )
            expect(times.filter((time) => time < start - 1e-5 || time >= end)).toEqual([])
            joined[index].push(...values)
          }
        }
        expect(joined).toEqual((await opened.readSignals()).map((values) => [...values]))
      }),
    )
  })
})
