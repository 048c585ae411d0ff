import { bci2000Attributes } from "@biowave/core/codec"
import { checkWindow } from "@biowave/core/testing"
import { decodeGdfEventTable, decodeGdfHeader, Gdf } from "@biowave/gdf"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { eventTable, float32s, gdfFile, int64s, START, stampAt, tag, uint16s, uint32s } from "./literal.js"

const decode = (parts) => Gdf.decode(gdfFile(parts))
const brief = ({ annotations }) => annotations.map(({ code, ...rest }) => ({ ...rest, type: Number(code.value) }))

const filled = {
  signals: [
    {
      label: "C3",
      fields: [
        [16, 80, "AgCl"],
        [200, 4, float32s([0.001])],
        [204, 4, float32s([70])],
        [208, 4, float32s([0.1])],
        [212, 4, float32s([-1])],
        [224, 12, float32s([0.1, 0.2, 0.3])],
        [236, 20, float32s([4700])],
      ],
    },
    { label: "Temp", unit: "\xb0C", unitCode: 6048 },
  ],
  records: 1,
  tags: [
    tag(1, "\0one\0unused\0\0"),
    tag(2, "Source int A= 1\r\nSource int B= 2\r\n\0"),
    tag(3, "Maker\0Model\0v2\0SN1\0"),
    tag(6, "Tech\0"),
    tag(7, "Lab\0"),
    tag(200, [9, 8, 7]),
  ],
  tail: eventTable(1, 4, [[1, 1]]),
  patches: {
    8: "P-1 Jane_Doe left arm",
    84: [0b01_00_01_10, 61, 255, 0b11_00_10_10],
    88: "Sleep study",
    176: int64s([719529n << 32n]),
    192: "AMP-0042",
    206: uint16s([560, 350, 360]),
    254: [0x2e, 0xff],
  },
}

describe("headers", () => {
  test.each(["1.25", "1.92", "2.00", "2.10", "2.20", "2.21", "2.22", "2.51", "3.00"])("of version %s", (version) => {
    const { header, samples, annotations } = decode({ version, tail: eventTable(1, 8, [[5, 0x300]], version < "1.94") })
    expect(header).toMatchObject({ start: "2020-01-24T06:00:00", origin: { format: "gdf", version } })
    expect(header.signals).toMatchObject([{ unit: "uV", sampleRate: 4, calibration: { gain: 0.1, offset: 0 } }])
    expect(header.utcOffset).toBe(version > "2.40" ? 0 : undefined)
    expect([...samples[0]]).toEqual([1, 2, 3, 4, 5, 6, 7, 8])
    expect(annotations).toEqual([{ onset: 0.5, text: "Trial start", code: { scheme: "GDF", value: "768" } }])
  })

  test("give patient, device, study, zone and each signal's details", () => {
    const { header } = decode(filled)
    expect(header.patient).toEqual({
      id: "P-1",
      name: "Jane Doe",
      comment: "left arm",
      sex: "female",
      handedness: "left",
      weight: 61,
      birthDate: "1970-01-01",
    })
    expect(header.equipment).toEqual({ manufacturer: "Maker", model: "Model", software: "v2", serialNumber: "SN1" })
    expect(header.study).toEqual({ description: "Sleep study", technician: "Tech", institution: "Lab" })
    expect(header.utcOffset).toBe(-210)
    expect(bci2000Attributes.get(header.attributes).parameters).toEqual(["Source int A= 1\r\nSource int B= 2\r\n"])
    expect(header.signals).toMatchObject([
      {
        transducer: "AgCl",
        filters: { highPass: 0.1, lowPass: 70, notch: 0 },
        position: { x: 0.1, y: 0.2, z: 0.3 },
        impedance: 4700,
        segments: [{ onset: 0.001, count: 4 }],
      },
      { unit: "°C", segments: [{ onset: 0, count: 4 }] },
    ])
  })

  test("survive a copy whole, unknown tags and unused event texts included", () => {
    const losses = []
    const [before, after] = [gdfFile(filled), Gdf.encode(decode(filled), { onLoss: (loss) => losses.push(loss) })]
    expect(losses).toEqual([])
    expect(after.subarray(0, 256)).toEqual(before.subarray(0, 256))
    expect(decodeGdfHeader(after).tags).toEqual(decodeGdfHeader(before).tags)
    expect(Gdf.decode(after)).toEqual(decode(filled))
  })

  test("take the unit from its code, and keep a code that is not known", () => {
    const signals = [{ unitCode: 4274 }, { unit: "", unitCode: 65504 + 22 }, { unit: "lux", unitCode: 60000 }]
    const data = decode({ signals, records: 0, data: [] })
    expect(data.header.signals.map(({ unit }) => unit)).toEqual(["mV", "fT", "lux"])
    expect(decodeGdfHeader(Gdf.encode(data)).signals.map(({ unitCode }) => unitCode)).toEqual([4274, 8214, 60000])
  })

  test("have a one-byte impedance before 2.19", () => {
    const signals = [{ fields: [[236, 1, [96]]] }, { fields: [[236, 1, [255]]] }]
    const { header } = decode({ version: "2.10", signals, records: 1 })
    expect(header.signals.map(({ impedance }) => impedance)).toEqual([4096, undefined])
  })

  test("from BioSig's C library have positions by axis", () => {
    const patches = { 192: "b4c_2.5", [256 + 224 * 2]: float32s([1, 4, 2, 5, 3, 6]) }
    const data = decode({ signals: [{}, {}], records: 1, patches })
    const positions = [
      { x: 1, y: 2, z: 3 },
      { x: 4, y: 5, z: 6 },
    ]
    expect(data.header.signals.map(({ position }) => position)).toEqual(positions)
    expect(Gdf.decode(Gdf.encode(data)).header.signals.map(({ position }) => position)).toEqual(positions)
  })

  test("from BCI2000 have a recording text that runs over the place", () => {
    const text = "r".repeat(75)
    expect(decode({ patches: { 88: text } }).header).toMatchObject({ study: { description: text }, attributes: [] })
  })
})

describe("samples", () => {
  const zeros = (count) => new Array(count).fill(0)
  test.each([
    [0, [0xff, 0x7f], [-1, 127]],
    [279, [0xff, 0xff, 0xff, 0, 0, 0x80], [-1, -8388608]],
    [535, [0xff, 0xff, 0xff, 1, 2, 3], [16777215, 0x030201]],
    [255 + 12, [0xff, 0x3f, 0x12], [-1, 0x123]],
    [511 + 1, [0b10], [0, 1]],
    [255 + 48, [...new Array(6).fill(0xff), ...zeros(5), 1], [-1, 2 ** 40]],
    [18, [...zeros(13), 0x80, 0xff, 0xbf, ...zeros(7), 0xa0, 0x01, 0x40, ...zeros(6)], [-1.5, 5]],
  ])("of data type %i", (type, data, expected) => {
    expect([...decode({ signals: [{ type, perRecord: 2 }], records: 1, data }).samples[0]]).toEqual(expected)
  })

  test("that follow an odd width begin inside a byte, and each record on a whole one", () => {
    const signals = [511 + 4, 3].map((type) => ({ type, perRecord: 1 }))
    const { samples } = decode({ signals, data: [0x4a, 0x23, 0x01, 0xf5, 0xff, 0x0f] })
    expect(samples.map((values) => [...values])).toEqual([
      [10, 5],
      [0x1234, -1],
    ])
  })

  test.each([
    [-1, 2],
    [0, 2],
    [1, 2],
    [5, 2],
  ])("with a record count of %i are all read", (records, expected) => {
    const data = uint16s([1, 2, 3, 4, 10, 20, 30, 40].map((value) => value * 2))
    expect(decode({ records, data }).samples[0]).toHaveLength(4 * expected)
  })
})

describe("events", () => {
  test("pair end marks with the earliest open event, and keep a mark that ends nothing", () => {
    const events = [
      [7, 0x8001],
      [1, 1],
      [2, 1],
      [3, 0x8001],
      [4, 0x8002],
    ]
    expect(brief(decode({ tags: [tag(1, "\0blink\0\0")], tail: eventTable(1, 4, events) }))).toEqual([
      { onset: 0, duration: 0.5, text: "blink", type: 1 },
      { onset: 0.25, duration: 1.25, text: "blink", type: 1 },
      { onset: 0.75, text: "0x8002", type: 0x8002 },
    ])
  })

  test("name signals without the sparse ones, whose samples become measurements", () => {
    const signals = [{ label: "NIBP", unit: "", unitCode: 3872, perRecord: 0 }, {}]
    const events = [
      [3, 0x7fff, 1, 0xfffe],
      [5, 0x0101, 2, 2],
    ]
    const data = decode({ signals, tail: eventTable(3, 4, events) })
    expect(data.header.signals).toHaveLength(1)
    expect(data.measurements).toEqual([{ name: "NIBP", value: -0.2, unit: "mmHg", onset: 0.5 }])
    expect(brief(data)).toEqual([{ onset: 1, duration: 0.5, text: "Artifact (eye)", signals: [0], type: 0x101 }])
    expect(Gdf.decode(Gdf.encode(data))).toEqual(data)
  })

  const broken = {
    signals: [{}, { perRecord: 1 }],
    data: new Uint8Array(20),
    tail: eventTable(5, 4, [
      [1, 0x7ffe, 0, 0, START],
      [3, 0x7ffe, 0, 0, stampAt(10)],
      [4, 1],
      [3, 2, 0, 0, stampAt(5)],
      [7, 0x7ffe],
    ]),
  }

  test("open a segment where a break's time stamp shows a gap, even inside a record", () => {
    const data = decode(broken)
    const segments = data.header.signals.map((signal) => signal.segments.map(({ onset, count }) => `${onset} ${count}`))
    expect(segments).toEqual([
      ["0 2", "10 6"],
      ["0 1", "10.5 1"],
    ])
    expect(brief(data).map(({ onset, type }) => `${onset} ${type}`)).toEqual(["10.25 1", "5 2", "11 32766"])
  })

  test("leave any window equal to that part of the whole", async () => {
    const recording = await Gdf.open(gdfFile({ ...broken, data: uint16s([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]) }))
    const time = fc.nat(100).map((eighths) => eighths / 8)
    await fc.assert(
      fc.asyncProperty(time, time, (start, length) => checkWindow(recording, { start, end: start + length })),
    )
  })

  test("with a rate of 0 count in the least common multiple of the signals' rates", () => {
    const parts = { signals: [{}, { perRecord: 6 }], data: new Uint8Array(40), tail: eventTable(1, 0, [[7, 1]]) }
    expect(decode(parts).annotations[0].onset).toBe(0.5)
  })

  test("with no usable rate are placed by their time stamps", () => {
    const tail = eventTable(5, Infinity, [[1, 1, 0, 0, stampAt(30.5)]])
    expect(decode({ signals: [], data: [], tail }).annotations[0].onset).toBe(30.5)
  })

  test("do not drift when a float32 cannot hold their rate", () => {
    const parts = { version: "2.10", tail: eventTable(1, 4 / 3, [[4e6 + 1, 1]]), patches: { 244: uint32s([3, 1]) } }
    expect(decode(parts).annotations[0].onset).toBe(3e6)
  })

  test("of a cut table are read as far as they go", () => {
    const tail = eventTable(1, 4, [
      [1, 1],
      [2, 2],
    ])
    expect(brief(decode({ tail: tail.subarray(0, -1) }))).toEqual([{ onset: 0, text: "0x0001", type: 1 }])
  })

  test("show in the native table and the dump as they stand", async () => {
    const bytes = gdfFile({ tail: eventTable(7, 4, [[3, 0x8001, 1, 2, START]]) })
    const events = [{ position: 3, type: 0x8001, channel: 1, duration: 2, stamp: START }]
    expect(decodeGdfEventTable(bytes)).toEqual({ mode: 7, rate: 4, events })
    expect((await Gdf.dump(bytes)).structure).toMatchObject([
      { name: "header", children: expect.arrayContaining([{ name: "recordCount", offset: 236, length: 8, value: 2 }]) },
      { name: "signals[0]" },
      { name: "records", offset: 512, length: 16 },
      { name: "events", offset: 528, length: 28, children: [{ offset: 536 }] },
    ])
  })
})

test("a damaged file gives a recording that can be written again, or a tagged error", () => {
  const files = [gdfFile(filled), gdfFile({ version: "1.25", tail: eventTable(3, 4, [[3, 1, 1, 2]], true) })]
  const events = [
    [5, 0x7ffe, 0, 0, stampAt(9)],
    [3, 0x7fff, 2, 7],
  ]
  files.push(Gdf.encode(decode({ signals: [{}, { perRecord: 0 }], tail: eventTable(7, 4, events) })))
  const edit = fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 127, 128, 255)))
  fc.assert(
    fc.property(fc.constantFrom(...files), fc.array(edit, { minLength: 8, maxLength: 40 }), (file, edits) => {
      const bytes = file.slice()
      for (const [at, byte] of edits) bytes[8 + (at % (bytes.length - 8))] = byte
      try {
        Gdf.decode(Gdf.encode(Gdf.decode(bytes), { allowLoss: true }))
      } catch (error) {
        expect(["DecodeError", "EncodeError"], error.stack).toContain(error._tag)
      }
    }),
  )
})

test.each([-1, 0, 1, 3, 900])(
  "with a record count of %i, the event table shows where the samples end",
  async (records) => {
    const file = gdfFile({ records, tail: eventTable(1, 4, [[3, 0x0300]]) })
    const { samples, annotations } = Gdf.decode(file)
    expect([[...samples[0]], annotations.map(({ onset }) => onset)]).toEqual([[1, 2, 3, 4, 5, 6, 7, 8], [0.5]])
    expect((await Gdf.validate(file)).diagnostics.map(({ rule }) => rule)).toEqual(["gdf/record-count"])
  },
)
