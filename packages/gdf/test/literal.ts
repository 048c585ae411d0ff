// Builds GDF files byte by byte from the format's offsets, with none of the package's code.

/** 2020-01-24T06:00:00: day 737814, and a quarter of a day. */
export const START = (737814n << 32n) + (1n << 30n)
export const stampAt = (seconds) => START + BigInt(Math.round((seconds / 86400) * 2 ** 32))

const pack = (method, size) => (values) => {
  const bytes = Buffer.alloc(size * values.length)
  for (const [at, value] of values.entries()) bytes[method](value, at * size)
  return bytes
}
export const int16s = pack("writeInt16LE", 2)
export const uint16s = pack("writeUInt16LE", 2)
export const uint32s = pack("writeUInt32LE", 4)
export const float32s = pack("writeFloatLE", 4)
export const float64s = pack("writeDoubleLE", 8)
export const int64s = pack("writeBigInt64LE", 8)

export const tag = (number, value) => {
  const bytes = Buffer.from(value)
  return Buffer.concat([Buffer.of(number, bytes.length & 255, bytes.length >> 8, 0), bytes])
}

/** Events are `[position, type, channel, duration, stamp]`. */
export function eventTable(mode, rate, events, old = false) {
  const column = (at, empty = 0) => events.map((event) => event[at] ?? empty)
  const head = old
    ? [uint32s([mode + rate * 256, events.length])]
    : [uint32s([mode + events.length * 256]), float32s([rate])]
  return Buffer.concat([
    ...head,
    uint32s(column(0)),
    uint16s(column(1)),
    ...(mode & 2 ? [uint16s(column(2)), uint32s(column(3))] : []),
    ...(mode & 4 ? [int64s(column(4, 0n))] : []),
  ])
}

/** By default: 2.51, one int16 signal of 4 Hz with a gain of 0.1, and 2 records of 1 s. `patches` are by offset. */
export function gdfFile({
  version = "2.51",
  signals = [{}],
  records = 2,
  data = int16s([1, 2, 3, 4, 5, 6, 7, 8]),
  tags = [],
  tail = [],
  patches = {},
} = {}) {
  const count = signals.length
  const third = Buffer.concat(tags)
  const head = Buffer.alloc(256 * (count + 1 + Math.ceil(third.length / 256)))
  const put = (offset, bytes) => head.set(typeof bytes === "string" ? Buffer.from(bytes, "latin1") : bytes, offset)
  const old = Number(version) < 1.9
  put(0, `GDF ${version}`)
  put(168, old ? "2020012406000000" : int64s([START]))
  put(184, old ? int64s([BigInt(head.length)]) : uint16s([head.length / 256]))
  put(236, int64s([BigInt(records)]))
  put(244, Number(version) < 2.21 ? uint32s([1, 1]) : float64s([1]))
  put(252, uint16s([count]))
  for (const [row, signal] of signals.entries()) {
    const { label = `S${row}`, physical = [-100, 100], digital = [-1000, 1000], perRecord = 4, type = 3 } = signal
    const at = (base, width) => 256 + base * count + width * row
    put(at(0, 16), label)
    put(at(96, old ? 8 : 6), signal.unit ?? "uV")
    if (!old) put(at(102, 2), uint16s([signal.unitCode ?? 4275]))
    for (const side of [0, 1]) {
      put(at(104 + 8 * side, 8), float64s([physical[side]]))
      put(at(120 + 8 * side, 8), old ? int64s([BigInt(digital[side])]) : float64s([digital[side]]))
    }
    put(at(216, 4), uint32s([perRecord]))
    put(at(220, 4), uint32s([type]))
    for (const [base, width, bytes] of signal.fields ?? []) put(at(base, width), bytes)
  }
  put(256 * (count + 1), third)
  for (const [offset, bytes] of Object.entries(patches)) put(Number(offset), bytes)
  return new Uint8Array(Buffer.concat([head, Buffer.from(data), Buffer.from(tail)]))
}
