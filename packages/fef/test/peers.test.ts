import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { createRecording } from "@biowave/core"
import { decodeFefFile, Fef } from "@biowave/fef"
import { describe, expect, test } from "vitest"
import { hasProgram, run, scratchFolder, shared } from "../../../test/support/needs.js"
import { shapeOf } from "../src/ber/shape.js"
import { Archive } from "../src/schema/archive.js"
import { completeOf } from "./support/arbitraries.js"
import { fileOf, fullArchive } from "./support/archives.js"

const wave = (length, gain) => Array.from({ length }, (_, index) => Math.sin(index / 3) * gain)

const recordingOf = (sampleRates, more = {}) =>
  createRecording({
    signals: ["int16", "int32", "float32"].map((sampleType, index) => ({
      label: ["ECG II", "Resp", "Pleth"][index],
      unit: ["mV", "%", ""][index],
      sampleRate: sampleRates[index],
      sampleType,
      values: wave(2 * sampleRates[index], index + 1),
    })),
    ...more,
  })

const described = {
  start: "2024-03-01T08:00:00.25",
  patient: { name: "Vega^Inés", sex: "female", weight: 61 },
  study: { institution: "Ward 3", technician: "T. Ek" },
  equipment: { manufacturer: "Acme", software: "2.1" },
  annotations: [{ onset: 0.5, text: "Cough", duration: 1, signals: [1], code: { scheme: "GDF", value: "769" } }],
  measurements: [{ name: "Heart rate", value: 60, unit: "/min", onset: 1 }],
}

describe.skipIf(!hasProgram("save2gdf"))("BioSig", () => {
  test.each([
    ["a bare recording", [50, 50, 50], {}, {}],
    ["a described one, big endian", [62.5, 62.5, 62.5], described, { byteOrder: "big" }],
    ["mixed rates", [100, 25, 50], described, {}],
  ])("reads the labels, rates and samples of %s", async (_, rates, more, options) => {
    const folder = scratchFolder()
    const recording = recordingOf(rates, more)
    await Fef.write(recording, join(folder, "a.fef"), options)
    const json = run("save2gdf", ["-JSON", "a.fef"], { cwd: folder })
    const valuesOf = (key) =>
      [...json.matchAll(new RegExp(`\t\t"${key}"\t: "?([^"\n,]*)`, "g"))].map((match) => match[1])
    expect(valuesOf("Label")).toEqual(["ECG II", "Resp", "Pleth"])
    expect(valuesOf("Samplingrate").map(Number)).toEqual(rates)
    expect(valuesOf("PhysicalUnit").slice(0, 2)).toEqual(["mV", "%"])
    run("save2gdf", ["-f=ASCII", "a.fef", "out.txt"], { cwd: folder })
    for (const [index, expected] of (await recording.readSignals()).entries()) {
      const found = readFileSync(join(folder, `out.a0${index + 1}`), "utf8")
        .trim()
        .split("\n")
      expect(found.map(Number)).toEqual([...expected].map((value) => expect.closeTo(value, 4)))
    }
  })
})

/** Lets the generated C files be compiled as one, which is much quicker. */
function withOwnStatics(source, index) {
  const names = new Set([...source.matchAll(/^static[^(=;]*?(\w+)\s*[[=(]/gm)].map((match) => match[1]))
  return source.replace(/\w+/g, (word) => (names.has(word) ? `${word}_in_${index}` : word))
}

const MODULE = join(shared, "reference/fef.asn1")

describe.skipIf(!existsSync(MODULE) || !hasProgram("asn1c") || !hasProgram("cc"))("a decoder that asn1c builds", () => {
  /** Gives a function that converts an archive from one encoding to another, and checks its constraints. */
  function build(tagging) {
    const cwd = scratchFolder()
    writeFileSync(
      join(cwd, "fef.asn1"),
      readFileSync(MODULE, "utf8").replace("DEFINITIONS ::=", `DEFINITIONS ${tagging} TAGS ::=`),
    )
    run("asn1c", ["-fcompound-names", "fef.asn1"], { cwd })
    const sources = readdirSync(cwd).filter((name) => name.endsWith(".c"))
    const textOf = (name) => readFileSync(join(cwd, name), "utf8")
    const runtime = sources.filter((name) => !textOf(name).includes("From ASN.1 module"))
    const generated = sources.filter((name) => !runtime.includes(name)).map(textOf)
    writeFileSync(join(cwd, "module.c"), generated.map(withOwnStatics).join("\n"))
    run("cc", ["-w", "-I.", "-DPDU=SessionArchiveSection", "-o", "convert", "module.c", ...runtime, "-lm"], { cwd })
    return (input, from, to) =>
      run("./convert", ["-c", `-i${from}`, `-o${to}`, "-"], { cwd, input, encoding: null, env: { TZ: "UTC" } })
  }

  // It turns local times into UTC when it encodes them.
  const decoded = (bytes) =>
    JSON.stringify(
      decodeFefFile(bytes),
      (_, value) => (typeof value === "bigint" ? String(value) : value),
      1,
    ).replaceAll('Z"', '"')
  const withPreamble = (body) => Buffer.concat([fileOf(fullArchive).subarray(0, 32), body])

  test("accepts every member of every section, and what it encodes from them reads back equal", () => {
    const [implicit, explicit] = [build("IMPLICIT"), build("EXPLICIT")]
    const complete = [0, 1, 2, 3, 4, 5].map((turn) => fileOf(completeOf(shapeOf(Archive), turn)))
    const written = [Fef.decode(fileOf(fullArchive)), recordingOf([5, 5, 5], described)].map((one) => Fef.encode(one))
    for (const bytes of [...complete, ...written]) {
      expect(decoded(withPreamble(implicit(bytes.subarray(32), "ber", "der")))).toBe(decoded(bytes))
    }
    // XML is the way from one tagging to the other. It rounds REALs, so only the made-up values pass through it.
    const documents = complete.map((bytes) => implicit(bytes.subarray(32), "ber", "xer"))
    expect(documents.map((xml) => decoded(withPreamble(explicit(xml, "xer", "der"))))).toEqual(complete.map(decoded))

    const members = [...readFileSync(MODULE, "utf8").matchAll(/^\s*([a-z][\w-]+)\s*\[/gm)].map((match) => match[1])
    const unseen = members.filter((name) => !documents.some((xml) => xml.includes(`<${name}>`)))
    const ofChannels = ["channelid", "channelstatus", "physicalchannelnr"]
    const ofDistributions = [
      "distributionrangespec",
      "xunitcode",
      "xunitlabelstring",
      "first-element-value",
      "last-element-value",
    ]
    expect(unseen).toEqual([...ofChannels, ...ofDistributions])
  })
})
