import { isBiowaveError, RecordingData } from "@biowave/core"
import { checkWindow } from "@biowave/core/testing"
import { decodeNeuroscanHeader, Neuroscan, NeuroscanHeader } from "@biowave/neuroscan"
import { open } from "@biowave/toolkit"
import * as Schema from "effect/Schema"
import fc from "fast-check"
import { expect, test } from "vitest"
import { averageFile, continuousFile, epochFile } from "./encode.js"

function decode(bytes, options = {}) {
  const diagnostics = {}
  const data = Neuroscan.decode(bytes, {
    ...options,
    onDiagnostic: ({ rule, message }) => (diagnostics[rule] = message),
  })
  return { ...data, values: data.samples.map((samples) => [...samples]), diagnostics }
}

const SMALL = [
  [10, 11, 12, 13],
  [-5, 6, -7, 8],
]

const layouts = fc
  .record({
    width: fc.constantFrom(2, 4),
    block: fc.integer({ min: 1, max: 5 }),
    blocks: fc.integer({ min: 1, max: 6 }),
  })
  .chain(({ width, block, blocks }) => {
    const value = fc.integer({ min: -(2 ** (8 * width - 1)), max: 2 ** (8 * width - 1) - 1 })
    const channel = fc.array(value, { minLength: block * blocks, maxLength: block * blocks })
    return fc.tuple(fc.array(channel, { minLength: 1, maxLength: 4 }), fc.constant({ width, block }))
  })

test("continuous files of any width, block size and event table read back", async () => {
  await fc.assert(
    fc.asyncProperty(layouts, fc.constantFrom(1, 2, 3), fc.nat(), async ([channels, layout], kind, seed) => {
      const frame = seed % channels[0].length
      const bytes = continuousFile(channels, { ...layout, kind, events: [{ frame, stimulus: 300 }] })
      const { values, annotations } = decode(bytes)
      expect(values).toEqual(channels)
      expect(annotations).toEqual([{ onset: frame / 200, text: "300" }])
      await checkWindow(await Neuroscan.open(bytes), { start: 0.01, end: 0.06 })
    }),
  )
})

test("epoched files of either width read back, a segment for each sweep", async () => {
  await fc.assert(
    fc.asyncProperty(layouts, async ([channels, { width, block }]) => {
      const bytes = epochFile(channels, block, width)
      const { values, header } = decode(bytes)
      expect(values).toEqual(channels)
      expect(header.signals[0].segments).toHaveLength(channels[0].length / block)
      await checkWindow(await Neuroscan.open(bytes), { start: 0.01, end: 0.06 })
    }),
  )
})

test("values are (raw − baseline) × sensitivity × calibration / 204.8 µV", async () => {
  const recording = await open({ name: "x.eeg", bytes: continuousFile(SMALL) })
  expect([...(await recording.readSignal("E0"))]).toEqual([0, 1, 2, 3].map((steps) => (steps * 50) / 204.8))
})

test("a sweep's stimulus lies at its time zero, and a rejected sweep is marked", () => {
  expect(decode(epochFile(SMALL, 2)).annotations).toEqual([
    { onset: 0.01, text: "1" },
    { onset: 0.01, duration: 0.01, text: "Reject" },
    { onset: 0.02, text: "2" },
  ])
})

test("an average is divided by its sweeps, and its times count from the stimulus", async () => {
  const bytes = averageFile(SMALL, SMALL.toReversed())
  const recording = await Neuroscan.open(bytes)
  expect([...(await recording.readSignal("E1", { start: 0 }))]).toEqual([-3.5, 4])
  expect(recording.header.signals).toHaveLength(2)
  expect(decode(bytes, { variance: true }).values).toEqual([...SMALL, ...SMALL.toReversed()])
})

const wave = (scale) =>
  [0, 1].map((shift) => Array.from({ length: 100 }, (_, at) => Math.round(scale * Math.sin(at / 9 + shift)) + 0))

test.each([
  ["the footer", wave(9e4), { width: 4 }, "sample-width", /32 bits, because the footer/],
  ["the frame count", wave(9e4), { width: 4, footer: false, frameCount: 100 }, "sample-width", /frame count/],
  ["an event", wave(900), { footer: false, events: [{ frame: 3 }] }, "sample-width", /16 bits.*inside a 32-bit frame/],
  ["smooth 32-bit values", wave(9e4), { width: 4, footer: false }, "sample-width-guess", /32 bits/],
  ["small 32-bit values", wave(90), { width: 4, footer: false }, "sample-width-guess", /32 bits/],
  ["nothing", wave(900), { footer: false }, "sample-width-guess", /16 bits/],
])("the width is decided by %s, and that is said", (_, channels, options, rule, message) => {
  const { values, diagnostics } = decode(continuousFile(channels, options))
  expect(values).toEqual(channels)
  expect(diagnostics[`neuroscan/${rule}`]).toMatch(message)
})

test("sampleBits overrides the file", () => {
  expect(decode(continuousFile([[1, 2]]), { sampleBits: 32 }).values).toEqual([[0x20001]])
})

test("keys, response pad and rejected stretches become annotations", () => {
  const events = [
    { frame: 0, flags: 0xc0 },
    { frame: 1, stimulus: 7, flags: 2, latency: 0.5 },
    { frame: 2, flags: 0xd0 },
    { frame: 9, key: 3 },
  ]
  const { annotations, diagnostics } = decode(continuousFile(SMALL, { events }))
  expect(annotations.map(({ text }) => text)).toEqual(["Reject", "7", "Keypad 2", "Accept", "Function key 3"])
  expect(annotations[0].duration).toBe(0.01)
  expect(annotations[1].attributes.at(-1).values).toEqual([0.5])
  expect(diagnostics["neuroscan/event-position"]).toMatch(/frame 9/)
})

test.each([
  ["01/03/18", {}, "2018-01-03", "date-order"],
  ["01/03/18", { dateOrder: "day-first" }, "2018-03-01", undefined],
  ["25/03/98", {}, "1998-03-25", "date"],
  ["01.03.2004", {}, "2004-03-01", "date-order"],
  ["2004-03-01", {}, "2004-03-01", undefined],
  ["05/10/200", {}, undefined, "date"],
])("the date %s with %j is %s", (date, options, day, rule) => {
  const { header, diagnostics } = decode(continuousFile(SMALL, { date, time: "2:05:44 PM" }), options)
  expect(header.start).toBe(day && `${day}T14:05:44`)
  expect(Object.keys(diagnostics).find((id) => id.includes("date"))).toBe(rule && `neuroscan/${rule}`)
})

test("people and settings have typed fields", async () => {
  const bytes = continuousFile(SMALL)
  bytes.write("Unspecified", 21)
  bytes.write("Zo\xeb", 121, "latin1")
  bytes.write("FL", 143)
  bytes.writeFloatLE(0.15, 529)
  bytes.write("Ears", 540)
  const { header } = decode(bytes)
  expect(header.patient).toEqual({ name: "Zoë", sex: "female", handedness: "left" })
  expect(header.signals[0]).toMatchObject({ reference: "Ears", filters: { highPass: 0.15 } })
  expect(Schema.is(NeuroscanHeader)(decodeNeuroscanHeader(bytes))).toBe(true)
  const [setup] = (await Neuroscan.dump(bytes)).structure
  expect(setup.children).toContainEqual({ name: "reference", offset: 540, length: 10, value: "Ears" })
})

test("a cut file keeps its whole frames, and a trimmed one those that the header counts", () => {
  const cut = decode(continuousFile(SMALL).subarray(0, 1050 + 9), { sampleBits: 16 })
  expect(cut.values[0]).toEqual([10, 11])
  expect(cut.diagnostics).toHaveProperty(["neuroscan/data-size"])
  expect(decode(continuousFile(SMALL, { frameCount: 3 })).values[0]).toEqual([10, 11, 12])
})

test.each(["RIFF\0\0\0\0CNT LIST", "RF64\0\0\0\0\0\0\0\0CNT "])("ANT's .cnt is refused by name", async (head) => {
  await expect(open(Buffer.from(head))).rejects.toMatchObject({
    rule: "neuroscan/ant-file",
    message: expect.stringContaining("ANT Neuro"),
  })
})

test("damaged files give a valid recording or a tagged error", async () => {
  const whole = [
    continuousFile(SMALL, { block: 2, events: [{ frame: 1 }] }),
    epochFile(SMALL, 2),
    averageFile(SMALL, SMALL),
  ]
  const place = fc.oneof(
    fc.integer({ min: 362, max: 377 }),
    fc.integer({ min: 860, max: 1090 }),
    fc.constantFrom(12, 20, 508, 538, 804),
  )
  const edits = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 })
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...whole), edits, fc.nat(90), async (file, changes, cut) => {
      const bytes = Uint8Array.from(file.subarray(0, file.length - cut))
      for (const [at, byte] of changes) bytes[at] = byte
      const outcome = await Promise.resolve(bytes)
        .then(Neuroscan.decode)
        .catch((error) => error)
      expect(isBiowaveError(outcome) || Schema.is(RecordingData)(outcome)).toBe(true)
    }),
  )
})
