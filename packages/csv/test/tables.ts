import { Csv } from "@biowave/csv"
import { csvSignature } from "@biowave/csv/signature"

export const bytesOf = (text) => (typeof text === "string" ? new TextEncoder().encode(text) : text)

export const detected = (text) =>
  csvSignature.detect(bytesOf(text).subarray(0, 4096), { name: "table.csv", size: text.length })

/** Reads a text, or a list of files, into plain values. */
export function decode(input, options = {}) {
  const diagnostics = []
  const onDiagnostic = (found) => diagnostics.push(found)
  const { header, samples, ...events } = Csv.decode(Array.isArray(input) ? input : bytesOf(input), {
    ...options,
    onDiagnostic,
  })
  const signals = header.signals.map(({ label, unit, sampleRate, segments }, at) => ({
    label,
    unit,
    sampleRate,
    segments,
    values: [...samples[at]],
  }))
  const faults = diagnostics.filter(({ severity }) => severity !== "info").map(({ rule }) => rule)
  return { header, signals, ...events, diagnostics, faults }
}

export const refusalOf = (text, options = {}) => Csv.open(bytesOf(text), options).catch((error) => error)

export const lines = (heading, count, row) =>
  `${[heading, ...Array.from({ length: count }, (_, at) => row(at))].join("\n")}\n`
