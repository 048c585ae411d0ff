import { field, fieldTable } from "@biowave/core/codec"

const { uint8, int16, uint16, int32, uint32, float32, text, bytes } = field

/** The 900 bytes of SETUP. Runs of display and acquisition settings are taken as bytes. */
export const SETUP = fieldTable({
  revision: text(12),
  footerPosition: uint32,
  tablePositionHigh: uint32,
  fileType: uint8,
  patientId: text(20),
  operator: text(20),
  doctor: text(20),
  referral: text(20),
  hospital: text(20),
  patientName: text(20),
  age: int16,
  sex: text(1),
  hand: text(1),
  medication: text(20),
  classification: text(20),
  state: text(20),
  sessionLabel: text(20),
  date: text(10),
  time: text(12),
  groupSettings: bytes(115),
  sweeps: uint16,
  acceptedSweeps: uint16,
  rejectedSweeps: uint16,
  points: uint16,
  channels: uint16,
  averageUpdate: uint16,
  domain: uint8,
  hasVariance: uint8,
  rate: uint16,
  correctionSettings: bytes(127),
  sweepStart: float32,
  sweepEnd: float32,
  scaleSettings: bytes(16),
  highPass: float32,
  lowPass: float32,
  commonMode: uint8,
  saveMode: uint8,
  manualRejection: uint8,
  reference: text(10),
  analysisSettings: bytes(254),
  minorRevision: uint8,
  displaySettings: bytes(59),
  frameCount: uint32,
  filterSettings: bytes(17),
  continuousType: uint8,
  tablePosition: uint32,
  secondsPerPage: float32,
  channelOffset: int32,
  dcCorrection: bytes(2),
})

/** ELECTLOC: 75 bytes for each channel. */
export const ELECTRODE = fieldTable({
  label: text(10),
  referenceNumber: uint8,
  skip: uint8,
  displayFlags: bytes(2),
  bad: uint8,
  sweeps: uint16,
  averageFlags: bytes(2),
  screenX: float32,
  screenY: float32,
  correctionWeights: bytes(20),
  baseline: int16,
  auxiliaryWeights: bytes(10),
  sensitivity: float32,
  amplifierSettings: bytes(8),
  calibration: float32,
})

export const TABLE_HEAD = fieldTable({ kind: uint8, length: uint32, skip: uint32 })

const eventFields = { stimulus: uint16, functionKey: uint8, flags: uint8, position: uint32 }
export const SHORT_EVENT = fieldTable(eventFields)
export const LONG_EVENT = fieldTable({
  ...eventFields,
  responseType: int16,
  responseCode: int16,
  latency: float32,
  epochEvent: uint8,
  accepted: uint8,
  accuracy: uint8,
})

export const SWEEP_HEAD = fieldTable({
  accepted: uint8,
  stimulus: uint16,
  correct: uint16,
  latency: float32,
  response: uint16,
  unused: bytes(2),
})
