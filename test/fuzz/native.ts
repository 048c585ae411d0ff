import { Bci2000Header, decodeBci2000Header } from "@biowave/bci2000"
import {
  BrainVisionHeader,
  BrainVisionMarker,
  decodeBrainVisionHeader,
  decodeBrainVisionMarkers,
} from "@biowave/brainvision"
import { createDatexDecoder, DatexRecord } from "@biowave/datex"
import { DataSet, decodeDataSet } from "@biowave/dicom-waveform"
import { decodeEdfHeader, EdfHeader } from "@biowave/edf"
import { decodeFefFile, FefFile } from "@biowave/fef"
import { decodeGdfEventTable, decodeGdfHeader, GdfEventTable, GdfHeader } from "@biowave/gdf"
import { decodeNeuroscanHeader, NeuroscanHeader } from "@biowave/neuroscan"
import { decodeOndaTable, OndaAnnotation, OndaSignal } from "@biowave/onda"
import { decodeScpEcgRecord, ScpEcgRecord } from "@biowave/scp-ecg"
import * as Schema from "effect/Schema"

function datexRecords(bytes) {
  const decoder = createDatexDecoder()
  return [...decoder.push(bytes.subarray(0, 100)), ...decoder.push(bytes.subarray(100)), ...decoder.finish()]
}

const OndaTable = Schema.Struct({ signals: Schema.Array(OndaSignal), annotations: Schema.Array(OndaAnnotation) })

/** The public decoders of each format's own structures, each with the schema of what it gives. */
export const NATIVE_DECODERS = {
  edf: [[decodeEdfHeader, EdfHeader]],
  bdf: [[decodeEdfHeader, EdfHeader]],
  csv: [],
  gdf: [
    [decodeGdfHeader, GdfHeader],
    [decodeGdfEventTable, Schema.UndefinedOr(GdfEventTable)],
  ],
  brainvision: [
    [decodeBrainVisionHeader, BrainVisionHeader],
    [decodeBrainVisionMarkers, Schema.Array(BrainVisionMarker)],
  ],
  "dicom-waveform": [[decodeDataSet, DataSet]],
  neuroscan: [[decodeNeuroscanHeader, NeuroscanHeader]],
  "scp-ecg": [[decodeScpEcgRecord, ScpEcgRecord]],
  fef: [[decodeFefFile, FefFile]],
  bci2000: [[decodeBci2000Header, Bci2000Header]],
  onda: [[decodeOndaTable, OndaTable]],
  datex: [[datexRecords, Schema.Array(DatexRecord)]],
}
