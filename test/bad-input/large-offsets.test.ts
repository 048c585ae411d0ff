// EDF and FEF have this test in their own packages.
import { open } from "@biowave/toolkit"
import { expect, test } from "vitest"
import { encode as bci2000File } from "../../packages/bci2000/test/encode.js"
import { files, HEADER } from "../../packages/brainvision/test/files.js"
import { gdfFile } from "../../packages/gdf/test/literal.js"
import { row, signalTable } from "../../packages/onda/test/tables.js"

const COUNT = 5e9
const sampleAt = (sample) => sample % 30011

/** A head, and then frames that each begin with a 16-bit sample. */
function virtualFile(name, head = [], frameBytes = 2) {
  const byteAt = (at) => (at % frameBytes < 2 ? sampleAt(Math.floor(at / frameBytes)) >> (8 * (at % frameBytes)) : 0)
  const read = (offset, length) => {
    expect(length).toBeLessThanOrEqual(2 ** 20)
    return Uint8Array.from({ length }, (_, at) => head[offset + at] ?? byteAt(offset + at - head.length))
  }
  return { name, size: head.length + COUNT * frameBytes, read }
}

const oneChannel = HEADER.replace("Channels=2", "Channels=1").replace(/Ch2.*/, "")
const bci2000Head = bci2000File({ channels: [[]] })

test.each([
  ["GDF", [virtualFile("a.gdf", gdfFile({ signals: [{ perRecord: 1000 }], records: COUNT / 1000, data: [] }))]],
  ["BrainVision", files({ header: oneChannel }).with(2, virtualFile("a.eeg"))],
  ["BCI2000", [virtualFile("a.dat", bci2000Head, 3)]],
  [
    "Onda",
    [signalTable([row({ channels: ["i"], span: [0, COUNT / 1000], sample_rate: 1000 })]), virtualFile("ecg.lpcm")],
  ],
])("a window of %s beyond 4 GB, and beyond 2^32 samples, is read from its own place", async (_, input) => {
  await using recording = await open(input)
  const [{ sampleRate, sampleCount }] = recording.header.signals
  expect(sampleCount).toBe(COUNT)
  const first = COUNT - 2 * sampleRate
  const window = await recording.readSignal(0, {
    start: first / sampleRate,
    end: first / sampleRate + 1,
    as: "digital",
  })
  expect(window).toEqual(Int16Array.from({ length: sampleRate }, (_, at) => sampleAt(first + at)))
})
