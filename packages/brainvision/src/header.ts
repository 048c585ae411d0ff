import { compact, plainDecimal, quoted, type Report, refusal } from "@biowave/core/codec"
import { channelLines, parseChannels } from "./channels.js"
import type { AsciiInfos, BinaryInfos, BrainVisionHeader } from "./native.js"
import { rules } from "./rules.js"
import {
  encodeLines,
  entriesOf,
  lookUp,
  numberedSection,
  oneLine,
  parseDecimal,
  type SectionFile,
  versionOf,
} from "./sections.js"

export const SAMPLE_TYPE_OF = {
  INT_16: "int16",
  UINT_16: "uint16",
  INT_32: "int32",
  IEEE_FLOAT_32: "float32",
  ASCII: "float64",
} as const

interface Keys {
  readonly text: (key: string) => string
  /** Undefined when the key is absent or empty. */
  readonly count: (key: string) => number | undefined
  readonly positive: (key: string) => number
  /** The first choice is the default. With `required`, using it is reported. */
  readonly choice: <A extends string>(key: string, choices: readonly [A, ...A[]], required?: "required") => A
}

function keysOf(file: SectionFile, section: string, report: Report): Keys {
  const find = lookUp(file, section, report)
  const text = (key: string): string => find(key)?.value ?? ""
  const wrong = (key: string, expected: string): Error => {
    const found = text(key) === "" ? `no ${key} in [${section}]` : `${key}=${quoted(text(key))}`
    return refusal(rules.field, `Found ${found}, expected ${expected}`, { offset: find(key)?.offset })
  }
  return {
    text,
    count: (key) => {
      if (text(key) === "") return undefined
      const value = parseDecimal(text(key))
      if (Number.isSafeInteger(value) && value >= 0) return value
      throw wrong(key, "a whole number")
    },
    positive: (key) => {
      const value = parseDecimal(text(key).replace(",", "."))
      if (!(value > 0)) throw wrong(key, "a number above 0")
      const place = { offset: find(key)?.offset }
      if (text(key).includes(",")) report(rules.decimalMark, `Found ${key}=${text(key)}, expected ${value}`, place)
      return value
    },
    choice: (key, choices, required) => {
      const chosen = choices.find((choice) => choice === (text(key).toUpperCase() || choices[0]))
      if (chosen === undefined) throw wrong(key, choices.join(" or "))
      if (required && text(key) === "") report(rules.field, `Found no ${key}, expected one. ${chosen} is assumed`)
      return chosen
    },
  }
}

function parseBinaryInfos(file: SectionFile, report: Report): BinaryInfos {
  const keys = keysOf(file, "Binary Infos", report)
  const gap = ["SegmentHeaderSize", "ChannelOffset"].find((key) => keys.count(key))
  if (gap) throw refusal(rules.unsupported, `Found ${gap}=${keys.text(gap)}, expected 0`)
  const format = keys.choice("BinaryFormat", ["INT_16", "UINT_16", "INT_32", "IEEE_FLOAT_32"], "required")
  const bigEndian = keys.choice("UseBigEndianOrder", ["NO", "YES"]) === "YES"
  if (bigEndian && format === "IEEE_FLOAT_32") {
    report(rules.byteOrder, "Found UseBigEndianOrder=YES with floats, expected integers. They are read as big-endian")
  }
  return { format, bigEndian, dataOffset: keys.count("DataOffset") ?? 0, trailerSize: keys.count("TrailerSize") ?? 0 }
}

function parseAsciiInfos(file: SectionFile, report: Report): AsciiInfos {
  const keys = keysOf(file, "ASCII Infos", report)
  return {
    format: "ASCII",
    decimalSymbol: keys.choice("DecimalSymbol", [".", ","]),
    skipLines: keys.count("SkipLines") ?? 0,
    skipColumns: keys.count("SkipColumns") ?? 0,
  }
}

export function parseHeader(file: SectionFile, report: Report): BrainVisionHeader {
  const version = versionOf(file, report)
  const keys = keysOf(file, "Common Infos", report)
  if (!/^(TIMEDOMAIN)?$/i.test(keys.text("DataType"))) {
    throw refusal(rules.unsupported, `Found DataType=${quoted(keys.text("DataType"))}, expected TIMEDOMAIN`)
  }
  const channelCount = keys.count("NumberOfChannels")
  if (!channelCount) throw refusal(rules.field, "Found no channels, expected NumberOfChannels above 0")
  const likelyBinary = entriesOf(file, "Binary Infos").length > 0
  const format = keys.choice("DataFormat", likelyBinary ? ["BINARY", "ASCII"] : ["ASCII", "BINARY"], "required")
  const segmentation = keys.text("SegmentationType").toUpperCase()
  const segmented = segmentation !== "" && segmentation !== "NOTSEGMENTED"
  return compact({
    version,
    dataFile: keys.text("DataFile"),
    markerFile: keys.text("MarkerFile"),
    data: format === "BINARY" ? parseBinaryInfos(file, report) : parseAsciiInfos(file, report),
    orientation: keys.choice("DataOrientation", ["MULTIPLEXED", "VECTORIZED"], "required"),
    dataPoints: keys.count("DataPoints") || undefined,
    samplingInterval: keys.positive("SamplingInterval"),
    segmentationType: segmented ? segmentation : undefined,
    segmentDataPoints: segmented ? keys.count("SegmentDataPoints") || undefined : undefined,
    averagedSegments: /^YES$/i.test(keys.text("Averaged")) ? (keys.count("AveragedSegments") ?? 0) : undefined,
    signed: entriesOf(file, "Signature").length > 0,
    channels: parseChannels(file, channelCount, report),
    properties: entriesOf(file, "User Infos").map((entry) => entry.value),
    comment: file.comment,
  })
}

const assignments = (values: Record<string, string | number | undefined>): string[] =>
  Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${typeof value === "number" ? plainDecimal(value) : oneLine(value)}`,
  )

function dataLines({ data }: BrainVisionHeader): string[] {
  if (data.format !== "ASCII") {
    const order = data.bigEndian ? "YES" : undefined
    return ["[Binary Infos]", ...assignments({ BinaryFormat: data.format, UseBigEndianOrder: order })]
  }
  const { decimalSymbol: DecimalSymbol, skipLines: SkipLines, skipColumns: SkipColumns } = data
  return ["[ASCII Infos]", ...assignments({ DecimalSymbol, SkipLines, SkipColumns })]
}

export const encodeHeader = (header: BrainVisionHeader): Uint8Array =>
  encodeLines([
    `Brain Vision Data Exchange Header File Version ${header.version}`,
    "",
    "[Common Infos]",
    ...assignments({
      Codepage: "UTF-8",
      DataFile: header.dataFile,
      MarkerFile: header.markerFile,
      DataFormat: header.data.format === "ASCII" ? "ASCII" : "BINARY",
      DataOrientation: header.orientation,
      NumberOfChannels: header.channels.length,
      DataPoints: header.dataPoints,
      SamplingInterval: header.samplingInterval,
      SegmentationType: header.segmentationType,
      SegmentDataPoints: header.segmentDataPoints,
      Averaged: header.averagedSegments === undefined ? undefined : "YES",
      AveragedSegments: header.averagedSegments,
    }),
    ...numberedSection("User Infos", "Prop", header.properties),
    "",
    ...dataLines(header),
    ...channelLines(header.channels),
    "",
    "[Comment]",
    ...header.comment.split("\n"),
  ])
