import * as core from "@biowave/core"
import { privateBlock } from "@biowave/core/codec"
import { arbitraryRecording } from "@biowave/core/testing"
import Ajv from "ajv/dist/2020.js"
import * as Schema from "effect/Schema"
import fc from "fast-check"
import { describe, expect, test } from "vitest"

const data = await core.createRecording({ signals: [{ label: "A", sampleRate: 10, values: [1, 2, 3] }] }).readAll()
const [signal] = data.header.signals
const issuesOf = (schema, value) => schema["~standard"].validate(value).issues?.map(({ path }) => path.join("."))

describe("checks across fields name the place", () => {
  test.each([
    ["calibration.gain", { calibration: { gain: 0, offset: 0 } }],
    ["calibration.offset", { calibration: { gain: 1, offset: Number.NaN } }],
    ["sampleRate", { sampleRate: 0 }],
    ["segments", { sampleCount: 4 }],
    [
      "segments.1",
      {
        segments: [
          { onset: 0, count: 2 },
          { onset: 0.1, count: 1 },
        ],
      },
    ],
    ["attributes.1.tag", { attributes: ["00100020", "00100010"].map((tag) => ({ tag, vr: "LO", values: [] })) }],
  ])("%s of a signal", (path, change) => {
    expect(issuesOf(core.SignalHeader, signal)).toBeUndefined()
    expect(issuesOf(core.SignalHeader, { ...signal, ...change })).toEqual([path])
  })

  test.each([
    ["annotations.0.signals", { annotations: [{ onset: 0, text: "", signals: [1] }] }],
    ["measurements.0.signals", { measurements: [{ name: "QT", value: 1, unit: "ms", signals: [1] }] }],
    ["samples.0", { samples: [new Int16Array(2)] }],
    ["samples.0", { samples: [new Int32Array(3)] }],
    ["header.start", { header: { ...data.header, start: "2023-02-29T00:00:00" } }],
  ])("%s of a recording", (path, change) => {
    expect(issuesOf(core.RecordingData, { ...data, ...change })).toEqual([path])
  })
})

test.each([
  ["US", [65535], [65536]],
  ["OW", new Uint16Array(1), new Uint8Array(2)],
  ["SV", [-1n], [-1]],
  ["DA", ["20240229"], ["20230229"]],
  ["UI", ["1.2.840"], ["1.02"]],
  ["CS", ["A_1"], ["a"]],
  ["SH", ["日".repeat(16)], ["x".repeat(17)]],
  ["TM", ["2359"], ["24"]],
])("an attribute of %s takes only its own values", (vr, good, bad) => {
  const is = (values) => Schema.is(core.StrictAttribute)({ tag: "00091001", vr, values })
  expect([is(good), is(bad)]).toEqual([true, false])
})

describe("the JSON form", () => {
  test("round-trips, and satisfies the JSON Schema by an independent validator", () => {
    const satisfies = new Ajv().compile(core.jsonSchemaOf(core.RecordingData))
    fc.assert(
      fc.property(arbitraryRecording, (recording) => {
        const text = JSON.stringify(core.toJson(recording))
        expect(core.fromJson(text)).toEqual(recording)
        expect(core.headerFromJson(core.headerToJson(recording.header))).toEqual(recording.header)
        const { version, ...rest } = JSON.parse(text)
        expect([version, satisfies(rest), satisfies({ ...rest, samples: [[1]] })]).toEqual([1, true, false])
      }),
    )
  })

  test("holds samples as little-endian bytes", () => {
    expect(core.toJson(data).samples).toEqual([{ type: "Int16Array", base64: "AQACAAMA" }])
  })

  test("holds sequences to a depth that can be raised, as far as the stack allows", () => {
    const nested = (depth) =>
      Array.from({ length: depth }).reduce(
        (attributes) => [{ tag: "00081140", vr: "SQ", values: [{ attributes }] }],
        [],
      )
    const read = (depth, maxDepth) => {
      const annotations = [{ onset: 0, text: "", attributes: nested(depth) }]
      return core.fromJson({ ...core.toJson(data), annotations }, { limits: { maxDepth } })
    }
    const refused = expect.objectContaining({ _tag: "LimitError", limit: "maxDepth" })
    expect(read(64).annotations[0].attributes).toEqual(nested(64))
    expect(() => read(65)).toThrow(refused)
    expect(core.toJson(read(200, Infinity)).annotations).toHaveLength(1)
    expect(() => read(201, Infinity)).toThrow(refused)
  })

  test("refuses a version that it does not know", () => {
    expect(() => core.fromJson({ ...core.toJson(data), version: 2 })).toThrow(/version/)
  })
})

test("values survive structuredClone", () => {
  fc.assert(fc.property(arbitraryRecording, (recording) => Schema.is(core.RecordingData)(structuredClone(recording))))
})

test("private blocks take a free slot and leave each other alone", () => {
  const [one, other] = ["ONE", "OTHER"].map((creator) => privateBlock(creator, { note: [1, "LO"] }))
  const list = other.set(one.set([], { note: ["a"] }), { note: ["b"] })
  expect(list.map(({ tag }) => tag)).toEqual(["00090010", "00090011", "00091001", "00091101"])
  expect([one.get(list), other.get(one.set(list, {})), one.get(one.set(list, {}))]).toEqual([
    { note: ["a"] },
    { note: ["b"] },
    {},
  ])
})
