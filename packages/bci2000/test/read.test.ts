import { Bci2000, Bci2000Header, bci2000Parameters, decodeBci2000Header } from "@biowave/bci2000"
import { isBiowaveError, RecordingData } from "@biowave/core"
import { arbitrarySamples, checkWindow } from "@biowave/core/testing"
import * as Schema from "effect/Schema"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { encode } from "./encode.js"

function decode(bytes, options = {}) {
  const rules = []
  return { ...Bci2000.decode(bytes, { ...options, onDiagnostic: ({ rule }) => rules.push(rule) }), rules }
}

const withParameters = (...parameters) => encode({ channels: [[4], [6]], parameters })

test("reads literal bytes: a channel, and a state that crosses a byte border", async () => {
  const header = [
    "HeaderLen= 191 SourceCh= 1 StateVectorLength= 2",
    "[ State Vector Definition ] ",
    "Code 4 0 0 6",
    "[ Parameter Definition ] ",
    "S int SamplingRate= 1kHz",
    "S list SourceChGain= 1 0.5",
  ].join("\r\n")
  const recording = await Bci2000.open(Buffer.from(`${header.padEnd(189)}\r\n\xfe\xff\x7f\xfe`, "latin1"))
  expect(recording.header.signals.map(({ label, sampleRate }) => [label, sampleRate])).toEqual([
    ["1", 1000],
    ["Code", 1000],
  ])
  expect((await recording.readSignals()).map((values) => [...values])).toEqual([[-1], [0b1001]])
})

const recordings = fc
  .tuple(fc.constantFrom(undefined, "int16", "int32", "float32"), fc.integer({ min: 1, max: 12 }))
  .chain(([dataFormat, count]) =>
    fc.record({
      dataFormat: fc.constant(dataFormat),
      lineEnd: fc.constantFrom("\r\n", "\n"),
      channels: fc.array(arbitrarySamples(dataFormat ?? "int16", count), { minLength: 1, maxLength: 3 }),
      states: fc.array(
        fc.integer({ min: 1, max: 40 }).chain((bits) =>
          fc.record({
            name: fc.constant(`S${bits}`),
            bits: fc.constant(bits),
            values: fc.array(fc.integer({ min: 0, max: 2 ** bits - 1 }), { minLength: count, maxLength: count }),
          }),
        ),
        { maxLength: 4 },
      ),
    }),
  )

test("channels of any format and states of any width read back", async () => {
  await fc.assert(
    fc.asyncProperty(recordings, async (made) => {
      const { samples, rules } = decode(encode(made))
      const expected = [...made.channels, ...made.states.map((state) => state.values)]
      expect(samples.map((values) => [...values])).toEqual(expected.map((values) => [...values]))
      expect(rules).toEqual([])
      await checkWindow(await Bci2000.open(encode(made)), { start: 0.02, end: 0.07 })
    }),
  )
})

test("the offset is taken off before the gain, and a gain may name its unit", async () => {
  const recording = await Bci2000.open(
    withParameters("S list SourceChGain= 2 0,25muV 3mV", "S list ChannelNames= 2 C3 left%20eye"),
  )
  expect(recording.header.signals).toMatchObject([
    { label: "C3", unit: "µV" },
    { label: "left eye", unit: "mV" },
  ])
  expect((await recording.readSignals()).map(([value]) => value)).toEqual([0.5, 12])
})

test("a gain that is missing or no number is flagged", () => {
  const { header, rules } = decode(withParameters("S list SourceChGain= 1 auto"))
  expect(header.signals).toMatchObject([{ unit: "" }, { unit: "µV", calibration: { gain: 0.033 } }])
  expect(rules).toEqual(["bci2000/calibration"])
})

test.each([
  ["2012-07-03T16:13:21", "2012-07-03T16:13:21"],
  ["Thu%20Sep%20%204%2012:59:22%202008", "2008-09-04T12:59:22"],
  ["yesterday", undefined],
])("the StorageTime %s is %s", (text, start) => {
  const { header, rules } = decode(withParameters(`S string StorageTime= ${text}`))
  expect([header.start, rules]).toEqual([start, start ? [] : ["bci2000/storage-time"]])
})

describe("parameters", () => {
  const first = (line) => bci2000Parameters(decode(withParameters(line)).header)[0]

  test("have section, range and comment", () => {
    expect(first("A:B%20C float Gain= 1.50 2 0 % // see http://x")).toEqual({
      section: "A:B C",
      type: "float",
      name: "Gain",
      content: { shape: "scalar", value: 1.5 },
      default: "2",
      low: "0",
      high: "",
      comment: "see http://x",
    })
  })

  test.each([
    ["string X= 03", { value: "03" }],
    ["string X= 50%%%20Zo%EB", { value: "50% Zoë" }],
    ["string X= %00", { value: "" }],
    ["intlist X= [a b] 1 2s 9", { labels: ["a", "b"], values: [1, "2s"] }],
    [
      "matrix X= 2 { p q } 1 a 3 b",
      {
        columnLabels: ["p", "q"],
        rows: [
          [1, "a"],
          [3, "b"],
        ],
      },
    ],
    ["matrix X= 1 2 { matrix 2 1 a b } c", { rows: [[{ shape: "matrix", rows: [["a"], ["b"]] }, "c"]] }],
  ])("%s", (line, content) => expect(first(`S ${line}`).content).toMatchObject(content))

  test("one with too few values is an error, and deep nesting meets the limit", () => {
    expect(decode(withParameters("S matrix X= 99999999 99999999 1")).rules).toEqual(["bci2000/parameter"])
    expect(() => decode(withParameters(`S list X= 1 ${"{ list 1 ".repeat(9999)}`))).toThrow(/maxDepth/)
  })

  test("the native header fits its schema", () => {
    expect(Schema.is(Bci2000Header)(decodeBci2000Header(withParameters("S matrix X= 1 1 { list 1 a }")))).toBe(true)
  })
})

const SPELLER = encode({
  channels: [[0, 0, 0, 0, 0]],
  states: [
    { name: "StimulusCode", bits: 16, values: [0, 3, 3, 7, 7] },
    { name: "Attended", bits: 1, values: [0, 0, 0, 1, 0] },
  ],
})

describe("events", () => {
  test("are runs of the usual states, also when states are no signals", () => {
    const { annotations, header } = decode(SPELLER, { states: false })
    expect(header.signals).toHaveLength(1)
    expect(annotations).toEqual([
      { onset: 0.01, duration: 0.02, text: "StimulusCode 3" },
      { onset: 0.03, duration: 0.02, text: "StimulusCode 7" },
    ])
  })

  test.each([
    [[{ state: "Attended", text: "target {StimulusCode}" }], ["target 7"]],
    [[{ state: "StimulusCode", value: 0, text: "rest" }], ["rest"]],
    ["attended", ["Attended 1"]],
    [[], []],
  ])("follow the rules %j", (events, texts) => {
    expect(decode(SPELLER, { events }).annotations.map(({ text }) => text)).toEqual(texts)
  })

  test("a rule for a state that is not there names those that are", () => {
    expect(() => decode(SPELLER, { events: ["Code"] })).toThrow(/"Code".*"StimulusCode", "Attended"/)
  })
})

test("a cut file keeps its whole frames", () => {
  const { samples, rules } = decode(SPELLER.subarray(0, -1))
  expect([samples[0].length, rules]).toEqual([4, ["bci2000/data-size"]])
})

test("dump gives each line with its offset", async () => {
  const [, states] = (await Bci2000.dump(SPELLER)).structure
  expect(states.children[1]).toEqual({
    name: "Attended",
    offset: SPELLER.indexOf("Attended"),
    value: "Attended 1 0 2 3",
  })
})

test("damaged files give a valid recording or a tagged error", async () => {
  const edits = fc.array(fc.tuple(fc.nat(SPELLER.length - 1), fc.constantFrom(...Buffer.from("0169 -e{[%\n"))), {
    maxLength: 5,
  })
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const bytes = Uint8Array.from(SPELLER)
      for (const [at, byte] of changes) bytes[at] = byte
      const outcome = await Promise.resolve(bytes)
        .then(Bci2000.decode)
        .catch((error) => error)
      expect(isBiowaveError(outcome) || Schema.is(RecordingData)(outcome)).toBe(true)
    }),
  )
})
