import { arbitraryRecording, checkConversion } from "@biowave/core/testing"
import { Fef } from "@biowave/fef"
import fc from "fast-check"
import { expect, test } from "vitest"

test.each([{}, { byteOrder: "big", sectionDuration: 0.05 }])(
  "with %j any recording is written, valid, and loses no data",
  async (options) => {
    await fc.assert(
      fc.asyncProperty(arbitraryRecording, async (data) => {
        const { losses } = await checkConversion(Fef, data, options)
        expect(losses.filter(({ kind }) => kind === "data")).toEqual([])
      }),
    )
  },
)
