import {
  EncodeError,
  hasExtension,
  ignore,
  type Reader,
  type Task,
  type WriteContext,
  type WritePlan,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { stemOf } from "./companions.js"
import { decodeBrainVisionHeader, decodeBrainVisionMarkers } from "./decode.js"
import { describe, markersFor } from "./from-model.js"
import { encodeHeader } from "./header.js"
import { type DataFormat, planDataFormat, planLayout } from "./layout.js"
import { encodeMarkers } from "./markers.js"
import type { BrainVisionHeader } from "./native.js"
import type { BrainVisionWriteOptions } from "./options.js"
import { brainvisionSignature } from "./signature.js"
import { toModel } from "./to-model.js"
import { writeData } from "./write-data.js"

const ONE_RATE = "In BrainVision all channels have the same rate and length"

const REASONS = {
  start: "BrainVision dates the first sample, to the microsecond",
  utcOffset: "BrainVision has no time zone",
  patient: "BrainVision has no patient fields",
  study: "BrainVision has no study fields",
  equipment: "BrainVision has no equipment fields",
  measurements: "BrainVision has no measurements",
  annotations: "A BrainVision marker is one line of text on a data point",
  "annotations.onset": "A BrainVision marker lies on a data point",
  "signals[]": ONE_RATE,
  "signals[].label": "A BrainVision channel name is one line without blanks at its ends",
  "signals[].sampleCount": ONE_RATE,
  "signals[].segments": "In BrainVision all channels have the same gaps",
}

const BINARY_FORMATS = { int16: "INT_16", uint16: "UINT_16", int32: "INT_32", float32: "IEEE_FLOAT_32" } as const

function dataInfos(dataFormat: DataFormat, bigEndian: boolean): BrainVisionHeader["data"] {
  if (bigEndian && !dataFormat.includes("int")) {
    throw new EncodeError({ message: `Found ${dataFormat} data, and byteOrder "big" is for integers: set dataFormat` })
  }
  if (dataFormat === "ascii") return { format: "ASCII", decimalSymbol: ".", skipLines: 0, skipColumns: 0 }
  return { format: BINARY_FORMATS[dataFormat], bigEndian, dataOffset: 0, trailerSize: 0 }
}

function fileNames(name: string): { headerFile: string; markerFile: string; dataFile: string } {
  const ours = hasExtension(name, brainvisionSignature.extensions)
  const stem = ours ? stemOf(name) : name
  // A name with .ahdr would promise V-Amp's signature channel.
  const headerFile = ours && !hasExtension(name, [".vhdr"]) ? `${stem}.vhdr` : name
  return { headerFile, markerFile: `${stem}.vmrk`, dataFile: `${stem}.eeg` }
}

export const plan = (reader: Reader, { name, options, run }: WriteContext<BrainVisionWriteOptions>): Task<WritePlan> =>
  Effect.gen(function* () {
    const layout = planLayout(reader.header.signals)
    const { dataFormat, resolutions } = yield* planDataFormat(reader, layout, options.dataFormat, run)
    const markers = markersFor(reader.header, yield* reader.annotations, layout)
    const described = describe(reader.header, layout, resolutions)
    const { headerFile, markerFile, dataFile } = fileNames(name)
    // User properties came with version 2.0.
    const owners = [described, ...described.channels, ...markers]
    const version = owners.some((owner) => owner.properties.length > 0) ? "2.0" : "1.0"
    const native: BrainVisionHeader = {
      ...described,
      version,
      dataFile,
      markerFile,
      data: dataInfos(dataFormat, options.byteOrder === "big"),
      orientation: options.orientation === "vectorized" ? "VECTORIZED" : "MULTIPLEXED",
    }
    const headerBytes = encodeHeader(native)
    const markerBytes = encodeMarkers(markers, version, dataFile)
    // The reader itself says what these bytes will come to.
    const counts = native.channels.map(() => layout.sampleCount)
    return {
      ...toModel(decodeBrainVisionHeader(headerBytes), decodeBrainVisionMarkers(markerBytes), counts, ignore),
      origins: layout.origins,
      measurements: [],
      reasons: { ...REASONS, "signals[].samples": `All channels are stored as ${dataFormat}, without an offset` },
      files: [
        { name: headerFile, write: (sink) => sink.write(headerBytes) },
        { name: markerFile, write: (sink) => sink.write(markerBytes) },
        { name: dataFile, write: (sink, samples) => writeData(sink, samples, native) },
      ],
    }
  })
