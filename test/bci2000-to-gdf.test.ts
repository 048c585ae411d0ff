import { readdirSync } from "node:fs"
import { join } from "node:path"
import { Bci2000, bci2000Parameters } from "@biowave/bci2000"
import { checkConversion } from "@biowave/core/testing"
import { Gdf } from "@biowave/gdf"
import { expect, test } from "vitest"
import { encode } from "../packages/bci2000/test/encode.js"
import { corpus, hasCorpus } from "./support/needs.js"

test("the parameters go into GDF's header 3, under tag 2", () => {
  const line = "Application matrix Targets= 1 { Display Enter } A a // what is spelled"
  const source = Bci2000.decode(
    encode({ channels: [[1, 2, 3]], states: [{ name: "TargetCode", bits: 5, values: [0, 2, 2] }], parameters: [line] }),
  )
  const bytes = Buffer.from(Gdf.encode(source))
  const at = bytes.indexOf(line)
  expect(at).toBeGreaterThanOrEqual(256 * (1 + source.header.signals.length) + 4)
  expect(bytes[at - 4]).toBe(2)
  const copy = Gdf.decode(bytes)
  expect(bci2000Parameters(copy.header)).toHaveLength(4)
  expect(bci2000Parameters(copy.header)).toEqual(bci2000Parameters(source.header))
  expect(copy.annotations).toMatchObject([{ onset: 0.01, text: "TargetCode 2" }])
})

test.skipIf(!hasCorpus)("real files convert with all their data and parameters", async () => {
  const folder = join(corpus, "bci2000")
  for (const name of readdirSync(folder).filter((each) => each.endsWith(".dat"))) {
    const recording = await Bci2000.open(join(folder, name))
    const { losses } = await checkConversion(Gdf, recording, {})
    expect(losses.filter(({ kind, path }) => kind === "data" || path === "attributes")).toEqual([])
    await recording.close()
  }
})
