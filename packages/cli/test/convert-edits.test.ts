import { join } from "node:path"
import { open, write } from "@biowave/toolkit"
import { expect, test } from "vitest"
import { scratchFolder } from "../../../test/support/needs.js"
import { richRecording } from "../../../test/support/rich-recording.js"
import { biowave } from "./command.js"

async function converted(...flags) {
  const [input, output] = ["in.edf", "out.edf"].map((name) => join(scratchFolder(), name))
  await write(richRecording(), input)
  const result = await biowave("convert", input, output, ...flags)
  if (result.code !== 0) return result
  const recording = await open(output)
  const data = await recording.readAll()
  await recording.close()
  return {
    ...result,
    ...data,
    labels: data.header.signals.map(({ label }) => label),
    counts: data.samples.map(({ length }) => length),
  }
}

test.each([
  [["--start", "0.1", "--end", "0:00.2"], { header: { start: "2026-03-02T09:30:00.35" }, counts: [25, 25] }],
  [
    ["--start-at", "électrode off", "--end-at", "Spike"],
    { header: { start: "2026-03-02T09:30:00.29" }, annotations: [{ onset: 0 }] },
  ],
  [["--signals", "II,0"], { labels: ["II", "I"], annotations: [{ signals: [0] }, {}] }],
  [["--signals", "1,0", "--drop-signals", "0"], { labels: ["II"] }],
  [["--rename", "II=EKG II", "--rename", "I=A,B"], { labels: ["A,B", "EKG II"] }],
  [["--unit", "mV"], { header: { signals: [{ unit: "mV" }, { unit: "mV" }] } }],
  [["--drop-annotation", "Spike"], { annotations: [{ text: "Électrode off" }] }],
  [["--drop-annotation", "Spiek"], { stderr: expect.stringContaining('No annotation has the text "Spiek"') }],
  [["--set-start", "2001-02-03 04:05"], { header: { start: "2001-02-03T04:05:00" } }],
  [["--set-start", "today"], { code: 2, stderr: expect.stringContaining('such as "2026-03-01T22:15:00"') }],
  [["--set-start", "2001-02-03T04:05:06", "--start", "0.2"], { header: { start: "2001-02-03T04:05:06.2" } }],
  [
    ["--anonymize", "--shift-days", "-2", "--annotation-texts", "drop"],
    { header: { start: "2026-02-28T09:30:00.25" }, annotations: [] },
  ],
  [["--signals", "V9"], { code: 2, stderr: expect.stringContaining('The labels are "I", "II"') }],
  [["--shift-days", "3"], { code: 2, stderr: expect.stringContaining("need --anonymize") }],
])("convert %j", async (flags, expected) => {
  expect(await converted(...flags)).toMatchObject({ code: 0, ...expected })
})

test("--anonymize empties the header, and says that annotation texts were kept", async () => {
  const { header, annotations, stderr } = await converted("--anonymize")
  expect([header.patient, header.study, header.start, annotations.length]).toEqual([{}, {}, undefined, 2])
  expect(stderr).toMatch(/annotation.*kept|kept.*annotation/is)
})
