import { spawnSync } from "node:child_process"
import { appendFileSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { convert, open, record, validate } from "@biowave/toolkit"
import { describe, expect, test } from "vitest"
import { root, scratchFolder } from "../../../test/support/needs.js"

const signals = [{ label: "EEG", sampleRate: 100, physicalRange: { min: -1, max: 1 } }]
const ramp = (count, first = 0) => Array.from({ length: count }, (_, at) => (first + at) % 30000)

/** Runs `body` against the built package in a process of its own, with `recorder` and `ramp` at hand. */
function recordInChild(path, body, shellPrefix = "") {
  const script = `
    import { record } from "biowave"
    const ramp = (count, first = 0) => Array.from({ length: count }, (_, at) => (first + at) % 30000)
    const as = "digital"
    const recorder = await record(process.argv[1], { start: "2026-03-01T22:15:00", signals: ${JSON.stringify(signals)} })
    ${body}`
  const command = [process.execPath, "--input-type=module", "-e", script, path]
  return spawnSync("sh", ["-c", `${shellPrefix} exec "$@"`, "sh", ...command], { cwd: root, encoding: "utf8" })
}

async function contents(path) {
  await using recording = await open(path)
  return {
    samples: [...(await recording.readSignal(0, { as: "digital" }))],
    segments: recording.header.signals[0].segments,
    annotations: (await recording.readAnnotations()).map(({ onset, text }) => ({ onset, text })),
    rules: recording.diagnostics.map(({ rule }) => rule),
  }
}

describe.each(["edf", "bdf", "gdf"])("recording %s", (extension) => {
  const fresh = () => join(scratchFolder(), `live.${extension}`)

  test.each([2, 200])("after SIGKILL, has all flushed records, gaps and %i annotations", async (count) => {
    const path = fresh()
    const notes = Array.from({ length: count }, (_, at) => ({ onset: at / 8, text: `note ${at}` }))
    const child = recordInChild(
      path,
      `await recorder.append([ramp(200)], { as })
      await recorder.gap(10)
      await recorder.append([ramp(150, 200)], { as })
      for (const note of ${JSON.stringify(notes)}) recorder.annotate(note)
      await recorder.flush()
      process.kill(process.pid, "SIGKILL")`,
    )
    expect(child).toMatchObject({ signal: "SIGKILL", stderr: "" })
    const segments = [
      { onset: 0, count: 200 },
      { onset: 12, count: 100 },
    ]
    const expected = { samples: ramp(300), segments, annotations: notes }
    const found = await contents(path)
    expect(found).toMatchObject(expected)
    // EDF needs its journal only for annotations that have found no room.
    expect(found.rules.includes("core/journal")).toBe(extension === "gdf" || count > 2)

    const repaired = fresh()
    await convert(path, repaired)
    expect((await validate(repaired)).valid).toBe(true)
    expect(await contents(repaired)).toMatchObject(expected)
  })

  test("on a full disk, gives a typed error and leaves all that was acknowledged", async () => {
    const path = fresh()
    const child = recordInChild(
      path,
      `await recorder.annotate({ onset: 0.5, text: "early" })
      const errors = []
      let records = 0
      try {
        for (; ; records++) await recorder.append([ramp(100, 100 * records)], { as })
      } catch (error) {
        errors.push(error)
      }
      await recorder.close().catch((error) => errors.push(error))
      console.log(JSON.stringify({ records, errors: errors.map(({ _tag, reason }) => _tag + " " + reason) }))`,
      // The limit on a file's size fails a write just as a full disk does.
      "ulimit -f 64;",
    )
    const { records, errors } = JSON.parse(child.stdout)
    expect(errors).toEqual(["TargetError disk-full", "TargetError disk-full"])
    expect(records).toBeGreaterThan(10)
    const annotations = [{ onset: 0.5, text: "early" }]
    expect(await contents(path)).toMatchObject({ samples: ramp(100 * records), annotations })
  })

  test("reads a journal whose last line is cut, and none that belongs to another recording", async () => {
    const [path, copy, other] = [fresh(), fresh(), fresh()]
    await using recorder = await record(path, { signals })
    await using _ = await record(other, { signals, patient: { id: "other" } })
    await recorder.annotate({ onset: 0, text: "kept" })
    copyFileSync(path, copy)
    copyFileSync(`${path}.journal`, `${copy}.journal`)
    appendFileSync(`${copy}.journal`, '{"annotation":{"onset":1,"te')
    expect((await contents(copy)).annotations).toEqual([{ onset: 0, text: "kept" }])
    writeFileSync(`${copy}.journal`, `${readFileSync(`${other}.journal`)}{"annotation":{"onset":1,"text":"foreign"}}\n`)
    expect(await contents(copy)).toMatchObject({ annotations: [], rules: expect.arrayContaining(["core/journal"]) })
    rmSync(`${copy}.journal`)
    expect((await contents(copy)).annotations).toEqual([])
  })
})

test("GDF that was cut off while closing does not take its event table for samples", async () => {
  const path = join(scratchFolder(), "live.gdf")
  const recorder = await record(path, { signals, recordDuration: 0.01 })
  await recorder.append([ramp(5)], { as: "digital" })
  await recorder.annotate({ onset: 0.02, text: "kept" })
  const [unfinished, journal] = [readFileSync(path), readFileSync(`${path}.journal`)]
  await recorder.close()
  writeFileSync(path, Buffer.concat([unfinished.subarray(0, 256), readFileSync(path).subarray(256)]))
  writeFileSync(`${path}.journal`, `${journal}{"records":5}\n`)
  expect(await contents(path)).toMatchObject({ samples: ramp(5), annotations: [{ onset: 0.02, text: "kept" }] })
})
