import { join } from "node:path"
import { open, write } from "@biowave/toolkit"
import { expect, test } from "vitest"
import { scratchFolder } from "./support/needs.js"

test.each(["edf", "bdf", "vhdr"])("a table of short decimals goes to %s without loss of data", async (extension) => {
  const values = Array.from({ length: 500 }, (_, at) => ((at * 7919) % 60000) / 100 + 100.25).map((value) =>
    Number(value.toFixed(2)),
  )
  const table = `time [s],Cz [uV]\n${values.map((value, at) => `${at / 250},${value}`).join("\n")}`
  const path = join(scratchFolder(), `copy.${extension}`)
  const { losses } = await write(await open(new TextEncoder().encode(table)), path)
  expect(losses.filter(({ kind }) => kind === "data")).toEqual([])
  const copy = await open(path)
  expect([...(await copy.readSignal(0))]).toEqual(values.map((value) => expect.closeTo(value, 9)))
  await copy.close()
})
