import { standardUnit, unitFactor, unitFromMdc } from "@biowave/core/codec"
import { expect, test } from "vitest"

test.each(["uV", "µV", "μV", "UV", "microvolts", " uv "])("%s is a microvolt", (spelling) => {
  expect(standardUnit(spelling)).toEqual({ ucum: "uV", symbol: "µV", mdc: 4275 })
})

test("letter case decides where it tells units apart", () => {
  expect(["mV", "MV", "S", "s", "Pa", "min"].map((unit) => standardUnit(unit).ucum)).toEqual([
    "mV",
    "MV",
    "S",
    "s",
    "Pa",
    "min",
  ])
})

test("codes of ISO/IEEE 11073 give their units", () => {
  expect([4274, 3872, 6048, 544, 1].map((code) => unitFromMdc(code)?.ucum)).toEqual([
    "mV",
    "mm[Hg]",
    "Cel",
    "%",
    undefined,
  ])
})

test("only units of one kind have a factor", () => {
  expect(unitFactor("mV", "µV")).toBe(1000)
  expect(unitFactor("mmHg", "kPa")).toBeCloseTo(0.133322, 6)
  expect([unitFactor("°C", "°F"), unitFactor("", "uV"), unitFactor("counts", "counts")]).toEqual([
    undefined,
    undefined,
    1,
  ])
})
