import { arbitraryRecording, checkConversion } from "@biowave/core/testing"
import { Bdf, Edf } from "@biowave/edf"
import fc from "fast-check"
import { expect, test } from "vitest"

test.each([
  ["EDF", Edf, {}],
  ["BDF", Bdf, {}],
  ["plain EDF", Edf, { plus: false }],
])("%s is valid and names every loss, whatever the recording", async (_, format, options) => {
  let written = 0
  await fc.assert(
    fc.asyncProperty(arbitraryRecording, async (data) => {
      if ("losses" in (await checkConversion(format, data, options))) written++
    }),
  )
  expect(written).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 2)
})
