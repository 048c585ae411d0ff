// The generated inputs of the benchmarks.
import { existsSync, mkdirSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { convert, createRecording, sampleRecording, write } from "biowave"

export const folder = join(tmpdir(), "biowave-bench")
export const file = (name) => resolve(folder, name)

/** A noisy 10 Hz rhythm, different in each signal. */
export function eegLike(count, rate, seed) {
  let state = seed + 1
  return Float32Array.from({ length: count }, (_, at) => {
    state = (state * 48271) % 2147483647
    return 100 + 300 * Math.sin((2 * Math.PI * 10 * at) / rate + seed) + (state % 200)
  })
}

/** 32 signals at 512 Hz for an hour in four formats, and a 12-lead ECG in three. They are kept between runs. */
export async function generate() {
  mkdirSync(folder, { recursive: true })
  if (!existsSync(file("large.edf"))) {
    const signals = Array.from({ length: 32 }, (_, index) => ({
      label: `EEG ${index + 1}`,
      unit: "uV",
      sampleRate: 512,
      values: eegLike(512 * 3600, 512, index),
      physicalRange: { min: -3276.8, max: 3276.7 },
    }))
    await write(createRecording({ start: "2026-03-02T22:00:00", signals }), file("large.edf"))
  }
  for (const name of ["large.bdf", "large.gdf", "large.vhdr"]) {
    if (!existsSync(file(name))) await convert(file("large.edf"), file(name))
  }
  const ecg = { ...(await sampleRecording().readAll()), annotations: [] }
  for (const name of ["ecg.edf", "ecg.dcm", "ecg.scp"]) await write(ecg, file(name))
}
