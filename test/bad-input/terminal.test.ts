import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { sampleRecording, write } from "@biowave/toolkit"
import { expect, test } from "vitest"
import { biowave } from "../../packages/cli/test/command.js"
import { MARKER, markedFiles } from "../support/marked-files.js"
import { scratchFolder } from "../support/needs.js"

/** Escape, the one-byte CSI and a right-to-left override: as long in UTF-8 as the marker that they replace. */
const HOSTILE = "\x1b\x9b\u202e"
const RAW = /[^\P{Cc}\n]|\u202e/u

const hostile = (bytes) =>
  Buffer.from(
    Buffer.from(bytes).toString("latin1").replaceAll(MARKER, Buffer.from(HOSTILE).toString("latin1")),
    "latin1",
  )

test.each(markedFiles)("no command prints a control character of $format $what", async ({ make }) => {
  const folder = scratchFolder()
  const at = (name) => join(folder, name.replaceAll(MARKER, HOSTILE))
  const files = await make()
  for (const { name, bytes } of files) writeFileSync(at(name), hostile(bytes))
  await write(sampleRecording(), at("other.edf"))
  const path = at(files[0].name)

  let output = ""
  const printed = async (code, ...args) => {
    const result = await biowave(...args)
    expect(result.stdout + result.stderr, args[0]).not.toMatch(RAW)
    expect(code, `${args[0]}: ${result.stderr}`).toContain(result.code)
    output += result.stdout + result.stderr
  }
  for (const json of [[], ["--json"]]) {
    await printed([0], "info", path, "--annotations", ...json)
    await printed([0], "dump", path, ...json)
    await printed([0, 1], "validate", path, ...json)
    await printed([0, 1], "validate", folder, ...json)
    await printed([1], "diff", path, at("other.edf"), ...json)
    await printed([0], "convert", path, at(`${MARKER}-out.edf`), "--force", "--allow-loss", ...json)
    await printed([0, 1], "convert", path, at("out.scp"), "--dry-run", ...json)
  }
  // These errors list the file's labels and texts.
  await printed([2], "convert", path, at("out.gdf"), "--signals", "absent")
  await printed([2], "convert", path, at("out.gdf"), "--start-at", "absent")
  await printed([2], "plot", path, at("out.svg"), "--signals", "absent")
  await printed([0], "plot", path, at("out.svg"))
  expect(output).toContain("\\u001b")
  expect(readFileSync(at("out.svg"), "utf8")).not.toContain("\x1b")
})
