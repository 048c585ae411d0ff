import { attributeList, encodeDataSet } from "@biowave/dicom-waveform"
import { channel, code, ecgAttributes, group, hex, scaled } from "../../../packages/dicom-waveform/test/support.js"
import { seedMaker } from "./seed.js"

const UNDEFINED_LENGTH = hex("ffffffff")
const [ITEM, ITEM_END, SEQUENCE_END] = ["feff00e0", "feff0de0 00000000", "feffdde0 00000000"].map(hex)

/** A bare data set whose sequences and items end with delimiters. As UN, a sequence has implicit VRs within. */
function delimited(list, transferSyntax, sequenceVr = "SQ") {
  const parts = list.flatMap((attribute) => {
    if (attribute.vr !== "SQ") return encodeDataSet({ attributes: [attribute] }, { transferSyntax, bare: true })
    const inner = sequenceVr === "UN" ? "implicit-little" : transferSyntax
    return [
      Buffer.from(attribute.tag, "hex").swap16(),
      Buffer.from(transferSyntax === "implicit-little" ? "" : `${sequenceVr}\0\0`),
      UNDEFINED_LENGTH,
      ...attribute.values.flatMap(({ attributes }) => [ITEM, UNDEFINED_LENGTH, delimited(attributes, inner), ITEM_END]),
      SEQUENCE_END,
    ]
  })
  return Buffer.concat(parts)
}

/** The body behind the preamble and the meta information of an explicit little endian file. */
function withHead(body) {
  const file = Buffer.from(encodeDataSet({ attributes: ecgAttributes() }))
  return Buffer.concat([file.subarray(0, 144 + file.readUInt32LE(140)), body])
}

const annotation = (values) => ({ ReferencedWaveformChannels: [1, 1], ...values })

export const dicomEcg = ecgAttributes({
  TimezoneOffsetFromUTC: "+0100",
  WaveformAnnotationSequence: [
    annotation({ UnformattedTextValue: "a", TemporalRangeType: "SEGMENT", ReferencedSamplePositions: [1, 3] }),
    annotation({ UnformattedTextValue: "b", TemporalRangeType: "MULTIPOINT", ReferencedTimeOffsets: [0, 0.002] }),
    annotation({ UnformattedTextValue: "c", TemporalRangeType: "POINT", ReferencedDateTime: "20200124040556.004" }),
    annotation({
      ConceptNameCodeSequence: code("MDC", "2:16160", "QT interval"),
      MeasurementUnitsCodeSequence: code("UCUM", "ms", "millisecond"),
      NumericValue: 400,
    }),
  ],
  WaveformSequence: [
    group({
      NumberOfWaveformSamples: 4,
      ChannelDefinitionSequence: [channel({ ...scaled(2.5, 1.1, 3), WaveformBitsStored: 12, ChannelOffset: 0.5 })],
      WaveformPaddingValue: Uint16Array.of(0x8000),
      WaveformData: Uint16Array.of(1, 2, 0x8000, 4),
    }),
    group({
      MultiplexGroupTimeOffset: 20,
      NumberOfWaveformSamples: 4,
      ChannelDefinitionSequence: [channel({ WaveformBitsStored: 8 })],
      WaveformBitsAllocated: 8,
      WaveformSampleInterpretation: "MB",
      WaveformData: Uint8Array.of(1, 2, 3, 4),
    }),
  ],
})

const dicom = seedMaker("dicom-waveform", ".dcm")

export const dicomSeeds = [
  dicom("with undefined lengths", withHead(delimited(dicomEcg, "explicit-little"))),
  dicom("bare and implicit, with undefined lengths", delimited(dicomEcg, "implicit-little")),
]

const fragments = hex("feff00e0 08000000 00000000 14000000".concat("feff00e0 02000000 ffd8".repeat(3)))

const everyVr = [
  ...["AE", "CS", "LO", "LT", "PN", "SH", "ST", "UC", "UR", "UT"].map((vr) => [vr, ["AB"]]),
  ...["DS", "FD", "FL", "IS", "SL", "SS", "UL", "US"].map((vr) => [vr, [1, 2]]),
  ...Object.entries({ AS: ["042Y"], AT: ["00100010"], DA: ["20200124"], DT: ["2020012404"], TM: ["0405"] }),
  ...Object.entries({ UI: ["2.25.1"], SV: [-1n], UV: [1n], OB: Uint8Array.of(1, 2), UN: Uint8Array.of(1, 2) }),
  ...Object.entries({ OW: Uint16Array.of(1), OL: Uint32Array.of(1), OV: BigUint64Array.of(1n) }),
  ...Object.entries({ OF: Float32Array.of(1), OD: Float64Array.of(1) }),
].map(([vr, values], at) => ({ tag: `001110${String(at).padStart(2, "0")}`, vr, values }))

export const dicomValues = [
  ...attributeList({ ReferencedStudySequence: [{ PatientName: "Yamada^Tarou=山田^太郎" }, {}] }),
  { tag: "00110010", vr: "LO", values: ["SEED"] },
  ...everyVr,
]

const inCharacterSet = (SpecificCharacterSet, PatientName) =>
  encodeDataSet({ attributes: attributeList({ SpecificCharacterSet, PatientName }) }, { bare: true })

/** Data sets that are no waveforms. */
export const dataSets = {
  "every value representation": encodeDataSet({ attributes: dicomValues }, { transferSyntax: "explicit-big" }),
  "encapsulated frames": encodeDataSet(
    { attributes: attributeList({ NumberOfFrames: 2, PixelData: fragments }) },
    { transferSyntax: "1.2.840.10008.1.2.4.50" },
  ),
  "sequences as UN": withHead(delimited(dicomValues.slice(0, 3), "explicit-little", "UN")),
  "code extensions": inCharacterSet(["", "ISO 2022 IR 87", "ISO 2022 IR 149"], "Yamada^Tarou=山田^太郎=홍^길동"),
  "a directory": encodeDataSet({
    attributes: attributeList({
      FileSetID: "SET",
      OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: 0,
      DirectoryRecordSequence: ["PATIENT", "STUDY"].map((DirectoryRecordType) => ({
        OffsetOfTheNextDirectoryRecord: 0,
        OffsetOfReferencedLowerLevelDirectoryEntity: 0,
        DirectoryRecordType,
      })),
    }),
  }),
}
