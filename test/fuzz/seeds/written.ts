// What our own writers and recorders make.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { formats, memoryTarget, record, write } from "@biowave/toolkit"
import { richRecording } from "../../support/rich-recording.js"
import { fileOf } from "./seed.js"

const VARIANTS = {
  edf: [{ plus: false }],
  gdf: [{ version: "2.10", eventMode: 1 }, { eventMode: 5 }],
  brainvision: [
    { dataFormat: "uint16", byteOrder: "big" },
    { dataFormat: "float32", orientation: "vectorized" },
    { dataFormat: "ascii" },
    { dataFormat: "ascii", orientation: "vectorized" },
  ],
  csv: [{ separator: ";", decimalMark: "," }],
  "dicom-waveform": ["implicit-little", "explicit-big", "deflated"].map((transferSyntax) => ({ transferSyntax })),
  "scp-ecg": [{ huffman: false }, { huffman: true, differences: 1 }],
  fef: [{ byteOrder: "big", sectionDuration: 0.2 }],
  onda: [{ fileFormat: "lpcm.zst" }],
}

async function written(format, formatOptions = {}, gaps = false) {
  const target = memoryTarget(`seed${formats.find(({ name }) => name === format).extensions[0]}`)
  await write(richRecording({ gaps }), target, { format, formatOptions, allowLoss: true })
  const what = ["as written", gaps && "with gaps", ...Object.entries(formatOptions).map((option) => option.join("="))]
  return { format, what: what.filter(Boolean).join(" "), files: target.files }
}

/** The file and the journal of a live recording, as a crash leaves them. */
async function unclosed(format) {
  const folder = mkdtempSync(join(tmpdir(), "biowave-"))
  const range = { physicalRange: { min: -100, max: 100 }, digitalRange: { min: -1000, max: 1000 } }
  const signals = [4, 2].map((sampleRate) => ({ label: `S${sampleRate}`, unit: "uV", sampleRate, ...range }))
  const recorder = await record(join(folder, `seed.${format}`), { start: "2026-03-01T22:15:00.25", signals })
  for (const onset of [0, 11, 22]) {
    await recorder.append([Array(4).fill(onset), [1, 2]])
    await recorder.annotate({ onset, duration: 0.5, text: "Zoë's spike", signals: [1] })
    await recorder.gap(10)
  }
  await recorder.flush()
  const files = readdirSync(folder)
    .sort()
    .map((name) => fileOf(name, readFileSync(join(folder, name))))
  await recorder.close()
  rmSync(folder, { recursive: true })
  return { format, what: "with a journal", files }
}

export const writtenSeeds = await Promise.all([
  ...formats.filter(({ writes }) => writes).map(({ name }) => written(name)),
  ...formats.filter(({ writes }) => writes?.gaps).map(({ name }) => written(name, {}, true)),
  ...Object.entries(VARIANTS).flatMap(([format, variants]) => variants.map((options) => written(format, options))),
  ...["edf", "gdf"].map(unclosed),
])
