import { createRecording } from "@biowave/toolkit"

const ramp = (count, step) => Array.from({ length: count }, (_, at) => ((at * step) % 200) - 100)

/** A small recording that uses much of the model. With `gaps`, it also has a gap, a second rate and a missing sample. */
export function richRecording({ gaps = false } = {}) {
  const timing = (sampleRate) => {
    const count = sampleRate / 5
    return { sampleRate, segments: gaps ? [0, 2].map((onset) => ({ onset, count })) : [{ onset: 0, count: 2 * count }] }
  }
  const lead = {
    unit: "uV",
    ...timing(250),
    transducer: "AgAgCl",
    filters: { highPass: 0.05, lowPass: 150, notch: 50 },
  }
  return createRecording({
    start: "2026-03-02T09:30:00.25",
    utcOffset: 60,
    patient: { id: "P-1", name: "Müller^Zoë", sex: "female", birthDate: "1951-05-02", weight: 70, height: 170 },
    equipment: { manufacturer: "Maker", model: "M1", serialNumber: "007", software: "1.0" },
    study: { id: "S-1", description: "At rest", technician: "T", institution: "Ward" },
    signals: [
      { ...lead, label: "I", values: ramp(100, 7) },
      { ...lead, label: "II", values: ramp(100, 13) },
      ...(gaps ? [{ label: "SpO2", unit: "%", ...timing(10), values: [97, 98, Number.NaN, 96] }] : []),
    ],
    annotations: [
      { onset: 0.04, text: "Électrode off", signals: [1] },
      { onset: 0.1, duration: 0.06, text: "Spike" },
    ],
    measurements: [{ name: "QT interval", value: 400, unit: "ms" }],
  })
}
