import { createHmac } from "node:crypto"
import fc from "fast-check"
import { expect, it } from "vitest"
import { anonymize, createRecording, fromData } from "../../src/index.js"
import { arbitraryRecording } from "../../src/testing.js"
import { tenSeconds, thrown, validData } from "./support.js"

const MARK = "ZQXJ"
const text = (tag: string, vr: string, ...values: unknown[]) => ({ tag, vr, values })
const sequence = (tag: string, ...items: object[][]) => text(tag, "SQ", ...items.map((attributes) => ({ attributes })))
const codeItem = (value: string, scheme: string) => [
  text("00080100", "SH", value),
  text("00080102", "SH", scheme),
  text("00080104", "LO", MARK),
]

const marked = [
  text("00080020", "DA", MARK),
  text("00080060", "CS", MARK),
  sequence("00081110", [
    text("00081150", "UI", "1.2.840.10008.3.1.2.3.1"),
    text("00081155", "UI", MARK),
    text("00100010", "PN", MARK),
  ]),
  text("00090010", "LO", MARK),
  text("00091001", "UI", MARK),
  text("00101000", "LO", MARK),
  { ...text("00200013", "IS", 4), text: [MARK] },
  sequence("003A0209", codeItem("7:1289", "MDC"), codeItem(MARK, "MDC"), codeItem("1", MARK)),
  { tag: "003A0210", vr: "UN", values: new TextEncoder().encode(MARK) },
  sequence("00400275", [text("00200013", "IS", 1)]),
]

const everywhere = () => {
  const context = { attributes: marked, code: { scheme: "GDF", value: "769", meaning: MARK, version: MARK } }
  return createRecording({
    start: "2020-03-01T22:15:00.25",
    utcOffset: 60,
    patient: { id: MARK, name: MARK, comment: MARK, birthDate: "1951-05-02", sex: "female", weight: 60 },
    equipment: { manufacturer: MARK, model: MARK, serialNumber: MARK, software: MARK },
    study: { id: MARK, description: MARK, technician: MARK, institution: MARK },
    attributes: marked,
    signals: [
      {
        ...{ label: "II", sampleRate: 1, values: [1], transducer: MARK, group: MARK, reference: `EEG ${MARK}` },
        ...{ filters: { lowPass: 70, description: MARK }, unitCode: { scheme: "UCUM", value: MARK }, ...context },
      },
    ],
    annotations: [{ onset: 0.5, duration: 1, text: MARK, ...context }],
    measurements: [{ name: "QT", value: 400, unit: "ms", status: MARK, ...context }],
  })
}

it("leaves no marker at any level", async () => {
  const data = await validData(anonymize(everywhere(), { annotations: "blank" }))
  expect(JSON.stringify(data)).not.toContain(MARK)
  expect(data.header).toMatchObject({ signals: [{ label: "II", filters: { lowPass: 70 }, group: "group_1" }] })
  expect([data.header.start, data.header.utcOffset, data.header.patient]).toEqual([undefined, undefined, {}])
  expect(data.annotations).toMatchObject([{ onset: 0.5, duration: 1, text: "event", code: { value: "769" } }])
  for (const { attributes } of [data.header, data.header.signals[0], data.annotations[0], data.measurements[0]]) {
    expect(attributes.map(({ tag, values }) => `${tag} ${values.length}`)).toEqual([
      "00081110 1",
      "00200013 1",
      "003A0209 1",
    ])
  }
})

it("says which texts it kept", async () => {
  const kept = anonymize(everywhere())
  expect(kept.diagnostics).toMatchObject([{ rule: "core/text-kept", path: "annotations" }])
  expect((await kept.readAnnotations())[0].text).toBe(MARK)
  const signals = ["EEG C3-(M1+A2)/2", "ECG 1", "EEG Smith", "C3-Smith"].map((label) => ({
    label,
    sampleRate: 1,
    values: [0.1, 7],
  }))
  const dropped = anonymize(createRecording({ signals, annotations: [{ onset: 0, text: MARK }] }), {
    annotations: "drop",
  })
  expect(dropped.diagnostics.map(({ message }) => message)).toEqual([
    'Kept 2 labels of no known channel: "EEG Smith", "C3-Smith"',
  ])
  expect(await dropped.readAnnotations()).toEqual([])
})

it("shifts dates by whole days, and keeps traits when asked", () => {
  const attributes = [
    text("00080020", "DA", "20200301"),
    text("00080030", "TM", "2215"),
    text("00101010", "AS", "097Y"),
  ]
  const source = tenSeconds({ ...everywhere().header, signals: [], attributes })
  const { header } = anonymize(source, { shiftDays: -1, keepPatientTraits: true })
  expect(header.start).toBe("2020-02-29T22:15:00.25")
  expect(header.patient).toEqual({ sex: "female", weight: 60 })
  expect(header.attributes.map(({ values }) => values[0])).toEqual(["20200229", "2215", "090Y"])
  expect(anonymize(source).header.attributes).toEqual([])
})

it("replaces a UID by the same one wherever the secret is the same", () => {
  const attributes = [
    text("00080016", "UI", "1.2.840.10008.5.1.4.1.1.9.1.1"),
    ...["00080018", "0020000D"].map((tag) => text(tag, "UI", "1.2.3")),
  ]
  const uids = (secret?: string) =>
    anonymize(tenSeconds({ attributes }), { secret }).header.attributes.map(({ values }) => values[0])
  const uuid = createHmac("sha256", "key").update("1.2.3").digest().subarray(0, 16)
  uuid[6] = 0x80 | (uuid[6] & 0x0f)
  uuid[8] = 0x80 | (uuid[8] & 0x3f)
  const expected = `2.25.${BigInt(`0x${uuid.toString("hex")}`)}`
  expect(uids("key")).toEqual(["1.2.840.10008.5.1.4.1.1.9.1.1", expected, expected])
  const [first, second] = [uids(), uids()]
  expect(first[1]).toBe(first[2])
  expect(new Set([first[1], second[1], uids("other")[1], expected]).size).toBe(4)
})

it.each([
  { annotation: "drop" },
  { annotations: "remove" },
  { shiftDays: 0 },
  { shiftDays: 1.5 },
  { shiftDays: 1e7 },
  { secret: "" },
])("refuses %j", (options) => {
  expect(thrown(() => anonymize(tenSeconds(), options))).toMatch(/^ArgumentError/)
})

it("changes no value and no time", () =>
  fc.assert(
    fc.asyncProperty(arbitraryRecording, async (data) => {
      const result = anonymize(fromData(data))
      const { header, annotations } = await validData(result)
      expect(await result.readSignals()).toEqual(await fromData(data).readSignals())
      expect(header.signals.map(({ segments }) => segments)).toEqual(
        data.header.signals.map(({ segments }) => segments),
      )
      expect(annotations).toEqual(data.annotations)
    }),
  ))

it("blanks free texts, and keeps the beat marks by which SCP-ECG stores its beats", async () => {
  const annotations = ["QRS type 0", "QRS type 0 of Jane"].map((text) => ({ onset: 1, text }))
  const blanked = await anonymize(tenSeconds({ annotations }), { annotations: "blank" }).readAnnotations()
  expect(blanked.map(({ text }) => text)).toEqual(["QRS type 0", "event"])
})
