import { spawnSync } from "node:child_process"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { DicomWaveform, getValue } from "@biowave/dicom-waveform"
import { describe, expect, test } from "vitest"
import { hasProgram, hasPythonModule, python, run, scratchFolder } from "../../../test/support/needs.js"
import { FOR_EACH_CLASS, ONLY_BY_NAME, recordingOf, signal, written } from "./support.js"

const ALL = { ...FOR_EACH_CLASS, ...ONLY_BY_NAME }

const CONTENT = {
  utcOffset: 60,
  patient: {
    id: "7",
    name: "Müller^Zoë",
    sex: "female",
    birthDate: "1951-05-02",
    weight: 70,
    height: 181,
    handedness: "left",
  },
  equipment: { manufacturer: "Maker", software: "1.0" },
  annotations: [
    { onset: 0, text: "Sinusrhythmus, überleitend" },
    { onset: 0.0101, duration: 0.02, text: "P wave", signals: [0], code: { scheme: "SCPECG", value: "5.10.3-1" } },
  ],
  measurements: [
    { name: "QT interval", value: 368, unit: "ms" },
    { name: "P axis", value: Number.NaN, unit: "deg", status: "not computed" },
    { name: "Own index", value: 0.5, unit: "", signals: [0] },
  ],
}

function save(folder, name, signals, options) {
  const result = written(recordingOf(signals, CONTENT), options)
  const path = join(folder, `${name}.dcm`)
  writeFileSync(path, result.bytes)
  return { ...result, path }
}

/** The samples of each channel, in the order of the file: that of the groups' rates and lengths. */
const inFileOrder = (signals) => {
  const key = ({ sampleRate, values }) => `${sampleRate} ${values.length}`
  return [...new Set(signals.map(key))].flatMap((own) =>
    signals.filter((each) => key(each) === own).map(({ values }) => values),
  )
}

test.skipIf(!hasPythonModule("pydicom") || !hasPythonModule("numpy"))(
  "pydicom reads the same digital samples in every class",
  () => {
    const folder = scratchFolder()
    const cases = Object.entries(ALL).flatMap(([sopClass, signals]) =>
      ["explicit-little", "deflated"].map((transferSyntax) => ({
        signals,
        ...save(folder, sopClass + transferSyntax, signals, { sopClass, transferSyntax }),
      })),
    )
    const script = fileURLToPath(new URL("pydicom-values.py", import.meta.url))
    expect(JSON.parse(run(python, [script, "--samples", ...cases.map(({ path }) => path)]))).toEqual(
      cases.map(({ signals }) => inFileOrder(signals)),
    )
  },
)

describe.skipIf(!hasProgram("dcmdump"))("DCMTK", () => {
  const signals = [
    signal("C3", 250, 0, { sampleType: "int32", values: [-2, 70000] }),
    signal("C4", 100, 0, { values: [-1, 258] }),
  ]

  test.each(["explicit-little", "implicit-little", "explicit-big", "deflated"])(
    "reads the same samples from %s",
    (transferSyntax) => {
      const { path } = save(scratchFolder(), "file", signals, { transferSyntax })
      const { stdout, stderr } = spawnSync("dcmdump", ["+L", "+P", "WaveformData", path], { encoding: "utf8" })
      expect([stdout.match(/(?<=OW )\S+/g), stderr]).toEqual([["fffe\\ffff\\1170\\0001", "ffff\\0102"], ""])
    },
  )

  test.each(["+ti", "+tb", "+td"])("writes with %s and undefined lengths what we read the same", async (option) => {
    const { path, back, attributes } = save(scratchFolder(), "file", signals)
    run("dcmconv", [option, "-e", "+g", path, `${path}.out`])
    const recording = await DicomWaveform.open(`${path}.out`)
    expect((await recording.readSignals()).map((values) => [...values])).toEqual(signals.map(({ values }) => values))
    expect([recording.header.patient, await recording.readMeasurements()]).toEqual([
      back.header.patient,
      back.measurements,
    ])
    expect(getValue(recording.header.attributes, "SOPInstanceUID")).toBe(getValue(attributes, "SOPInstanceUID"))
    await recording.close()
  })
})

test.skipIf(!hasProgram("dciodvfy")).each([
  ["12-lead-ecg", "TwelveLeadECG"],
  ["general-ecg", "GeneralECG"],
  ["ambulatory-ecg", "AmbulatoryECG"],
  ["hemodynamic", "HemodynamicWaveform"],
  ["cardiac-electrophysiology", "CardiacElectrophysiologyWaveform"],
  ["basic-voice-audio", "BasicVoice"],
])("dciodvfy finds no error in %s", (sopClass, iod) => {
  const described = ALL[sopClass].map((each) => ({
    ...each,
    reference: "Cz",
    transducer: "AgCl",
    filters: { highPass: 0.05, lowPass: 150, notch: 50 },
  }))
  const { path } = save(scratchFolder(), "file", described, { sopClass })
  const lines = spawnSync("dciodvfy", [path], { encoding: "utf8" }).stderr.split("\n")
  expect(lines).toContain(iod)
  expect(lines.filter((line) => line.includes("Error"))).toEqual([])
})
