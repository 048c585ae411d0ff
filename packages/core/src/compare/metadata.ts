import { quoted } from "../binary/text.js"
import { itemAt } from "../collections.js"
import type { Code } from "../model/code.js"
import type { SignalHeader } from "../model/signal.js"
import { standardUnit, unitFactor, unitOf } from "../units/units.js"
import { attributeChanges } from "./attributes.js"
import { type Finding, metadataFinding, type Sides } from "./difference.js"

type Value = string | number | boolean | undefined

/** Several formats keep such numbers as float32. */
export const nearlyEqual = (a: number, b: number): boolean =>
  a === b || Object.is(a, b) || Math.abs(a - b) <= 2e-7 * Math.min(Math.abs(a), Math.abs(b))

export const codeText = (code: Code | undefined): string | undefined => code && `${code.scheme} ${code.value}`

function compareField(path: string, subject: string, a: Value, b: Value): Finding[] {
  const absent = (value: Value): boolean => value === undefined || value === "" || value === false
  if (a === b || (absent(a) && absent(b))) return []
  if (typeof a === "number" && typeof b === "number" && nearlyEqual(a, b)) return []
  const shown = (value: Value): string => (typeof value === "string" ? quoted(value) : String(value))
  if (absent(a)) return [metadataFinding(path, `${subject} is added: ${shown(b)}`)]
  return [metadataFinding(path, `${subject} ${shown(a)} ${absent(b) ? "is missing" : `becomes ${shown(b)}`}`)]
}

function compareFields(path: string, owner: string, a: Record<string, Value>, b: Record<string, Value>): Finding[] {
  const names = new Set([...Object.keys(a), ...Object.keys(b)])
  return [...names].flatMap((name) => compareField(`${path}.${name}`, `${owner} ${name}`, a[name], b[name]))
}

/** How samples are stored (type, calibration, digital range) is not compared: their values are. */
const describedBy = ({ label, transducer, group, derived, reference, impedance, code }: SignalHeader) => ({
  label,
  transducer,
  group,
  derived,
  reference,
  impedance,
  code: codeText(code),
})

function compareUnits(path: string, owner: string, a: SignalHeader, b: SignalHeader): Finding[] {
  const [unitA, unitB] = [unitOf(a), unitOf(b)]
  if (unitA && unitA.ucum === unitB?.ucum) return []
  const codes = unitA
    ? []
    : compareField(`${path}Code`, `${owner} unit code`, codeText(a.unitCode), codeText(b.unitCode))
  const stated = standardUnit(b.unit)
  // The same numbers under another real unit are other measurements.
  const misleading = stated !== undefined && stated.ucum !== "1" && unitFactor(a.unit, b.unit) === undefined
  const texts = compareField(path, `${owner} unit`, a.unit, b.unit)
  return [
    ...texts.map((found): Finding => (misleading ? { ...found, kind: "samples", altersData: true } : found)),
    ...codes,
  ]
}

function compareSignal(path: string, a: SignalHeader, b: SignalHeader): Finding[] {
  const owner = `${quoted(a.label)}:`
  const attributes = attributeChanges(a.attributes, b.attributes)
  return [
    ...compareFields(path, owner, describedBy(a), describedBy(b)),
    ...compareUnits(`${path}.unit`, owner, a, b),
    ...compareFields(`${path}.filters`, `${owner} filter`, { ...a.filters }, { ...b.filters }),
    ...compareFields(`${path}.position`, `${owner} position`, { ...a.position }, { ...b.position }),
    ...(attributes ? [metadataFinding(`${path}.attributes`, `${owner} ${attributes}`)] : []),
  ]
}

function comparePresence({ a, b, pairs }: Sides): Finding[] {
  const pairedA = new Set(pairs.map((pair) => pair.a))
  const pairedB = new Set(pairs.map((pair) => pair.b))
  const alone = (path: string, { label, sampleCount }: SignalHeader, how: string): Finding => ({
    kind: sampleCount > 0 ? "samples" : "metadata",
    path,
    message: `The signal ${quoted(label)} is ${how}`,
    altersData: sampleCount > 0,
  })
  const reordered = pairs.some((pair, at) => at > 0 && pair.b < itemAt(pairs, at - 1).b)
  return [
    ...a.header.signals.flatMap((signal, at) => (pairedA.has(at) ? [] : alone(`signals[${at}]`, signal, "missing"))),
    ...b.header.signals.flatMap((signal, at) => (pairedB.has(at) ? [] : alone("signals", signal, "added"))),
    ...(reordered ? [metadataFinding("signals", "The signals come in another order")] : []),
  ]
}

/** Compares all of two headers but their timing. */
export function compareMetadata(sides: Sides): Finding[] {
  const [a, b] = [sides.a.header, sides.b.header]
  const attributes = attributeChanges(a.attributes, b.attributes)
  return [
    ...comparePresence(sides),
    ...compareField("utcOffset", "The UTC offset", a.utcOffset, b.utcOffset),
    ...(["patient", "equipment", "study"] as const).flatMap((part) =>
      compareFields(part, `The ${part}'s`, { ...a[part] }, { ...b[part] }),
    ),
    ...(attributes ? [metadataFinding("attributes", attributes)] : []),
    ...sides.pairs.flatMap((pair) =>
      compareSignal(`signals[${pair.a}]`, itemAt(a.signals, pair.a), itemAt(b.signals, pair.b)),
    ),
  ]
}
