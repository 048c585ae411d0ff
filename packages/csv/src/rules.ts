import { defineRules } from "@biowave/core/codec"

const EVEN_ROWS = "To take the rows as evenly spaced, give the option sampleRate."

export const rules = defineRules("csv", {
  table: { severity: "error", summary: "The file is text with a table that has a column of numbers or events." },
  quote: { severity: "error", clause: "RFC 4180, 2", summary: "A quoted cell is closed.", fix: "Add the quote." },
  extraCells: {
    severity: "error",
    clause: "RFC 4180, 2",
    summary: "No row has cells beyond the last column.",
    fix: "Mend the row, or give the options separator and decimalMark.",
  },
  shortRow: {
    severity: "warning",
    clause: "RFC 4180, 2",
    summary: "Every row has a cell for each column.",
    fix: "Absent cells count as empty. If it is the last row, the file may be cut off.",
  },
  skippedRow: { severity: "warning", summary: "Every row below the headings belongs to the table." },
  number: { severity: "error", summary: "A signal's cells are numbers or empty.", fix: "The sample reads as NaN." },
  decimalMark: {
    severity: "error",
    summary: "The numbers show whether a comma is a decimal mark.",
    fix: 'Give the option decimalMark: "," or ".".',
  },
  encoding: {
    severity: "info",
    summary: "Text without a byte order mark is UTF-8.",
    fix: "If the text looks wrong, give the option encoding.",
  },
  codePage: {
    severity: "warning",
    summary: "Text that is not UTF-8 looks like Windows-1252.",
    fix: "Give the option encoding, such as windows-1251, gbk or shift_jis.",
  },
  timeColumn: {
    severity: "error",
    summary: "A time column or a stated rate places the samples in time.",
    fix: "Give the option sampleRate or timeColumn.",
  },
  timeUnit: {
    severity: "warning",
    summary: "A time column states its unit, unless it is plainly in seconds.",
    fix: "If that is wrong, give the option timeUnit.",
  },
  dateOrder: {
    severity: "error",
    summary: "Dates show whether the day or the month comes first.",
    fix: "Give the option dateOrder: day-first or month-first.",
  },
  timeOrder: { severity: "error", summary: "Times never go back.", fix: `Sort the rows by time. ${EVEN_ROWS}` },
  stampOrder: {
    severity: "warning",
    summary: "A computer's timestamps do not step back.",
    fix: "The rows keep their order, as the samples of a packet do.",
  },
  statedRate: {
    severity: "warning",
    summary: "The rate above the table agrees with its times.",
    fix: EVEN_ROWS,
  },
  irregular: { severity: "error", summary: "Between gaps, samples are taken at a steady rate.", fix: EVEN_ROWS },
  jitter: {
    severity: "warning",
    summary: "The times of the rows lie within half a period of where the rate puts their samples.",
  },
  inferred: { severity: "info", summary: "What the table does not state was worked out from its content." },
  count: { severity: "warning", summary: "The table has as many rows, channels and events as its first line says." },
  counter: { severity: "warning", clause: "ASCII EEG", summary: "Sample numbers go up." },
  markerFile: {
    severity: "warning",
    clause: "EmotivPRO",
    summary: "The JSON beside an export with markers can be read.",
    fix: "Without it, a marker's text is its value.",
  },
})
