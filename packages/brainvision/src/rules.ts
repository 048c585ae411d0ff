import { defineRules } from "@biowave/core/codec"

const REPAIR = "Converting the recording writes a valid one."
const EDIT = "Correct the line in a text editor."
const COPY = "Copy the files again from where they were recorded."

export const rules = defineRules("brainvision", {
  identification: {
    severity: "error",
    clause: "Identification line",
    summary: "The first line names the kind of file and version 1.0 or 2.0.",
    fix: REPAIR,
  },
  codepage: {
    severity: "warning",
    clause: "[Common Infos] Codepage",
    summary: "The text is in the encoding that it declares, and that encoding is known.",
    fix: "If names look wrong, give the option encoding.",
  },
  syntax: { severity: "warning", summary: "A line is a section, a comment or key=value, each key once.", fix: EDIT },
  field: {
    severity: "error",
    clause: "[Common Infos], [Binary Infos]",
    summary: "The required keys are present, with allowed values.",
    fix: EDIT,
  },
  decimalMark: { severity: "warning", summary: "Numbers have the decimal mark that is declared.", fix: REPAIR },
  unsupported: {
    severity: "error",
    summary: "The data is in the time domain, with nothing between its samples.",
    fix: "Export the recording again as plain time-domain data.",
  },
  byteOrder: {
    severity: "warning",
    clause: "[Binary Infos] UseBigEndianOrder",
    summary: "Only integers are big-endian: programs disagree on what the key means for floats.",
    fix: "If the values look wrong, remove the key.",
  },
  channel: {
    severity: "error",
    clause: "[Channel Infos]",
    summary: "Each channel has one entry of name, reference, resolution and unit.",
    fix: EDIT,
  },
  coordinates: {
    severity: "warning",
    clause: "[Coordinates]",
    summary: "A position is a radius and two angles.",
    fix: EDIT,
  },
  fileName: {
    severity: "warning",
    clause: "[Common Infos] DataFile, MarkerFile",
    summary: "The header names the files that lie beside it.",
    fix: "Correct DataFile and MarkerFile, or convert the recording to its new name.",
  },
  dataSize: {
    severity: "error",
    clause: "[Common Infos] DataPoints",
    summary: "The data file holds whole data points, as many as the header says.",
    fix: COPY,
  },
  asciiValue: {
    severity: "error",
    clause: "[ASCII Infos]",
    summary: "ASCII data holds one number for each channel and data point.",
    fix: EDIT,
  },
  asciiHeading: {
    severity: "warning",
    clause: "[ASCII Infos] SkipLines",
    summary: "SkipLines covers all lines above the numbers.",
    fix: EDIT,
  },
  markerZero: {
    severity: "warning",
    clause: "[Marker Infos]",
    summary: "Positions count from 1.",
    fix: "The marker is put on the first data point. If the program counted all from 0, the others are one sample early.",
  },
  marker: {
    severity: "error",
    clause: "[Marker Infos]",
    summary: "A marker has a type, a description, a position from 1, a size and a channel that exists.",
    fix: EDIT,
  },
  markerPosition: { severity: "warning", summary: "Markers lie within the data.", fix: COPY },
  segmentDate: {
    severity: "warning",
    clause: "[Marker Infos] New Segment",
    summary: "The date of a segment exists, and lies after the end of the segment before.",
    fix: "Do not rely on clock times from this segment on.",
  },
})
