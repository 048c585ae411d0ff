import { Fef } from "@biowave/fef"
import { expect, test } from "vitest"
import { encodeAround } from "../src/ber/encode.js"
import { Archive } from "../src/schema/archive.js"
import { archiveOf, block, fileOf, fraction, fullArchive, phase, wave } from "./support/archives.js"

/** A file of two signals at 1 MHz that exists only as a formula: each byte of a block is its position modulo 251. */
function virtualFile(samples) {
  const storage = { size: 8, dataType: 0, arraySize: 1 }
  const handles = [20, 21]
  const described = handles.map((handle) => wave(handle, `S${handle}`, { storage, samplePeriod: fraction(1, 1e6) }))
  const data = handles.map((handle) =>
    block([handle], [], { subblockCount: samples, subblockSize: 1, subblockLength: fraction(1, 1e6) }),
  )
  const archive = archiveOf([phase(10, 0, { realTimeArrays: described }, { realTimeArrays: data })])
  const parts = [
    fileOf(fullArchive).subarray(0, 32),
    ...encodeAround(Archive, archive, () => samples).flatMap((part) =>
      part.block ? [part.bytes, { length: samples }] : [part.bytes],
    ),
  ]
  const reads = []
  const read = (offset, length) => {
    reads.push(length)
    const bytes = new Uint8Array(length)
    let start = 0
    for (const part of parts) {
      const [from, to] = [Math.max(offset, start), Math.min(offset + length, start + part.length)]
      if (part instanceof Uint8Array && from < to) bytes.set(part.subarray(from - start, to - start), from - offset)
      else for (let at = from; at < to; at++) bytes[at - offset] = (at - start) % 251
      start += part.length
    }
    return bytes
  }
  return { size: parts.reduce((sum, { length }) => sum + length, 0), read, reads }
}

test("a window beyond 4 GB is read with a few small reads", async () => {
  const file = virtualFile(4e9)
  const recording = await Fef.open(file)
  const values = await recording.readSignal(1, { start: 3999, end: 3999.000003, as: "digital" })
  expect([...values]).toEqual([0, 1, 2].map((step) => (3999e6 + step) % 251))
  expect(file.reads.reduce((sum, length) => sum + length)).toBeLessThan(30_000)
})

test("a block that is larger than a batch is written in pieces", async () => {
  const samples = 2 ** 25 + 5
  const file = virtualFile(samples)
  const chunks = []
  const output = new WritableStream({
    write: (bytes) => void chunks.push({ length: bytes.length, last: bytes.at(-1) }),
  })
  await Fef.write(await Fef.open(file), output)
  expect(Math.max(...chunks.map(({ length }) => length), ...file.reads)).toBeLessThanOrEqual(2 ** 20)
  expect(chunks.reduce((sum, { length }) => sum + length, 0)).toBeGreaterThan(2 * samples)
  expect(chunks.findLast(({ length }) => length > 0).last).toBe((samples - 1) % 251)
})
