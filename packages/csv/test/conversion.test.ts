import { arbitraryRecording, checkConversion, checkWindow } from "@biowave/core/testing"
import { Csv } from "@biowave/csv"
import fc from "fast-check"
import { expect, test } from "vitest"
import { detected } from "./tables.js"

test.each([{}, { decimalMark: "," }, { separator: "tab" }])(
  "any recording is written without loss of data: %j",
  (options) =>
    fc.assert(
      fc.asyncProperty(arbitraryRecording, async (data) => {
        const { losses } = await checkConversion(Csv, data, options)
        expect(
          losses.filter(({ kind, path }) => kind === "data" || /^(start|measurements)$|label|segments|Rate/.test(path)),
        ).toEqual([])
        expect(detected(Csv.encode(data, options))).toBe("likely")
      }),
    ),
)

test("a window is a part of the whole", () =>
  fc.assert(
    fc.asyncProperty(arbitraryRecording, fc.nat(2000), fc.nat(2000), async (data, from, length) => {
      await checkWindow(await Csv.open(Csv.encode(data)), { start: from / 1000, end: (from + length) / 1000 })
    }),
  ))
