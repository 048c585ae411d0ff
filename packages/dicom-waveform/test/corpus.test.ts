import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { checkConversion } from "@biowave/core/testing"
import {
  DicomWaveform,
  decodeDataSet,
  encodeDataSet,
  fromDicomJson,
  getValue,
  openDataSet,
  toDicomJson,
} from "@biowave/dicom-waveform"
import { describe, expect, test } from "vitest"
import { corpus, hasCorpus, hasPythonModule, python, run } from "../../../test/support/needs.js"
import { findings, withoutOffsets } from "./support.js"

const filesOf = (folder) => (hasCorpus ? readdirSync(join(corpus, folder)).filter((name) => name.endsWith(".dcm")) : [])
const bytesOf = (folder, name) => readFileSync(join(corpus, folder, name))

/** As pydicom-values.py prints it. pydicom leaves words in the file's byte order. */
function plain(list, big) {
  const valuesOf = ({ vr, values }) => {
    if (vr === "SQ") return values.map((item) => plain(item.attributes, big))
    if (!ArrayBuffer.isView(values) || values.length === 0) return [...values]
    const bytes = Buffer.from(values.slice().buffer)
    return (big && vr === "OW" ? bytes.swap16() : bytes).toString("hex")
  }
  return Object.fromEntries(list.map((attribute) => [attribute.tag, [attribute.vr, valuesOf(attribute)]]))
}

const padded = (attribute) =>
  attribute.vr === "UN" && attribute.values.length % 2 === 1
    ? { ...attribute, values: Uint8Array.of(...attribute.values, 0) }
    : attribute

/** Writing gives every value an even length, and works these out anew: group lengths, and the pointers of a DICOMDIR. */
const content = (list) =>
  withoutOffsets(list)
    .filter(({ tag }) => !/0000$|^00041(200|202|400|420)$/.test(tag))
    .map((attribute) =>
      attribute.vr === "SQ"
        ? { ...attribute, values: attribute.values.map((item) => content(item.attributes)) }
        : padded(attribute),
    )

describe.skipIf(!hasCorpus)("public data sets", () => {
  const names = filesOf("dicom-datasets")

  test.skipIf(!hasPythonModule("pydicom") || !hasPythonModule("numpy"))(
    "parse to the values that pydicom gives",
    () => {
      const script = fileURLToPath(new URL("pydicom-values.py", import.meta.url))
      const theirs = JSON.parse(run(python, [script, ...names.map((name) => join(corpus, "dicom-datasets", name))]))
      for (const [index, name] of names.entries()) {
        const { attributes, transferSyntax } = decodeDataSet(bytesOf("dicom-datasets", name))
        expect.soft(plain(attributes, transferSyntax === "1.2.840.10008.1.2.2"), name).toEqual(theirs[index])
      }
    },
  )

  test.each(names)("%s survives writing, and JSON", (name) => {
    const first = decodeDataSet(bytesOf("dicom-datasets", name))
    const second = decodeDataSet(encodeDataSet(first))
    expect(plain(content(second.attributes).filter(({ vr }) => vr !== "SQ"))).toEqual(
      plain(content(first.attributes).filter(({ vr }) => vr !== "SQ")),
    )
    expect(content(second.attributes).filter(({ vr }) => vr === "SQ")).toEqual(
      content(first.attributes).filter(({ vr }) => vr === "SQ"),
    )
    expect([second.transferSyntax, second.diagnostics]).toEqual([first.transferSyntax, []])
    const json = toDicomJson(first.attributes)
    expect(toDicomJson(fromDicomJson(json))).toEqual(json)
  })

  test("RLE frames each begin with their own header", async () => {
    const file = await openDataSet(join(corpus, "dicom-datasets/encapsulated-rle-2frame.dcm"))
    const segments = getValue(file.attributes, "SamplesPerPixel")
    expect([file.frameCount, (await file.readFrame(0))[0], (await file.readFrame(1))[0]]).toEqual([
      2,
      segments,
      segments,
    ])
    await file.close()
  })
})

describe.skipIf(!hasCorpus)("public waveforms", () => {
  const entries = hasCorpus ? JSON.parse(bytesOf("dicom", "expected.json")) : []

  /** The attribute that each of dciodvfy's errors is about. Those that follow from its own faults are left out. */
  const attributesIn = (errors) =>
    errors
      .filter(
        (line) =>
          !/MultiplexGroupTimeOffset|Unrecognized enumerated value|unsatisfied.*ConceptCodeSequence|Not found|invalid data values/.test(
            line,
          ),
      )
      .map((line) =>
        (/Element=<(\w+)>/.exec(line) ?? /UI (.*?) {2}UI/.exec(line) ?? /- (\w+) different/.exec(line))[1].replaceAll(
          " ",
          "",
        ),
      )

  test.each(entries.map((entry) => [entry.file, entry]))(
    "%s has dciodvfy's true errors and a broken limit",
    async (name, { dciodvfyErrors }) => {
      const found = await findings(bytesOf("dicom", name))
      expect(found.map((finding) => finding.split(/[ .]/).at(-1))).toEqual(
        expect.arrayContaining(attributesIn(dciodvfyErrors)),
      )
      expect(found).toContainEqual(expect.stringMatching(/^content-limit/))
    },
  )

  test.each(filesOf("dicom"))("%s converts to a valid file with every loss named", async (name) => {
    expect(await checkConversion(DicomWaveform, DicomWaveform.decode(bytesOf("dicom", name)), {})).toHaveProperty(
      "losses",
    )
  })
})
