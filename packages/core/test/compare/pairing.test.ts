import { expect, test } from "vitest"
import { pairSignals } from "../../src/compare/pairing.js"

test("of two signals with one label, the one of the same rate is the partner", () => {
  const signals = (...rates) => rates.map((sampleRate) => ({ label: "C3", sampleRate, unit: "uV", sampleCount: 1 }))
  expect(pairSignals(signals(1000, 25), signals(25))).toEqual([{ a: 1, b: 0 }])
})
