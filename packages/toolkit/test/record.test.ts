import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { Bdf, Edf } from "@biowave/edf"
import { Gdf } from "@biowave/gdf"
import { effect, open, record, validate } from "@biowave/toolkit"
import * as Effect from "effect/Effect"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { scratchFolder } from "../../../test/support/needs.js"

const range = { physicalRange: { min: -100, max: 100 }, digitalRange: { min: -1000, max: 1000 } }
const signals = [
  { label: "EEG", unit: "uV", sampleRate: 10, ...range },
  { label: "Resp", unit: "mV", sampleRate: 4, ...range },
]
const options = { start: "2026-03-01T22:15:00.25", patient: { id: "P1" }, signals }
const ramp = (count, first = 0) => Array.from({ length: count }, (_, at) => ((first + at) % 1999) - 999)
const digital = { as: "digital" }

async function contents(path) {
  await using recording = await open(path)
  const samples = (await recording.readSignals(digital)).map((values) => [...values])
  const annotations = (await recording.readAnnotations()).map(({ code, ...rest }) => rest)
  return { header: recording.header, samples, annotations }
}

describe.each([
  ["edf", Edf],
  ["bdf", Bdf],
  ["gdf", Gdf],
])("recording %s", (extension, format) => {
  const fresh = () => join(scratchFolder(), `live.${extension}`)

  test("gives a valid file with the header, the samples and the annotations, and no journal", async () => {
    const path = fresh()
    const recorder = await format.record(path, options)
    const notes = [
      { onset: -0.125, text: "before the first sample" },
      { onset: 1.2345, duration: 0.5, text: "Zoë's spike", signals: [1] },
    ]
    await recorder.annotate(notes[0])
    await recorder.appendSignal("EEG", [0.1, -2.5, 100, ...new Array(17).fill(0)])
    await recorder.appendSignal(1, Int16Array.from(ramp(8)), digital)
    await recorder.annotate(notes[1])
    const result = await recorder.close()

    expect(result).toMatchObject({ records: 2, padding: [] })
    expect(result.losses.filter(({ path }) => path !== "annotations.code")).toEqual([])
    expect(await validate(path)).toMatchObject({ format: extension, valid: true })
    const { header, samples, annotations } = await contents(path)
    expect(header).toMatchObject({ start: options.start, patient: { id: "P1" } })
    expect(samples).toEqual([[1, -25, 1000, ...new Array(17).fill(0)], ramp(8)])
    expect(annotations).toEqual(notes)
    expect(existsSync(`${path}.journal`)).toBe(false)
    expect(await recorder.close()).toBe(result)
    await expect(recorder.append([[], []])).rejects.toMatchObject({ _tag: "ArgumentError" })
  })

  test("gives the same file however the samples are cut, ordered and awaited", async () => {
    const folder = scratchFolder()
    const all = [ramp(57), ramp(21, 500)]
    const write = async (steps) => {
      const path = join(folder, `cut.${extension}`)
      const recorder = await record(path, { ...options, overwrite: true })
      const left = all.map((values) => [...values])
      const notes = Array.from({ length: 12 }, (_, at) => ({ onset: at / 2, text: `a fairly long note, number ${at}` }))
      const calls = []
      for (const { kind, count, waits } of steps) {
        const pieces = () => left.map((values) => values.splice(0, count))
        if (kind === "both") calls.push(recorder.append(pieces(), digital))
        else if (kind === "flush") calls.push(recorder.flush())
        else if (kind === "note") calls.push(...notes.splice(0, count % 4).map((note) => recorder.annotate(note)))
        else calls.push(recorder.appendSignal(kind, left[kind].splice(0, count), digital))
        if (waits) await calls.at(-1)
      }
      calls.push(recorder.append(left, digital), ...notes.map((note) => recorder.annotate(note)), recorder.close())
      await Promise.all(calls)
      return readFileSync(path)
    }
    const whole = await write([])
    const kind = fc.constantFrom(0, 1, 0, 1, "both", "both", "note", "note", "flush")
    const step = fc.record({ kind, count: fc.nat(25), waits: fc.boolean() })
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 14 }), async (steps) => {
        expect((await write(steps)).equals(whole)).toBe(true)
      }),
    )
  })

  test("copies each piece, so the caller may reuse its array", async () => {
    const path = fresh()
    const recorder = await record(path, { signals: [signals[1]] })
    const piece = new Float64Array(2)
    const calls = [1, 2].map((value) => recorder.append([piece.fill(value)], digital))
    await Promise.all([...calls, recorder.close()])
    expect((await contents(path)).samples).toEqual([[1, 1, 2, 2]])
  })

  test("counts clipped and missing samples, and reports the padding of the last record", async () => {
    const path = fresh()
    const recorder = await record(path, options)
    await recorder.append([[100.2, -Infinity, Number.NaN, 50], ramp(5).fill(1)])
    expect(recorder.signals[0]).toEqual({ label: "EEG", appended: 4, clipped: 2, missing: 1 })
    const { padding, losses } = await recorder.close()
    expect(padding).toEqual([
      { signal: 0, onset: 0.4, count: 16 },
      { signal: 1, onset: 1.25, count: 3 },
    ])
    expect(losses.map(({ kind, path }) => `${kind} ${path}`)).toEqual([
      "data signals[0].samples",
      "data signals[0].samples",
      "metadata signals[0].sampleCount",
      "metadata signals[1].sampleCount",
    ])
    expect((await contents(path)).samples[0].slice(0, 5)).toEqual([1000, -1000, -1000, 500, 0])
  })

  test("keeps the time of every sample across gaps, wherever they fall", async () => {
    const path = fresh()
    const recorder = await record(path, { start: options.start, signals: [signals[0]] })
    await expect(recorder.gap(1)).rejects.toMatchObject({ _tag: "ArgumentError" })
    await recorder.append([ramp(10)], digital)
    expect(await recorder.gap(2)).toEqual([])
    expect(await recorder.gap(0.12345)).toEqual([])
    await recorder.append([[1, 2]], digital)
    expect(await recorder.gap(0.3)).toEqual([{ signal: 0, onset: 3.32345, count: 3 }])
    await recorder.append([[3, 4]], digital)
    expect(await recorder.gap(5)).toEqual([{ signal: 0, onset: 3.82345, count: 3 }])
    await recorder.annotate({ onset: 6, text: "cable off" })
    await recorder.append([ramp(10)], digital)
    await recorder.gap(7)
    await recorder.close()

    expect((await validate(path)).valid).toBe(true)
    const { header, samples, annotations } = await contents(path)
    expect(header.signals[0].segments).toEqual([0, 3.12345, 8.82345].map((onset) => ({ onset, count: 10 })))
    expect(samples[0].slice(10, 20)).toEqual([1, 2, 0, 0, 0, 3, 4, 0, 0, 0])
    expect(annotations).toEqual([{ onset: 6, text: "cable off" }])
  })

  test("keeps more and longer annotations than the records or the header have room for", async () => {
    const path = fresh()
    const recorder = await record(path, options)
    await recorder.append([ramp(20), ramp(8)], digital)
    const notes = Array.from({ length: 400 }, (_, at) => ({ onset: at / 200, text: `${at}`.padEnd(at, "é") }))
    await Promise.all(notes.map((note) => recorder.annotate(note)))
    expect((await recorder.close()).losses.filter(({ kind }) => kind === "data")).toEqual([])
    expect((await validate(path)).valid).toBe(true)
    expect(await contents(path)).toMatchObject({ samples: [ramp(20), ramp(8)], annotations: notes })
    expect(readdirSync(join(path, ".."))).toEqual([`live.${extension}`])
  })

  test("refuses a signal that is too far ahead, names the one that lags, and goes on", async () => {
    const path = fresh()
    const recorder = await record(path, { ...options, maxBufferedBytes: 8 * 14 * 3 })
    await recorder.appendSignal(0, ramp(40), digital)
    await expect(recorder.append([[1], [1]], digital)).rejects.toMatchObject({
      _tag: "LimitError",
      message: expect.stringContaining('for samples of "Resp"'),
    })
    await recorder.appendSignal(1, ramp(20), digital)
    await recorder.appendSignal(0, ramp(10, 40), digital)
    await recorder.close()
    expect((await contents(path)).samples).toEqual([ramp(50), ramp(20)])
  })

  test("holds back a caller that does not wait", async () => {
    const recorder = await record(fresh(), { ...options, maxBufferedBytes: 8 * 14 * 3 })
    const calls = await Promise.allSettled(Array.from({ length: 6 }, () => recorder.append([ramp(10), ramp(4)])))
    expect(calls.map(({ reason }) => reason?._tag)).toEqual([
      ...new Array(4).fill(undefined),
      "LimitError",
      "LimitError",
    ])
    expect((await recorder.close()).records).toBe(4)
  })

  test("leaves an existing file alone unless told to overwrite it", async () => {
    const path = fresh()
    writeFileSync(path, "precious")
    await expect(record(path, options)).rejects.toMatchObject({ _tag: "TargetError", reason: "exists" })
    await expect(record(path, { signals: [], overwrite: true })).rejects.toMatchObject({ _tag: "ArgumentError" })
    expect(readFileSync(path, "utf8")).toBe("precious")
    await (await record(path, { ...options, overwrite: true })).close()
    expect((await contents(path)).samples).toEqual([[], []])
  })

  test("takes nothing of a call that is wrong", async () => {
    const recorder = await record(fresh(), options)
    for (const call of [
      () => recorder.append([[1]]),
      () => recorder.append([[1], ["2"]]),
      () => recorder.append([[1], [null]]),
      () => recorder.append([[1], [0.5]], digital),
      () => recorder.append([1, 2]),
      () => recorder.append([[1], [1]], { as: "raw" }),
      () => recorder.appendSignal("ECG", [1]),
      () => recorder.annotate({ onset: Number.NaN, text: "" }),
      () => recorder.annotate({ onset: 0, text: "", signals: [2] }),
      () => recorder.gap(-1),
    ]) {
      await expect(call()).rejects.toMatchObject({ _tag: "ArgumentError" })
    }
    expect((await recorder.close()).signals.map(({ appended }) => appended)).toEqual([0, 0])
  })

  test("finds records that give awkward rates exactly, and refuses a duration that cannot", async () => {
    const odd = [1000 / 3, 62.5, 0.1].map((sampleRate) => ({ ...signals[0], label: `${sampleRate}`, sampleRate }))
    const recorder = await record(fresh(), { signals: odd })
    expect(recorder.header.signals.map(({ sampleRate }) => sampleRate)).toEqual([1000 / 3, 62.5, 0.1])
    await recorder.close()
    await expect(record(fresh(), { signals, recordDuration: 0.1 })).rejects.toMatchObject({ _tag: "EncodeError" })
  })

  test("as an Effect, is closed by its scope", async () => {
    const path = fresh()
    const appended = Effect.flatMap(effect.record(path, options), (recorder) =>
      Effect.map(recorder.append([ramp(10), ramp(4)], digital), () => recorder.signals[0].appended),
    )
    expect(await Effect.runPromise(Effect.scoped(appended))).toBe(10)
    expect(readdirSync(join(path, ".."))).toEqual([`live.${extension}`])
    expect((await contents(path)).samples).toEqual([ramp(10), ramp(4)])
  })
})

test("GDF records floats as they are, beside integers", async () => {
  const path = join(scratchFolder(), "live.gdf")
  const { physicalRange } = range
  const typed = ["float64", "int24"].map((sampleType) => ({
    label: sampleType,
    sampleRate: 3,
    sampleType,
    physicalRange,
  }))
  const recorder = await Gdf.record(path, { signals: typed, version: "2.10" })
  await recorder.append([
    [Math.PI, Number.NaN],
    [100, -100, 100],
  ])
  await recorder.close()
  const { header, samples } = await contents(path)
  expect(header.origin.version).toBe("2.10")
  expect(samples).toEqual([
    [Math.PI, Number.NaN, Number.NaN],
    [8388607, -8388608, 8388607],
  ])
})

test("EDF refuses digital samples whose scale its header cannot state, and other sample types", async () => {
  const path = join(scratchFolder(), "live.edf")
  const volts = { label: "EEG", sampleRate: 1, physicalRange: { min: -0.00012345, max: 0.00012345 } }
  await expect(record(path, { signals: [{ ...volts, sampleType: "int24" }] })).rejects.toThrow(/expected int16/)
  await using recorder = await record(path, { signals: [volts] })
  await expect(recorder.append([[5]], digital)).rejects.toThrow(/Append physical values/)
})

test("a format that cannot be recorded is refused by name", async () => {
  await expect(record(join(scratchFolder(), "live.scp"), options)).rejects.toThrow(/SCP-ECG cannot be recorded live/)
})
