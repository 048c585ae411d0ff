import { defineRules } from "@biowave/core/codec"

const COPY = "Copy the file again, as binary, from where it was recorded."

export const rules = defineRules("bci2000", {
  firstLine: {
    severity: "error",
    clause: "File format, header",
    summary: "The first line gives the header's length, the channels, the state bytes and a known data format.",
  },
  version: { severity: "warning", clause: "File format, header", summary: "The version is 1.0 or 1.1." },
  headerLength: {
    severity: "error",
    clause: "File format, HeaderLen",
    summary: "The header ends with a line end, just where its first line says.",
    fix: COPY,
  },
  state: {
    severity: "error",
    clause: "State definition",
    summary: "A state has a name, a width of 1 to 64 bits, a value, and a place within the state vector.",
  },
  parameter: {
    severity: "error",
    clause: "Parameter definition",
    summary: "A parameter has a section, a type, a name, and as many values as its size says.",
  },
  samplingRate: { severity: "error", clause: "SamplingRate", summary: "The sampling rate is a number above 0." },
  calibration: {
    severity: "warning",
    clause: "SourceChGain, SourceChOffset",
    summary: "Each channel has a gain other than 0, and an offset.",
    fix: "Ask whoever made the recording for the amplifier's scale.",
  },
  channelNames: { severity: "warning", clause: "ChannelNames", summary: "All channels have names, or none has." },
  storageTime: { severity: "warning", clause: "StorageTime", summary: "The start is a date and time that exist." },
  dataSize: { severity: "error", clause: "File format, data", summary: "The data is whole frames.", fix: COPY },
})
