/** 2020-01-01T00:00:00 */
export const T0 = 1577836800

/** A whole frame. `subrecords` are pairs of type and bytes. */
export function frame(mainType, counter, seconds, subrecords) {
  const head = Buffer.alloc(40)
  let offset = 0
  subrecords.forEach(([type, bytes], at) => {
    head.writeInt16LE(offset, 16 + 3 * at)
    head[18 + 3 * at] = type
    offset += bytes.length
  })
  if (subrecords.length < 8) head[18 + 3 * subrecords.length] = 0xff
  head.writeInt16LE(40 + offset)
  head.set([counter % 256, 10], 2)
  head.writeUInt32LE(T0 + seconds, 6)
  head.writeInt16LE(mainType, 14)
  const record = [...Buffer.concat([head, ...subrecords.map(([, bytes]) => bytes)])]
  const escaped = [...record, record.reduce((a, b) => a + b) % 256].flatMap((byte) =>
    byte === 0x7e || byte === 0x7d ? [0x7d, byte - 0x20] : byte,
  )
  return Buffer.from([0x7e, ...escaped, 0x7e])
}

export const wave = (type, values, status = 2) => [
  type,
  Buffer.from(Int16Array.of(values.length, status, 0, ...values).buffer),
]

/** `groups` gives status, label and values by the group's offset. */
export function numeric(seconds, groups, { type = 1, kind = 0, marker = 0 } = {}) {
  const bytes = Buffer.alloc(278)
  bytes.writeUInt32LE(T0 + seconds)
  for (const [offset, [status, label, ...values]] of Object.entries(groups)) {
    bytes.set(Buffer.from(Int16Array.of(status, 0, label, ...values).buffer), 4 + Number(offset))
  }
  bytes[274] = marker
  bytes.writeUInt16LE((kind << 8) | 0xa1, 276)
  return [type, bytes]
}

/** One second of CO2, all of whose samples are `value`. */
export const second = (counter, seconds, value = counter, status = 2) =>
  frame(1, counter, seconds, [wave(9, Array(25).fill(value), status)])
