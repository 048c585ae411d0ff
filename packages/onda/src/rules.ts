import { defineRules } from "@biowave/core/codec"

const SIGNAL = "onda.signal@2"
const AGAIN = "Copy the file again from where it was made."

export const rules = defineRules("onda", {
  arrow: { severity: "error", clause: "Arrow IPC", summary: "A table is a whole Arrow file or stream.", fix: AGAIN },
  schema: { severity: "warning", clause: "Legolas", summary: "A table names its schema in legolas_schema_qualified." },
  column: { severity: "error", clause: SIGNAL, summary: "Every required column is there, with values of its type." },
  name: {
    severity: "error",
    clause: "onda.samples-info@2",
    summary: "Names are in lower case, with a-z, 0-9 and _. Channels may add - + ( ) / . and are unique in their row.",
    fix: "Converting the file writes valid names.",
  },
  span: { severity: "error", clause: SIGNAL, summary: "A span starts at 0 or later, and stops after it starts." },
  overlap: {
    severity: "warning",
    clause: SIGNAL,
    summary: "Rows of one sensor do not overlap.",
    fix: "They are read as separate signals.",
  },
  fileFormat: {
    severity: "error",
    clause: SIGNAL,
    summary: "Samples are in lpcm or lpcm.zst, the formats that can be read.",
  },
  filePath: {
    severity: "info",
    clause: SIGNAL,
    summary: "A file_path is relative to the table and stays in its folder.",
  },
  sampleCount: {
    severity: "error",
    clause: SIGNAL,
    summary: "A sample file holds whole frames, as many as its span lasts.",
    fix: AGAIN,
  },
  zstd: {
    severity: "error",
    clause: "RFC 8878",
    summary: "Compressed data is whole Zstandard frames without a dictionary.",
    fix: AGAIN,
  },
  annotationId: { severity: "error", clause: "onda.annotation@1", summary: "Every annotation has an id of its own." },
  recordings: {
    severity: "warning",
    summary: "One recording is chosen from a table that holds several.",
    fix: "Choose with the option recording.",
  },
})
