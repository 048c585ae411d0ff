import { decodeScpEcgRecord, ScpEcg } from "@biowave/scp-ecg"
import { expect, test } from "vitest"
import { encode, fields, file, leads, rulesOf, tag, text, u16 } from "../files.js"

const full = file({
  1: fields([
    ...[...tag(0, text("Rossi")), ...tag(1, text("Ada")), ...tag(3, text("Bianchi")), ...tag(4, [...u16(7), 2])],
    ...[...tag(5, [...u16(2020), 8, 1]), ...tag(6, [...u16(27), 2]), ...tag(7, [...u16(8250), 2]), ...tag(8, [2])],
    ...[
      ...tag(10, [0, 7, 1, ...text("daily")]),
      ...tag(10, [0, 3, 0]),
      ...tag(11, u16(95)),
      ...tag(13, text("Murmur")),
    ],
    ...[...tag(16, text("General")), ...tag(18, text("Paediatrics")), ...tag(22, text("Lee")), ...tag(27, u16(5))],
    ...[...tag(28, u16(150)), ...tag(29, [10]), ...tag(30, text("Crying")), ...tag(30, text("Repeated"))],
    ...[
      ...tag(31, text("88")),
      ...tag(32, [0, 20, 22]),
      ...tag(33, [1, 0]),
      ...tag(34, [...u16(-300, 4), ...text("EST")]),
    ],
    ...tag(222, [9, 8, 7]),
  ]),
  9: [1, 2],
  300: [3, 4, 5, 6],
})

test("section 1 fills the header", async () => {
  const { header } = ScpEcg.decode(full)
  expect(header).toMatchObject({
    start: "2021-03-14T15:09:26",
    utcOffset: -300,
    patient: {
      id: "P-1",
      name: "Rossi^Ada",
      sex: "female",
      birthDate: "2020-08-01",
      height: 68.58,
      weight: 8.25,
      comment: "Crying",
    },
    equipment: { manufacturer: "Acme", model: "CART1", serialNumber: "SN7", software: "4.1" },
    study: { id: "88", description: "Murmur", technician: "Lee", institution: "General" },
    signals: [
      {
        label: "I",
        unit: "uV",
        code: { scheme: "MDC", value: "2:1" },
        filters: { highPass: 0.05, lowPass: 150, notch: 50 },
      },
    ],
  })
  expect(header.attributes).toContainEqual({ tag: "00101010", vr: "AS", values: ["007M"] })
  expect(header.attributes).toContainEqual({ tag: "00081040", vr: "LO", values: ["Paediatrics"] })
  expect(await rulesOf(full)).toEqual([])
})

test("a copy keeps every tag and the vendor's sections", () => {
  const { bytes, losses } = encode(ScpEcg.decode(full))
  const [before, after] = [full, bytes].map(decodeScpEcgRecord)
  const plain = (record) => record.fields.filter(({ kind }) => kind !== "device").sort((a, b) => a.tag - b.tag)
  const vendors = (record) => record.sections.filter(({ id }) => id > 8).map(({ id, data }) => [id, data])
  expect(losses).toEqual([])
  expect(plain(after)).toEqual(plain(before))
  expect(vendors(after)).toEqual(vendors(before))
})

test("what is taken out of the model does not come back from the kept fields", () => {
  const data = ScpEcg.decode(full)
  const header = { ...data.header, start: undefined, utcOffset: undefined, patient: {}, equipment: {} }
  const { bytes } = encode({ ...data, header })
  expect(Buffer.from(bytes).toString("latin1")).not.toMatch(/Rossi|P-1|SN7|Acme|Crying/)
  const { start, utcOffset } = ScpEcg.decode(bytes).header
  expect([start, utcOffset]).toEqual([undefined, undefined])
})

test.each([
  [0x01, [0xc5, 0x73, 0x61], "Åsa", []],
  [0x03, [0xa3, 0xf3, 0x64, 0xbc], "Łódź", []],
  [0x13, [0xb8, 0xd2, 0xd0, 0xdd], "Иван", []],
  [0x27, [0xcd, 0xf5], "王", []],
  [0x37, [0xe7, 0x8e, 0x8b], "王", []],
  [0x00, [0xc5, 0x73, 0x61], "Åsa", ["character-set"]],
  [0x00, [0xc3, 0x85, 0x73, 0x61], "Åsa", ["character-set"]],
])("text in the character set %i is read, even before tag 14", async (characterSet, name, expected, rules) => {
  const bytes = file({ 1: fields(tag(0, [...name, 0]), { characterSet }) })
  const data = ScpEcg.decode(bytes)
  expect(data.header.patient.name).toBe(expected)
  expect(await rulesOf(bytes)).toEqual(rules)
  expect(ScpEcg.decode(encode(data).bytes).header.patient.name).toBe(expected)
})

test.each([
  ["a big-endian year", tag(5, [0x07, 0x6c, 1, 2]), { birthDate: "1900-01-02" }, "date"],
  ["a date that does not exist", tag(5, [...u16(1990), 2, 30]), {}, "date"],
  ["letters in a number", tag(6, [...Buffer.from("REM")]), {}, "unknown-code"],
  ["a short field", tag(7, [70]), {}, "tag-size"],
  ["text without its NUL", tag(0, [0x58]), { name: "X" }, "text-end"],
  ["a repeated tag", [...tag(8, [1]), ...tag(8, [2])], { sex: "male" }, "repeated-tag"],
])("%s is reported", async (_, more, patient, rule) => {
  const bytes = file({ 1: fields(more) })
  expect(ScpEcg.decode(bytes).header.patient).toEqual({ id: "P-1", ...patient })
  expect(await rulesOf(bytes)).toEqual([rule])
})

test("a legacy manufacturer is named, and lengths before the device's texts are dropped", () => {
  const bytes = file({ 1: fields([], { maker: 17, texts: ["", "\x03128", "\x01", "\x01", "\x01"] }) })
  expect(ScpEcg.decode(bytes).header.equipment).toEqual({
    manufacturer: "Schiller",
    model: "CART1",
    serialNumber: "128",
  })
})

test("a lead code that was a vendor's in version 1 is not taken for today's lead", () => {
  const labelIn = (version) => ScpEcg.decode(file({ 3: leads([101], 3) }, version)).header.signals[0].label
  expect([labelIn(13), labelIn(20)]).toEqual(["ECG code 101", "CC3"])
})
