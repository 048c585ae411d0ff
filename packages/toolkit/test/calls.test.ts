import { readdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { Edf } from "@biowave/edf"
import {
  convert,
  detect,
  diff,
  effect,
  memoryTarget,
  open,
  sampleFile,
  sampleRecording,
  validate,
  write,
} from "@biowave/toolkit"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { expect, test } from "vitest"
import { scratchFolder } from "../../../test/support/needs.js"

const { bytes } = await sampleFile()

function saved(name = "sample.edf") {
  const path = join(scratchFolder(), name)
  writeFileSync(path, bytes)
  return path
}

test.each([
  ["a path with a misleading name", () => saved("sample.gdf")],
  ["a file URL", () => pathToFileURL(saved())],
  ["a Blob", () => new Blob([bytes])],
  ["an ArrayBuffer", () => bytes.buffer],
  ["a Buffer within a larger one", () => Buffer.concat([Buffer.from("xyz"), bytes]).subarray(3)],
  ["a list with other files", () => [new File(["notes"], "README"), new File([bytes], "a")]],
  [
    "storage of one's own",
    () => ({ size: bytes.length, read: async (offset, length) => bytes.slice(offset, offset + length) }),
  ],
])("%s opens by its content", async (_, input) => {
  const recording = await open(input())
  expect((await diff(recording, sampleRecording())).differences).toEqual([])
  await recording.close()
})

test("a closed file says so", async () => {
  const recording = await open(saved())
  await recording.close()
  await expect(recording.readSignal(0)).rejects.toMatchObject({ _tag: "SourceError", reason: "closed" })
})

test.each([
  ["", /is empty/],
  ["\x1f\x8b\x08", /gzip archive/],
  ["<!doctype html>", /no known format/],
])("content like %j is refused by open, and a diagnostic of validate", async (text, message) => {
  const input = Buffer.from(text, "latin1")
  await expect(open(input)).rejects.toMatchObject({
    _tag: "UnknownFormatError",
    message: expect.stringMatching(message),
  })
  expect(await validate(input)).toMatchObject({ valid: false, diagnostics: [{ rule: "core/unknown-format" }] })
  expect(await detect(input)).toBeUndefined()
})

test("a file can be repaired in place", async () => {
  const path = saved()
  expect((await validate(path)).valid).toBe(false)
  expect(await convert(path, path)).toEqual({ format: "edf", files: ["sample.edf"], losses: [] })
  expect(await validate(path)).toEqual({ format: "edf", valid: true, diagnostics: [] })
})

test("a data loss writes nothing, and a dry run only tells", async () => {
  const folder = scratchFolder()
  const options = { formatOptions: { plus: false } }
  await expect(write(sampleRecording(), join(folder, "a.edf"), options)).rejects.toMatchObject({
    _tag: "DataLossError",
  })
  const { losses } = await write(sampleRecording(), join(folder, "a.edf"), { ...options, dryRun: true })
  expect([losses[0].kind, readdirSync(folder)]).toEqual(["data", []])
})

test.each([
  [/tells no format/, "a.xyz", {}],
  [/expected one of edf/, "a.edf", { format: "mp3" }],
  [/option plsu/, "a.edf", { formatOptions: { plsu: true } }],
  [/recordDuration/, "a.edf", { formatOptions: { recordDuration: "long" } }],
])("write refuses what cannot be meant: %s", async (message, name, options) => {
  await expect(write(sampleRecording(), memoryTarget(name), options)).rejects.toThrow(message)
})

test("a stream receives the same bytes, with progress to the end", async () => {
  const parts = []
  const progress = []
  const stream = new WritableStream({ write: (part) => void parts.push(part) })
  await write(sampleRecording(), stream, { format: "edf", onProgress: (step) => progress.push(step) })
  expect(Buffer.concat(parts).equals(Edf.encode(sampleRecording()))).toBe(true)
  expect(progress.at(-1)).toEqual({ phase: "writing", fraction: 1 })
})

test("rules of one's own run after the format's", async () => {
  const check = async (recording, report) =>
    report(`Found ${(await recording.readAnnotations()).length}`, { path: "annotations" })
  const { diagnostics } = await validate(bytes, {
    rules: [{ id: "lab/notes", severity: "warning", summary: "", check }],
  })
  expect(diagnostics.at(-1)).toEqual({
    rule: "lab/notes",
    severity: "warning",
    message: "Found 2",
    path: "annotations",
  })
})

test("the Effect face streams blocks, fails with typed errors, and closes with its scope", async () => {
  const program = Effect.gen(function* () {
    const recording = yield* effect.open(saved())
    const starts = yield* Stream.runCollect(Stream.map(recording.blocks({ seconds: 4 }), (block) => block.start))
    const error = yield* Effect.flip(recording.readSignal("absent"))
    return { recording, found: [starts, error._tag] }
  })
  const { recording, found } = await Effect.runPromise(Effect.scoped(program))
  expect(found).toEqual([[0, 4, 8], "ArgumentError"])
  expect(await Effect.runPromise(Effect.flip(recording.readSignal(0)))).toMatchObject({ reason: "closed" })
})
