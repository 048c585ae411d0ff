import { defineRules } from "@biowave/core/codec"

const LINE = "Check the cable and the serial settings: 19200 baud, even parity, RTS/CTS."

export const rules = defineRules("datex", {
  noRecords: { severity: "error", summary: "The capture holds at least one whole record.", fix: LINE },
  damagedFrame: {
    severity: "error",
    clause: "Datex Record Interface, frame",
    summary: "A frame's checksum and length are right. Other frames are skipped.",
    fix: LINE,
  },
  cutFrame: { severity: "info", summary: "The capture begins and ends between frames." },
  subrecord: {
    severity: "error",
    clause: "Datex Record Interface, record header",
    summary: "Each subrecord lies within its record. Others are skipped.",
  },
  repeatedFrame: {
    severity: "warning",
    summary: "No frame comes twice. Exact repeats are skipped.",
    fix: "The capturing program wrote its buffer more than once.",
  },
  lostFrames: { severity: "warning", summary: "The counter of waveform records has no jump.", fix: LINE },
  clock: {
    severity: "warning",
    summary: "The monitor's clock does not go back.",
    fix: "Onsets after the jump are later than the monitor's clock showed.",
  },
  unsettledScale: {
    severity: "warning",
    summary: "The scale of each value is known. Others are given as counts, without a unit.",
    fix: "Take the scale from the monitor's interface specification.",
  },
  disputedScale: {
    severity: "info",
    summary: "Published decoders agree on each scale. Where one differs, that of the others is used.",
    fix: "Compare a value with the monitor's display.",
  },
  unreadContent: {
    severity: "warning",
    summary: "The records hold plain waveforms and numeric values. Alarms, 12-lead ECG and the rest are left out.",
    fix: "Keep the capture: a converted file will not hold them.",
  },
})
