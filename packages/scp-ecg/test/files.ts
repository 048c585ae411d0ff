import { ScpEcg } from "@biowave/scp-ecg"
import { encodeRecord } from "../src/record.js"

export const u16 = (...values) => values.flatMap((value) => [value & 0xff, (value >> 8) & 0xff])
export const u32 = (...values) => values.flatMap((value) => u16(value, value >>> 16))
export const text = (value) => [...Buffer.from(value, "latin1"), 0]
export const tag = (number, value) => [number, ...u16(value.length), ...value]
export const bits = (digits) =>
  (digits.replaceAll(" ", "").match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, "1"), 2))

export const device = ({
  characterSet = 0,
  version = 20,
  maker = 255,
  texts = ["", "SN7", "4.1", "", "Acme"],
} = {}) => [
  ...[...u16(1, 2, 3), 0, maker, ...text("CART1"), version, 0xa0, characterSet, 0xf0, 1, ...Array(16).fill(0)],
  texts[0].length + 1,
  ...texts.flatMap(text),
]

/** Section 1 with the required tags, after those given. */
export const fields = (more = [], deviceOptions = {}) => [
  ...more,
  ...tag(2, text("P-1")),
  ...tag(14, device(deviceOptions)),
  ...tag(25, [...u16(2021), 3, 14]),
  ...tag(26, [15, 9, 26]),
  ...tag(255, []),
]

export const leads = (codes, last, { flags = 0, first = 1 } = {}) => [
  codes.length,
  4 | (codes.length << 3) | flags,
  ...codes.flatMap((code) => [...u32(first, last), code]),
]

export const waveform = (streams, { multiplier = 1000, interval = 2000, differences = 0, bimodal = 0 } = {}) => [
  ...[...u16(multiplier, interval), differences, bimodal],
  ...u16(...streams.map((stream) => stream.length)),
  ...streams.flat(),
]

/** An entry of a Huffman table. */
export const entry = (prefix, { base = 0, literal = 0, mode = 1 } = {}) => [
  ...[prefix.length, prefix.length + literal, mode, ...u16(base)],
  ...u32(Number.parseInt([...prefix].reverse().join("") || "0", 2)),
]

/** Section 2. */
export const tables = (...all) => [
  ...u16(all.length),
  ...all.flatMap((entries) => [...u16(entries.length), ...entries.flat()]),
]

/** Section 4. */
export const positions = (zones, areas = []) => [
  ...u16(6, 2, zones.length),
  ...zones.flatMap(([type, ...numbers]) => [...u16(type), ...u32(...numbers)]),
  ...u32(...areas.flat()),
]

/** Section 12, for two samples of two leads in 24 bits. */
export const longTerm = (data) => [
  ...[...u32(200), 2, ...u32(2), 3, ...u16(2021), 3, 14, 15, 9, 28, ...Array(45).fill(0), ...u32(2, 0), 9, 9],
  ...[1, ...u16(500), 0, 2, ...u16(2000), 0, ...data],
]

export const statements = (bodies, first = 1) => [
  ...[1, ...u16(2021), 3, 15, 8, 0, 0, bodies.length],
  ...bodies.flatMap((body, at) => tag(first + at, body)),
]

/** A record of these sections by id. Sections 1, 3 and 6 default to three samples of lead I. */
export function file(sections = {}, version = 20) {
  const all = { 1: fields(), 3: leads([1], 3), 6: waveform([u16(1, 2, 3)]), ...sections }
  const given = Object.entries(all).filter(([, data]) => data !== undefined)
  return encodeRecord(
    given.map(([id, data]) => ({ id: Number(id), version, protocolVersion: version, data: Uint8Array.from(data) })),
    version,
  )
}

export const physical = ({ header, samples }) =>
  samples.map((values, at) => Array.from(values, (value) => value * header.signals[at].calibration.gain))

export const valuesOf = (bytes, options = {}) => physical(ScpEcg.decode(bytes, options))

export const rulesOf = async (bytes) =>
  (await ScpEcg.validate(bytes)).diagnostics.map(({ rule }) => rule.replace("scp-ecg/", ""))

export const refusedFor = (rule) => ({ _tag: "DecodeError", rule: `scp-ecg/${rule}` })

export const lead = (label, values, more = {}) => ({
  header: {
    label,
    unit: "uV",
    sampleRate: 500,
    sampleCount: values.length,
    sampleType: "int16",
    calibration: { gain: 1, offset: 0 },
    segments: [{ onset: 0, count: values.length }],
    attributes: [],
    ...more,
  },
  samples: Int16Array.from(values),
})

export const recordingOf = (signals, { annotations = [], measurements = [], ...header } = {}) => ({
  header: {
    ...{ start: "2021-03-14T15:09:26", patient: {}, equipment: {}, study: {}, attributes: [], ...header },
    signals: signals.map((signal) => signal.header),
  },
  samples: signals.map((signal) => signal.samples),
  annotations,
  measurements,
})

/** A slow wave with a sharp peak every 400 samples, which needs short codes and both escapes. */
export const heartbeat = (count, phase) =>
  Array.from(
    { length: count },
    (_, at) => Math.round(40 * Math.sin(at / 30 + phase)) + ([60, 900, -300][(at % 400) - 100] ?? 0),
  )

export function encode(data, options = {}) {
  const losses = []
  return { bytes: ScpEcg.encode(data, { ...options, onLoss: (loss) => losses.push(loss) }), losses }
}
