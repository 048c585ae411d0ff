import { expect, test } from "vitest"
import { pairSignals } from "../../src/compare/pairing.js"

test("of two signals with one label, the one of the same rate is the partner", () => {
  const signals = (...rates) => rates.map((sampleRate) => ({ label: "C3", sampleRate, unit: "uV", sampleCount: 1 }))
  expect(pairSignals(signals(1000, 25), signals(25))).toEqual([{ a: 1, b: 0 }])
})

test("namesakes stay in order when the mark of a derived one is lost", () => {
  const c3 = { label: "C3", unit: "uV", sampleRate: 200, sampleCount: 1 }
  expect(pairSignals([{ ...c3, derived: true }, c3, { ...c3, label: "Resp" }], [c3, c3])).toEqual([
    { a: 0, b: 0 },
    { a: 1, b: 1 },
  ])
})
