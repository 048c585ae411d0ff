import { arbitraryRecording } from "@biowave/core/testing"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { addSignals, convertUnits, createRecording, dropSignals, plotSvg, sampleRecording } from "../../src/index.js"

/** The runs of points of each trace. */
const tracesOf = (svg: string) =>
  [...svg.matchAll(/class="trace" d="([^"]*)"/g)].map(([, d]) =>
    d
      .split("M")
      .slice(1)
      .map((run) =>
        run
          .replace("Z", "")
          .split("L")
          .map((point) => point.split(",").map(Number)),
      ),
  )

const textsOf = (svg: string) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text)
const one = (signal: object, more = {}) =>
  createRecording({ signals: [{ label: "A", unit: "uV", sampleRate: 100, values: [0, 1], ...signal }], ...more })

describe("the stacked layout", () => {
  it("keeps single spikes of both signs in two million samples, in a small file", async () => {
    const values = new Float32Array(2_000_000)
    values[500_001] = 90
    values[1_500_001] = -40
    const svg = await plotSvg(one({ values }), { width: 1204 })
    const [[points]] = tracesOf(svg)
    const level = points[0][1]
    const spikes = points.filter(([, y]) => y !== level)
    expect(spikes.map(([x]) => x)).toEqual([176 + 250, 176 + 750])
    expect((level - spikes[0][1]) / (level - spikes[1][1])).toBeCloseTo(90 / -40, 2)
    expect(svg.length).toBeLessThan(30_000)
    expect(textsOf(svg)).toEqual(expect.arrayContaining(["A", "uV", "1:00:00", "5:00:00"]))
  })

  it("breaks the line at gaps and missing samples, and shades the gaps", async () => {
    const segments = [0, 8].map((onset) => ({ onset, count: 4 }))
    const svg = await plotSvg(one({ sampleRate: 1, values: [1, 2, 3, 4, 5, 6, Number.NaN, 8], segments }))
    expect(tracesOf(svg)[0].map((run) => run.length)).toEqual([4, 2, 1])
    expect([...svg.matchAll(/class="gap" x="([\d.]+)".*?width="([\d.]+)"/g)].map((gap) => gap.slice(1))).toEqual([
      ["508", "332"],
    ])
  })

  it("draws the annotations in the window, and counts those without room", async () => {
    const crowd = Array.from({ length: 100_000 }, (_, at) => ({ onset: 5 + at / 1e6, text: "beat" }))
    const annotations = [{ onset: 0, duration: 3, text: "N2" }, { onset: 0.5, text: "early" }, ...crowd]
    const svg = await plotSvg(one({ values: new Float32Array(1000) }, { annotations }), { start: 2, end: 8 })
    expect(textsOf(svg).filter((text) => /^(N2|early|beat)$/.test(text))).toEqual(["N2", "beat", "beat", "beat"])
    expect(svg).toContain("no room for the text of 99997 annotations")
    expect(svg.length).toBeLessThan(30_000)
  })

  it("keeps text from the file as text", async () => {
    const text = '<b a="&">\u0001\ud800'
    const svg = await plotSvg(one({ label: text, unit: text }, { annotations: [{ onset: 0, text }] }), { title: text })
    expect(textsOf(svg).filter((found) => found === "&#60;b a=&#34;&#38;&#34;&#62;��")).toHaveLength(4)
    expect(svg).not.toContain("<b ")
  })

  it("draws any recording with finite coordinates", () =>
    fc.assert(
      fc.asyncProperty(arbitraryRecording, async (data) => {
        const svg = await plotSvg(data, { signals: [...data.samples.keys()] })
        expect(tracesOf(svg)).toHaveLength(data.samples.length)
        expect(svg).not.toMatch(/="[^"]*(NaN|Infinity|undefined)/)
      }),
    ))

  it.each([
    [{ start: 11 }, /run from 0 to 10 s/],
    [{ width: 10 }, /width 10/],
    [{ layout: "grid" }, /layout grid/],
    [{ signals: ["C3"] }, /no signal "C3"/],
    [{ layout: "ecg", signals: ["I", "II", "V1"] }, /missing: V2, V3, V4, V5, V6$/],
  ])("refuses %j", async (options, message) => {
    await expect(plotSvg(sampleRecording(), options)).rejects.toMatchObject({
      _tag: "ArgumentError",
      message: expect.stringMatching(message),
    })
  })
})

describe("the ECG layout", () => {
  const LEADS = ["I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3", "V4", "V5", "V6"]

  it("draws 25 mm a second and 10 mm a millivolt, in the usual places", async () => {
    // Each lead is at 5 mV, and 1 mV higher at 0.2 s into its own column.
    const signals = LEADS.map((label, lead) => {
      const values = new Float64Array(5000).fill(5000)
      values[Math.floor(lead / 3) * 1250 + 100] = 6000
      return { label: `ECG ${label}`, unit: "µV", sampleRate: 500, values }
    })
    const svg = await plotSvg(createRecording({ signals: signals.reverse() }))
    expect(svg).toContain('width="297mm" height="210mm" viewBox="0 0 297 210"')
    const peaks = tracesOf(svg).map(([points]) => points.filter(([, y]) => y !== points[0][1]))
    const expected = LEADS.map((_, lead) => [[26 + Math.floor(lead / 3) * 62.5 + 5, 53 + (lead % 3) * 40 - 10]])
    expect(peaks).toEqual([...expected, [[31, 163]]])
    expect(textsOf(svg).filter((text) => LEADS.includes(text))).toEqual([...LEADS, "II"])
  })

  it("computes the limb leads that a cart leaves out, and says so", async () => {
    const whole = tracesOf(await plotSvg(sampleRecording())).flat(3)
    const svg = await plotSvg(convertUnits(dropSignals(sampleRecording(), LEADS.slice(2, 6)), { I: "V" }))
    const computed = tracesOf(svg).flat(3)
    expect(computed).toHaveLength(whole.length)
    expect(computed.filter((value, at) => Math.abs(value - whole[at]) > 0.03)).toEqual([])
    expect(svg).toContain("III, aVR, aVL, aVF computed from I and II")
  })

  it("gives way to rows when signals are chosen, or when it would hide some", async () => {
    const withPressure = addSignals(sampleRecording(), [{ label: "ABP", sampleRate: 1, values: [80] }])
    expect(await plotSvg(withPressure)).toContain('class="time-axis"')
    expect(await plotSvg(withPressure, { layout: "ecg" })).toContain("1 other signal not shown")
    expect(await plotSvg(sampleRecording(), { signals: LEADS })).toContain('class="time-axis"')
  })
})
