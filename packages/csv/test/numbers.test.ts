import fc from "fast-check"
import { expect, test } from "vitest"
import { parseNumber } from "../src/numbers.js"

test("a decimal of any length reads as the nearest double, with either mark", () =>
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,10}(\.\d{1,10})?(e-?\d\d?)?$/), (text) => {
      expect(parseNumber(text, ".")).toBe(Number(text))
      fc.pre(text.includes("."))
      expect(parseNumber(text.replace(".", ","), ",")).toBe(Number(text))
    }),
    { numRuns: 1000 },
  ))

test.each(["", " ", "1.2.3", "0x10", "1-2", "--1", "1e", "12 mV"])("%j is no number", (text) =>
  expect(parseNumber(text, ".")).toBeUndefined(),
)
