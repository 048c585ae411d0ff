import { formatFilterText, parseFilterText } from "@biowave/core/codec"
import { expect, test } from "vitest"

test.each([
  ["HP:0.1Hz LP:75Hz N:50Hz", { highPass: 0.1, lowPass: 75, notch: 50 }],
  ["HP: DC; LP: 417 Hz", { highPass: 0, lowPass: 417 }],
  ["hp=0,5 lp=1.5kHz notch off", { highPass: 0.5, lowPass: 1500, notch: 0 }],
  ["HP:10s", { highPass: 0.0159155 }],
  ["No filtering", {}],
])("%s is read, and written back as it was", (text, numbers) => {
  const { description: _, ...found } = parseFilterText(text)
  expect(found).toEqual(numbers)
  expect(formatFilterText(parseFilterText(text))).toBe(text)
})

test("a description that an edit has outdated gives way to the numbers", () => {
  expect(formatFilterText({ ...parseFilterText("LP: 417 Hz"), lowPass: 30 })).toBe("LP:30Hz")
})
