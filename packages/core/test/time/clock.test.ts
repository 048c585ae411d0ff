import { addSeconds, formatClock, secondsBetween, toFraction } from "@biowave/core/codec"
import { expect, test } from "vitest"

test.each([
  ["2020-02-28T23:59:59.75", 0.25, "2020-02-29T00:00:00"],
  ["2020-01-01T00:00:00.000000001", -1, "2019-12-31T23:59:59.000000001"],
  ["0050-03-28T01:30:00", 3600, "0050-03-28T02:30:00"],
])("%s and %d s give %s", (from, seconds, to) => {
  expect(addSeconds(from, seconds)).toBe(to)
  expect(secondsBetween(from, to)).toBe(seconds)
})

test("a date that does not exist has no text", () => {
  expect(formatClock({ year: 2023, month: 2, day: 29, hour: 0, minute: 0, second: 0 })).toBeUndefined()
  expect(addSeconds("9999-12-31T23:59:59", 1)).toBeUndefined()
})

test.each([
  [1, 30],
  [1000, 3],
  [64, 5],
  [2460119, 4096],
])("the rate %d/%d is recovered exactly", (numerator, denominator) => {
  expect(toFraction(numerator / denominator)).toEqual({ numerator, denominator })
})
