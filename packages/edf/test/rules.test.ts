import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { Edf } from "@biowave/edf"
import { describe, expect, test } from "vitest"
import { scratchFolder } from "../../../test/support/needs.js"
import { hasEdflib, readWithEdflib } from "./edflib.js"
import { eeg, literalFile, notes, plusFile, stamp } from "./literal.js"

const two = [stamp("+0"), stamp("+1")]
const withSignal = (fields) => literalFile({ signals: [{ ...eeg, ...fields }] })
const withNotes = (fields) => plusFile(two, { signals: [eeg, { ...notes, ...fields }] })

/** Files with one fault each that still open with the samples 1 to 4: the rule, the byte, and the file. */
const TOLERATED = [
  ["version", 0, literalFile({ version: "1" })],
  ["ascii", 257, withSignal({ label: "Cânula" })],
  ["ascii", 9, literalFile({ patient: "X\0" })],
  ["number", 244, literalFile({ duration: "  1" })],
  ["number", 360, withSignal({ physicalMinimum: "-100,0" })],
  ["number", 384, withSignal({ digitalMaximum: "1000.0" })],
  ["start-date", 168, literalFile({ date: "2/3/02" })],
  ["start-date", 168, literalFile({ date: "31.02.02", recording: "" })],
  ["start-time", 176, literalFile({ time: "14:27:05" })],
  ["start-time", 176, literalFile({ time: "24.00.00" })],
  ["date-mismatch", 168, plusFile(two, { date: "03.03.02" })],
  ["date-in-text", 168, literalFile({ date: "03.03.02" })],
  ["birth-after-start", 8, plusFile(two, { patient: "X X 01-JAN-2010 X" })],
  ["patient-field", 8, plusFile(two, { patient: "Jane Doe" })],
  ["patient-field", 8, plusFile(two, { patient: "X f 2-may-1951 X" })],
  ["recording-field", 88, plusFile(two, { recording: "Startdate 02-MAR-2002 X" })],
  ["header-size", 184, literalFile({ headerBytes: 256 })],
  ["record-count", 236, literalFile({ recordCount: -1 })],
  ["record-count", 236, literalFile({ recordCount: 0 })],
  ["record-count", 236, literalFile({ recordCount: 99999999 })],
  ["partial-record", 520, Uint8Array.from([...literalFile(), 5])],
  ["record-duration", 244, literalFile({ duration: 0 })],
  ["samples-per-record", 696, literalFile({ signals: [eeg, { ...eeg, label: "B", samplesPerRecord: 0 }] })],
  ["digital-limits", 384, withSignal({ digitalMaximum: -1000 })],
  ["digital-limits", 384, withSignal({ digitalMinimum: 1000, digitalMaximum: -1000 })],
  ["digital-limits", 376, withSignal({ digitalMinimum: -40000 })],
  ["physical-limits", 368, withSignal({ physicalMaximum: -100 })],
  ["physical-limits", 360, withSignal({ physicalMinimum: "n/a" })],
  ["variant", 192, plusFile(two, { reserved: "" })],
  ["foreign-variant", 192, plusFile(two, { reserved: "BDF+C" })],
  ["annotation-signal", 192, literalFile({ reserved: "EDF+C" })],
  ["annotation-signal", 504, withNotes({ digitalMinimum: 0 })],
  ["annotation-signal", 368, withNotes({ transducer: "none" })],
  ["tal", 777, plusFile([`${two[0]}1\x14unsigned\x14\0`, two[1]])],
  ["tal", 783, plusFile([`${two[0]}+1\x14cut\0`, two[1]])],
  ["tal", 778, plusFile([`${two[0]}\0+1\x14late\x14\0`, two[1]])],
  ["annotation-encoding", 780, plusFile([Buffer.from(`${two[0]}+1\x14é\x14\0`, "latin1"), two[1]])],
  ["annotation-control", 780, plusFile([`${two[0]}+1\x14\x1b[2J\x14\0`, two[1]])],
  ["time-keeping", 836, plusFile([two[0], ""])],
  ["first-record-time", 772, plusFile([stamp("+5"), stamp("+6")])],
  ["record-order", 836, plusFile([two[0], stamp("+0.5")], { reserved: "EDF+D" })],
  ["continuity", 836, plusFile([two[0], stamp("+1.00001")])],
  ["continuity", 836, plusFile([two[0], stamp("+7")])],
]

const REFUSED = [
  ["edf/signal-count", literalFile({ signalCount: 0 })],
  ["edf/record-duration", literalFile({ duration: -1 })],
  ["edf/samples-per-record", literalFile({ signals: [{ ...eeg, samplesPerRecord: "many" }], records: [] })],
  ["edf/version", new TextEncoder().encode("<html>".repeat(100))],
  ["core/truncated", literalFile({ signalCount: 9999 })],
]

describe.each(TOLERATED)("edf/%s at byte %i", (rule, offset, file) => {
  test("is the one fault reported, and the samples are read", async () => {
    const { diagnostics } = await Edf.validate(file)
    expect(diagnostics.map((found) => [found.rule, found.offset])).toEqual([[`edf/${rule}`, offset]])
    expect([...Edf.decode(file).samples[0]]).toEqual([1, 2, 3, 4])
  })

  test("is repaired by writing the file again", async () => {
    const repaired = Edf.encode(Edf.decode(file))
    expect((await Edf.validate(repaired)).valid).toBe(true)
    expect([...Edf.decode(repaired).samples[0]]).toEqual([1, 2, 3, 4])
  })
})

test.each(REFUSED)("%s stops opening, and is a diagnostic of validate", async (rule, file) => {
  await expect(Edf.open(file)).rejects.toMatchObject({ _tag: "DecodeError", rule })
  expect(await Edf.validate(file)).toMatchObject({ valid: false, diagnostics: [{ rule }] })
})

test.each([
  ["edf/no-records", literalFile({ records: [] })],
  ["edf/duplicate-label", literalFile({ signals: [eeg, eeg], records: [[[1], [2]]] })],
  ["edf/record-size", literalFile({ signals: [{ ...eeg, samplesPerRecord: 30721 }] })],
  ["core/sample-range", literalFile({ records: [[[1, 1001]]] })],
  [
    "edf/instant-records",
    literalFile({
      signals: [{ ...eeg, samplesPerRecord: 1 }, notes],
      records: [[[1], two[0]]],
      duration: 0,
      reserved: "EDF+D",
    }),
  ],
])("%s is a warning", async (rule, file) => {
  expect(await Edf.validate(file)).toMatchObject({ valid: true, diagnostics: [{ rule, severity: "warning" }] })
})

test("a gap in the middle that the last stamp hides is found by validate", async () => {
  const { diagnostics } = await Edf.validate(plusFile(["+0", "+5", "+2"].map(stamp)))
  expect(diagnostics.map(({ rule }) => rule)).toEqual(["edf/continuity", "edf/record-order"])
})

test.skipIf(!hasEdflib)("every change of one byte that EDFlib refuses is reported with its offset", async () => {
  const folder = scratchFolder()
  const texts = [`${two[0]}+0.5\x151.5\x14ab\x14\0`, two[1]]
  const original = plusFile(texts, { patient: "P F 02-MAY-1951 N", signals: [eeg, { ...notes, samplesPerRecord: 11 }] })
  // One place in each run of padding stands for the rest.
  const places = [...original.keys()].filter((at) =>
    original.subarray(Math.max(0, at - 2), at + 1).some((byte) => byte !== 32),
  )
  const files = places.flatMap((at) =>
    [..."\0\x14\x15 -.09x"].map((character) => original.with(at, character.charCodeAt(0))),
  )
  const paths = files.map((bytes, index) => {
    writeFileSync(join(folder, `${index}.edf`), bytes)
    return join(folder, `${index}.edf`)
  })
  const refused = readWithEdflib(paths).flatMap(({ error }, index) => (error ? [files[index]] : []))
  const missed = []
  for (const bytes of refused) {
    const { diagnostics } = await Edf.validate(bytes)
    const at = bytes.findIndex((byte, index) => byte !== original[index])
    if (!diagnostics.some(({ offset }) => offset !== undefined)) missed.push([at, String.fromCharCode(bytes[at])])
  }
  expect(refused.length).toBeGreaterThan(1000)
  expect(missed).toEqual([])
})
