import { standardised } from "@biowave/core/codec"
import * as Schema from "effect/Schema"

const Electrode = Schema.Struct({
  label: Schema.String,
  skip: Schema.Natural,
  bad: Schema.Natural,
  /** How many sweeps were summed into an average. */
  sweeps: Schema.Natural,
  screenX: Schema.Number,
  screenY: Schema.Number,
  baseline: Schema.Int,
  sensitivity: Schema.Number,
  calibration: Schema.Number,
})
export interface Electrode extends Schema.Schema.Type<typeof Electrode> {}

export const Header = Schema.Struct({
  revision: Schema.String,
  minorRevision: Schema.Natural,
  /** 0 for an average and 1 for epochs. It means nothing in a continuous file. */
  fileType: Schema.Natural,
  /** 3 in a continuous file. */
  saveMode: Schema.Natural,
  /** 0 for time and 1 for frequency. */
  domain: Schema.Natural,
  patientId: Schema.String,
  patientName: Schema.String,
  age: Schema.Int,
  sex: Schema.String,
  hand: Schema.String,
  operator: Schema.String,
  doctor: Schema.String,
  referral: Schema.String,
  hospital: Schema.String,
  medication: Schema.String,
  classification: Schema.String,
  state: Schema.String,
  sessionLabel: Schema.String,
  date: Schema.String,
  time: Schema.String,
  rate: Schema.Natural,
  highPass: Schema.Number,
  lowPass: Schema.Number,
  reference: Schema.String,
  sweeps: Schema.Natural,
  acceptedSweeps: Schema.Natural,
  rejectedSweeps: Schema.Natural,
  /** Samples in a sweep. */
  points: Schema.Natural,
  /** In seconds from the stimulus. */
  sweepStart: Schema.Number,
  sweepEnd: Schema.Number,
  hasVariance: Schema.Natural,
  frameCount: Schema.Natural,
  continuousType: Schema.Natural,
  /** The bytes of one channel in a SynAmps block. */
  channelOffset: Schema.Int,
  tablePosition: Schema.Natural,
  tablePositionHigh: Schema.Natural,
  footerPosition: Schema.Natural,
  electrodes: Schema.Array(Electrode),
}).annotate({ identifier: "NeuroscanHeader" })

/** Checks that a value is a `NeuroscanHeader`. */
export const NeuroscanHeader = /* @__PURE__ */ standardised(Header)
/** The fields of a Neuroscan header that describe the recording, as the file has them. */
export interface NeuroscanHeader extends Schema.Schema.Type<typeof Header> {}
