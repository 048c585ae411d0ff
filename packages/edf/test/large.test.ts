import { Edf } from "@biowave/edf"
import { expect, test } from "vitest"
import { eeg, literalFile } from "./literal.js"

test("a window beyond 4 GB, and beyond 2^32 samples, is read from its own place", async () => {
  const records = 5_000_000
  const head = literalFile({ signals: [{ ...eeg, samplesPerRecord: 1000 }], records: [], recordCount: records })
  const sampleAt = (sample) => sample % 30011
  let bytesRead = 0
  const read = (offset, length) => {
    bytesRead += length
    return Uint8Array.from({ length }, (_, index) => {
      const at = offset + index - head.length
      return at < 0 ? head[offset + index] : sampleAt(Math.floor(at / 2)) >> (8 * (at % 2))
    })
  }
  const recording = await Edf.open({ size: head.length + records * 2000, read })
  const window = await recording.readSignal(0, { start: 4_999_990.5, end: 4_999_992, as: "digital" })
  expect(window).toEqual(Int16Array.from({ length: 1500 }, (_, at) => sampleAt(4_999_990_500 + at)))
  expect(bytesRead).toBeLessThan(10_000)
})
