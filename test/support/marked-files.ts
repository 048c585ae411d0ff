// Files of every format, with a marker wherever the format can hold something that identifies a person.
import { privateBlock, setAttributes } from "@biowave/core/codec"
import { createRecording, formats, memoryTarget, write } from "@biowave/toolkit"
import { encode as bci2000File } from "../../packages/bci2000/test/encode.js"
import { files as brainVisionFiles, HEADER, MARKERS } from "../../packages/brainvision/test/files.js"
import { frame as datexFrame, second as datexSecond } from "../../packages/datex/test/encode.js"
import { fileOf as fefFile, fullArchive } from "../../packages/fef/test/support/archives.js"
import { continuousFile as neuroscanFile } from "../../packages/neuroscan/test/encode.js"

export const MARKER = "ZQXJKW"
export const MARKED_UID = "1.2.3.918273645546372819"
/** The day of every marked recording that states one. */
export const DAY = "2019-07-23"

const M = MARKER
const text = (vr, ...tags) => tags.map((tag) => ({ tag, vr, values: [M] }))
const sequence = (tag, attributes) => ({ tag, vr: "SQ", values: [{ attributes: setAttributes([], attributes) }] })
const bytes = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))))
const localCode = text("SH", "00080100", "00080102").concat(text("LO", "00080104"))

/** What each format keeps outside the typed fields, in the form that its writer puts back. */
const VENDOR_FIELDS = {
  "BIOWAVE EDF": [[0x01, "LO", [M]]],
  "BIOWAVE ONDA": [
    [0x02, "UT", [M.toLowerCase()]],
    [0x04, "UT", [JSON.stringify({ subject: M })]],
  ],
  "BIOWAVE CSV": [[0x01, "UT", [M]]],
  "BIOWAVE BRAINVISION": [
    [0x01, "UT", [M]],
    [0x02, "UC", [`string,Operator,${M}`]],
  ],
  "BIOWAVE GDF": [
    [0x01, "OB", bytes(M, [0, 0])],
    [0x02, "OB", bytes(M)],
    [0x03, "OB", bytes(M)],
    [0x0b, "OB", bytes([255, 6, 0, 0], M)],
  ],
  "BIOWAVE SCP-ECG": [
    [0x01, "OB", bytes(...[3, 13, 18, 19, 23, 30, 35, 200].flatMap((tag) => [[tag, 7, 0], M, [0]]))],
    [0x04, "OB", bytes([0, 0, 128, 0, 22, 0, 0, 0, 20, 20, 0, 0, 0, 0, 0, 0], M)],
  ],
}

const withVendorFields = (list) =>
  Object.entries(VENDOR_FIELDS).reduce(
    (all, [creator, fields]) => {
      const block = privateBlock(creator, Object.fromEntries(fields.map(([element, vr]) => [element, [element, vr]])))
      return block.set(all, Object.fromEntries(fields.map(([element, , values]) => [element, values])))
    },
    setAttributes([], list),
  )

const headerAttributes = withVendorFields([
  ...text("PN", "00080090", "00081050", "00081060", "00101001", "00101060"),
  ...text("SH", "00080050", "00081010", "00102154", "00102160"),
  ...text("LO", "00081040", "0008103E", "00100021", "00101040", "00380010", "00110010", "00111001"),
  ...text("LT", "001021B0", "00204000"),
  ...text("CS", "00180015"),
  ...["00080018", "0020000D", "0020000E"].map((tag, at) => ({ tag, vr: "UI", values: [`${MARKED_UID}.${at}`] })),
  { tag: "00080020", vr: "DA", values: [DAY.replaceAll("-", "")] },
  { tag: "00111002", vr: "OB", values: bytes(M) },
  sequence("00081110", [
    { tag: "00081150", vr: "UI", values: ["1.2.840.10008.3.1.2.3.1"] },
    { tag: "00081155", vr: "UI", values: [MARKED_UID] },
  ]),
  sequence("00101002", [...text("LO", "00100020"), sequence("00100024", text("UT", "00400032"))]),
  sequence("00400555", [sequence("0040A043", localCode), ...text("UT", "0040A160")]),
])

export function markedRecording() {
  const event = { code: { scheme: M, value: M, meaning: M }, attributes: withVendorFields(text("LO", "00081030")) }
  const lead = (label, id) => ({
    ...{ label, unit: "uV", sampleRate: 500, values: Array.from({ length: 500 }, (_, at) => (at * id) % 200) },
    ...{ transducer: M, group: M, reference: M, filters: { lowPass: 150, description: M } },
    code: { scheme: "MDC", value: `2:${id}`, meaning: M },
    attributes: withVendorFields([...text("LO", "003A020C"), sequence("003A0209", localCode)]),
  })
  return createRecording({
    start: `${DAY}T14:05:44`,
    patient: { id: M, name: `${M}^${M}`, comment: M, birthDate: "1951-05-02" },
    equipment: { manufacturer: M, model: M, serialNumber: M, software: M },
    study: { id: M, description: M, technician: M, institution: M },
    attributes: headerAttributes,
    signals: [lead("I", 1), lead("II", 2)],
    annotations: [
      { onset: 0, text: M },
      { onset: 0.5, duration: 0.1, text: M, signals: [1], ...event },
    ],
    measurements: [{ name: "QT interval", value: 400, unit: "ms", status: M, ...event }],
  })
}

async function written(format, extension) {
  const target = memoryTarget(M + extension)
  await write(markedRecording(), target, { format, allowLoss: true })
  return target.files
}

function neuroscan() {
  const file = neuroscanFile([[1, 2, 3, 4]], { date: "07/23/19" })
  // The id, operator, doctor, referral, hospital and patient, then medication, class, state and label.
  for (const offset of [21, 41, 61, 81, 101, 121, 145, 165, 185, 205]) file.write(M, offset)
  return file
}

const bci2000 = () =>
  bci2000File({
    channels: [[1, 2, 3, 4]],
    parameters: [
      ...["SubjectName", "SubjectSession", "SubjectRun", "DataDirectory", "ID_Amp"].map(
        (name) => `Storage string ${name}= ${M} // ${M}`,
      ),
      `Storage string StorageTime= ${DAY}T14:05:44`,
    ],
  })

/** Waveforms have no place for text, but a monitor sends other records on the same line. */
const datex = () =>
  bytes(datexSecond(0, 0), datexSecond(1, 1), datexFrame(5, 2, 1, [[6, Buffer.from(M)]]), datexSecond(3, 2))

const emotiv = () =>
  `title:${M}, start timestamp:1563890744, headset type:${M}, headset serial:${M}, headset firmware:${M}, subject:${M}, sampling rate:eeg_128, version:${M}
Timestamp,EEG.AF3,MarkerIndex,MarkerType,MarkerValueInt
1563890744.000000,4075,,,
1563890744.007812,4079,1,1,7
`

const brainVision = () =>
  brainVisionFiles({
    header: `${HEADER.replace("Cz", M)}; ${M}\n[User Infos]\nProp1=string,Subject,${M}\n[Channel User Infos]\nProp1=Ch1,string,By,${M}\n[Comment]\n${M}\n`,
    markers: `${MARKERS}Mk3=${M},${M},2,1,0\n[Marker User Infos]\nProp1=Mk3,string,By,${M}\n`,
  })

const FEF_TEXTS =
  /^(id|name|patientId|family|given|middle|ungroupedName|findings|manufacturer|modelNumber|systemId|info|text|value)$/

/** The archive with every name, id and free text replaced. */
function markedFef(value, key = "") {
  if (typeof value === "string") return FEF_TEXTS.test(key) ? M : value
  if (Array.isArray(value)) return value.map((item) => markedFef(item))
  if (value?.constructor !== Object) return value
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, markedFef(inner, name)]))
}

const single = (extension, content) => [{ name: M + extension, bytes: bytes(content) }]

/** What biowave writes of the marked recording, and files with the fields that it never writes. */
export const markedFiles = [
  ...formats
    .filter(({ writes }) => writes)
    .map(({ name, extensions }) => ({ format: name, what: "as written", make: () => written(name, extensions[0]) })),
  { format: "neuroscan", what: "from SCAN", make: () => single(".cnt", neuroscan()) },
  { format: "bci2000", what: "with parameters", make: () => single(".dat", bci2000()) },
  { format: "datex", what: "with a record of text", make: () => single(".raw", datex()) },
  { format: "csv", what: "from EmotivPRO", make: () => single(".csv", emotiv()) },
  { format: "brainvision", what: "with user properties", make: brainVision },
  { format: "fef", what: "with every section", make: () => single(".fef", fefFile(markedFef(fullArchive))) },
]
