import { isBiowaveError, RecordingData } from "@biowave/core"
import { decodeFefFile, Fef } from "@biowave/fef"
import * as Schema from "effect/Schema"
import fc from "fast-check"
import { expect, test } from "vitest"
import { shapeOf } from "../src/ber/shape.js"
import { Archive } from "../src/schema/archive.js"
import { arbitraryOf } from "./support/arbitraries.js"
import {
  archiveOf,
  at,
  block,
  fileOf,
  fraction,
  fullArchive,
  hex,
  onePhase,
  period,
  phase,
  scale,
  system,
  wave,
} from "./support/archives.js"
import { hasTag, indefinite, rebuild, respell } from "./support/respell.js"

const simple = (description = {}, data = {}, measured = {}) =>
  phase(
    10,
    0,
    { realTimeArrays: [wave(20, "A", description)] },
    { realTimeArrays: [block([20], [1, 2, 3, 4], data)], ...measured },
  )
const withWave = (...changes) => fileOf(archiveOf([simple(...changes)]))
const withArchive = (change) => fileOf(archiveOf([simple()], change))
const patched = (offset, text) =>
  Uint8Array.from(withWave(), (byte, index) => text[index - offset]?.charCodeAt(0) ?? byte)
const without = (number) => rebuild(withWave(), (members) => members.filter((member) => !hasTag(member, number)))
const holding = (number, contents) =>
  rebuild(withWave(), (members) =>
    members.map((member) => (hasTag(member, number) ? { ...member, contents: [...contents] } : member)),
  )
const event = (time) =>
  onePhase(
    { enumerations: [{ handle: 20, device: 5, type: 1 }] },
    { enumerations: [{ metric: 20, observed: { single: { value: { text: "a" } } }, time }] },
  )
const rulesOf = async (bytes) => (await Fef.validate(bytes)).diagnostics.map(({ rule }) => rule.replace("fef/", ""))

test("a faultless file has no finding", async () => expect(await rulesOf(withWave())).toEqual([]))

test.each([
  ["magic", patched(0, "X")],
  ["magic-variant", patched(3, "\x13\x10")],
  ["preamble", patched(8, "v1")],
  ["trailing-bytes", Uint8Array.from([...withWave(), 0])],
  ["missing-member", without(2436)],
  [
    "member-order",
    rebuild(withWave(), (members) => (members.some((one) => hasTag(one, 2507)) ? members.toReversed() : members)),
  ],
  ["value", holding(2438, [1, 0, 0])],
  ["text", holding(2343, [0xb5])],
  ["time", holding(2538, Buffer.from("2024-03-01 08:00:00"))],
  ["handle", withArchive({ demographics: { handle: 3 } })],
  ["reference", withArchive({ demographics: { handle: 2, surgeon: 99 } })],
  ["reference", withWave({ device: 4 })],
  ["channel-reference", withWave({ device: 99 })],
  ["time-order", withWave(period(5, 4))],
  ["time-span", withArchive(period(0, 30))],
  ["range-order", withWave({ physiologicalRange: { lower: 2, upper: 1 } })],
  ["significant-bits", withWave({ storage: { size: 16, significantBits: 17, dataType: 1, arraySize: 2 } })],
  ["scale", withWave({ scale: scale(0) })],
  ["block-size", withWave({}, { subblockCount: 2 ** 32 - 1 })],
  ["block-size", withWave({}, { subblockSize: 6 })],
  ["block-size", withWave({ storage: { size: 16, dataType: 1, arraySize: 1 } })],
  ["subblock-length", withWave({}, { subblockLength: fraction(2, 1) })],
  ["unit", withWave({ unitLabel: "uV" })],
])("%s is reported, and the samples are read", async (rule, bytes) => {
  expect(new Set(await rulesOf(bytes))).toEqual(new Set([rule]))
  const data = Fef.decode(bytes)
  expect([...data.samples[0]]).toEqual([1, 2, 3, 4])
  expect((await Fef.validate(Fef.encode(data))).valid).toBe(true)
})

test.each([
  ["preamble", patched(24, "big")],
  ["ber", patched(32, "\x30")],
  ["storage", without(2413)],
  ["missing-member", without(6039)],
  ["storage", withWave({ storage: { size: 16, dataType: 2, arraySize: 2 } })],
  ["compression", withWave({ compression: 1 })],
  ["sample-period", withWave({ samplePeriod: fraction(1, 0) })],
  ["reference", withWave({}, { metrics: [99] })],
  [
    "attribute-change",
    withWave({}, {}, { attributeChanges: [{ time: { absolute: at(1) }, section: 20, attribute: 2445 }] }),
  ],
])("%s leaves the samples unreadable", (rule, bytes) => {
  expect(() => Fef.decode(bytes)).toThrow(expect.objectContaining({ _tag: "DecodeError", rule: `fef/${rule}` }))
})

test.each([
  ["relative-time", { relative: [12000] }, 1.5],
  ["relative-time", { highResolution: [2500000n] }, 2.5],
  ["no-time", { once: {} }, 0],
])("%s is reported when an onset is a guess", async (rule, time, onset) => {
  expect(await rulesOf(event(time))).toEqual([rule])
  expect(Fef.decode(event(time)).annotations).toMatchObject([{ onset }])
})

test("without a scale the samples are given as stored, and claim no unit", async () => {
  expect(await rulesOf(without(2416))).toEqual(["missing-member", "scale"])
  expect(Fef.decode(without(2416)).header.signals).toMatchObject([{ unit: "", calibration: { gain: 1, offset: 0 } }])
})

test("phases that overlap give two signals", async () => {
  const bytes = fileOf(archiveOf([simple(), phase(12, 1, {}, { realTimeArrays: [block([20], [5, 6])] })]))
  expect(await rulesOf(bytes)).toEqual(["overlap"])
  expect(Fef.decode(bytes).samples.map((values) => [...values])).toEqual([
    [1, 2, 3, 4],
    [5, 6],
  ])
})

test("a file that is cut off gives the samples that are there", async () => {
  const bytes = withWave().subarray(0, -3)
  expect(await rulesOf(bytes)).toEqual(["core/truncated", "block-size"])
  expect([...Fef.decode(bytes).samples[0]]).toEqual([1, 2])
})

test("deep nesting is refused by a limit that can be raised", () => {
  let nested = system
  for (let level = 0; level < 40; level++)
    nested = { ...system, handle: 100 + level, components: { subsystems: [nested] } }
  const deep = fileOf(archiveOf([simple()], {}, { system: nested }))
  const endless = Uint8Array.from([...deep.subarray(0, 35), 0x80, ...hex("a080".repeat(100_000))])
  for (const bytes of [deep, endless]) {
    for (const decode of [Fef.decode, decodeFefFile]) {
      expect(() => decode(bytes)).toThrow(expect.objectContaining({ _tag: "LimitError", limit: "maxDepth" }))
    }
  }
  expect(Fef.decode(deep, { limits: { maxDepth: 100 } }).samples).toHaveLength(1)
})

test("sections beyond the memory limit are refused, and samples do not count", () => {
  const limits = { maxBufferedBytes: 1000 }
  expect(
    Fef.decode(withWave({}, { subblockCount: 500, data: new Uint8Array(2000) }), { limits }).samples[0],
  ).toHaveLength(1000)
  expect(() => Fef.decode(withArchive({ placeholder: new Uint8Array(2000) }), { limits })).toThrow(
    expect.objectContaining({ _tag: "LimitError", limit: "maxBufferedBytes" }),
  )
})

test.each([
  ["86 010000000000", "core/truncated"],
  ["89 ffffffffffffffffff", "ber"],
])("the length %s is %s", async (length, rule) => {
  expect(
    await rulesOf(Uint8Array.from([...withWave().subarray(0, 35), ...hex(length), ...hex("5f9221 01 01")])),
  ).toContain(rule)
})

async function expectSoundOutcome(bytes) {
  await Fef.dump(bytes)
  let data: unknown
  try {
    data = Fef.decode(bytes)
  } catch (error) {
    expect(isBiowaveError(error) && error.rule !== "core/model", String(error.stack)).toBe(true)
    return
  }
  Schema.decodeUnknownSync(RecordingData)(data)
  const copy = await Fef.validate(Fef.encode(data, { allowLoss: true }))
  expect(copy.diagnostics.filter(({ severity }) => severity === "error")).toEqual([])
}

test("a damaged file gives a tagged error, or a recording that can be written again", async () => {
  const files = [fileOf(fullArchive), respell(fileOf(fullArchive), indefinite)]
  const changes = fc.array(fc.tuple(fc.integer({ min: 0, max: 1e6 }), fc.nat(255)), { maxLength: 3 })
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.noBias(changes),
      fc.option(fc.nat(), { freq: 2 }),
      (file, edits, cut) => {
        const bytes = file.slice(0, cut === null ? undefined : cut % file.length)
        for (const [position, byte] of edits) bytes[position % bytes.length] = byte
        return expectSoundOutcome(bytes)
      },
    ),
    { numRuns: 4 * fc.readConfigureGlobal().numRuns },
  )
})

test("so does any archive", async () => {
  await fc.assert(fc.asyncProperty(arbitraryOf(shapeOf(Archive)), (archive) => expectSoundOutcome(fileOf(archive))))
})
