// Times one piece of work in this process: node bench/javascript.mjs WORK FILE REPEATS
// It prints the median seconds, and the mean of the samples in µV so that the results can be compared.
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs"
import { convert, detect, loadFormat, open } from "biowave"

const [work, path, repeats] = process.argv.slice(2)

async function opened(input, use) {
  const recording = await open(input)
  const result = await use(recording)
  await recording.close()
  return result
}

/** The blocks go to `keep` only in the untimed run that checks the result. */
const stream = (keep) =>
  opened(path, async (recording) => {
    for await (const block of recording.blocks({ seconds: 30, reuse: true })) keep?.(block.samples)
    return []
  })

/** The least that a full load can cost: read the file, and fill fresh arrays of the result's size. */
function floor() {
  const handle = openSync(path)
  const buffer = new Uint8Array(2 ** 20)
  while (readSync(handle, buffer) > 0);
  closeSync(handle)
  return Array.from({ length: 32 }, () => new Float64Array(512 * 3600).fill(1))
}

async function dcmjs() {
  const { DicomMessage, DicomMetaDictionary } = (await import("dcmjs")).default.data
  return () => {
    const bytes = readFileSync(path)
    const { dict } = DicomMessage.readFile(bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length))
    return DicomMetaDictionary.naturalizeDataset(dict).WaveformSequence
  }
}

/** dcmjs stops at the digital samples. They are scaled outside its time, only to check the result. */
const scaled = (groups) =>
  Array.from(groups, ({ WaveformData, ChannelDefinitionSequence: [{ ChannelSensitivity }] }) =>
    Float64Array.from(new Int16Array(WaveformData[0]), (sample) => sample * ChannelSensitivity),
  )

/** The share of the file that a window reads. */
async function fractionRead() {
  const handle = openSync(path)
  let total = 0
  const read = (offset, length) => {
    const bytes = new Uint8Array(length)
    total += readSync(handle, bytes, 0, length, offset)
    return bytes
  }
  await opened({ size: statSync(path).size, read }, (recording) => recording.readSignals({ start: 1800, end: 1830 }))
  return total / statSync(path).size
}

const WORKS = {
  stream: () => stream(),
  load: () => opened(path, (recording) => recording.readSignals()),
  decode: () => opened(readFileSync(path), (recording) => recording.readSignals()),
  window: () => opened(path, (recording) => recording.readSignals({ start: 1800, end: 1830 })),
  convert: () => convert(path, `${path}.ours.gdf`).then(() => []),
  floor,
}

// Modules are loaded before the clock starts, as they are for the peers.
await Promise.all([await detect(path), "gdf"].map(loadFormat))
const task = work === "dcmjs" ? await dcmjs() : WORKS[work]
const times = []
let arrays = []
for (let run = 0; run < Number(repeats); run++) {
  const start = performance.now()
  arrays = await task()
  times.push((performance.now() - start) / 1000)
}

const total = { sum: 0, count: 0 }
function add(list) {
  for (const values of list) {
    for (let at = 0; at < values.length; at++) total.sum += values[at]
    total.count += values.length
  }
}
add(work === "dcmjs" ? scaled(arrays) : arrays)
if (work === "stream") await stream(add)
const seconds = times.sort((a, b) => a - b)[times.length >> 1]
const fraction = work === "window" ? await fractionRead() : undefined
console.log(JSON.stringify({ seconds, mean: total.sum / total.count, fraction }))
