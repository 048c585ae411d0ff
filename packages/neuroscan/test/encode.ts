// Writes Neuroscan files by plain offsets, so that it shares nothing with the reader's field tables.

function header(channels, { date = "03/14/98", time = "14:05:44" }) {
  const bytes = Buffer.alloc(900 + 75 * channels.length)
  bytes.write("Version 3.0")
  bytes.write(date, 225)
  bytes.write(time, 235)
  bytes.writeUInt16LE(channels.length, 370)
  bytes.writeUInt16LE(200, 376)
  bytes.writeFloatLE(-0.01, 505)
  bytes[804] = 16
  channels.forEach((_, at) => {
    const record = bytes.subarray(900 + 75 * at)
    record.write(`E${at}`)
    record.writeUInt16LE(4, 15)
    record.writeInt16LE(10, 47)
    record.writeFloatLE(25, 59)
    record.writeFloatLE(2, 71)
  })
  return bytes
}

function frames(channels, width, block = 1) {
  const bytes = Buffer.alloc(channels.length * channels[0].length * width)
  channels.forEach((values, channel) => {
    values.forEach((value, at) => {
      const index = (Math.floor(at / block) * channels.length + channel) * block + (at % block)
      bytes.writeIntLE(value, index * width, width)
    })
  })
  return bytes
}

export function continuousFile(channels, options = {}) {
  const { width = 2, block = 1, kind = 2, events = [], footer = true, frameCount = 0 } = options
  const head = header(channels, options)
  const data = frames(channels, width, block)
  const size = kind === 1 ? 8 : 19
  const table = Buffer.alloc(9 + events.length * size)
  table[0] = kind
  table.writeUInt32LE(events.length * size, 1)
  events.forEach(({ frame, stimulus = 0, key = 0, flags = 0, latency = 0 }, at) => {
    const record = table.subarray(9 + at * size)
    record.writeUInt16LE(stimulus)
    record.set([key, flags], 2)
    record.writeUInt32LE(kind === 3 ? frame : head.length + frame * channels.length * width, 4)
    if (kind > 1) record.writeFloatLE(latency, 12)
  })
  const foot = Buffer.alloc(footer ? 60 : 0)
  if (footer) {
    foot.write("NSI TFF")
    foot[52] = width === 4 ? 1 : 0
    head.writeUInt32LE(head.length + data.length + table.length, 12)
  }
  head[538] = 3
  head[885] = block > 1 ? 3 : 1
  head.writeUInt32LE(frameCount, 864)
  head.writeUInt32LE(head.length + data.length, 886)
  head.writeInt32LE(block > 1 ? block * width : 16, 894)
  return Buffer.concat([head, data, table, foot])
}

/** The second sweep is rejected, and each has its number as stimulus code. */
export function epochFile(channels, points, width = 2) {
  const head = header(channels, {})
  const sweeps = Array.from({ length: channels[0].length / points }, (_, at) => {
    const sweepHead = Buffer.alloc(13)
    sweepHead.set([at === 1 ? 0 : 1, at + 1])
    const sweep = channels.map((values) => values.slice(at * points, (at + 1) * points))
    return Buffer.concat([sweepHead, frames(sweep, width)])
  })
  head[20] = 1
  head.writeUInt16LE(sweeps.length, 362)
  head.writeUInt16LE(points, 368)
  head.writeUInt32LE(head.length + sweeps.length * sweeps[0].length, 886)
  return Buffer.concat([head, ...sweeps])
}

export function averageFile(channels, variances = []) {
  const head = header(channels, {})
  const floats = (values) => Buffer.from(Float32Array.from(values).buffer)
  head.writeUInt16LE(channels[0].length, 368)
  head[375] = variances.length > 0 ? 1 : 0
  return Buffer.concat([
    head,
    ...channels.flatMap((values) => [Buffer.alloc(5), floats(values)]),
    ...variances.map(floats),
  ])
}
