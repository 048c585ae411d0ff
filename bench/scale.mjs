// Measures the command's time and peak memory on large and on awkward recordings. It needs GNU time and 4 GB of disk.
// node bench/scale.mjs [FORMAT...] names the formats to convert to.
import { spawnSync } from "node:child_process"
import { mkdirSync, rmSync } from "node:fs"
import { join as joinPath } from "node:path"
import { fileURLToPath } from "node:url"
import { createRecording, formats, join, write } from "biowave"
import { eegLike, file } from "./files.mjs"

const folder = file("scale")
const command = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url))
const targets = process.argv.length > 2 ? process.argv.slice(2) : ["gdf"]

const signals = (count, seconds, sampleRate, fields = {}) =>
  Array.from({ length: count }, (_, index) => ({
    label: `S${index + 1}`,
    unit: "uV",
    sampleRate,
    values: eegLike(seconds * sampleRate, sampleRate, index).map(Math.round),
    ...fields,
  }))

const recordingOf = (fields) => createRecording({ start: "2026-03-02T22:00:00", ...fields })
const repeated = (times) =>
  join(Array(times).fill(recordingOf({ signals: signals(32, 305, 512) })), { timing: "end-to-end" })
const numbered = (length, make) => Array.from({ length }, (_, index) => make(index))

const annotated = (count) =>
  recordingOf({
    signals: signals(1, 3600, 1000),
    annotations: numbered(count, (at) => ({ onset: at / 500, text: `Beat ${at % 50}` })),
  })
const segmented = (count) =>
  recordingOf({
    signals: signals(2, count, 100, { segments: numbered(count, (at) => ({ onset: 2 * at, count: 100 })) }),
  })

const CASES = {
  "100 MB": () => repeated(10),
  "1 GB": () => repeated(100),
  "100,000 annotations": () => annotated(1e5),
  "1,000,000 annotations": () => annotated(1e6),
  "10,000 segments": () => segmented(1e4),
  "100,000 segments": () => segmented(1e5),
  "100 signals": () => recordingOf({ signals: signals(100, 120, 256) }),
  "1,000 signals": () => recordingOf({ signals: signals(1000, 120, 256) }),
}

function measured(...args) {
  const { status, stderr } = spawnSync("/usr/bin/time", ["-f", "%e %M", process.execPath, command, ...args], {
    encoding: "utf8",
  })
  const [seconds, kilobytes] = stderr.trim().split("\n").at(-1).split(" ")
  return `${seconds} s, ${Math.round((kilobytes * 1024) / 1e6)} MB${status === 0 ? "" : ` (exit ${status})`}`
}

console.log("| EDF file | To | validate | convert | diff | validate the output |\n|---|---|---|---|---|---|")
for (const [name, make] of Object.entries(CASES).filter(([title]) => new RegExp(process.env.CASES ?? "").test(title))) {
  const source = joinPath(folder, "source.edf")
  mkdirSync(folder, { recursive: true })
  await write(make(), source)
  const validation = measured("validate", source)
  for (const format of targets) {
    const copies = joinPath(folder, "copies")
    const copy = joinPath(copies, `copy${formats.find((known) => known.name === format).extensions[0]}`)
    mkdirSync(copies)
    const results = [
      measured("convert", source, copy, "--allow-loss"),
      measured("diff", source, copy),
      measured("validate", copy),
    ]
    console.log(`| ${[name, format, validation, ...results].join(" | ")} |`)
    rmSync(copies, { recursive: true })
  }
  rmSync(folder, { recursive: true })
}
