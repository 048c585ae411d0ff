// Writes test/released/VERSION: what a user of this version may have stored, and beside each what it reads as.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { convert, formats, headerToJson, open, record, toJson, write } from "@biowave/toolkit"
import { richRecording } from "./rich-recording.js"

const VARIANTS = [
  ["gdf", "2.10", { version: "2.10" }],
  ["dicom-waveform", "implicit", { transferSyntax: "implicit-little" }],
  ["dicom-waveform", "deflated", { transferSyntax: "deflated" }],
  ["scp-ecg", "raw", { huffman: false, differences: 0 }],
  ["fef", "big-endian", { byteOrder: "big" }],
  ["onda", "zstd", { fileFormat: "lpcm.zst" }],
]

const folder = join("test/released", JSON.parse(readFileSync("package.json", "utf8")).version)
if (existsSync(folder)) throw new Error(`${folder} exists, and released files are never written again`)

const extensionOf = (format) => formats.find(({ name }) => name === format).extensions[0]
const writeJson = (path, value) => writeFileSync(path, `${JSON.stringify(value)}\n`)

/** Each case is a folder with `recording.*` and its companions, and a JSON file of the same name. */
async function store(name, format, make) {
  const path = join(folder, name, `recording${extensionOf(format)}`)
  mkdirSync(join(folder, name), { recursive: true })
  await make(path)
  const recording = await open(path)
  writeJson(join(folder, `${name}.json`), {
    file: `recording${extensionOf(format)}`,
    data: toJson(await recording.readAll()),
  })
  await recording.close()
  return path
}

const written = (name, format, { gaps = false, formatOptions = {} } = {}) =>
  store(name, format, (path) => write(richRecording({ gaps }), path, { format, formatOptions, allowLoss: true }))

/** The file and its journal as a crash would leave them. */
async function interrupted(path, format) {
  const scratch = mkdtempSync(join(tmpdir(), "biowave-release-"))
  const signals = [{ label: "Cz", unit: "uV", sampleRate: 4, physicalRange: { min: -100, max: 100 } }]
  const recorder = await record(join(scratch, `recording${extensionOf(format)}`), {
    start: "2026-03-02T09:30:00",
    signals,
  })
  await recorder.append([[1, 2, 3, 4, 5, 6, 7, 8]])
  await recorder.annotate({ onset: 0.5, duration: 1, text: "Électrode off" })
  await recorder.flush()
  cpSync(scratch, join(path, ".."), { recursive: true })
  await recorder.close()
  rmSync(scratch, { recursive: true })
}

for (const { name, writes } of formats.filter((format) => format.writes)) {
  const path = await written(name, name)
  if (writes.gaps) await written(`${name}-gaps`, name, { gaps: true })
  // DICOM carries the other formats' private attributes.
  if (["gdf", "scp-ecg", "fef", "brainvision", "onda"].includes(name)) {
    await store(`${name}-as-dicom`, "dicom-waveform", (copy) => convert(path, copy, { allowLoss: true }))
  }
}
for (const [format, name, formatOptions] of VARIANTS) await written(`${format}-${name}`, format, { formatOptions })
for (const format of ["edf", "bdf", "gdf"])
  await store(`${format}-interrupted`, format, (path) => interrupted(path, format))
writeJson(join(folder, "header-json.txt"), headerToJson(richRecording({ gaps: true }).header))
