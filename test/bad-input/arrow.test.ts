import { Onda } from "@biowave/onda"
import { expect, test } from "vitest"
import { lpcm, row, signalTable } from "../../packages/onda/test/tables.js"

test("an Onda table whose schema key has no value is read as one with no schema", async () => {
  const { name, bytes } = signalTable([row()], "stream")
  const table = Buffer.from(bytes)
  // In FlatBuffers a field points to its text, and is absent when its slot in the vtable is 0.
  const text = table.indexOf("onda.signal@2") - 4
  const field = [...Array(text).keys()].find((at) => at + table.readUInt32LE(at) === text)
  const pair = field - 4
  table.writeUInt16LE(0, pair - table.readInt32LE(pair) + 6)

  const { diagnostics } = await Onda.validate([{ name, bytes: table }, lpcm("ecg.lpcm", [1, 2, 3, 4])])
  expect(diagnostics).toMatchObject([{ rule: "onda/schema", message: expect.stringContaining("no schema") }])
})
