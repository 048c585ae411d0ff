import { createRecording, diff } from "@biowave/core"
import { arbitraryRecording, checkConversion, checkWindow } from "@biowave/core/testing"
import { DicomWaveform } from "@biowave/dicom-waveform"
import fc from "fast-check"
import { expect, test } from "vitest"

const { numRuns } = fc.readConfigureGlobal()

test.each(["explicit-little", "implicit-little", "explicit-big", "deflated"])(
  "%s is valid and names every loss, whatever the recording",
  async (transferSyntax) => {
    let written = 0
    await fc.assert(
      fc.asyncProperty(arbitraryRecording, async (data) => {
        const outcome = await checkConversion(DicomWaveform, data, { transferSyntax })
        if ("losses" in outcome) written++
        else expect(outcome.refused).toMatch(/^Found no samples/)
      }),
    )
    expect(written).toBeGreaterThan(numRuns / 2)
  },
)

test("a class that the user names is valid too, or refused with its limit", async () => {
  const sopClass = fc.constantFrom("general-ecg", "hemodynamic", "general-audio", "body-position", "respiratory", "emg")
  let written = 0
  await fc.assert(
    fc.asyncProperty(arbitraryRecording, sopClass, async (data, sopClass) => {
      const outcome = await checkConversion(DicomWaveform, data, { sopClass })
      if ("losses" in outcome) written++
      else expect(outcome.refused).toMatch(new RegExp(`^Found no samples|expected .* in ${sopClass}`))
    }),
  )
  expect(written).toBeGreaterThan(numRuns / 4)
})

const fits = ({ sampleType, segments, missingRange }) =>
  ["int8", "uint8", "int16", "uint16", "int24", "uint24", "int32"].includes(sampleType) &&
  segments.length === 1 &&
  !missingRange

test("integer signals without gaps come back exactly, with all text and events", async () => {
  await fc.assert(
    fc.asyncProperty(arbitraryRecording, async (data) => {
      fc.pre(data.header.signals.length > 0 && data.header.signals.every(fits))
      const back = DicomWaveform.decode(DicomWaveform.encode(data))
      const { differences } = await diff(data, back)
      expect(differences.filter(({ message }) => !/code is added|^\d+ attributes added/.test(message))).toEqual([])
      expect(back.samples.map((samples) => [...samples])).toEqual(data.samples.map((samples) => [...samples]))
      const exact = ({ label, unit, sampleRate, calibration, segments }) => ({
        label,
        unit,
        sampleRate,
        calibration,
        segments,
      })
      expect(back.header.signals.map(exact)).toEqual(data.header.signals.map(exact))
      expect(back.annotations.map(({ text }) => text)).toEqual(data.annotations.map(({ text }) => text))
    }),
  )
})

test("a copy of a file that we wrote loses nothing, and has the same bytes", async () => {
  await fc.assert(
    fc.property(arbitraryRecording, (data) => {
      fc.pre(data.header.signals.some(({ sampleCount }) => sampleCount > 0))
      const first = DicomWaveform.encode(data, { allowLoss: true })
      const losses = []
      const second = DicomWaveform.encode(DicomWaveform.decode(first), { onLoss: (loss) => losses.push(loss) })
      expect(losses).toEqual([])
      expect(DicomWaveform.encode(DicomWaveform.decode(second))).toEqual(second)
    }),
  )
})

test.each(["explicit-little", "explicit-big"])("a window of %s holds just its samples", async (transferSyntax) => {
  const ramp = (length, step) => Array.from({ length }, (_, index) => index * step)
  const data = createRecording({
    signals: [
      { label: "C3", unit: "uV", sampleRate: 100, sampleType: "int32", values: ramp(300, 70001) },
      { label: "C4", unit: "uV", sampleRate: 30, values: ramp(91, -3) },
      { label: "Cz", unit: "uV", sampleRate: 100, values: ramp(300, -9) },
    ],
  })
  const recording = await DicomWaveform.open(DicomWaveform.encode(data, { transferSyntax }))
  const time = fc.double({ min: -1, max: 4, noNaN: true })
  await fc.assert(
    fc.asyncProperty(time, time, (a, b) => checkWindow(recording, { start: Math.min(a, b), end: Math.max(a, b) })),
  )
})
