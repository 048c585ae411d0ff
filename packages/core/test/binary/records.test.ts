import {
  arrayReader,
  bytesSource,
  concatBytes,
  digitalRun,
  packedShape,
  recordReader,
  runSync,
  SampleType,
  writeRecords,
} from "@biowave/core/codec"
import { arbitrarySamples } from "@biowave/core/testing"
import * as Effect from "effect/Effect"
import fc from "fast-check"
import { expect, test } from "vitest"

function written(shape, records, arrays) {
  const parts = []
  const sink = { write: (bytes) => Effect.sync(() => parts.push(bytes.slice())) }
  runSync(writeRecords(sink, arrayReader(arrays), { shape, records }))
  return concatBytes(parts)
}

function readBack(shape, bytes, signal, first, count) {
  const run = digitalRun(signal, first, new Float64Array(count))
  runSync(recordReader(bytesSource(bytes), { ...shape, dataOffset: 0 })([run]))
  return run.into
}

test.each([
  ["int16", true, -2, [0xfe, 0xff]],
  ["int24", true, -8388607, [1, 0, 0x80]],
  ["int24", false, -8388607, [0x80, 0, 1]],
  ["uint24", false, 0xfedcba, [0xfe, 0xdc, 0xba]],
  ["uint32", true, 2 ** 32 - 2, [0xfe, 0xff, 0xff, 0xff]],
  ["int64", false, -2, [0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xfe]],
  ["float32", false, 1.5, [0x3f, 0xc0, 0, 0]],
])("%s, little endian %s, stores %d as known bytes", (sampleType, littleEndian, value, bytes) => {
  const shape = packedShape([{ sampleType, samplesPerRecord: 1 }], littleEndian)
  expect([...written(shape, 1, [Float64Array.of(value)])]).toEqual(bytes)
  expect([...readBack(shape, Uint8Array.from(bytes), 0, 0, 1)]).toEqual([value])
})

test("any part of any signal reads back, whatever the mix of types", () => {
  const signal = fc.record({
    sampleType: fc.constantFrom(...SampleType.literals),
    samplesPerRecord: fc.integer({ min: 1, max: 5 }),
  })
  const file = fc
    .array(signal, { minLength: 1, maxLength: 4 })
    .chain((signals) =>
      fc.tuple(
        fc.constant(signals),
        fc.tuple(...signals.map((each) => arbitrarySamples(each.sampleType, 4 * each.samplesPerRecord))),
      ),
    )
  fc.assert(
    fc.property(file, fc.boolean(), fc.nat(3), ([signals, arrays], littleEndian, first) => {
      const shape = packedShape(signals, littleEndian)
      const bytes = written(shape, 4, arrays)
      for (const [index, array] of arrays.entries()) {
        expect([...readBack(shape, bytes, index, first, array.length - first)]).toEqual([...array.subarray(first)])
      }
    }),
  )
})

test.each([1, 1000, 700_000])("records of %d samples read across the borders of pieces", (samplesPerRecord) => {
  const count = 1_400_000
  const arrays = [3, 5].map((factor) => Int16Array.from({ length: count }, (_, at) => at * factor))
  const shape = packedShape(arrays.map(() => ({ sampleType: "int16", samplesPerRecord })))
  const found = readBack(shape, written(shape, count / samplesPerRecord, arrays), 1, 17, count - 20)
  expect(found.findIndex((value, at) => value !== arrays[1][at + 17])).toBe(-1)
})
