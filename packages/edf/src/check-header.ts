import { decodeLoose, quoted, type Report, SAMPLE_TYPES } from "@biowave/core/codec"
import { FIXED_HEADER, fixedAt, isAnnotationLabel, SIGNAL_HEADER, signalAt, signalPlace } from "./header.js"
import { parseNumber } from "./numbers.js"
import { rules } from "./rules.js"
import type { Structure } from "./structure.js"

const isUnprintable = (byte: number): boolean => byte < 32 || byte > 126

function checkAscii(bytes: Uint8Array, rows: number, report: Report): void {
  // The version field has a rule of its own.
  if (!bytes.subarray(8).some(isUnprintable)) return
  const signalNodes = Array.from({ length: rows }, (_, row) =>
    SIGNAL_HEADER.nodes(bytes, signalPlace(row, rows)).map((node) => ({
      ...node,
      name: `signals[${row}].${node.name}`,
    })),
  )
  for (const { name, offset = 0, length = 0 } of [...FIXED_HEADER.nodes(bytes).slice(1), ...signalNodes.flat()]) {
    const field = bytes.subarray(offset, offset + length)
    const at = field.findIndex(isUnprintable)
    if (at < 0) continue
    const message = `Found the byte ${field[at]} in ${quoted(decodeLoose(field).trimEnd())}, expected bytes from 32 to 126`
    report(rules.ascii, message, { path: name, offset: offset + at })
  }
}

function checkVariant({ fields, family, plus, annotationParts }: Structure, report: Report): void {
  const place = fixedAt("reserved")
  const expected = `${family.name}+${plus ?? "C"}`
  const message = `Found ${quoted(fields.reserved)}, expected ${quoted(expected)}`
  if (
    plus
      ? fields.reserved !== fields.reserved.replace(/^.{5}/, (mark) => mark.toUpperCase())
      : annotationParts.length > 0
  ) {
    report(rules.variant, `${message} in a file with annotations`, place)
  } else if (plus && !fields.reserved.startsWith(expected)) report(rules.foreignVariant, message, place)
  if (plus && annotationParts.length === 0) {
    report(rules.annotationSignal, `Found no "${family.name} Annotations" signal in a file marked ${expected}`, place)
  }
}

function checkSignals({ fields: { signals }, family }: Structure, report: Report): void {
  const { min, max } = SAMPLE_TYPES[family.sampleType]
  const seen = new Set<string>()
  for (const [row, signal] of signals.entries()) {
    const expect = (name: keyof typeof signal, holds: boolean, expected: string): void => {
      const message = `Found ${quoted(signal[name])} in an annotation signal, expected ${expected}`
      if (!holds) report(rules.annotationSignal, message, signalAt(name, row, signals.length))
    }
    if (isAnnotationLabel(signal.label)) {
      expect("label", signal.label === `${family.name} Annotations`, `"${family.name} Annotations"`)
      const number = (name: keyof typeof signal, kind: "integer" | "decimal"): number =>
        parseNumber(signal[name], kind, signalAt(name, row, signals.length), report) ?? Number.NaN
      expect("digitalMinimum", number("digitalMinimum", "integer") === min, String(min))
      expect("digitalMaximum", number("digitalMaximum", "integer") === max, String(max))
      const [low, high] = [number("physicalMinimum", "decimal"), number("physicalMaximum", "decimal")]
      expect("physicalMinimum", !Number.isNaN(low), "a number")
      expect("physicalMaximum", !Number.isNaN(high) && high !== low, "a number other than the minimum")
      for (const name of ["transducer", "prefilter"] as const) expect(name, signal[name] === "", "spaces")
    } else if (seen.has(signal.label)) {
      const message = `Found ${quoted(signal.label)} again, expected each label once`
      report(rules.duplicateLabel, message, signalAt("label", row, signals.length))
    }
    seen.add(signal.label)
  }
}

/** Faults of the header that change nothing in how the file is read. */
export function checkHeader(structure: Structure, bytes: Uint8Array, report: Report): void {
  const { fields, family } = structure
  if (fields.version !== family.version || bytes.subarray(0, 8).includes(0)) {
    const message = `Found ${quoted(decodeLoose(bytes.subarray(0, 8)))}, expected ${quoted(family.version.padEnd(8))}`
    report(rules.version, message, fixedAt("version"))
  }
  checkAscii(bytes, fields.signals.length, report)
  checkVariant(structure, report)
  checkSignals(structure, report)
}
