import { createRecording, diff } from "@biowave/core"
import { arbitraryRecording } from "@biowave/core/testing"
import fc from "fast-check"
import { expect, test } from "vitest"

const cz = { label: "Cz", unit: "uV", sampleRate: 10, values: [1, 2, 3, 4] }
const pz = { ...cz, label: "Pz", values: [5, 6, 7, 8] }
const note = { onset: 0.2, duration: 1, text: "spike" }
const made = (fields = {}) =>
  createRecording({ start: "2020-01-01T00:00:00", signals: [cz, pz], annotations: [note], ...fields })
const withCz = (fields) => ({ signals: [{ ...cz, ...fields }, pz] })

test.each([
  ["samples signals[0].samples", withCz({ values: [1, 2, 3, 5] })],
  ["samples signals[0].samples", withCz({ values: [1, 2, Number.NaN, 4] })],
  ["samples signals[0].sampleCount", withCz({ values: [1, 2, 3] })],
  ["samples signals[0].sampleCount", withCz({ values: [1, 2, 3, 4, 0] })],
  ["samples signals[0].unit", withCz({ unit: "mmHg" })],
  ["samples signals[1]", { signals: [cz] }],
  ["timing signals[0].sampleRate", withCz({ sampleRate: 11 })],
  [
    "timing signals[0].segments",
    withCz({
      segments: [
        { onset: 0, count: 2 },
        { onset: 5, count: 2 },
      ],
    }),
  ],
  ["timing start", { start: "2020-01-01T01:00:00" }],
  ["annotations annotations", { annotations: [] }],
  ["annotations annotations", { annotations: [note, note] }],
  ["metadata signals", { signals: [pz, cz] }],
  ["metadata signals[0].label", withCz({ label: "Vertex" })],
  ["metadata signals[0].unit", withCz({ unit: "nV", values: [1000, 2000, 3000, 4000] })],
  ["metadata signals[0].sampleCount", withCz({ values: [1, 2, 3, 4, Number.NaN] })],
  ["metadata patient.name", { patient: { name: "N" } }],
  ["metadata annotations.onset", { annotations: [{ ...note, onset: 0.201 }] }],
  ["metadata measurements", { measurements: [{ name: "QT", value: 400, unit: "ms" }] }],
])("finds %s and nothing else", async (expected, change) => {
  const { equal, differences } = await diff(made(), made(change))
  expect(differences.map(({ kind, path }) => `${kind} ${path}`)).toEqual([expected])
  expect(equal).toBe(expected.startsWith("metadata"))
})

test.each([{ onset: 0.3 }, { duration: 2 }, { text: "Spike" }])(
  "an annotation with %j is another one",
  async (change) => {
    expect((await diff(made(), made({ annotations: [{ ...note, ...change }] }))).equal).toBe(false)
  },
)

test("the same moments counted from another start are equal", async () => {
  const signals = [cz, pz].map((signal) => ({ ...signal, segments: [{ onset: 1, count: 4 }] }))
  const earlier = made({ start: "2019-12-31T23:59:59", signals, annotations: [{ ...note, onset: 1.2 }] })
  expect(await diff(made(), earlier)).toMatchObject({ equal: true, differences: [{ path: "start" }] })
})

test("a tolerance lets values be that far apart", async () => {
  const other = made(withCz({ values: [1, 2, 3, 6] }))
  expect((await diff(made(), other, { tolerance: 2 })).equal).toBe(true)
  expect((await diff(made(), other, { tolerance: 1.9 })).equal).toBe(false)
})

test("any recording equals its copy", async () => {
  await fc.assert(
    fc.asyncProperty(arbitraryRecording, async (data) => {
      expect(await diff(data, structuredClone(data))).toEqual({ equal: true, differences: [] })
    }),
  )
})
