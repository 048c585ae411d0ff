import { expect, test } from "vitest"
import { formatTime, parseTime, secondsFrom } from "../../src/ber/generalized-time.js"

test.each([
  ["20200102030405.25Z", "20200102030405.25Z", true],
  ["20200102030405,25-0330", "20200102030405.25-0330", true],
  ["202001020304.5+01", "20200102030430+0100", true],
  ["2020010203.5", "20200102033000", true],
  ["20161231235960Z", "20170101000000Z", true],
  ["2020-01-02T03:04:05+01:00", "20200102030405+0100", false],
  ["20200102\0", "20200102000000", false],
])("%j is %s", (text, normal, regular) => {
  expect(formatTime(parseTime(text), 0)).toBe(normal)
  expect(parseTime(text).regular).toBe(regular)
})

test.each(["", "20230229000000", "20200102240000", "20200102030405+2500"])("%j is no time", (text) => {
  expect(parseTime(text)).toBeUndefined()
})

test("zones count when both times state one", () => {
  expect(secondsFrom(parseTime("20240331015900+0100"), parseTime("20240331030100+0200"))).toBe(120)
  expect(secondsFrom(parseTime("20240331015900"), parseTime("20240331030100Z"))).toBe(3720)
})
