import { existsSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { createRecording, diff } from "@biowave/core"
import { Edf } from "@biowave/edf"
import { Gdf } from "@biowave/gdf"
import { describe, expect, test } from "vitest"
import { hasProgram, hasPythonModule, python, run, scratchFolder } from "../../../test/support/needs.js"

const wave = (phase) => Array.from({ length: 300 }, (_, at) => 90 * Math.sin(at / 7 + phase))
const physicalRange = { min: -100, max: 100 }
const header = { start: "2020-01-24T04:05:56", patient: { id: "P-1", sex: "female" }, equipment: { model: "Amp" } }
const signalsOf = (types) =>
  types.map((sampleType, at) => ({
    label: `${sampleType} ${at}`,
    unit: "uV",
    sampleRate: 100,
    sampleType,
    physicalRange,
  }))
const annotations = [
  { onset: 0.25, duration: 0.5, text: "eyes shut", signals: [1] },
  // Between two samples, so that the file also has event details after its table.
  { onset: 1.5001, text: "Trial start", code: { scheme: "GDF", value: "768" } },
]
const recordingOf = (types) =>
  createRecording({
    ...header,
    annotations,
    signals: signalsOf(types).map((each, at) => ({ ...each, values: wave(at) })),
  })

const WAYS = {
  written: (path, types, version) => Gdf.write(recordingOf(types), path, { version }),
  recorded: async (path, types, version) => {
    await using recorder = await Gdf.record(path, { ...header, signals: signalsOf(types), version })
    await recorder.append(types.map((_, at) => wave(at)))
    for (const annotation of annotations) await recorder.annotate(annotation)
  },
}

async function expectSameSamples(path, found) {
  await using recording = await Gdf.open(path)
  const expected = await recording.readSignals()
  expect(found.map(({ length }) => length)).toEqual(expected.map(({ length }) => length))
  const errors = expected.flatMap((values, signal) =>
    [...values].map((value, at) => Math.abs(value - found[signal][at])),
  )
  expect(Math.max(...errors)).toBeLessThan(1e-9)
}

describe.skipIf(!hasProgram("save2gdf") || !hasPythonModule("biosig"))("BioSig", () => {
  const cases = Object.keys(WAYS).flatMap((way) => ["2.51", "2.10"].map((version) => [way, version]))
  test.each(cases)("reads the samples and events of a %s %s file", async (way, version) => {
    const path = join(scratchFolder(), "ours.gdf")
    await WAYS[way](path, Gdf.writes.sampleTypes, version)
    const script = "import biosig, json, sys; print(json.dumps(biosig.data(sys.argv[1]).T.tolist()))"
    await expectSameSamples(path, JSON.parse(run(python, ["-c", script, path])))
    expect(JSON.parse(run("save2gdf", ["-JSON", path]))).toMatchObject({
      StartOfRecording: expect.stringMatching(/^2020-01-24 04:05:(56\.0000|55\.9999)/),
      Patient: { Id: "P-1", Gender: "Female" },
      EVENT: [
        { POS: 0.25, DUR: 0.5, CHN: 2, Description: "eyes shut" },
        { POS: 1.5, TYP: "0x0300" },
      ],
    })
  })

  test.each(["GDF1", "GDF2", "GDF3"])("writes %s, which we read the same", async (kind) => {
    // save2gdf 2.5.0 aborts when it makes version 1 from any EDF+ file.
    const format = kind === "GDF1" ? Gdf : Edf
    const [source, path] = [`source.${format.name}`, "theirs.gdf"].map((name) => join(scratchFolder(), name))
    const notes = [{ onset: 0.25, duration: 0.5, text: "eyes shut" }]
    const signals = signalsOf(["int16", "int16"]).map((each, at) => ({ ...each, values: wave(at) }))
    await format.write(createRecording({ ...header, signals, annotations: notes }), source)
    run("save2gdf", [`-f=${kind}`, source, path])
    await using theirs = await Gdf.open(path)
    await using original = await format.open(source)
    expect(theirs.header.origin.version[0]).toBe(kind[3])
    expect((await Gdf.validate(path)).valid).toBe(true)
    const { differences } = await diff(original, theirs)
    expect(differences.filter(({ kind }) => kind === "samples" || kind === "timing")).toEqual([])
    // Version 1 has no place for the texts.
    expect(await theirs.readAnnotations()).toMatchObject(kind === "GDF1" ? [{ onset: 0.25, duration: 0.5 }] : notes)
  })
})

describe.skipIf(!existsSync("/usr/include/GDF/Reader.h") || !hasProgram("c++"))("libGDF", () => {
  test("reads the samples and events of written and recorded 2.10 files", async () => {
    const folder = scratchFolder()
    const program = join(folder, "read")
    run("c++", ["-w", fileURLToPath(new URL("libgdf.cpp", import.meta.url)), "-o", program, "-lGDF"])
    for (const [way, make] of Object.entries(WAYS)) {
      const path = join(folder, `${way}.gdf`)
      // libGDF has no 24-bit types.
      await make(
        path,
        Gdf.writes.sampleTypes.filter((type) => !type.endsWith("24")),
        "2.10",
      )
      const { signals, events } = JSON.parse(run(program, [path]))
      await expectSameSamples(path, signals)
      expect(events).toEqual([
        [0.25, 0.5, 1, 2, "eyes shut"],
        [1.5, 0, 0x300, 0, ""],
      ])
    }
  })
})
