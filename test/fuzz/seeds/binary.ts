// Formats that we only read, and layouts that our writers never choose.
import { encode as bci2000File } from "../../../packages/bci2000/test/encode.js"
import { frame, numeric, second, wave } from "../../../packages/datex/test/encode.js"
import { eeg, literalFile } from "../../../packages/edf/test/literal.js"
import { fileOf as fefFile, fullArchive } from "../../../packages/fef/test/support/archives.js"
import { indefinite, respell } from "../../../packages/fef/test/support/respell.js"
import { eventTable, float32s, gdfFile, START, stampAt, tag } from "../../../packages/gdf/test/literal.js"
import { averageFile, continuousFile, epochFile } from "../../../packages/neuroscan/test/encode.js"
import { FIRST, lpcm, row, SECOND, signalTable, table } from "../../../packages/onda/test/tables.js"
import { seedMaker } from "./seed.js"

const channels = [
  [1, -2, 3, -4, 5, -6, 7, -8],
  [10, 20, 30, 40, 50, 60, 70, 80],
]

const bdf = seedMaker("bdf", ".bdf")
const biosemi = literalFile({
  version: "\xffBIOSEMI",
  reserved: "24BIT",
  sampleBytes: 3,
  signals: [eeg, { ...eeg, label: "Status", unit: "Boolean" }],
  records: [0, 1, 2].map((at) => [channels[0].slice(at, at + 2), [at, 0x10000 + at]]),
})

const gdf = seedMaker("gdf", ".gdf")
const gdfEvents = [
  [1, 0x7ffe, 0, 0, START],
  [2, 1, 1, 2, stampAt(0.25)],
  [3, 0x7fff, 2, 7, stampAt(0.5)],
  [4, 0x8001, 0, 0, stampAt(0.75)],
  [5, 0x7ffe, 0, 0, stampAt(9)],
]
const gdfTags = [
  tag(1, "\0one\0unused\0\0"),
  tag(2, "Source int A= 1\r\n\0"),
  tag(3, "Maker\0Model\0v2\0SN1\0"),
  tag(4, float32s([0, 0, 1, 1, 0, 1, 0, 1])),
  tag(200, [9, 8, 7]),
]

const neuroscan = seedMaker("neuroscan", ".cnt")
const events = [
  { frame: 1, stimulus: 7, latency: 0.25 },
  { frame: 3, key: 2, flags: 0xe0 },
  { frame: 5, flags: 0xc3 },
]

const bci2000 = seedMaker("bci2000", ".dat")
const states = [
  { name: "Running", bits: 1, values: [0, 1, 1, 1, 0, 1, 1, 1] },
  { name: "SourceTime", bits: 16, values: [0, 0, 20, 20, 40, 40, 60, 60] },
  { name: "StimulusCode", bits: 32, values: [0, 3, 3, 7, 7, 0, 0, 1] },
]
const parameters = [
  "Source int SampleBlockSize= 2",
  "Source list ChannelNames= 2 C%203 Cz // names",
  "Storage string StorageTime= Tue%20Jul%2023%2014:05:44%202019",
  "Application:Speller matrix Targets= 2 { p q } 1 { matrix 2 1 a b } 3 { list 1 c } % % %",
]

/** Gives each Datex frame the checksum of what it now holds. */
function withFrameChecksums(bytes) {
  const sealed = (escaped) => {
    const plain = escaped.replace(/\x7d(.)/gs, (_, next) => String.fromCharCode(next.charCodeAt(0) | 0x20))
    const record = Buffer.from(plain, "latin1")
    record[record.length - 1] = record.subarray(0, -1).reduce((sum, byte) => sum + byte, 0)
    return record.toString("latin1").replace(/[\x7d\x7e]/g, (byte) => (byte === "\x7d" ? "\x7d\x5d" : "\x7d\x5e"))
  }
  return Buffer.from(Buffer.from(bytes).toString("latin1").split("\x7e").map(sealed).join("\x7e"), "latin1")
}

const groups = { 30: [3, 1, 12050, 8000, -32764, 61], 72: [1, 0x100, 11000, 7000, 8300, -32767], 118: [0, 0, 9800] }
const capture = Buffer.concat([
  second(0, 0),
  frame(1, 1, 1, [wave(9, Array(25).fill(0x7e7d)), wave(8, [1, -32767, 3], 4), wave(1, channels[0], 8)]),
  frame(0, 0, 1, [numeric(1, groups, { marker: 1 }), numeric(-5, { 112: [3, 0, 45, 50, 0] }, { type: 2, kind: 2 })]),
  second(2, 60, 5, 1),
])

const ondaRows = [row(), row({ span: [12, 13], file_path: "later.lpcm" }), row({ recording: SECOND })]
const ondaFiles = [
  signalTable(ondaRows, "stream"),
  table("a.onda.annotations.arrow", "onda.annotation@1", [{ recording: FIRST, id: SECOND, span: [8, 9], value: "x" }]),
  ...["ecg.lpcm", "later.lpcm"].map((name) => lpcm(name, [1, 2, 3, 4])),
]

export const binarySeeds = [
  bdf("from BioSemi", biosemi, { options: { triggers: true } }),
  gdf("1.25", gdfFile({ version: "1.25", tail: eventTable(3, 4, [[3, 1, 1, 2]], true) })),
  gdf("2.00", gdfFile({ version: "2.00", signals: [{}, {}], records: 1, tail: eventTable(1, 0, gdfEvents) })),
  gdf(
    "3.00 with tags, a sparse signal and breaks",
    gdfFile({ version: "3.00", signals: [{}, { perRecord: 0 }], tags: gdfTags, tail: eventTable(7, 4, gdfEvents) }),
  ),
  gdf(
    "with samples of odd widths",
    gdfFile({ signals: [515, 267, 7, 18].map((type) => ({ type, perRecord: 1 })), data: new Uint8Array(52).fill(1) }),
  ),
  seedMaker("fef", ".fef")("with indefinite lengths", respell(fefFile(fullArchive), indefinite)),
  neuroscan("with events of kind 1", continuousFile(channels, { kind: 1, events, footer: false, frameCount: 8 })),
  neuroscan("in blocks", continuousFile(channels, { block: 4, events })),
  neuroscan("of 32 bits", continuousFile(channels, { width: 4, kind: 3, events })),
  seedMaker("neuroscan", ".eeg")("in epochs", epochFile(channels, 2)),
  seedMaker("neuroscan", ".avg")("averaged", averageFile(channels, channels), { options: { variance: true } }),
  bci2000("1.0 with states", bci2000File({ channels, states, lineEnd: "\n" })),
  bci2000("1.1 with matrices", bci2000File({ channels, states, parameters, dataFormat: "float32" })),
  seedMaker("datex", ".raw")("with waveforms and trends", capture, { reseal: withFrameChecksums }),
  { format: "onda", what: "from Apache's library", files: ondaFiles },
]
