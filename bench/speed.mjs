// Measures biowave beside its peers, and prints a table of medians and their ratios.
// node bench/speed.mjs [PATTERN] runs only the rows whose name matches.
import { execFileSync } from "node:child_process"
import { existsSync, rmSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { diff, open } from "biowave"
import { file, generate } from "./files.mjs"

const ROUNDS = 5
const beside = (name) => fileURLToPath(new URL(name, import.meta.url))
const output = (program, ...args) =>
  execFileSync(program, args, { encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] })
const reported =
  (...command) =>
  () =>
    JSON.parse(
      output(...command)
        .trim()
        .split("\n")
        .at(-1),
    )

const node = (work, name, repeats = 1) =>
  reported(process.execPath, beside("javascript.mjs"), work, file(name), repeats)
const python = (work, name, repeats = 1) => reported("/usr/bin/python3", beside("peers.py"), work, file(name), repeats)
const edflib = (name) => reported(file("edflib"), file(name))

const wholeProcess =
  (...command) =>
  () => {
    const start = performance.now()
    output(...command)
    return { seconds: (performance.now() - start) / 1000 }
  }

const fresh = (name, measure) => () => {
  rmSync(file(name), { force: true })
  return measure()
}

const fullReads = (name) => ({
  MNE: python("mne", name),
  BioSig: python("biosig", name),
  ...(/[eb]df$/.test(name) && { EDFlib: edflib(name) }),
})

const dicomDecoders = (name) => ({
  biowave: node("decode", name, 500),
  dcmjs: node("dcmjs", name, 500),
  pydicom: python("pydicom", name, 100),
})

/** A device's file also has median beats, annotations and far more attributes than the generated one. */
const DEVICE_ECG = beside("../../shared/corpus/dicom/mortara-eli250-12lead.dcm")

const ROWS = {
  "Stream EDF": { biowave: node("stream", "large.edf"), ...fullReads("large.edf") },
  "Stream BDF": { biowave: node("stream", "large.bdf"), ...fullReads("large.bdf") },
  "Stream GDF": { biowave: node("stream", "large.gdf"), BioSig: python("biosig", "large.gdf") },
  "Stream BrainVision": { biowave: node("stream", "large.vhdr"), ...fullReads("large.vhdr") },
  "Load EDF": {
    biowave: node("load", "large.edf"),
    floor: () => ({ seconds: node("floor", "large.edf")().seconds }),
    MNE: python("mne", "large.edf"),
    EDFlib: edflib("large.edf"),
  },
  "Open and read 30 s": { biowave: node("window", "large.edf", 50), MNE: python("mne-window", "large.edf", 50) },
  "Convert EDF to GDF": {
    biowave: fresh("large.edf.ours.gdf", node("convert", "large.edf")),
    save2gdf: fresh("theirs.gdf", wholeProcess("save2gdf", "-f=GDF", file("large.edf"), file("theirs.gdf"))),
  },
  "Decode DICOM ECG, generated": dicomDecoders("ecg.dcm"),
  ...(existsSync(DEVICE_ECG) && { "Decode DICOM ECG, Mortara ELI 250": dicomDecoders(DEVICE_ECG) }),
  "Decode SCP-ECG": { biowave: node("decode", "ecg.scp", 500), BioSig: python("biosig", "ecg.scp", 200) },
  "biowave info": {
    biowave: wholeProcess(process.execPath, beside("../dist/cli/main.js"), "info", file("ecg.edf")),
    "empty script": wholeProcess(process.execPath, "-e", ""),
  },
}

/** The contestants take turns, so that a slow spell of the machine hits all of them. */
function measure(name, contestants) {
  const rounds = Array.from({ length: name === "biowave info" ? 8 * ROUNDS : ROUNDS }, () =>
    Object.values(contestants).map((run) => run()),
  )
  const results = Object.keys(contestants).map((who, at) => ({
    who,
    ...rounds.map((round) => round[at]).sort((a, b) => a.seconds - b.seconds)[rounds.length >> 1],
  }))
  for (const { who, mean } of results.filter((result) => typeof result.mean === "number")) {
    if (!(Math.abs(mean / results[0].mean - 1) < 1e-6))
      throw new Error(`${name}: ${who} has the mean ${mean}, not ${results[0].mean}`)
  }
  return results
}

const milliseconds = ({ seconds }) => `${Number((seconds * 1000).toPrecision(3))} ms`

await generate()
output("cc", "-O2", beside("edflib.c"), "-o", file("edflib"), "-ledf")
console.log("| Work | biowave | Peers, and their time as a multiple of ours |\n|---|---|---|")
for (const [name, contestants] of Object.entries(ROWS).filter(([row]) =>
  new RegExp(process.argv[2] ?? "", "i").test(row),
)) {
  const [ours, ...peers] = measure(name, contestants)
  const ratios = peers.map((peer) => `${peer.who} ${milliseconds(peer)} (${(peer.seconds / ours.seconds).toFixed(2)}×)`)
  const share = ours.fraction ? `, ${(100 * ours.fraction).toFixed(2)} % of the file` : ""
  console.log(`| ${name} | ${milliseconds(ours)}${share} | ${ratios.join(", ")} |`)
  if (contestants.save2gdf) {
    const [a, b] = await Promise.all(["large.edf.ours.gdf", "theirs.gdf"].map((made) => open(file(made))))
    if (!(await diff(a, b)).equal) throw new Error("The two GDF files differ")
    await Promise.all([a.close(), b.close()])
  }
}
