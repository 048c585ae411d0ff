import { mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { BrainVision } from "@biowave/brainvision"
import { open } from "@biowave/toolkit"
import { expect, test } from "vitest"
import { scratchFolder } from "../../../test/support/needs.js"
import { decode, files, HEADER } from "./files.js"

const renamed = (names, input = files()) => input.flatMap((file, at) => (names[at] ? { ...file, name: names[at] } : []))

function saved(input, folder = scratchFolder()) {
  for (const { name, bytes } of input) writeFileSync(join(folder, name), bytes)
  return folder
}

test.each([
  ["a.vmrk", ["a.vhdr", "a.vmrk", "a.eeg"]],
  ["a.eeg", ["a.vhdr", "a.vmrk", "a.eeg"]],
  ["a.eeg", ["other.vhdr", "a.vmrk", "a.eeg"]],
  ["b.eeg", ["b.vhdr", "b.vmrk", "b.eeg"]],
  ["A.VHDR", ["A.VHDR", "A.VMRK", "A.EEG"]],
])("%s opens the recording among %j", async (name, names) => {
  const recording = await open(join(saved(renamed(names)), name))
  expect([...(await recording.readSignal("Fp1"))]).toEqual([0.5, 1.5, 128])
  expect(await recording.readAnnotations()).toHaveLength(1)
  await recording.close()
})

test("renamed companions are found, with a warning", () => {
  expect(decode(renamed(["b.vhdr", "b.vmrk", "b.eeg"])).rules).toEqual(Array(2).fill("brainvision/file-name"))
})

test("a missing marker file is reported, and a missing data file or header is named", () => {
  expect(decode(renamed(["a.vhdr", "", "a.eeg"])).rules).toEqual(["core/companion"])
  expect(() => decode(renamed(["a.vhdr", "a.vmrk"]))).toThrow(/no file "a.eeg"/)
  expect(() => decode(renamed(["", "a.vmrk"]))).toThrow(/no header for "a.vmrk"/)
  expect(() => decode(renamed(["", "", "a.eeg"]))).toThrow(/\.vhdr header must lie beside it/)
})

test("a name never leads out of the folder", async () => {
  const inner = join(saved(files()), "inner")
  mkdirSync(inner)
  saved(renamed(["b.vhdr"], files({ header: HEADER.replace("a.eeg", "../a.eeg") })), inner)
  await expect(BrainVision.open(join(inner, "b.vhdr"))).rejects.toMatchObject({ rule: "core/companion" })
})

test("a full path from the recording computer is read as the file beside the header", () => {
  expect(decode(files({ header: HEADER.replace("a.eeg", "C:\\Raw\\a.eeg") })).values[0]).toEqual([1, 3, 256])
})
