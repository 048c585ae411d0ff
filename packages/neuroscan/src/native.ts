import { standardised } from "@biowave/core/codec"
import * as Schema from "effect/Schema"

const { String: Text, Natural, Int, Number: Float } = Schema

const Electrode = Schema.Struct({
  label: Text,
  skip: Natural,
  bad: Natural,
  /** How many sweeps were summed into an average. */
  sweeps: Natural,
  screenX: Float,
  screenY: Float,
  baseline: Int,
  sensitivity: Float,
  calibration: Float,
})
export interface Electrode extends Schema.Schema.Type<typeof Electrode> {}

export const Header = Schema.Struct({
  revision: Text,
  minorRevision: Natural,
  /** 0 for an average and 1 for epochs. It means nothing in a continuous file. */
  fileType: Natural,
  /** 3 in a continuous file. */
  saveMode: Natural,
  /** 0 for time and 1 for frequency. */
  domain: Natural,
  patientId: Text,
  patientName: Text,
  age: Int,
  sex: Text,
  hand: Text,
  operator: Text,
  doctor: Text,
  referral: Text,
  hospital: Text,
  medication: Text,
  classification: Text,
  state: Text,
  sessionLabel: Text,
  date: Text,
  time: Text,
  rate: Natural,
  highPass: Float,
  lowPass: Float,
  reference: Text,
  sweeps: Natural,
  acceptedSweeps: Natural,
  rejectedSweeps: Natural,
  /** Samples in a sweep. */
  points: Natural,
  /** In seconds from the stimulus. */
  sweepStart: Float,
  sweepEnd: Float,
  hasVariance: Natural,
  frameCount: Natural,
  continuousType: Natural,
  /** The bytes of one channel in a SynAmps block. */
  channelOffset: Int,
  tablePosition: Natural,
  tablePositionHigh: Natural,
  footerPosition: Natural,
  electrodes: Schema.Array(Electrode),
}).annotate({ identifier: "NeuroscanHeader" })

/** Checks that a value is a `NeuroscanHeader`. */
export const NeuroscanHeader = /* @__PURE__ */ standardised(Header)
/** The fields of a Neuroscan header that describe the recording, as the file has them. */
export interface NeuroscanHeader extends Schema.Schema.Type<typeof Header> {}
