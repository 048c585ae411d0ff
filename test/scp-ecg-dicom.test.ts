import { spawnSync } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { DicomWaveform } from "@biowave/dicom-waveform"
import { ScpEcg } from "@biowave/scp-ecg"
import { describe, expect, test } from "vitest"
import { corpusEntries } from "./support/corpus.js"
import { hasCorpus, hasProgram, scratchFolder } from "./support/needs.js"

const files = corpusEntries.filter(({ name, mayRefuse }) => name.startsWith("scp/") && !mayRefuse)

const contentOf = ({ header, samples, annotations, measurements }) => ({
  leads: header.signals.map(({ label, code, sampleRate, calibration, derived }) => [
    label,
    code?.value,
    sampleRate.toPrecision(10),
    calibration,
    derived,
  ]),
  samples: samples.map((values) => values.join()),
  annotations: annotations.map(({ onset, text }) => [onset.toFixed(6), text]),
  measurements: measurements.map(({ name, value, code, signals }) => [name, value, code?.value, signals]),
})

describe.skipIf(!hasCorpus)("SCP-ECG through DICOM", () => {
  test.each(files)("$name keeps its leads, samples, measurements and statements, there and back", ({ path }) => {
    const original = ScpEcg.decode(readFileSync(path))
    const dicom = DicomWaveform.decode(DicomWaveform.encode(original))
    expect(contentOf(dicom)).toEqual(contentOf(original))
    expect(contentOf(ScpEcg.decode(ScpEcg.encode(dicom)))).toEqual(contentOf(original))
  })

  test.skipIf(!hasProgram("dciodvfy")).each(files)("dciodvfy accepts $name", ({ path }) => {
    const output = join(scratchFolder(), "ecg.dcm")
    writeFileSync(output, DicomWaveform.encode(ScpEcg.decode(readFileSync(path))))
    const { stderr } = spawnSync("dciodvfy", [output], { encoding: "utf8" })
    expect(stderr).toMatch(/^\w+ECG$/m)
    expect(stderr).not.toMatch(/Error/)
  })
})
