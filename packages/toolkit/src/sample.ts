import { createRecording, memoryTarget, type NamedBytes, type Recording } from "@biowave/core"
import { encodeLatin1, itemAt, tidyTime } from "@biowave/core/codec"
import { dump, write } from "./calls.js"

const RATE = 500
const SECONDS = 10

/** Seconds from the R peak, width in seconds. */
const WAVES = [
  [-0.16, 0.024], // P
  [-0.026, 0.008], // Q
  [0, 0.011], // R
  [0.028, 0.011], // S
  [0.26, 0.05], // T
] as const

/** The heights of the five waves in the eight independent leads, in µV. */
const HEIGHTS = {
  I: [70, -50, 720, -110, 210],
  II: [130, -70, 1180, -190, 330],
  V1: [45, 0, 240, -980, -70],
  V2: [60, 0, 520, -1420, 480],
  V3: [60, 0, 880, -930, 470],
  V4: [60, -40, 1460, -520, 420],
  V5: [55, -80, 1380, -260, 340],
  V6: [50, -80, 1020, -120, 250],
}

/** About 72 beats a minute, faster and slower with the breath. */
const R_PEAKS = Array.from({ length: 12 }, (_, beat) =>
  tidyTime(Math.round((0.45 + beat * 0.83 + 0.03 * Math.sin(beat * 1.3)) * RATE) / RATE),
)

function lead(heights: ReadonlyArray<number>, phase: number): number[] {
  return Array.from({ length: RATE * SECONDS }, (_, sample) => {
    const time = sample / RATE
    let value = 25 * Math.sin(2 * Math.PI * 0.25 * time + phase) + 4 * Math.sin(2 * Math.PI * 50 * time)
    for (const peak of R_PEAKS.filter((at) => Math.abs(at - time) < 0.5)) {
      for (const [wave, [delay, width]] of WAVES.entries()) {
        value += itemAt(heights, wave) * Math.exp(-(((time - peak - delay) / width) ** 2) / 2)
      }
    }
    return Math.round(value)
  })
}

/** A synthetic resting ECG of 12 leads and 10 s, to try things on. It comes from no person. */
export function sampleRecording(): Recording {
  const measured = Object.entries(HEIGHTS).map(([label, heights], at) => ({ label, values: lead(heights, at) }))
  const [one, two] = [itemAt(measured, 0), itemAt(measured, 1)]
  const limb = (label: string, ofOne: number, ofTwo: number) => ({
    label,
    values: one.values.map((value, at) => Math.round(ofOne * value + ofTwo * itemAt(two.values, at))),
  })
  const limbs = [limb("III", -1, 1), limb("aVR", -0.5, -0.5), limb("aVL", 1, -0.5), limb("aVF", -0.5, 1)]
  return createRecording({
    start: "2026-03-02T09:30:00",
    patient: { id: "SYNTHETIC-1" },
    equipment: { model: "biowave" },
    signals: [one, two, ...limbs, ...measured.slice(2)].map((signal) => ({
      ...signal,
      unit: "uV",
      sampleRate: RATE,
      filters: { highPass: 0.05, lowPass: 150 },
    })),
    annotations: [
      { onset: 0, text: "Supine, at rest" },
      { onset: 4, duration: 2.5, text: "Deep breath" },
    ],
  })
}

/**
 * `sampleRecording` as an EDF+ file with two faults that real files often have: the record count is still -1, as a
 * recorder that crashed leaves it, and the date is written with slashes.
 */
export async function sampleFile(): Promise<NamedBytes> {
  const name = "sample.edf"
  const target = memoryTarget(name)
  await write(sampleRecording(), target)
  const { bytes } = itemAt(target.files, 0)
  const header = (await dump(bytes)).structure[0]?.children ?? []
  const faults: Record<string, string> = { recordCount: "-1", startDate: "02/03/26" }
  for (const { name: field, offset, length = 0 } of header) {
    const text = faults[field]
    if (text) bytes.set(encodeLatin1(text.padEnd(length)), offset)
  }
  return { name, bytes }
}
