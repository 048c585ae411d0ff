import { diff, memoryTarget } from "@biowave/core"
import { Onda } from "@biowave/onda"
import { Zstd } from "@hpcc-js/wasm-zstd"
import { describe, expect, test } from "vitest"
import { hasProgram, run } from "../../../test/support/needs.js"
import { faultsOf, lpcm, row, signalTable } from "./tables.js"

const COUNT = 3_000_000
const values = new Int16Array(COUNT).map((_, at) => Math.imul(at, at + 12345) >> 22)
const plain = lpcm("ecg.lpcm", values)
const filesOf = (bytes, count = COUNT) => [
  signalTable([
    row({
      file_path: "ecg.lpcm.zst",
      file_format: "lpcm.zst",
      channels: ["i"],
      span: [0, count / 1000],
      sample_rate: 1000,
    }),
  ]),
  { name: "ecg.lpcm.zst", bytes },
]
const source = Onda.decode([signalTable([row({ channels: ["i"], span: [0, COUNT / 1000], sample_rate: 1000 })]), plain])

async function written() {
  const target = memoryTarget("a.onda.signals.arrow")
  await Onda.write(source, target, { fileFormat: "lpcm.zst" })
  return target.files
}

async function expectWindows(files) {
  const recording = await Onda.open(files)
  for (const start of [2500, 1, 2999, 1500, 1499]) {
    const found = await recording.readSignal(0, { start, end: start + 1, as: "digital" })
    expect(found).toEqual(values.slice(1000 * start, 1000 * start + 1000))
  }
}

test("what we compress is smaller, and reads back whole or from anywhere", async () => {
  const files = await written()
  expect(files[2].name).toBe("a.ecg.lpcm.zst")
  expect(files[2].bytes.length).toBeLessThan(0.9 * plain.bytes.length)
  expect((await diff(source, await Onda.open(files))).differences).toEqual([])
  await expectWindows(files)
})

test("the synchronous call says that it cannot compress", () => {
  expect(() => Onda.encode(source, { fileFormat: "lpcm.zst" })).toThrow(
    expect.objectContaining({ _tag: "ArgumentError" }),
  )
})

describe.skipIf(!hasProgram("zstd"))("the zstd program", () => {
  test("unpacks what we write", async () => {
    expect(run("zstd", ["-d"], { input: (await written())[2].bytes, encoding: "buffer" }).equals(plain.bytes)).toBe(
      true,
    )
  })

  test("makes one frame of unstated size, which we read from anywhere", () =>
    expectWindows(filesOf(run("zstd", [], { input: plain.bytes, encoding: "buffer" }))))
})

test("a file that is cut off, or longer than its span, is reported", async () => {
  const packed = (await Zstd.load()).compress(plain.bytes)
  expect(faultsOf(await Onda.validate(filesOf(packed.subarray(0, -5))))).toEqual(["onda/zstd"])
  expect(faultsOf(await Onda.validate(filesOf(packed, COUNT - 1000)))).toEqual(["onda/sample-count"])
})

/** A frame of blocks that each repeat one byte 131,072 times. */
function bomb(blocks) {
  const bytes = Uint8Array.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0x38, ...Array(blocks).fill([2, 0, 0x10, 7]).flat()])
  bytes[bytes.length - 4] |= 1
  return bytes
}

test("a bomb is refused by the limit, whatever its span says", async () => {
  const refused = { _tag: "LimitError", limit: "maxInflatedBytes" }
  await expect(Onda.open(filesOf(bomb(80000), 80000 * 2 ** 16))).rejects.toMatchObject(refused)
  await expect(Onda.open(filesOf(bomb(80000), 1000), { limits: { maxInflatedBytes: 2 ** 20 } })).rejects.toMatchObject(
    refused,
  )
  const small = await Onda.open(filesOf(bomb(1), 2 ** 16))
  expect(await small.readSignal(0, { as: "digital" })).toEqual(new Int16Array(2 ** 16).fill(0x0707))
})
