import { encodeFefFile } from "@biowave/fef"

export const hex = (text) => Uint8Array.from(Buffer.from(text.replace(/\s/g, ""), "hex"))
export const int16s = (...values) => new Uint8Array(Int16Array.from(values).buffer)
export const at = (seconds) => `202403010800${String(seconds).padStart(2, "0")}`
export const period = (from, to) => ({ startTime: at(from), stopTime: at(to) })
export const fraction = (numerator, denominator) => ({ numerator, denominator })
export const scale = (gain) => ({
  lowerAbsolute: -1000 * gain,
  upperAbsolute: 1000 * gain,
  lowerScaled: -1000,
  upperScaled: 1000,
})

export const wave = (handle, label, more = {}) => ({
  handle,
  device: 5,
  type: 0,
  label,
  unitCode: 4274,
  storage: { size: 16, dataType: 1, arraySize: 2 },
  scale: scale(1),
  samplePeriod: fraction(1, 2),
  ...more,
})

/** Subblocks of one second, with two 16-bit samples of each signal. */
export const block = (metrics, values, more = {}) => ({
  subblockCount: values.length / 2 / metrics.length,
  subblockLength: fraction(1, 1),
  subblockSize: 4 * metrics.length,
  metrics,
  data: int16s(...values),
  ...more,
})

export const phase = (handle, from, descriptions, ...measured) => ({
  handle,
  ...period(from, from + 10),
  descriptions: { handle: handle + 1, ...descriptions },
  measured,
})

export const system = {
  handle: 4,
  type: 4173,
  model: { manufacturer: "Acme", modelNumber: "M1" },
  systemId: "SN-7",
  nomenclatureVersion: 1,
  requiredNomenclature: at(0),
  usedNomenclature: at(0),
  components: { device: { handle: 5, type: 4262 } },
}

export const archiveOf = (phases, more = {}, inTest = {}) => ({
  handle: 1,
  id: "",
  name: "",
  ...period(0, 59),
  demographics: { handle: 2 },
  tests: [{ handle: 3, id: "T1", name: "Tilt", ...period(0, 59), system, phases, ...inTest }],
  ...more,
})

export const fileOf = (archive, littleEndian = true) =>
  encodeFefFile({ version: 100, encoding: 0, littleEndian, archive })

/** A file of one phase. */
export const onePhase = (descriptions, ...measured) => fileOf(archiveOf([phase(10, 0, descriptions, ...measured)]))

const ANY = hex("02 01 07")
const time = (seconds) => ({ absolute: at(seconds), relative: seconds * 8000, highResolution: BigInt(seconds * 1e6) })
const name = { family: "Vega", given: "Inés", middle: "", prefix: "", suffix: "", degree: "" }

const descriptions = {
  realTimeArrays: [
    wave(20, "II", {
      type: 258,
      colour: 2,
      info: "Ag/AgCl",
      filters: [
        { type: 2, frequency: 0.5, order: -1 },
        { type: 0, frequency: 7, order: 1 },
      ],
      grid: [{ value: 0.5, level: 1 }],
      calibrationMarks: [{ lower: 0, upper: 1, increment: 0.25, type: 1 }],
      calibrations: [{ type: 1, state: 2, time: at(0) }],
      frequencyBand: { low: 0.05, high: 150 },
    }),
  ],
  timeArrays: [wave(21, "Beat")],
  numerics: [{ handle: 23, device: 6, type: 16770, label: "HR", unitCode: 2720, sources: [20], accuracy: 2 }],
  enumerations: [{ handle: 24, device: 5, type: 53255, label: "Rhythm", possibleCodes: [16402], possibleBits: [31] }],
}

const measured = {
  realTimeArrays: [block([20], [1, -2, 3, -4])],
  timeArrays: [block([21], [5, 6], { markers: [{ code: 9, time: 4000 }] })],
  numerics: [
    { metric: 23, observed: { single: { value: 61.5, state: [1, 8] } }, time: time(1) },
    {
      metric: 23,
      observed: {
        compound: [
          { metricId: 18949, unitCode: 3872, value: 120 },
          { state: [2], value: 0 },
        ],
      },
      time: time(2),
    },
  ],
  enumerations: [
    { metric: 24, observed: { single: { value: { text: "Sinus" } } }, time: { once: time(1) } },
    { metric: 24, observed: { single: { value: { code: 16402 } } }, time: { absolute: [at(2), at(3)] } },
    {
      metric: 24,
      observed: { compound: [{ value: { bits: [0, 31] } }, { value: { objectRecord: { type: 1, data: ANY } } }] },
      time: { once: time(4) },
    },
  ],
  alerts: [
    {
      handle: 25,
      type: 40,
      label: "HR high",
      time: time(5),
      condition: { object: 20, controls: [], flags: [1], source: 16770, code: 40, priority: 512 },
      subject: 5,
    },
  ],
  attributeChanges: [{ time: time(6), section: 20, attribute: 2321, value: hex("02 01 01") }],
}

const devices = [
  { handle: 5, type: 4262, measurementPrinciple: [2] },
  { handle: 6, type: 4106, label: "Oximeter" },
]

/** Every kind of section that the module defines without a defect. */
export const fullArchive = archiveOf(
  [phase(10, 0, descriptions, measured)],
  {
    id: "A1",
    protection: { code: 1, value: ANY },
    placeholder: new Uint8Array(3),
    manufacturerData: {
      manufacturer: { oid: "1.2.840.10004" },
      encoded: [{ code: 1, value: ANY }],
      binary: [{ code: 2, value: hex("ff") }],
    },
    provider: {
      identification: hex("48 31"),
      name: "Ward 3",
      professionals: [{ handle: 30, ungroupedName: "Surgeon A", identificationCode: { nomenclature: 1, code: ANY } }],
    },
    demographics: {
      handle: 2,
      patientId: "P9",
      characterName: name,
      sex: 2,
      dateOfBirth: "19800229061500",
      height: { value: 1.7, unit: 1280 },
      weight: { value: 61500, unit: 1728 },
      motherName: { ungroupedName: "M. Vega" },
      surgeon: 30,
    },
    notes: [{ handle: 31, id: "N1", name: "Note", ...period(0, 1), findings: "None" }],
  },
  {
    system: {
      ...system,
      powerStatus: [0, 8],
      specification: [{ code: 1, value: ANY }],
      production: [
        { type: 4, componentId: 3, value: "2.1" },
        { type: 2, componentId: 0, value: "PN" },
      ],
      components: { subsystems: [{ ...system, handle: 7, components: { devices } }] },
    },
    multimedia: [
      { ...period(0, 1), mimeType: "text/plain", comment: { text: "c", author: 30 }, body: { content: hex("41") } },
    ],
  },
)
