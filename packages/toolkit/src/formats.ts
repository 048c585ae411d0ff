import { bci2000Signature } from "@biowave/bci2000/signature"
import { brainvisionSignature } from "@biowave/brainvision/signature"
import { csvSignature } from "@biowave/csv/signature"
import { datexSignature } from "@biowave/datex/signature"
import { dicomWaveformSignature } from "@biowave/dicom-waveform/signature"
import { bdfSignature, edfSignature } from "@biowave/edf/signature"
import { fefSignature } from "@biowave/fef/signature"
import { gdfSignature } from "@biowave/gdf/signature"
import { neuroscanSignature } from "@biowave/neuroscan/signature"
import { ondaSignature } from "@biowave/onda/signature"
import { scpEcgSignature } from "@biowave/scp-ecg/signature"
import { type ListedFormat, listed } from "./listed.js"

/** Every format. A codec is loaded when a file first needs it. Among equally sure signatures the first wins. */
export const LISTED: ReadonlyArray<ListedFormat> = [
  listed(edfSignature, async () => (await import("@biowave/edf")).Edf),
  listed(bdfSignature, async () => (await import("@biowave/edf")).Bdf),
  listed(gdfSignature, async () => (await import("@biowave/gdf")).Gdf),
  listed(dicomWaveformSignature, async () => (await import("@biowave/dicom-waveform")).DicomWaveform),
  listed(scpEcgSignature, async () => (await import("@biowave/scp-ecg")).ScpEcg),
  listed(fefSignature, async () => (await import("@biowave/fef")).Fef),
  listed(brainvisionSignature, async () => (await import("@biowave/brainvision")).BrainVision),
  listed(neuroscanSignature, async () => (await import("@biowave/neuroscan")).Neuroscan),
  listed(bci2000Signature, async () => (await import("@biowave/bci2000")).Bci2000),
  listed(datexSignature, async () => (await import("@biowave/datex")).Datex),
  listed(ondaSignature, async () => (await import("@biowave/onda")).Onda),
  listed(csvSignature, async () => (await import("@biowave/csv")).Csv),
]
