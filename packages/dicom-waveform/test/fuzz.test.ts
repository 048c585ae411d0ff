import { isBiowaveError, RecordingData } from "@biowave/core"
import { DicomWaveform, decodeDataSet, encodeDataSet } from "@biowave/dicom-waveform"
import * as Schema from "effect/Schema"
import fc from "fast-check"
import { expect, test } from "vitest"
import { recordingOf, signal } from "./support.js"

const recording = recordingOf(
  [signal("EEG Fp1-F7 with a long label", 1000 / 3, 4), signal("Résp", 10, 3, { values: [1, Number.NaN, 3] })],
  {
    patient: { name: "Müller^Zoë", handedness: "left" },
    annotations: [{ onset: 0.003, duration: 0.5, text: "event", signals: [0] }],
    measurements: [{ name: "QT interval", value: 368, unit: "ms", onset: 0, status: "ok" }],
  },
)

const patch = fc.oneof(
  fc.uint8Array({ minLength: 1, maxLength: 2 }),
  fc.constantFrom(
    [255, 255, 255, 255],
    [0, 0, 0, 0],
    [254, 255, 0, 224],
    [254, 255, 221, 224],
    ...["UN", "SQ", "OB", "FD", "AT", "9e99", "-1", "\\"].map((text) => Buffer.from(text)),
  ),
)

const tolerating = (call) => {
  try {
    return call()
  } catch (error) {
    if (!isBiowaveError(error)) throw error
    return undefined
  }
}

test.each(["explicit-little", "implicit-little", "explicit-big", "deflated"])(
  "a damaged %s file gives a recording that can be written, or a tagged error",
  async (transferSyntax) => {
    const attributes = ["00080018", "0020000D", "0020000E"].map((tag) => ({ tag, vr: "UI", values: ["2.25.1"] }))
    const file = DicomWaveform.encode({ ...recording, header: { ...recording.header, attributes } }, { transferSyntax })
    const position = fc.noBias(fc.integer({ min: 128, max: file.length - 4 }))
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(position, patch), { maxLength: 3 }),
        fc.option(position, { freq: 2 }),
        async (patches, end) => {
          const whole = file.slice()
          for (const [at, bytes] of patches) whole.set(bytes, at)
          const bytes = whole.subarray(0, end ?? undefined)
          const data = tolerating(() => DicomWaveform.decode(bytes))
          const { valid } = await DicomWaveform.validate(bytes)
          expect(data ? Schema.is(RecordingData)(data) : !valid).toBe(true)
          tolerating(() => encodeDataSet(decodeDataSet(bytes)))
          const copy = data && tolerating(() => DicomWaveform.encode(data, { allowLoss: true }))
          if (copy)
            expect(
              (await DicomWaveform.validate(copy)).diagnostics.filter(({ severity }) => severity === "error"),
            ).toEqual([])
        },
      ),
    )
  },
)
