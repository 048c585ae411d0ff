import { Onda } from "@biowave/onda"
import { tableFromIPC } from "apache-arrow"
import { expect, test } from "vitest"
import { FIRST } from "./tables.js"

const signal = (label, unit, sampleRate, gain, segments = [{ onset: 0, count: 2 }]) => ({
  label,
  unit,
  sampleRate,
  segments,
  sampleCount: 2,
  sampleType: "int16",
  calibration: { gain, offset: 0 },
  attributes: [],
})

const signals = [
  signal("EEG C3-(M1+A2)/2", "uV", 3, 0.5),
  signal("EKG II", "mV", 2, 0.5, [
    { onset: 0, count: 1 },
    { onset: 5, count: 1 },
  ]),
  signal("EEG Fp1-Ref", "µV", 3, 0.5),
  signal("EEG O1", "uV", 1, 0.5),
  signal("EEG O2", "uV", 1, 0.25),
  signal("ART", "mmHg", 1, 1),
]
const data = {
  header: { patient: {}, equipment: {}, study: {}, attributes: [], signals },
  samples: signals.map((_, at) => Int16Array.of(at + 1, -2)),
  annotations: [{ onset: 1.5, text: "blink" }],
  measurements: [],
}
const files = Onda.encode(data, { name: "night.onda.signals.arrow", recording: FIRST })

test("Apache's library reads sensors grouped by kind, unit and rate under canonical names", () => {
  const rows = tableFromIPC(files[0].bytes).toArray()
  expect(
    rows.map((row) => [
      row.file_path,
      row.sensor_type,
      [...row.channels],
      row.sample_unit,
      row.sample_type,
      row.span.start,
      row.span.stop,
    ]),
  ).toEqual([
    ["night.eeg.lpcm", "eeg", ["c3-m1_plus_a2_over_2", "fp1"], "microvolt", "int16", 0n, 666666667n],
    ["night.ecg.1.lpcm", "ecg", ["ii"], "millivolt", "int16", 0n, 500000000n],
    ["night.ecg.2.lpcm", "ecg", ["ii"], "millivolt", "int16", 5000000000n, 5500000000n],
    ["night.eeg_2.lpcm", "eeg", ["o1", "o2"], "microvolt", "float64", 0n, 2000000000n],
    ["night.pressure.lpcm", "pressure", ["abp"], "millimeter_of_mercury", "int16", 0n, 2000000000n],
  ])
  expect([...files[2].bytes]).toEqual([1, 0, 3, 0, 0xfe, 0xff, 0xfe, 0xff])
})

test("the tables carry what Julia needs to know its own types", () => {
  const table = tableFromIPC(files[1].bytes)
  const tagOf = ({ metadata }) => metadata.get("ARROW:extension:name")
  const [recording, id, span] = table.schema.fields
  expect(files[1].name).toBe("night.onda.annotations.arrow")
  expect(table.schema.metadata.get("legolas_schema_qualified")).toBe("onda.annotation@1")
  expect([recording, id, span, span.type.children[0]].map(tagOf)).toEqual([
    "JuliaLang.UUID",
    "JuliaLang.UUID",
    "JuliaLang.TimeSpan",
    "JuliaLang.Dates.Period",
  ])
  const row = table.get(0)
  expect(Buffer.from(row.recording).toString("hex")).toBe("ffeeddccbbaa99887766554433221100")
  expect([row.value, row.span.start, row.span.stop]).toEqual(["blink", 1500000000n, 1500000001n])
})

test("what lies before the start moves every span, and reads back where it was", () => {
  const early = Onda.encode({ ...data, annotations: [{ onset: -2, text: "lights off" }] })
  expect(tableFromIPC(early[0].bytes).get(0).span.start).toBe(2000000000n)
  expect(Onda.decode(early)).toMatchObject({
    header: { signals: signals.map(({ label, segments }) => ({ label, segments })) },
    annotations: [{ onset: -2 }],
  })
})

test("each new recording gets a UUID of its own", () => {
  const uuid = () =>
    Buffer.from(tableFromIPC(Onda.encode(data)[0].bytes).get(0).recording)
      .reverse()
      .toString("hex")
  expect(uuid()).toMatch(/^.{12}4.{3}[89ab]/)
  expect(uuid()).not.toBe(uuid())
})
