import {
  DataSet,
  DicomWaveform,
  decodeDataSet,
  fromDicomJson,
  openDataSet,
  toDicomJson,
  validateDataSet,
} from "@biowave/dicom-waveform"
import {
  AttributeList,
  formats,
  fromJson,
  headerFromJson,
  headerToJson,
  loadFormat,
  open,
  RecordingData,
  RecordingHeader,
  toJson,
} from "@biowave/toolkit"
import * as Schema from "effect/Schema"
import { describe, expect, test } from "vitest"
import { richRecording } from "../support/rich-recording.js"
import { bordersOf } from "./mutations.js"
import { NATIVE_DECODERS } from "./native.js"
import { dataSets, dicomEcg, dicomValues } from "./seeds/dicom.js"
import { fileOf } from "./seeds/seed.js"
import { seeds } from "./seeds.js"
import { sizeOf, testSurvival, unlessRefused } from "./survival.js"

/** Deflate packs about 1000 bytes into one, and SCP-ECG's decimation stretches a bit into several samples. */
const MAX_SAMPLES_PER_BYTE = 1100

/** Throws unless the call gives a value that satisfies the schema, or a tagged error. */
async function checked(schema, call) {
  const value = await unlessRefused(call)
  if (value !== undefined) Schema.decodeUnknownSync(schema)(value)
  return value
}

async function probeRecording(format, files, options) {
  const recording = await unlessRefused(() => format.open(files, options))
  const samples = recording?.header.signals.reduce((sum, { sampleCount }) => sum + sampleCount, 0) ?? 0
  if (samples > sizeOf(files) * MAX_SAMPLES_PER_BYTE) throw new Error(`${sizeOf(files)} bytes claim ${samples} samples`)
  const data = await checked(RecordingData, () => recording?.readAll())
  await unlessRefused(() => recording?.readSignals({ start: 0.01, end: 2.1 }))
  // Only an option that no longer fits the file is a reason for `validate` to throw.
  const validate = () => format.validate(files, options)
  const { valid } = (await (options ? unlessRefused(validate) : validate())) ?? {}
  if (valid && !data) throw new Error("Valid, but it cannot be read")
  await unlessRefused(() => format.dump(files, options))
  await unlessRefused(async () => (await open(files)).close())
  for (const [decode, schema] of NATIVE_DECODERS[format.name]) {
    for (const { bytes } of files.slice(0, 2)) await checked(schema, () => decode(bytes))
  }
  return samples > 0 ? data : undefined
}

async function probeDataSet([{ bytes }]) {
  const decoded = await checked(DataSet, () => decodeDataSet(bytes))
  if (decoded) {
    validateDataSet(decoded)
    await checked(AttributeList, () => fromDicomJson(toDicomJson(decoded.attributes)))
  }
  await using file = await unlessRefused(() => openDataSet(bytes))
  await checked(DataSet, () => file?.readAll())
  for (const index of [0, 1]) await unlessRefused(() => file?.readFrame(index))
  await unlessRefused(() => DicomWaveform.dump(bytes))
  return decoded
}

test("every format has a seed", () => {
  expect(new Set(seeds.map(({ format }) => format))).toEqual(new Set(formats.map(({ name }) => name)))
})

describe.each(seeds.map((seed) => [seed.title, seed]))("%s", async (_, seed) => {
  const format = await loadFormat(seed.format)
  const borders = bordersOf((await format.dump(seed.files, seed.options)).structure)
  testSurvival((files) => probeRecording(format, files, seed.options), { ...seed, borders })
})

describe.each(Object.entries(dataSets))("a data set with %s", async (title, bytes) => {
  const borders = bordersOf((await DicomWaveform.dump(bytes)).structure)
  testSurvival(probeDataSet, { title, files: [fileOf("seed.dcm", bytes)], borders })
})

/** `fromDicomJson` takes a value, so damaged syntax never reaches it. */
function fromDicomJsonText(text) {
  const json = Schema.decodeUnknownOption(Schema.fromJsonString(Schema.Unknown))(text)
  return fromDicomJson(json.value, { bulkData: (uri) => Buffer.from(uri) })
}

const rich = await richRecording({ gaps: true }).readAll()
const bulk = { "7FE00010": { vr: "OW", BulkDataURI: "bulk/1" } }

describe.each([
  ["a recording", toJson(rich), fromJson, RecordingData],
  ["a header", headerToJson({ ...rich.header, attributes: dicomValues }), headerFromJson, RecordingHeader],
  ["a DICOM waveform", toDicomJson(dicomEcg), fromDicomJsonText, AttributeList],
  ["every DICOM value", { ...toDicomJson(dicomValues), ...bulk }, fromDicomJsonText, AttributeList],
])("the JSON of %s", (title, json, decode, schema) => {
  const probe = ([{ bytes }]) => checked(schema, () => decode(Buffer.from(bytes).toString()))
  testSurvival(probe, { title, files: [fileOf("seed.json", JSON.stringify(json))] })
})
