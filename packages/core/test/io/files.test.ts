import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { DEFAULT_LIMITS, EncodeError, openOutput, runAsync } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { describe, expect, test } from "vitest"
import { scratchFolder } from "../../../../test/support/needs.js"
import { openInput } from "../../src/io/input.js"

const siblingSize = (input, name) =>
  runAsync(Effect.scoped(Effect.flatMap(openInput(input, DEFAULT_LIMITS), ([source]) => source.sibling(name)))).then(
    (found) => found?.size,
  )

function study() {
  const outer = scratchFolder()
  mkdirSync(join(outer, "study/data"), { recursive: true })
  for (const [name, text] of Object.entries({
    "other.bin": "out",
    "study/main.hdr": "",
    "study/data/Samples.EEG": "1234",
  })) {
    writeFileSync(join(outer, name), text)
  }
  symlinkSync(outer, join(outer, "study/up"))
  return { outer, main: join(outer, "study/main.hdr") }
}

describe("a companion file", () => {
  test("is found in any letter case and with either slash", async () => {
    expect(await siblingSize(study().main, "DATA\\samples.eeg")).toBe(4)
    expect(await siblingSize(study().main, "absent.eeg")).toBeUndefined()
  })

  test("is found in a list of files", async () => {
    const files = [new File([], "main.hdr"), { name: "Samples.EEG", bytes: new Uint8Array(4) }]
    expect(await siblingSize(files, "data/samples.eeg")).toBe(4)
  })

  test("is refused outside the folder", async () => {
    const { outer, main } = study()
    for (const name of [
      "../other.bin",
      "data/../../other.bin",
      "..\\other.bin",
      join(outer, "other.bin"),
      "C:\\x",
      "up/other.bin",
    ]) {
      await expect(siblingSize(main, name)).rejects.toMatchObject({ _tag: "DecodeError", rule: "core/companion" })
    }
  })
})

describe("a file target", () => {
  const file = (name, text) => ({ name, write: (sink) => sink.write(Buffer.from(text)) })
  const store = (path, overwrite, files) => runAsync(openOutput(path, { overwrite }).store(files))

  test("leaves the old files whole, and nothing else, when a write fails", async () => {
    const folder = scratchFolder()
    writeFileSync(join(folder, "a"), "old")
    const failing = { name: "b", write: () => Effect.fail(new EncodeError({ message: "no" })) }
    await expect(store(join(folder, "a"), true, [file("a", "new"), failing])).rejects.toMatchObject({
      _tag: "EncodeError",
    })
    expect([readdirSync(folder), readFileSync(join(folder, "a"), "utf8")]).toEqual([["a"], "old"])
  })

  test("does not replace a companion unless told to, and keeps its permissions when it does", async () => {
    const folder = scratchFolder()
    writeFileSync(join(folder, "b"), "old", { mode: 0o600 })
    const files = [file("a", "new"), file("b", "new")]
    await expect(store(join(folder, "a"), false, files)).rejects.toMatchObject({
      _tag: "TargetError",
      reason: "exists",
    })
    await store(join(folder, "a"), true, files)
    expect([readFileSync(join(folder, "b"), "utf8"), statSync(join(folder, "b")).mode & 0o777]).toEqual(["new", 0o600])
  })

  test("names a folder that is not there", async () => {
    await expect(store(join(scratchFolder(), "no/a"), true, [file("a", "")])).rejects.toThrow(/no such file or folder/)
  })
})
