import fc from "fast-check"
import { expect, test } from "vitest"
import { decode, detected, lines } from "./tables.js"

const row = fc.tuple(fc.nat(2), fc.integer(), fc.integer())

test("any ASCII EEG reads back, in any separator", () =>
  fc.assert(
    fc.property(fc.array(row, { minLength: 1 }), fc.constantFrom(" ", "\t", ",", ";"), (rows, separator) => {
      const annotations = rows.flatMap(([code], at) => (code ? { onset: at / 500, text: String(code) } : []))
      const top = `2 500 ${annotations.length} ${rows.length}\nsample event FP1 FPZ`
      const text = lines(top, rows.length, (at) => [at, ...rows[at]].join(" ")).replaceAll(" ", separator)
      expect(detected(text)).toBe("likely")
      expect(decode(text)).toMatchObject({
        signals: ["FP1", "FPZ"].map((label, at) => ({
          label,
          sampleRate: 500,
          values: rows.map((cells) => cells[at + 1]),
        })),
        annotations,
        faults: [],
      })
    }),
  ))

test("skipped sample numbers are a gap, and wrong counts are reported", () => {
  const { signals, faults } = decode("1 10 0 5\nsample event CZ\n0 0 1\n1 0 2\n5 0 3\n")
  expect(signals[0].segments).toEqual([
    { onset: 0, count: 2 },
    { onset: 0.5, count: 1 },
  ])
  expect(faults).toEqual(["csv/count"])
})
