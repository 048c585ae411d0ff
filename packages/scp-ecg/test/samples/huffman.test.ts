import { ScpEcg } from "@biowave/scp-ecg"
import fc from "fast-check"
import { expect, test } from "vitest"
import { encodeHuffman } from "../../src/samples/huffman.js"
import { bits, entry, file, leads, refusedFor, rulesOf, tables, u16, valuesOf, waveform } from "../files.js"

const DEFAULT = u16(19999)
const coded = (section2, count, stream, options) =>
  file({ 2: section2, 3: leads([1], count), 6: waveform([stream], options) })

test("second differences in the default table decode from literal bytes", () => {
  const stream = [...Buffer.from("FF837FE0E6F1536559B65B964B9600", "hex")]
  expect(valuesOf(coded(DEFAULT, 28, stream, { differences: 2 }))).toEqual([
    [13, 14, 15, 14, 16, 18, 19, 20, 22, 22, 23, 23, 23, 22, 22, 20, 17, 15, 12, 8, 6, 3, 1, 0, -2, -2, -3, -3],
  ])
})

test("each kind of default code is written and read as the table has it", () => {
  const values = [0, 1, -1, 8, -8, 9, -128, 128, -32768]
  const stream = bits(
    "0 100 101 1111111100 1111111101 1111111110 00001001 1111111110 10000000" +
      "1111111111 0000000010000000 1111111111 1000000000000000",
  )
  expect([...encodeHuffman(Int32Array.from(values))]).toEqual([...stream, 0xff])
  expect(valuesOf(coded(DEFAULT, values.length, stream))).toEqual([values])
})

test("padding with zeros adds no samples", () => {
  expect(valuesOf(coded(DEFAULT, 2, [0b10010000, 0], { differences: 1 }))).toEqual([[1, 2]])
})

test("a change of table yields no sample, and each lead starts in table 1", () => {
  const section2 = tables(
    [entry("0", { base: 5 }), entry("1", { mode: 0, base: 2 })],
    [entry("0", { literal: 4 }), entry("10", { base: -7 }), entry("11", { mode: 0, base: 1 })],
  )
  const streams = [bits("0 1 0 1110 10"), bits("0 1 11 0 0")]
  expect(valuesOf(file({ 2: section2, 3: leads([1, 2], 3), 6: waveform(streams, { differences: 1 }) }))).toEqual([
    [5, 3, -4],
    [5, 10, 15],
  ])
})

test("a prefix of no bits gives samples of a fixed width", () => {
  expect(valuesOf(coded(tables([entry("", { literal: 12 })]), 2, [0x7f, 0xf8, 0x00]))).toEqual([[2047, -2048]])
})

/** Splits leaves of a binary tree. Splitting the newest again and again makes prefixes of up to 32 bits. */
const arbitraryPrefixes = fc
  .array(fc.oneof(fc.constant(0), fc.constant(0), fc.nat(40)), { maxLength: 60, size: "max" })
  .map((splits) => {
    const prefixes = ["0", "1"]
    for (const split of splits) {
      const at = split % prefixes.length
      if (prefixes[at].length < 32)
        prefixes.splice(at, 1, prefixes[at] + (prefixes.length % 2), prefixes[at] + (1 - (prefixes.length % 2)))
    }
    return prefixes
  })
const meaning = fc.oneof(
  fc.record({ base: fc.integer({ min: -32768, max: 32767 }) }),
  fc.record({ literal: fc.integer({ min: 1, max: 32 }) }),
  fc.record({ change: fc.nat() }),
)
const arbitraryTable = arbitraryPrefixes.chain((prefixes) =>
  fc.tuple(...prefixes.map((prefix) => meaning.map((means) => ({ prefix, ...means })))),
)

test("any tables decode what was coded with them", () => {
  const steps = fc.array(fc.tuple(fc.nat(), fc.integer()), { minLength: 20, maxLength: 80 })
  fc.assert(
    fc.property(fc.array(arbitraryTable, { minLength: 1, maxLength: 3 }), steps, (all, walk) => {
      let table = all[0]
      let stream = ""
      const values = []
      for (const [choice, number] of walk) {
        const { prefix, base, literal, change } = table[choice % table.length]
        stream += prefix + (literal ? (number >>> 0).toString(2).padStart(32, "0").slice(0, literal) : "")
        if (change !== undefined) table = all[change % all.length]
        else values.push(literal ? number >> (32 - literal) : base)
      }
      fc.pre(values.length > 0)
      const stored = ({ prefix, change, ...rest }) =>
        entry(prefix, change === undefined ? rest : { mode: 0, base: (change % all.length) + 1 })
      const section2 = tables(...all.map((entries) => entries.map(stored)))
      expect(valuesOf(coded(section2, values.length, bits(stream)))).toEqual([values])
    }),
  )
})

test.each([
  ["a prefix that begins another", tables([entry("0"), entry("01")])],
  ["a table that does not exist", tables([entry("0", { mode: 0, base: 2 })])],
  ["a change of table that takes no bits", tables([entry("", { mode: 0, base: 1 })])],
  ["a code that no entry has", tables([entry("1")])],
  ["no table", tables()],
])("%s is refused", async (_, section2) => {
  await expect(ScpEcg.open(coded(section2, 3, [0, 0, 0, 0]))).rejects.toMatchObject(refusedFor("huffman"))
})

test("differences that were taken in 16 bits wrap around, with a warning", async () => {
  const bytes = file({ 6: waveform([u16(32767, 1, -1)], { differences: 1 }) })
  expect(valuesOf(bytes)).toEqual([[32767, -32768, 32767]])
  expect(await rulesOf(bytes)).toEqual(["overflow"])
})
