import { describe, expect, it } from "vitest"
import { pairSignals } from "../../src/compare/pairing.js"
import { createRecording } from "../../src/index.js"
import { ecgLeadById, ecgLeadOf } from "../../src/names/ecg-leads.js"
import { standardLabel, standardName } from "../../src/names/standard-name.js"

describe("standardName", () => {
  it.each([
    ["EEG Fp1-Ref", "eeg", "Fp1", undefined],
    ["EEG FP1-LE", "eeg", "Fp1", "LE"],
    ["EEG Fpz-Cz", "eeg", "Fpz", "Cz"],
    ["EEG C3-(M1 +a2)/2 - rEf3", "eeg", "C3", "(M1+A2)/2"],
    ["C3-(M1+A2)/2", "eeg", "C3", "(M1+A2)/2"],
    ["c4:m1", "eeg", "C4", "M1"],
    ["C3A2", "eeg", "C3", "A2"],
    ["Fc5.", "eeg", "FC5", undefined],
    ["[EEG] 01", "eeg", "O1", undefined],
    ["AFF5H", "eeg", "AFF5h", undefined],
    ["EKG II", "ecg", "II", undefined],
    ["ECGII", "ecg", "II", undefined],
    ["ecg_avr", "ecg", "aVR", undefined],
    ["ECG-aVR", "ecg", "aVR", undefined],
    ["ECG -aVR", "ecg", "-aVR", undefined],
    ["Lead I (Einthoven)", "ecg", "I", undefined],
    ["aVL, augmented voltage, left", "ecg", "aVL", undefined],
    ["ECG LL-RA", "ecg", "II", undefined],
    ["ECG 2", "ecg", "2", undefined],
    ["EKG", "ecg", "", undefined],
    ["LOC-A2", "eog", "E1", "A2"],
    ["EOG(R)", "eog", "E2", undefined],
    ["EMG submental", "emg", "Chin", undefined],
    ["Resp oro-nasal", "respiration", "Airflow", undefined],
    ["THOR RES", "respiration", "Chest", undefined],
    ["SPO2", "oximetry", "SpO2", undefined],
  ])("reads %s", (label, kind, name, reference) => {
    const named = standardName(label)
    expect(named).toEqual({ kind, name, reference })
    expect(standardName(standardLabel({ kind, name, reference }))).toEqual(named)
  })

  it.each(["", "X", "Status", "Response", "Tempo", "Ch 1", "constructor", "L", "E1"])("knows no %j", (label) => {
    expect(standardName(label)).toBeUndefined()
  })

  it("tries the caller's rules first", () => {
    const labels = [
      { label: "ecg 2", kind: "ecg", name: "II" },
      { label: /^POL (\w+)$/g, kind: "eeg", name: "$1", reference: "A1" },
    ]
    expect(standardName("ECG 2", { labels })).toEqual({ kind: "ecg", name: "II" })
    for (const name of ["T1", "T2"]) {
      expect(standardName(`POL ${name}`, { labels })).toEqual({ kind: "eeg", name, reference: "A1" })
    }
  })
})

describe("ECG leads", () => {
  it("numbers them as SCP-ECG does", () => {
    const known = { 1: "I", 8: "V6", 15: "V7R", 16: "X", 30: "fH", 31: "dI", 61: "III", 65: "-aVR", 70: "D", 78: "A4" }
    const later = { 86: "Chest", 92: "MCL1", 110: "CM6", 111: "dIII", 121: "CM7", 134: "S", 147: "RL", 184: "dV10" }
    for (const [id, name] of Object.entries({ ...known, ...later })) expect(ecgLeadById(Number(id))?.name).toBe(name)
    expect([0, 185, 1.5].map(ecgLeadById)).toEqual([undefined, undefined, undefined])
  })

  it("finds every lead by its prefixed name", () => {
    for (let id = 1; id <= 184; id++) expect(ecgLeadOf({ label: `ECG ${ecgLeadById(id)?.name}` })?.id).toBe(id)
  })

  it("prefers the code to the label", () => {
    expect(ecgLeadOf({ label: "I", code: { scheme: "SCPECG", value: "5.6.3-9-61" } })?.code.value).toBe("2:61")
    expect(ecgLeadOf({ label: "I", code: { scheme: "MDC", value: "2:3" } })?.name).toBe("V1")
    expect(ecgLeadOf({ label: "I", code: { scheme: "MDC", value: "2:0" } })?.name).toBe("I")
  })

  it.each(["C3", "A1", "A2", "EEG A1", "Z", "ECG 1", "ECG V1-V2"])("does not take %s for a lead", (label) => {
    expect(ecgLeadOf({ label })).toBeUndefined()
  })
})

it("pairs signals by their canonical names", () => {
  const signals = (...labels: string[]) =>
    createRecording({ signals: labels.map((label) => ({ label, sampleRate: 1, values: [0] })) }).header.signals
  expect(pairSignals(signals("EKG II", "EEG FP1-Ref", "ECG I"), signals("Fp1", "Lead I", "II"))).toEqual([
    { a: 0, b: 2 },
    { a: 1, b: 0 },
    { a: 2, b: 1 },
  ])
})
