import { defineRules, type Rule } from "@biowave/core/codec"

const REPAIR = "Converting the file writes a valid one."
const COPY = "The file was changed or cut after it was written. Export it again from the device."
const ASK = "Ask the producer for a corrected file."

const rule =
  (severity: Rule["severity"]) =>
  (clause: string, summary: string, fix = REPAIR): Omit<Rule, "id"> => ({
    severity,
    clause: `EN 1064, ${clause}`,
    summary,
    fix,
  })
const [error, warning, info] = [rule("error"), rule("warning"), rule("info")]

const RECORD = "record and section headers"
const DATA = "sections 5 and 6"

export const rules = defineRules("scp-ecg", {
  recordLength: error(RECORD, "The record ends within the file, and holds all its sections.", COPY),
  recordCrc: error(RECORD, "The record's CRC matches its bytes.", COPY),
  sectionCrc: error(RECORD, "Each section's CRC matches its bytes.", COPY),
  pointer: error(
    "section 0",
    "Each pointer leads to its own section, inside the file, once and without overlap.",
    COPY,
  ),
  overrun: error("all sections", "Every field and stream ends within its section.", ASK),
  missingSection: error("sections 3 to 6", "The sections that the samples depend on are present.", ASK),
  multiplier: error(DATA, "The amplitude multiplier is above 0.", ASK),
  interval: error(DATA, "The sample interval is above 0, and fits that of the reference beat where it must.", ASK),
  coding: error(DATA, "Samples are stored as values, first or second differences.", ASK),
  leadRange: error("section 3", "A lead's last sample is not before its first.", ASK),
  sampleCount: error(DATA, "Each lead holds as many samples as declared.", ASK),
  byteCounts: error(DATA, "The byte count of each lead is stated, in 16 bits."),
  huffman: error("section 2", "Huffman tables are prefix codes, and cover every code in the data.", ASK),
  zone: error("section 4", "Subtraction zones lie within the record and the reference beat.", ASK),
  unsupported: error(
    "all sections",
    "The samples are stored in a way that is known.",
    "Export the ECG in another format.",
  ),
  marker: warning(RECORD, "Section 0 carries the marker SCPECG."),
  oddLength: warning(RECORD, "Sections have an even length."),
  trailingBytes: warning(RECORD, "The file ends with the record."),
  reserved: warning(RECORD, "Reserved bytes are 0."),
  version: warning(RECORD, "All sections state one known protocol version."),
  missingPointer: warning("section 0", "Sections 0 to 11 all have a pointer."),
  requiredTag: warning("section 1", "Tags 2, 14, 25 and 26 are present.", ASK),
  terminator: warning("section 1", "Tag 255 ends the fields."),
  repeatedTag: warning("section 1", "Only tags 10, 13, 30, 32 and 35 repeat.", "The first value is used."),
  tagSize: warning("section 1", "A field has the size and layout of its tag."),
  date: warning("sections 1, 8 and 11", "Dates and times exist.", ASK),
  unknownCode: warning("all sections", "Coded values are among those defined.", ASK),
  textEnd: warning("sections 1, 8 and 11", "Text ends with NUL."),
  characterSet: warning("section 1, tag 14", "Text is in the declared character set.", "Check names and statements."),
  firstSample: warning("section 3", "Sample numbers count from 1."),
  simultaneous: warning("section 3", "The number of simultaneous leads is possible."),
  surplusData: warning(DATA, "A lead holds no more data than its samples need.", ASK),
  overflow: warning(DATA, "Differences add up to 16-bit values.", "Check the waveform for jumps."),
  baseValue: warning("section 2", "A code that is followed by a literal has the base value 0.", ASK),
  beatLength: warning("section 4", "The length of the reference beat is stated, and each lead has one.", ASK),
  protectedAreas: warning("section 4", "Bimodal data come with their protected areas.", ASK),
  measurementLayout: warning("section 7", "The measurements follow the standard's layout."),
  statementNumbers: warning("sections 8 and 11", "Statements are numbered from 1."),
  vendorSamples: warning("section 6", "Samples are stored as section 2 says."),
  lossy: info("section 6", "Bimodal data are interpolated between beats.", "Other readers interpolate differently."),
  draft: info("version 3", "Version 3 is read by the layout of a draft.", "Compare the waveform with the device's."),
})
