import { arbitraryRecording, checkConversion } from "@biowave/core/testing"
import { Gdf } from "@biowave/gdf"
import fc from "fast-check"
import { expect, test } from "vitest"

test.each([{}, { version: "2.10" }, { eventMode: 1 }, { eventMode: 7 }])(
  "with %j, any recording is written, is valid, keeps its annotations and names every loss",
  async (options) => {
    await fc.assert(
      fc.asyncProperty(arbitraryRecording, async (data) => {
        const { losses } = await checkConversion(Gdf, data, options)
        expect(losses.filter(({ kind, path }) => kind === "data" && /annotations|samples$/.test(path))).toEqual([])
      }),
    )
  },
)
