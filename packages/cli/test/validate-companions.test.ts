import { renameSync, rmSync, writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { sampleRecording, write } from "@biowave/toolkit"
import { expect, test } from "vitest"
import { scratchFolder } from "../../../test/support/needs.js"
import { biowave } from "./command.js"

async function checked(folder) {
  const lines = (await biowave("validate", folder, "--json")).stdout.trim().split("\n")
  return lines.map((line) => JSON.parse(line)).map(({ file, valid }) => [basename(file), valid])
}

test("a recording of several files is checked once", async () => {
  const folder = scratchFolder()
  const at = (name) => join(folder, name)
  for (const name of ["a.vhdr", "a.edf", "b.vhdr", "c.onda.signals.arrow"]) await write(sampleRecording(), at(name))
  for (const extension of ["vhdr", "vmrk", "eeg"]) renameSync(at(`b.${extension}`), at(`renamed.${extension}`))
  writeFileSync(at("a_intervalMarker.csv"), "latency,timestamp\n1,1700000001\n6,1700000006\n11,1700000011\n")
  expect(await checked(folder)).toEqual([
    ["a.edf", true],
    ["a.vhdr", true],
    ["c.onda.signals.arrow", true],
    ["renamed.vhdr", true],
  ])
})

test("files that lost their header are still reported", async () => {
  const folder = scratchFolder()
  await write(sampleRecording(), join(folder, "a.vhdr"))
  rmSync(join(folder, "a.vhdr"))
  expect(await checked(folder)).toEqual([
    ["a.eeg", false],
    ["a.vmrk", false],
  ])
})
