import { createRecording, diff } from "@biowave/core"
import { arbitraryRecording, checkConversion } from "@biowave/core/testing"
import { decodeFefFile, Fef } from "@biowave/fef"
import fc from "fast-check"
import { expect, test } from "vitest"
import { fileOf, fullArchive } from "./support/archives.js"

const dataOf = (signals, samples, more = {}, header = {}) => ({
  header: { start: "2024-03-01T08:00:00", patient: {}, equipment: {}, study: {}, attributes: [], signals, ...header },
  samples,
  annotations: [],
  measurements: [],
  ...more,
})

const signalOf = (segments, more = {}) => ({
  label: "Resp",
  unit: "mV",
  sampleRate: 10,
  sampleType: "int16",
  calibration: { gain: 0.1, offset: -5 },
  digitalRange: { min: -32768, max: 32767 },
  segments,
  sampleCount: segments.reduce((sum, { count }) => sum + count, 0),
  attributes: [],
  ...more,
})

/** Without the fields that FEF has no place for, and with labels that name no lead. */
function fitted({ header, samples, annotations, measurements }) {
  const { handedness: _, ...patient } = header.patient
  const signals = header.signals.map(({ group, derived, reference, impedance, position, ...signal }) => ({
    ...signal,
    label: `"${signal.label}" channel`,
    attributes: [],
  }))
  const early = signals.some(({ segments }) => segments[0]?.onset < 0)
  const start = early ? undefined : header.start
  return { header: { ...header, start, patient, signals, attributes: [] }, samples, annotations, measurements }
}

test("a recording that fits has no loss, and a copy of it is the same", async () => {
  await fc.assert(
    fc.asyncProperty(arbitraryRecording.map(fitted), async (data) => {
      const losses = []
      const read = Fef.decode(Fef.encode(data, { onLoss: (loss) => losses.push(loss) }))
      expect(losses).toEqual([])
      expect((await diff(data, read)).differences).toEqual([])
      expect(read.header.signals.map(({ segments }) => segments)).toEqual(
        data.header.signals.map(({ segments }) => segments),
      )
      expect((await diff(read, Fef.decode(Fef.encode(read)))).differences).toEqual([])
    }),
  )
})

test("digital samples and a decimal calibration pass through untouched", () => {
  const data = dataOf([signalOf([{ onset: 0, count: 3 }])], [Int16Array.of(-32768, 258, 32767)])
  const bytes = Fef.encode(data, { byteOrder: "big" })
  expect([...bytes.subarray(-6)]).toEqual([0x80, 0, 1, 2, 0x7f, 0xff])
  const read = Fef.decode(bytes)
  expect(read).toMatchObject(data)
  expect(Fef.encode(read)).toEqual(bytes)
})

test("a copy keeps the sections that the model has no field for, and names what it drops", async () => {
  const data = Fef.decode(fileOf(fullArchive))
  expect(await checkConversion(Fef, data, {})).toEqual({ losses: [] })
  const { archive } = decodeFefFile(Fef.encode(data))
  const [copy, original] = [archive.tests[0], fullArchive.tests[0]]
  for (const name of ["id", "protection", "placeholder", "manufacturerData", "provider", "notes"]) {
    expect(archive[name]).toEqual(fullArchive[name])
  }
  expect(archive.demographics).toMatchObject({ surgeon: 30, dateOfBirth: "19800229061500" })
  expect([copy.system, copy.multimedia]).toEqual([original.system, original.multimedia])
  const [{ descriptions, measured }] = copy.phases
  const [{ handle, filters }] = descriptions.realTimeArrays
  expect(filters).toEqual(original.phases[0].descriptions.realTimeArrays[0].filters)
  expect(measured[0].alerts).toMatchObject([{ type: 40, subject: 5, condition: { object: handle, priority: 512 } }])
  expect(measured[0].attributeChanges).toMatchObject([{ section: handle, attribute: 2321 }])
  const second = { ...original, handle: 50, system: { ...original.system, systemId: "Other" } }
  const twoTests = Fef.decode(fileOf({ ...fullArchive, tests: [original, second] }))
  expect((await checkConversion(Fef, twoTests, {})).losses).toContainEqual(
    expect.objectContaining({ path: "attributes" }),
  )
})

test("edited fields win over what was kept", () => {
  const demographics = { ...fullArchive.demographics, ungroupedName: "Inés Vega" }
  const data = Fef.decode(fileOf({ ...fullArchive, demographics }))
  const header = { ...data.header, patient: { birthDate: "1990-01-01" }, equipment: { software: "3" } }
  const annotations = data.annotations.map((annotation) => ({ ...annotation, text: "Edited", duration: 2 }))
  const bytes = Fef.encode({ ...data, header, annotations })
  const read = Fef.decode(bytes)
  expect([read.header.patient, read.header.equipment]).toEqual([header.patient, header.equipment])
  expect(read.annotations.map(({ text, duration }) => [text, duration])).toEqual(annotations.map(() => ["Edited", 2]))
  expect(Buffer.from(bytes).includes("Inés")).toBe(false)
})

test("a lead is coded by its label, and an unknown start stays unknown", () => {
  const bytes = Fef.encode(
    createRecording({ signals: [{ label: "ECG II", unit: "µV", sampleRate: 1, values: [1, 2] }] }),
  )
  const { archive } = decodeFefFile(bytes)
  expect(archive.tests[0].phases[0].descriptions.realTimeArrays).toMatchObject([{ type: 2, unitCode: 4275 }])
  expect(archive.startTime).toBe("00010101000000")
  expect(Fef.decode(bytes).header.start).toBeUndefined()
})

const gapped = (length) =>
  dataOf(
    [signalOf(Array.from({ length }, (_, onset) => ({ onset, count: 1 })))],
    [Int16Array.from({ length }, (_, index) => index)],
  )

test("with more gaps than handles, the gaps are filled with NaN and that is reported", () => {
  const losses = []
  const { samples } = Fef.decode(Fef.encode(gapped(33_000), { onLoss: (loss) => losses.push(loss) }))
  expect([...samples[0].subarray(319_999, 320_002)]).toEqual([Number.NaN, 32_000, Number.NaN])
  expect(losses).toMatchObject([{ path: "signals[0].segments", message: expect.stringContaining("handles") }])
})

test("when each phase cannot describe its signals, the first does it for all", () => {
  const data = gapped(700)
  const empty = Array(99).fill(signalOf([]))
  const many = dataOf([...data.header.signals, ...empty], [...data.samples, ...empty.map(() => new Int16Array())])
  expect(Fef.decode(Fef.encode(many))).toMatchObject(many)
})

test("a time beyond the year 9999 is refused", () => {
  const data = dataOf([signalOf([{ onset: 1e12, count: 1 }])], [Int16Array.of(1)])
  expect(() => Fef.encode(data)).toThrow(
    expect.objectContaining({ _tag: "EncodeError", message: expect.stringContaining("9999") }),
  )
})

test("small samples in a 32-bit range with an offset read back without a difference", async () => {
  const storage = { sampleType: "uint24", calibration: { gain: 1, offset: 0.05 }, digitalRange: undefined }
  const data = dataOf([signalOf([{ onset: 0, count: 2 }], storage)], [Uint32Array.of(0, 1)])
  expect(await checkConversion(Fef, data, {})).toEqual({ losses: [] })
})
