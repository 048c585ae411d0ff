import { anonymize, formats, memoryTarget, open, toJson, validate, write } from "@biowave/toolkit"
import { describe, expect, test } from "vitest"
import { corpusEntries } from "./support/corpus.js"
import { DAY, MARKED_UID, MARKER, markedFiles, markedRecording } from "./support/marked-files.js"
import { hasCorpus } from "./support/needs.js"

const writable = formats.filter(({ writes }) => writes)

/** A text as it would stand in bytes: plain, in hexadecimal, and in Base64 at each of its three alignments. */
const spellingsOf = (text) => [
  text,
  Buffer.from(text).toString("hex"),
  ...[0, 1, 2]
    .map((skipped) =>
      Buffer.from(text.slice(skipped))
        .toString("base64")
        .slice(0, 4 * Math.floor((text.length - skipped) / 3)),
    )
    .filter((coded) => coded.length > 4),
]

const DATES = [DAY, "1951-05-02"]
  .flatMap((day) => [day, day.replaceAll("-", "")])
  .concat("23.07.19", "23-JUL-2019", "02-MAY-1951")
const SECRETS = [MARKER, MARKER.repeat(2), MARKED_UID].flatMap(spellingsOf).concat(DATES)

/** Without its zero bytes, UTF-16 and UTF-32 read as ASCII. */
const searchable = (bytes) => Buffer.from(bytes).toString("latin1").replaceAll("\0", "").toLowerCase()

/** What the files give away by their names, their bytes, or their content once it is decoded. */
async function secretsIn(files) {
  const decoded = JSON.stringify(toJson(await (await open(files)).readAll()))
  const texts = [decoded, ...files.flatMap(({ name, bytes }) => [name, bytes])].map(searchable)
  return SECRETS.filter((secret) => texts.some((text) => text.includes(secret.toLowerCase())))
}

async function expectCleanEverywhere(recording) {
  const anonymous = anonymize(recording, { annotations: "blank" })
  const written = []
  for (const { name, extensions } of writable) {
    const target = memoryTarget(`out${extensions[0]}`)
    const refusal = await write(anonymous, target, { format: name, allowLoss: true }).then(
      () => undefined,
      (error) => error,
    )
    if (refusal?._tag === "EncodeError") continue
    expect(refusal).toBeUndefined()
    expect(await secretsIn(target.files), name).toEqual([])
    const { diagnostics } = await validate(target.files)
    expect(
      diagnostics.filter(({ severity }) => severity === "error"),
      name,
    ).toEqual([])
    const { start, patient } = (await open(target.files)).header
    expect({ start, patient }, name).toEqual({ patient: {} })
    written.push(name)
  }
  return written
}

test("every format has a marked file", () => {
  expect(new Set(markedFiles.map(({ format }) => format))).toEqual(new Set(formats.map(({ name }) => name)))
})

test("a recording that is marked in every field comes out clean in every format", async () => {
  expect(await expectCleanEverywhere(markedRecording())).toEqual(writable.map(({ name }) => name))
})

test.each(markedFiles)("$format $what comes out clean in every format that can hold it", async ({ format, make }) => {
  const files = await make()
  const recording = await open(files)
  expect(recording.header.origin.format).toBe(format)
  expect(
    await secretsIn(files.map((file, at) => ({ ...file, name: files.length > 1 ? file.name : `${at}` }))),
  ).toContain(MARKER)
  // SCP-ECG takes leads only, and DICOM only some rates.
  expect((await expectCleanEverywhere(recording)).length).toBeGreaterThanOrEqual(writable.length - 2)
})

test.each(writable)(
  "shifted dates leave a valid $name file with the same time of day",
  async ({ name, extensions }) => {
    const target = memoryTarget(`out${extensions[0]}`)
    const shifted = anonymize(markedRecording(), { annotations: "blank", shiftDays: -400, keepPatientTraits: true })
    await write(shifted, target, { format: name, allowLoss: true })
    expect(await secretsIn(target.files)).toEqual([])
    expect((await validate(target.files)).valid).toBe(true)
    expect((await open(target.files)).header.start).toBe("2018-06-18T14:05:44")
  },
)

const namesAndUids = (attributes) =>
  attributes.flatMap(({ vr, values }) => {
    if (vr === "SQ") return values.flatMap((item) => namesAndUids(item.attributes))
    return vr === "PN" || vr === "UI" ? values.filter((value) => !value.startsWith("1.2.840.10008.")) : []
  })

describe.skipIf(!hasCorpus)("real files", () => {
  test.each(corpusEntries.filter(({ mayRefuse }) => !mayRefuse))(
    "$name is copied without its names and ids",
    async ({ path }) => {
      const recording = await open(path)
      const { patient, study, equipment, attributes, origin } = recording.header
      const { name, extensions } = [origin.format, "fef"]
        .map((wanted) => writable.find(({ name }) => name === wanted))
        .find(Boolean)
      const target = memoryTarget(`out${extensions[0]}`)
      await write(anonymize(recording, { annotations: "drop" }), target, { format: name, allowLoss: true })
      await recording.close()
      const stated = [
        patient.id,
        patient.name,
        patient.comment,
        ...Object.values(study),
        equipment.serialNumber,
        ...namesAndUids(attributes),
      ]
      // Shorter texts, and runs of one character, turn up among the samples by chance.
      const telling = stated.filter((text) => text?.length >= 6 && new Set(text).size > 2)
      const output = target.files.map(({ bytes }) => searchable(bytes)).join()
      // A new UID may begin with the digits of a short old one.
      const isLeft = (text) =>
        output
          .split(text.toLowerCase())
          .slice(1)
          .some((after) => !/^[\d.]+$/.test(text) || !/^\d/.test(after))
      expect(telling.filter(isLeft)).toEqual([])
      expect((await validate(target.files)).valid).toBe(true)
    },
  )
})
