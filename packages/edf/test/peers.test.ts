import { join } from "node:path"
import { createRecording } from "@biowave/core"
import { Bdf, Edf } from "@biowave/edf"
import { describe, expect, test } from "vitest"
import { hasPythonModule, python, run, scratchFolder } from "../../../test/support/needs.js"
import { hasEdflib, readWithEdflib } from "./edflib.js"

const wave = (count, height) => Array.from({ length: count }, (_, at) => height * Math.sin(at / 7))

const annotations = [
  { onset: 0.1, duration: 0, text: "Lights off" },
  { onset: 0.202312, duration: 1.25, text: "睡眠 Ä" },
  ...Array.from({ length: 50 }, (_, at) => ({ onset: (30 + at) / 100, duration: 0, text: `Marker ${at}` })),
]

async function written(format, start, secondRate) {
  const recording = createRecording({
    start,
    patient: { name: "Zoë Müller", birthDate: "1951-05-02", sex: "female" },
    signals: [
      { label: "EEG Cz", unit: "µV", sampleRate: 200, values: wave(300, 123.456) },
      { label: "EEG Pz", unit: "uV", sampleRate: secondRate, values: wave(1.5 * secondRate, 0.00123) },
    ],
    annotations,
  })
  const path = join(scratchFolder(), `ours${format.extensions[0]}`)
  await format.write(recording, path)
  return { path, values: await recording.readSignals() }
}

function expectClose(found, expected) {
  expect(found.map((values) => values.length)).toEqual(expected.map((values) => values.length))
  for (const [index, values] of expected.entries()) {
    const worst = Math.max(...values.map((value, at) => Math.abs(value - found[index][at])))
    expect(worst).toBeLessThan(1e-9 * Math.max(...values))
  }
}

const MNE = `
import json, sys, mne
raw = mne.io.read_raw(sys.argv[1], preload=True, verbose="error")
notes = [dict(onset=round(a["onset"], 6), duration=a["duration"], text=a["description"]) for a in raw.annotations]
print(json.dumps(dict(start=raw.info["meas_date"].isoformat(), signals=(raw.get_data() * 1e6).tolist(), annotations=notes)))
`

describe.each([Edf, Bdf])("$title", (format) => {
  test.skipIf(!hasEdflib)("EDFlib reads the same samples, start and annotations", async () => {
    const { path, values } = await written(format, "2026-03-02T22:15:07.394531", 50)
    const [found] = readWithEdflib([path])
    expect(found.start).toBe("2026-03-02T22:15:07.3945310")
    expectClose(found.signals, values)
    const texts = found.annotations.map(({ hex, ...times }) => ({ ...times, text: Buffer.from(hex, "hex").toString() }))
    expect(texts).toEqual(annotations)
  })

  // MNE resamples mixed rates and drops the fraction of a start, so this file has neither.
  test.skipIf(!hasPythonModule("mne"))("MNE reads the same samples, start and annotations", async () => {
    const { path, values } = await written(format, "2026-03-02T22:15:07", 200)
    const found = JSON.parse(run(python, ["-c", MNE, path]))
    expect(found.start).toBe("2026-03-02T22:15:07+00:00")
    expectClose(found.signals, values)
    expect(found.annotations).toEqual(annotations)
  })
})
