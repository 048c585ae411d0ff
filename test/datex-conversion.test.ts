import { Csv } from "@biowave/csv"
import { Datex } from "@biowave/datex"
import { Edf } from "@biowave/edf"
import { expect, test } from "vitest"
import { frame, numeric, wave } from "../packages/datex/test/encode.js"

const ramp = (length, from) => Array.from({ length }, (_, at) => from + at)

const capture = Buffer.concat(
  [0, 1, 5].flatMap((second) => [
    frame(0, second, second, [numeric(second, { 118: [3, 0, 9800, 60, 150, -32767] })]),
    frame(1, second, second, [wave(8, ramp(100, second * 100)), wave(9, ramp(25, 400))]),
  ]),
)

test("a capture with a gap converts to EDF+D, and the loss of its measurements is named", () => {
  const source = Datex.decode(capture)
  const losses = []
  const copy = Edf.decode(Edf.encode(source, { onLoss: (loss) => losses.push(loss.path) }))
  expect(copy.header.origin.version).toBe("EDF+D")
  expect(copy.samples).toEqual(source.samples)
  expect(copy.header.signals[0]).toMatchObject({ label: "Pleth", segments: source.header.signals[0].segments })
  expect(losses).toContain("measurements")
})

test("a capture converts to CSV with the same values at the same times", async () => {
  const copy = await Csv.open(Csv.encode(Datex.decode(capture)))
  const pleth = await copy.readSignal("Pleth", { start: 5, end: 5.03 })
  expect([...pleth]).toEqual([5, 5.01, 5.02].map((value) => expect.closeTo(value, 9)))
})
