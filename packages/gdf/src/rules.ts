import { defineRules, type Rule } from "@biowave/core/codec"

const REPAIR = "Converting the file writes a valid one."
const ASK = "Ask the producer for the right values."
const DAMAGED = "The file is damaged. Get it again."

const rule =
  (severity: Rule["severity"]) =>
  (clause: string, summary: string, fix = REPAIR): Omit<Rule, "id"> => ({ severity, clause, summary, fix })
const [error, warning, info] = [rule("error"), rule("warning"), rule("info")]

const FIXED = "GDF, header 1"
const SIGNAL = "GDF, header 2"
const TAGS = "GDF, header 3"
const RECORDS = "GDF, data section"
const EVENTS = "GDF, event table"

export const rules = defineRules("gdf", {
  version: error(FIXED, 'The file begins with "GDF" and a version, such as "GDF 2.51".', "Check the format."),
  unknownVersion: warning(FIXED, "The version is from 1.00 to 3.00.", "Compare the values with another reader's."),
  headerSize: error(FIXED, "The header has 256 bytes, 256 more for each signal, and ends within the file."),
  start: error(FIXED, "The start is a real date and time, or is left empty.", ASK),
  birthDate: warning(FIXED, "The birth date is a real date, and not after the start.", ASK),
  timeZone: warning(FIXED, "The time zone is less than a day from UTC.", ASK),
  sex: warning(FIXED, "The sex is unknown (0), male (1) or female (2).", ASK),
  recordCount: error(FIXED, "The number of records is that in the file. -1 is allowed only while recording."),
  noRecords: warning(FIXED, "A file with signals has at least one record.", "The recording is empty."),
  recordDuration: error(FIXED, "Records with samples last longer than 0 s.", ASK),
  partialRecord: error(
    RECORDS,
    "The data section ends with a whole record.",
    "The whole records are read. Get the file again if it was cut.",
  ),
  dataType: error(SIGNAL, "Each signal has one of GDF's data types.", DAMAGED),
  float128: warning(SIGNAL, "Samples fit a 64-bit float.", "Digits beyond the 16th are not read."),
  digitalLimits: error(SIGNAL, "The digital limits are numbers, and the maximum is above the minimum.", ASK),
  limitsBeyondType: warning(SIGNAL, "The digital limits fit the data type.", "The scale is taken from them as given."),
  physicalLimits: error(SIGNAL, "The physical limits are numbers, and differ.", ASK),
  unitCode: warning(SIGNAL, "The unit code is known, and agrees with the unit's text.", ASK),
  filter: warning(SIGNAL, "The high-pass frequency is not above the low-pass frequency.", ASK),
  timeOffset: warning(SIGNAL, "A signal's time offset is shorter than a record.", "Most readers ignore the offset."),
  impedanceLayout: warning(SIGNAL, "Before version 2.19, an impedance takes one byte."),
  duplicateLabel: warning(SIGNAL, "Labels tell signals apart.", "Address these signals by index, or rename them."),
  tagLength: error(TAGS, "Each entry of header 3 ends within the header."),
  duplicateTag: warning(TAGS, "Each tag occurs once.", "The first entry is read, and the others are kept as they are."),
  eventTable: error(EVENTS, "What follows the records is an event table of mode 1, 3, 5 or 7.", DAMAGED),
  eventCount: error(EVENTS, "The event table holds as many events as it states.", DAMAGED),
  eventMode: warning(EVENTS, "Time stamps (modes 5 and 7) occur only from version 2.50 on."),
  eventRate: warning(EVENTS, "The event rate is a number above 0."),
  eventPosition: warning(EVENTS, "Positions count from 1.", "The producer may count from 0: events are then early."),
  eventPastEnd: warning(EVENTS, "Events lie within the recording.", "The events are kept."),
  eventChannel: error(EVENTS, "An event's channel is 0 or a signal's number.", ASK),
  eventStamp: warning(EVENTS, "An event's time stamp agrees with its position.", "The position is used."),
  endMark: info(EVENTS, "An end mark follows an event of its type.", "It is kept as an event of its own."),
  sparseSample: error(EVENTS, "A sparse sample names a sparse signal of at most 32 bits, in mode 3 or 7.", ASK),
  segmentTime: warning(EVENTS, "A segment begins when or after the one before it ends.", ASK),
  trailingBytes: warning(EVENTS, "The file ends with the event table, or with event details that belong to it."),
})
