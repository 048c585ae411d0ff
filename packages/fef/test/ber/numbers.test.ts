import fc from "fast-check"
import { expect, test } from "vitest"
import { decodeInteger, decodeOid, decodeReal, encodeInteger, encodeOid, encodeReal } from "../../src/ber/numbers.js"
import { hex } from "../support/archives.js"

test.each([
  [0, "00"],
  [127, "7f"],
  [128, "0080"],
  [-128, "80"],
  [-129, "ff7f"],
  [4294967295, "00ffffffff"],
])("the INTEGER %d is %s", (value, bytes) => {
  expect(encodeInteger(value)).toEqual([...hex(bytes)])
  expect(decodeInteger(hex(bytes))).toBe(value)
})

test.each([
  [0, ""],
  [-0, "43"],
  [Infinity, "40"],
  [-Infinity, "41"],
  [Number.NaN, "42"],
  [0.15625, "80 fb 05"],
  [-50, "c0 01 19"],
  [Number.MIN_VALUE, "81 fb ce 01"],
])("the REAL %d is %j", (value, bytes) => {
  expect(encodeReal(value)).toEqual([...hex(bytes)])
  expect(decodeReal(hex(bytes))).toBe(value)
})

test.each([
  ["base 8", "90 fe 0a", 0.15625],
  ["base 16 with a scale factor", "ac fe 05", 0.15625],
  ["an exponent with a length byte", "83 01 02 03", 12],
  ["a padded mantissa", "80 00 00 00 64", 100],
  ["NR1", "01 20 2d 31 32", -12],
  ["NR2 with a comma", "02 31 2c 35", 1.5],
  ["NR3", "03 31 35 2e 45 2d 31", 1.5],
  ["a reserved base", "b0 00 01", undefined],
  ["no mantissa", "80 00", undefined],
  ["no digits", "03 45", undefined],
])("a REAL with %s", (_, bytes, value) => expect(decodeReal(hex(bytes))).toBe(value))

test("every double survives as a REAL", () => {
  fc.assert(
    fc.property(fc.double(), (value) => Object.is(decodeReal(Uint8Array.from(encodeReal(value))), value)),
    { numRuns: 2000 },
  )
})

test("an object identifier joins its first two arcs", () => {
  expect(encodeOid("2.999.3")).toEqual([0x88, 0x37, 0x03])
  expect(decodeOid(hex("2a 86 48"))).toBe("1.2.840")
})
