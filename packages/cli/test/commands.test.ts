import { spawnSync } from "node:child_process"
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { createRecording, headerFromJson, sampleFile, sampleRecording, write } from "@biowave/toolkit"
import Ajv from "ajv/dist/2020.js"
import { beforeEach, describe, expect, test } from "vitest"
import { root, scratchFolder } from "../../../test/support/needs.js"
import { biowave } from "./command.js"

const faulty = (await sampleFile()).bytes
let folder = ""
const at = (name) => join(folder, name)

beforeEach(async () => {
  folder = scratchFolder()
  writeFileSync(at("faulty.edf"), faulty)
  await write(sampleRecording(), at("good.edf"))
})

test("info shows a table of signals, and the faults", async () => {
  const { code, stdout } = await biowave("info", at("faulty.edf"))
  expect(code).toBe(0)
  expect(stdout).toMatch(/Start +2026-03-02T09:30:00/)
  expect(stdout).toMatch(/3 +aVR +uV +500 +5000 +int16/)
  expect(stdout).toMatch(/edf\/record-count at recordCount, byte 236\n +Found "-1", expected 10.*\n +Fix: /)
})

test("info --json holds a header that the library takes", async () => {
  expect(headerFromJson((await biowave("info", at("good.edf"), "--json")).stdout).signals).toHaveLength(12)
})

test.each([
  ["info", ["faulty.edf"], ["--annotations"]],
  ["validate", ["faulty.edf"], []],
  ["convert", ["faulty.edf", "out.edf"], ["--option", "plus=false"]],
  ["diff", ["faulty.edf", "good.edf"], []],
  ["dump", ["faulty.edf"], []],
])("%s --json satisfies its published schema, by an independent validator", async (command, files, flags) => {
  const satisfies = new Ajv().compile(JSON.parse((await biowave("schema", command)).stdout))
  const printed = JSON.parse((await biowave(command, ...files.map(at), ...flags, "--json")).stdout)
  expect([satisfies(printed), satisfies.errors]).toEqual([true, null])
  expect(satisfies({})).toBe(false)
})

test("plot draws the chosen signals, and overwrites only with --force", async () => {
  const args = ["plot", at("good.edf"), at("a.svg"), "--signals", "aVR,V2", "--end", "2"]
  expect((await biowave(...args)).code).toBe(0)
  expect([...new Set(readFileSync(at("a.svg"), "utf8").match(/>(aV[RLF]|V\d)</g))]).toEqual([">aVR<", ">V2<"])
  expect([(await biowave(...args)).code, (await biowave(...args, "--force")).code]).toEqual([1, 0])
})

describe("validate", () => {
  test("exits by validity, and --strict counts warnings", async () => {
    const twin = { label: "A", sampleRate: 1, values: [1] }
    await write(createRecording({ signals: [twin, twin] }), at("twins.edf"))
    const codes = [["good.edf"], ["faulty.edf"], ["absent.edf"], ["twins.edf"], ["twins.edf", "--strict"]]
    const results = await Promise.all(codes.map(([name, ...flags]) => biowave("validate", at(name), ...flags)))
    expect(results.map(({ code }) => code)).toEqual([0, 1, 1, 0, 1])
  })

  test("goes through a folder on several threads, in order, past bad files, and sums up by rule", () => {
    mkdirSync(at("more"))
    for (let index = 10; index < 70; index++) writeFileSync(at(`more/${index}.edf`), index % 10 ? faulty : "<html>")
    writeFileSync(at("README.md"), "# A study")
    const args = [join(root, "dist/cli/main.js"), "validate", folder, "--json"]
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" })
    const files = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).file)
    expect([status, files.length, files]).toEqual([1, 62, files.toSorted()])
    expect(stderr).toContain("62 files: 1 valid, 61 invalid; 1 other file skipped")
    expect(stderr).toMatch(/55 +error +edf\/record-count[\s\S]+6 +error +core\/unknown-format/)
  })

  test("fails on a folder without recordings", async () => {
    expect(await biowave("validate", scratchFolder())).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("no recording"),
    })
  })
})

describe("convert", () => {
  test("overwrites only with --force", async () => {
    const refused = await biowave("convert", at("good.edf"), at("faulty.edf"))
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("--force") })
    expect(readFileSync(at("faulty.edf")).equals(faulty)).toBe(true)
    expect((await biowave("convert", at("good.edf"), at("faulty.edf"), "--force")).code).toBe(0)
    expect((await biowave("validate", at("faulty.edf"))).code).toBe(0)
  })

  test("loses data only with --allow-loss, and diff then finds it", async () => {
    const args = ["convert", at("good.edf"), at("plain.edf"), "--option", "plus=false"]
    expect(await biowave(...args)).toMatchObject({ code: 1, stderr: expect.stringContaining("2 annotations missing") })
    expect(await biowave(...args, "--dry-run", "--allow-loss")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Would write"),
    })
    expect(readdirSync(folder)).toEqual(["faulty.edf", "good.edf"])
    expect((await biowave(...args, "--allow-loss")).code).toBe(0)
    expect(await biowave("diff", at("good.edf"), at("plain.edf"))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("differ in annotations"),
    })
  })
})

test.each(
  [
    [],
    ["info"],
    ["frobnicate"],
    ["schema", "nothing"],
    ["diff", "a", "b", "--tolerance", "x"],
    ["validate", "a", "--from", "mp3"],
  ].map((args) => [args]),
)("%j is wrong usage", async (args) => {
  expect(await biowave(...args)).toMatchObject({ code: 2, stdout: "" })
})

test("a file that cannot be read gets a message and no stack trace", async () => {
  writeFileSync(at("cut.edf"), faulty.subarray(0, 300))
  const { code, stderr } = await biowave("info", at("cut.edf"))
  expect(code).toBe(1)
  expect(stderr).toMatch(/^biowave: Found 300 bytes .*\nFix: .*\n$/)
})

test("control characters from a file never reach the terminal", async () => {
  const hostile = "\x1b[2J\x9b\x07\u202e"
  const bytes = Buffer.from(faulty)
  bytes.write(hostile, 256)
  bytes.write(hostile, bytes.indexOf("Supine"))
  const path = at("\x1b[31m.edf")
  writeFileSync(path, bytes)
  for (const args of [
    ["info", "--annotations"],
    ["validate"],
    ["dump"],
    ["diff", at("good.edf")],
    ["convert", at("o.edf"), "--force"],
  ]) {
    for (const json of [[], ["--json"]]) {
      const { stdout, stderr } = await biowave(args[0], path, ...args.slice(1), ...json)
      expect(stdout + stderr).toContain("u001b")
      expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u)
    }
  }
})
