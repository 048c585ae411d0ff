import { defineRules, type Rule } from "@biowave/core/codec"

const REPAIR = "Converting the file writes a valid one."

const error = (clause: string, summary: string, fix = REPAIR): Omit<Rule, "id"> => ({
  severity: "error",
  clause,
  summary,
  fix,
})
const warning = (clause: string, summary: string, fix: string): Omit<Rule, "id"> => ({
  severity: "warning",
  clause,
  summary,
  fix,
})

const HEADER = "EDF, header record"
const RECORDS = "EDF, data record"
const ASK = "Ask the producer for the right values."

export const rules = defineRules("edf", {
  version: error(HEADER, 'The file begins with "0", or for BDF with the byte 255 and "BIOSEMI".'),
  ascii: error("EDF+ 2.1.3", "The header holds only printable ASCII."),
  number: error("EDF+ 2.1.3", "A number is left-justified, has a dot as its decimal mark, and is padded with spaces."),
  startDate: error("EDF+ 2.1.3", "The start date is a real date, written dd.mm.yy."),
  startTime: error("EDF+ 2.1.3", "The start time is a real time, written hh.mm.ss."),
  dateMismatch: error("EDF+ 2.1.3", "The start date agrees with the Startdate of the recording field.", ASK),
  dateInText: warning(HEADER, "In plain EDF, a Startdate in the free text agrees with the start date.", ASK),
  birthAfterStart: warning("EDF+ 2.1.3", "The patient was born before the recording began.", ASK),
  patientField: error("EDF+ 2.1.3", "The patient field has code, sex, birth date and name, with X for unknown."),
  recordingField: error("EDF+ 2.1.3", "The recording field has Startdate, date, code, technician and equipment."),
  headerSize: error(HEADER, "The header has 256 bytes, and 256 more for each signal."),
  signalCount: error(HEADER, "There is at least one signal.", "The header is damaged. Get the file again."),
  recordCount: error("EDF+ 2.1.3", "The number of records is that in the file. -1 is allowed only while recording."),
  noRecords: warning(HEADER, "There is at least one record.", "The recording is empty. EDFlib refuses such a file."),
  partialRecord: error(
    RECORDS,
    "The file ends with a whole record.",
    "The whole records are read. Get the file again if it was cut.",
  ),
  recordDuration: error("EDF+ 2.1.2", "Records with ordinary signals last longer than 0 s.", ASK),
  instantRecords: warning("EDF+ 2.1.2", "Signals have a sample rate.", "Do not rely on the rates of these signals."),
  recordSize: warning("EDF+ 2.1.2", "A record has at most 61440 bytes.", "Old readers may refuse the file."),
  samplesPerRecord: error(HEADER, "Each signal has at least one sample in a record."),
  digitalLimits: error("EDF+ 2.1.3", "The digital maximum is above the minimum, and both fit the sample size.", ASK),
  physicalLimits: error("EDF+ 2.1.3", "The physical maximum differs from the minimum.", ASK),
  duplicateLabel: warning(
    "EDF+ 2.1.3",
    "Labels tell signals apart.",
    "Address these signals by index, or rename them.",
  ),
  variant: error("EDF+ 2.1.1", "The reserved field names the variant: EDF+C, EDF+D, BDF+C or BDF+D."),
  foreignVariant: warning("EDF+ 2.1.1", "EDF files are marked EDF+, and BDF files BDF+.", REPAIR),
  annotationSignal: error("EDF+ 2.2.1", "An EDF+ file has an annotation signal, with the prescribed header fields."),
  tal: error("EDF+ 2.2.2", "Annotations are time-stamped annotation lists, followed by zeros."),
  onsetAsText: warning("EDF+ 2.2.2", "A zero stands between two lists.", "Converting the file separates them."),
  annotationEncoding: error("EDF+ 2.2.3", "Annotation texts are UTF-8."),
  annotationControl: warning("EDF+ 2.2.3", "Texts hold no control characters but tab and line ends.", "Edit the text."),
  timeKeeping: error("EDF+ 2.2.4", "Each record begins with an empty annotation that gives its time."),
  firstRecordTime: error("EDF+ 2.2.4", "The first record begins within the second that the header names."),
  recordOrder: error("EDF+ 2.1.2", "Each record begins when or after the one before it ends.", ASK),
  continuity: error("EDF+ 2.1.1", "The records of an EDF+C file follow each other without gaps."),
})
