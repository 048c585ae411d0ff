import { BrainVision, BrainVisionHeader, decodeBrainVisionHeader } from "@biowave/brainvision"
import { isBiowaveError, RecordingData } from "@biowave/core"
import * as Schema from "effect/Schema"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { DATA, decode, files, HEADER, MARKERS, markerFile, utf8 } from "./files.js"

const VALUES = [
  [1, 3, 256],
  [-2, 4, 6],
]
const edited = (from, to, rest = {}) => files({ header: HEADER.replace(from, to), ...rest })

test("reads channels, start and markers", () => {
  const { header, values, annotations, rules } = decode(files())
  expect(values).toEqual(VALUES)
  expect(header.start).toBe("2020-01-02T03:04:05.00025")
  expect(header.signals).toMatchObject([
    { label: "Fp1", reference: "Cz", unit: "µV", sampleRate: 512, calibration: { gain: 0.5, offset: 0 } },
    { label: "Zoë, left", unit: "mV", calibration: { gain: 1 } },
  ])
  expect(annotations).toEqual([{ onset: 1 / 512, text: "Stimulus/S  1" }])
  expect(rules).toEqual([])
  expect(Schema.is(BrainVisionHeader)(decodeBrainVisionHeader(utf8(HEADER)))).toBe(true)
})

test.each([
  ["vectorized", "MULTIPLEXED", "VECTORIZED", [1, -2, 3]],
  ["unsigned", "INT_16", "UINT_16", [1, 3, 256]],
  ["big-endian", "INT_16", "INT_16\nUseBigEndianOrder=YES", [256, 768, 1]],
  ["offset", "INT_16", "INT_16\nDataOffset=4\nTrailerSize=4", [3]],
  ["32-bit", "INT_16", "INT_32", [-131071]],
  ["signed V-Amp", "[Channel", "[Signature]\nKey1=00\n[Channel", [1, 4]],
])("reads %s data", (_, from, to, first) => expect(decode(edited(from, to)).values[0]).toEqual(first))

test("a vectorized file that was cut short keeps each sample in its channel", () => {
  const { values, rules } = decode(edited("MULTIPLEXED", "VECTORIZED\nDataPoints=4"))
  expect(values).toEqual([
    [1, -2, 3, 4],
    [256, 6],
  ])
  expect(rules).toEqual(["brainvision/data-size"])
})

const latin1 = (text) => Buffer.from(text, "latin1")
const SAVED = {
  "a byte order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": latin1,
  "a stray byte": (text) => Buffer.concat([Buffer.from(text), latin1("; \xe9\n")]),
  "CR line ends": (text) => text.replaceAll("\n", "\r"),
  "blank lines": (text) => `\r\n${text.replaceAll("\n", "\r\n\r\n")}`,
  "a title": (text) => `Study 4\n${text}`,
  "other letter case": (text) => text.replace(/^(\[.*|\w+=)|BINARY|INT_16/gm, (word) => word.toLowerCase()),
  "decimal commas": (text) => text.replace("0.5", "0,5").replace("3.125", "3,125"),
}

test.each(Object.entries(SAVED))("text files with %s read like clean ones", (_, save) => {
  const { rules: _rules, ...clean } = decode(files())
  expect(decode(files({ header: save(HEADER), markers: save(MARKERS) }))).toMatchObject(clean)
})

test("another code page is flagged, and can be named", () => {
  const input = files({ header: latin1(HEADER.replace("Fp1", "\xdd\xca\xc3").replace("UTF-8", "ANSI")) })
  expect(decode(input).rules).toEqual(["brainvision/codepage"])
  expect(decode(input, { encoding: "windows-1251" }).header.signals[0].label).toBe("ЭКГ")
  expect(() => decode(input, { encoding: "klingon" })).toThrow(/encoding "klingon"/)
})

test.each([
  ["Fp1,Cz", "Fp1,left,Cz", /comma in a name/],
  ["=1953.125", "=0", /SamplingInterval="0"/],
  ["INT_16", "INT_12", /expected INT_16 or/],
  ["Codepage=UTF-8", "DataType=FREQUENCYDOMAIN", /TIMEDOMAIN/],
  ["Channels=2", "Channels=2000000000", /2 entries/],
])("refuses %s as %s by name", (from, to, message) => expect(() => decode(edited(from, to))).toThrow(message))

test("the comment's tables give filters and impedances, and coordinates give positions", () => {
  const header = `${HEADER}[Coordinates]\nCh1=1,-90,0\nCh2=0,0,0\n[Comment]
#     Name      Phys. Chn.    Resolution / Unit   Low Cutoff [s]   High Cutoff [Hz]   Notch [Hz]
1     Fp1         1                0.5 µV             10              250              Off
2     Zoë, left   7                1 mV               DC              1000             50

#     Low Cutoff [s]   High Cutoff [Hz]   Notch [Hz]
1      Off              70                 60

Impedance [kOhm] at 10:00:00 :
Fp1:          4
Zoë, left:    Out of Range!`
  const [first, second] = decode(files({ header })).header.signals
  expect(first).toMatchObject({ impedance: 4000, position: { x: -1, y: 0, z: 0 }, filters: { lowPass: 70, notch: 60 } })
  expect(first.filters.highPass).toBeCloseTo(1 / (20 * Math.PI), 9)
  expect(second.filters).toEqual({ highPass: 0, lowPass: 1000, notch: 50 })
  expect([second.impedance, second.position]).toEqual([undefined, undefined])
  expect(decode(files({ header: header.replaceAll("\n", "\r\r\n") })).header.signals).toEqual([first, second])
})

describe("markers", () => {
  const read = (...lines) => decode(edited("1953.125", "10000", { markers: markerFile(...lines) }))

  test("position 0, as ANT's exporter writes it, is the first data point", () => {
    const { annotations, rules } = read("Marker,Impedance,0,1,0", "Marker,Impedance,2,1,0")
    expect(annotations.map(({ onset }) => onset)).toEqual([0, 0.01])
    expect(rules).toEqual(["brainvision/marker-zero"])
  })

  test("a dated New Segment opens a gap, and later markers move with it", () => {
    const { header, annotations } = read(
      "New Segment,,1,1,0,20200102235959000000",
      "New Segment,,3,1,0,20200103000009000000",
      "Comment,a\\1 b,3,5,2",
    )
    expect(header.signals[0].segments).toEqual([
      { onset: 0, count: 2 },
      { onset: 10, count: 1 },
    ])
    expect(annotations).toEqual([{ onset: 10, duration: 0.05, text: "a, b", signals: [1] }])
  })

  test("a segment dated too early follows the one before, and stays as an annotation", () => {
    const found = read("New Segment,,1,1,0,20200102030405000000", "New Segment,,3,1,0,20200102030400000000")
    expect(found.header.signals[0].segments[1]).toEqual({ onset: 0.02, count: 1 })
    expect(found.annotations).toEqual([{ onset: 0.02, text: "New Segment" }])
    expect(found.rules).toEqual(["brainvision/segment-date"])
  })

  test("a date of zeros is no date", () => {
    expect(read("New Segment,,1,1,0,00000000000000000000").header.start).toBeUndefined()
  })

  test("faulty markers are reported, and kept where they can be placed", () => {
    const { annotations, rules } = read("Comment,eyes, closed,2,1,0", "Stimulus,S  2,9,1,0", "nonsense")
    expect(annotations).toEqual([
      { onset: 0.01, text: "eyes, closed" },
      { onset: 0.08, text: "Stimulus/S  2" },
    ])
    expect(rules).toEqual(["brainvision/syntax", "brainvision/marker", "brainvision/marker-position"])
  })
})

describe("ASCII data", () => {
  const ascii = (data, orientation = "MULTIPLEXED", infos = "") =>
    files({
      header: `${HEADER.replace("BINARY", "ASCII").replace("MULTIPLEXED", orientation)}[ASCII Infos]\n${infos}`,
      data,
    })

  test.each([
    ["blanks", ascii("1.5 -2\n3 4e1\n")],
    ["commas", ascii("1.5,-2\r\n3,40")],
    ["semicolons and decimal commas", ascii("1,5;-2\n3;40\n")],
    ["declared decimal commas", ascii("1,5\t-2\r3\t40\r", undefined, "DecimalSymbol=,")],
    ["skipped lines and columns", ascii("t 1 2\n0 1.5 -2\n\n1 3 40\n", undefined, "SkipLines=1\nSkipColumns=1")],
    ["an undeclared title", ascii("My export\nFp1 Fp2\n1.5 -2\n3 40\n")],
    ["UTF-16", ascii(Buffer.from("\ufeff1.5 -2\n3 40\n", "utf16le"))],
    ["a typographic minus", ascii("1.5 \u22122\n3 40\n")],
    ["quotes", ascii('"1.5","-2"\n"3","40"\n')],
    ["quoted decimal commas", ascii('"1,5"\t"-2"\n"3"\t"40"\n')],
    ["a name of several words beyond ASCII", ascii("Fp1 1.5 3\nZoë, left -2 40\n", "VECTORIZED", "SkipColumns=1")],
    ["a cut last line", ascii("\ufeff1.5 -2\n3 40\n5")],
    ["one line for each channel", ascii("Fp1 1.5 3\nx -2 40\n", "VECTORIZED", "SkipColumns=1")],
  ])("with %s", (_, input) => {
    expect(decode(input).values).toEqual([
      [1.5, 3],
      [-2, 40],
    ])
  })

  test("a faulty line is named", () => {
    expect(() => decode(ascii("n/a 2\n3 4\n5 6"))).toThrow(/"n\/a" in line 1/)
    expect(() => decode(ascii("n/a 2\n3 4", "VECTORIZED"))).toThrow(/1 line of numbers.*"n\/a"/)
    expect(() => decode(ascii("1 2\n1.234,5 2\n3 4"))).toThrow(/"1.234,5" in line 2/)
    expect(() => decode(ascii("1 2\n1\n3 4"))).toThrow(/1 value in line 2/)
  })
})

test("damaged files give a valid recording or a tagged error", async () => {
  const edit = fc.tuple(fc.nat(2), fc.nat(400), fc.constantFrom(...utf8("019-,.=\n[e"), 0, 255))
  const headers = fc.constantFrom(
    HEADER,
    HEADER.replace("BINARY", "ASCII"),
    HEADER.replace("MULTIPLEXED", "VECTORIZED"),
  )
  await fc.assert(
    fc.asyncProperty(headers, fc.array(edit, { maxLength: 6 }), async (header, edits) => {
      const input = files({ header, data: header.includes("ASCII") ? "1 2\n3 4\n" : DATA.slice() })
      for (const [file, at, byte] of edits) input[file].bytes[at % input[file].bytes.length] = byte
      const outcome = await Promise.resolve(input)
        .then(BrainVision.decode)
        .catch((error) => error)
      expect(isBiowaveError(outcome) || Schema.is(RecordingData)(outcome)).toBe(true)
    }),
  )
})

test("dump gives each line with its byte offset", async () => {
  const [header, markers, data] = (await BrainVision.dump(files())).structure
  const offset = Buffer.from(HEADER).indexOf("Ch2=")
  expect(header.children.at(-1).children[1]).toEqual({ name: "Ch2", offset, value: "Zoë\\1 left,,,mV" })
  expect(markers.children[1].children).toHaveLength(2)
  expect(data).toEqual({ name: "data", value: "a.eeg", length: 12 })
})
