import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, test } from "vitest"
import { hasProgram, run, scratchFolder } from "../../../test/support/needs.js"
import { encode, heartbeat, lead, physical, recordingOf } from "./files.js"

const PIXELMED = "/usr/share/java/pixelmed.jar"
const LABELS = ["I", "II", "V1", "V6"]

// In whole microvolts, because PixelMed drops the rest of a multiplier.
const calibration = { gain: 5, offset: 0 }
const rhythm = LABELS.map((label, at) => lead(label, heartbeat(2000, at), { calibration }))
const beats = LABELS.map((label, at) =>
  lead(label, heartbeat(400, at), { calibration, derived: true, group: "MEDIAN BEAT" }),
)
const full = recordingOf([...rhythm, ...beats], {
  patient: { id: "P-1", name: "Rossi^Zoë", sex: "female", birthDate: "1980-02-29", weight: 61 },
  annotations: [
    { onset: 0, text: "Sinus rhythm" },
    { onset: 0.19, text: "Pacemaker spike" },
    { onset: 0.202, text: "QRS type 0" },
  ],
  measurements: [
    { name: "Heart rate", value: 75, unit: "/min" },
    { name: "QT interval", value: 400, unit: "ms" },
  ],
})
const expected = physical(recordingOf(rhythm))

function written(data, codings) {
  const folder = scratchFolder()
  const cases = [...codings.map((options) => [data, options]), [recordingOf(rhythm, { start: undefined }), {}]]
  return cases.map(([each, options], at) => {
    const path = join(folder, `${at}.scp`)
    writeFileSync(path, encode(each, options).bytes)
    return path
  })
}
const codings = (huffman) => [0, 1, 2].map((differences) => ({ huffman, differences }))

describe.skipIf(!hasProgram("save2gdf"))("BioSig", () => {
  test("reads the same leads and samples in every coding", () => {
    // BioSig overruns its memory on pacemaker spikes, also in files from real devices.
    const unpaced = { ...full, annotations: full.annotations.filter(({ text }) => text !== "Pacemaker spike") }
    for (const path of written(unpaced, [...codings(true), ...codings(false)])) {
      run("save2gdf", ["-CSV", path, `${path}.csv`])
      const [head, ...rows] = readFileSync(`${path}.csv`, "utf8")
        .trim()
        .split("\n")
        .map((line) => line.split(","))
      expect(head.map((title) => /\w+/.exec(title)[0])).toEqual(LABELS)
      expect(LABELS.map((_, at) => rows.map((row) => Number(row[at])))).toEqual(expected)
    }
  })
})

describe.skipIf(!hasProgram("javac") || !existsSync(PIXELMED))("PixelMed", () => {
  test("reads the same leads and samples in every Huffman coding", () => {
    const paths = written(full, codings(true))
    const output = run("java", ["-cp", PIXELMED, join(import.meta.dirname, "ReadWithPixelMed.java"), ...paths])
    const results = output
      .split("\n")
      .filter((line) => line.startsWith("{"))
      .map((line) => JSON.parse(line))
    expect(results).toEqual(paths.map(() => ({ codes: [1, 2, 3, 8], interval: 2000, rhythm: expected })))
  })
})
