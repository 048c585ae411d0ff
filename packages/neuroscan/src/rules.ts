import { defineRules } from "@biowave/core/codec"

const COPY = "Copy the file again from where it was recorded."
const BITS = "If the signals look wrong, give the option sampleBits."

export const rules = defineRules("neuroscan", {
  antFile: {
    severity: "error",
    summary: "The file is Neuroscan's, and not the unrelated .cnt of ANT Neuro (EEProbe, eego).",
    fix: "Export it from ANT's software as BrainVision or EDF.",
  },
  version: { severity: "warning", clause: "SETUP rev", summary: 'The file begins with "Version 3.0".' },
  header: {
    severity: "error",
    clause: "SETUP",
    summary: "The header gives channels, a rate and the length of a sweep.",
  },
  unsupported: {
    severity: "error",
    summary: "The data is in the time domain, and continuous data is multiplexed or in SynAmps blocks.",
    fix: "Export the recording from SCAN in another format.",
  },
  continuousType: {
    severity: "warning",
    clause: "SETUP ContinousType",
    summary: "Continuous data with an event table is of type 1 or 3.",
    fix: "Check that the signals look right.",
  },
  sampleWidth: { severity: "info", summary: "How the width of a sample was decided.", fix: BITS },
  sampleWidthGuess: { severity: "warning", summary: "The file's structure shows the width of a sample.", fix: BITS },
  dataSize: { severity: "error", summary: "The file holds all the samples that the header announces.", fix: COPY },
  frameCount: {
    severity: "warning",
    clause: "SETUP NumSamples",
    summary: "The bytes before the event table are whole frames, as many as the header counts.",
  },
  calibration: {
    severity: "error",
    clause: "ELECTLOC sensitivity, calib",
    summary: "Each electrode has a scale other than 0.",
    fix: "The signal is given unscaled, without a unit.",
  },
  date: {
    severity: "warning",
    clause: "SETUP date, time",
    summary: "The date and time exist, as mm/dd/yy and hh:mm:ss.",
  },
  dateOrder: {
    severity: "info",
    summary: "The date can be read in one way only.",
    fix: "If the day comes first, give the option dateOrder: day-first.",
  },
  eventTable: {
    severity: "error",
    clause: "TEEG",
    summary: "The event table is whole, and of kind 1, 2 or 3.",
    fix: COPY,
  },
  eventPosition: { severity: "warning", clause: "EVENT1 Offset", summary: "Events lie within the samples." },
  variance: {
    severity: "info",
    summary: "An average's variances are read only when asked for.",
    fix: "Give the option variance.",
  },
})
