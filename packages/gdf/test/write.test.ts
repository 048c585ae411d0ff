import { createRecording } from "@biowave/core"
import { arbitrarySamples, arbitraryText } from "@biowave/core/testing"
import { decodeGdfEventTable, decodeGdfHeader, Gdf } from "@biowave/gdf"
import fc from "fast-check"
import { expect, test } from "vitest"
import { eventTable, float32s, gdfFile, stampAt, tag } from "./literal.js"

const start = "2020-01-24T06:00:00"
const coded = (type) => ({ scheme: "GDF", value: String(type) })
const signalOf = (count, fields) => ({
  label: "S0",
  unit: "uV",
  sampleRate: 4,
  sampleType: "int16",
  sampleCount: count,
  segments: [{ onset: 0, count }],
  calibration: { gain: 0.1, offset: 0 },
  digitalRange: { min: -1000, max: 1000 },
  attributes: [],
  ...fields,
})
const dataOf = (signals, samples, { annotations = [], measurements = [], ...fields } = {}) => ({
  header: { start, patient: {}, equipment: {}, study: {}, attributes: [], signals, ...fields },
  samples,
  annotations,
  measurements,
})
const eight = (fields, more) => dataOf([signalOf(8, fields)], [Int16Array.of(1, 2, 3, 4, 5, 6, 7, 8)], more)
const twoRuns = (first, second) => ({ segments: [first, second].map((onset) => ({ onset, count: 4 })) })

function copy(data, options) {
  const losses = []
  const bytes = Gdf.encode(data, { ...options, onLoss: (loss) => losses.push(loss) })
  return { bytes, losses, ...Gdf.decode(bytes) }
}

test("writes the bytes that the format prescribes", () => {
  const annotations = [{ onset: 10.25, duration: 0.5, text: "blink", signals: [0] }]
  const unknown = float32s([Number.NaN])
  const fields = [204, 208, 212, 236].map((base) => [base, 4, unknown])
  const events = [
    [5, 0x7ffe, 0, 0, stampAt(10)],
    [6, 1, 1, 2, stampAt(10.25)],
  ]
  const parts = { signals: [{ fields }], tags: [tag(1, "\0blink\0\0")], patches: { 8: "X X", 254: [60, 0] } }
  const expected = gdfFile({ ...parts, tail: eventTable(7, 4, events) })
  expect(Gdf.encode(eight(twoRuns(0, 10), { annotations, utcOffset: 60 }))).toEqual(expected)
})

test.each(["2.51", "2.10"])("%s gives back every sample type exactly, mixed in one file", (version) => {
  const types = Gdf.writes.sampleTypes
  const counts = types.map((_, at) => 2 * (1 + (at % 3)))
  const arrays = fc.tuple(...types.map((type, at) => arbitrarySamples(type, counts[at])))
  fc.assert(
    fc.property(arrays, fc.constantFrom(1, 0.1, -0.48828125, 1e-12), (samples, gain) => {
      const signals = types.map((sampleType, at) => {
        const scale = { calibration: { gain, offset: 0 }, digitalRange: undefined }
        return signalOf(counts[at], { label: sampleType, sampleType, sampleRate: counts[at] / 2, ...scale })
      })
      const found = copy(dataOf(signals, samples), { version })
      expect(found.losses).toEqual([])
      expect(found.samples).toEqual(samples)
      expect(found.header.signals).toMatchObject(signals.map(({ digitalRange, ...signal }) => signal))
    }),
  )
})

test.each([1, 3, 5, 7])("event mode %i gives back codes, texts and times exactly", (eventMode) => {
  const time = fc.oneof(
    fc.nat(48).map((quarters) => quarters / 4),
    fc.integer({ min: -1e6, max: 2e7 }).map((micro) => micro / 1e6),
  )
  const annotation = fc.record(
    {
      onset: time,
      text: fc.oneof(fc.constantFrom("a", "Trial start", ""), arbitraryText),
      code: fc.constantFrom(0, 1, 7, 255, 0x300, 0x8300, 0x8001, 0x7ffe, 0xffff).map(coded),
      duration: time.filter((seconds) => seconds > 0),
      ...(eventMode & 2 ? { signals: fc.constant([0]) } : {}),
    },
    { requiredKeys: ["onset", "text", "code"], noNullPrototype: true },
  )
  fc.assert(
    fc.property(fc.array(annotation, { maxLength: 8 }), fc.constantFrom(10, 1.00001234), (annotations, resumed) => {
      const gapped = twoRuns(0, resumed + 0.5)
      const found = copy(eight(gapped, { annotations }), { eventMode })
      expect(decodeGdfEventTable(found.bytes).mode).toBe(eventMode)
      expect(found.header.signals[0].segments[1].onset).toBeCloseTo(resumed + 0.5, 12)
      expect(found.annotations).toHaveLength(annotations.length)
      expect(found.annotations).toEqual(expect.arrayContaining(annotations))
    }),
  )
})

test("mode 1 gives a duration by an end mark", () => {
  const annotations = [{ onset: 0.25, duration: 1, text: "Trial start", code: coded(0x300) }]
  const { bytes } = copy(eight({}, { annotations }), { eventMode: 1 })
  const table = eventTable(1, 4, [
    [2, 0x300],
    [6, 0x8300],
  ])
  expect(Buffer.from(bytes.subarray(528))).toEqual(table)
})

test("keeps more texts than header 3 has codes for, and says that other readers will not see them", () => {
  const annotations = Array.from({ length: 300 }, (_, at) => ({ onset: at / 200, text: `note ${at}` }))
  const found = copy(eight({}, { annotations }))
  expect(found.annotations).toMatchObject(annotations)
  expect(found.losses).toContainEqual({
    kind: "metadata",
    path: "annotations.text",
    message: expect.stringContaining("46 events"),
  })
})

test("does not apply its event details to a table that another program has changed", async () => {
  const { bytes } = copy(eight({}, { annotations: [{ onset: 0, text: "mine", code: coded(0x300) }] }))
  bytes[528 + 12] = 0x01
  expect(Gdf.decode(bytes).annotations[0].text).toBe("Cue 1 (left hand)")
  expect((await Gdf.validate(bytes)).diagnostics).toMatchObject([{ rule: "gdf/trailing-bytes" }])
})

test.each(["2.51", "2.10"])("%s keeps gaps and a late first sample without a start", (version) => {
  const { header, losses } = copy(eight(twoRuns(2.5, 100), { start: undefined }), { version })
  expect(losses).toEqual([])
  expect(header.start).toBeUndefined()
  expect(header.signals[0]).toMatchObject(twoRuns(2.5, 100))
})

test("moves the start to the first sample, and the annotations with it", () => {
  const found = copy(eight(twoRuns(2.5, 100), { annotations: [{ onset: 3, text: "a" }] }))
  expect(found.header).toMatchObject({ start: "2020-01-24T06:00:02.5", signals: [twoRuns(0, 97.5)] })
  expect(found.annotations[0].onset).toBe(0.5)
})

test("fills a short signal with NaN and keeps its digital values", () => {
  const data = dataOf([signalOf(8), signalOf(2, { label: "beat" })], [new Int16Array(8), Int16Array.of(7, -7)])
  const { samples, losses } = copy(data)
  expect(samples).toEqual([new Int16Array(8), Float32Array.of(7, -7, ...new Array(6).fill(Number.NaN))])
  expect(losses.map(({ kind }) => kind)).toEqual(["metadata"])
})

test("stores measurements that have a time as sparse signals", () => {
  const timed = [
    { name: "Heart rate", value: 61.5, unit: "bpm", onset: 0.5 },
    { name: "Non-invasive pressure, systolic", value: Number.NaN, unit: "mmHg", onset: 1.001 },
  ]
  const found = copy(eight({}, { measurements: [...timed, { name: "QT", value: 400, unit: "ms" }] }))
  expect(found.measurements).toEqual(timed)
  expect(decodeGdfHeader(found.bytes).signals.map(({ samplesPerRecord }) => samplesPerRecord)).toEqual([4, 0, 0])
  expect(found.losses.map(({ path }) => path)).toEqual(["measurements", "annotations.text"])
})

test("does not copy a sparse signal's reversed limits, and keeps its values", async () => {
  const signals = [{}, { perRecord: 0, digital: [1000, -1000] }]
  const data = Gdf.decode(gdfFile({ signals, tail: eventTable(3, 4, [[3, 0x7fff, 2, 20]]) }))
  const found = copy(data)
  expect(found.measurements).toMatchObject([{ name: "S1", value: -2 }])
  expect(await Gdf.validate(found.bytes)).toMatchObject({ valid: true })
})

test("leaves an unknown start and zone unknown, and refuses time stamps in 2.10", () => {
  const recording = createRecording({ signals: [{ label: "A", sampleRate: 1000 / 3, values: [1, 2, 3] }] })
  const { header, losses } = copy(recording)
  expect([header.start, header.utcOffset, losses]).toEqual([undefined, undefined, []])
  expect(() => Gdf.encode(recording, { version: "2.10", eventMode: 5 })).toThrow(/expected 1 or 3/)
})
