import { quoted, type Report } from "@biowave/core/codec"
import type { ArrowTable } from "./arrow.js"
import { isChannelName, isName } from "./names.js"
import type { OndaSignal, OndaTable } from "./native.js"
import { rules } from "./rules.js"

function checkSpan({ start, stop }: OndaSignal["span"], path: string, report: Report): void {
  if (start >= 0n && stop > start) return
  report(rules.span, `Found a span from ${start} to ${stop} ns, expected 0 ≤ start < stop`, { path: `${path}.span` })
}

function checkNames(row: OndaSignal, path: string, report: Report): void {
  for (const column of ["sensor_type", "sensor_label", "sample_unit"] as const) {
    if (isName(row[column])) continue
    report(rules.name, `Found ${quoted(row[column])}, expected a name in snake case`, { path: `${path}.${column}` })
  }
  const seen = new Set<string>()
  for (const channel of row.channels) {
    const expected = seen.has(channel)
      ? "each channel once"
      : isChannelName(channel)
        ? undefined
        : "a name in lower case"
    if (expected) report(rules.name, `Found ${quoted(channel)}, expected ${expected}`, { path: `${path}.channels` })
    seen.add(channel)
  }
}

/** What can be checked of all a table's rows without their sample files. */
export function checkRows({ schema }: ArrowTable, { signals, annotations }: OndaTable, report: Report): void {
  if (!/(^|>)onda\.(signal@[12]|annotation@1)(>|$)/.test(schema ?? "")) {
    report(
      rules.schema,
      `Found ${schema === undefined ? "no schema" : quoted(schema)}, expected onda.signal@2 or onda.annotation@1`,
    )
  }
  signals.forEach((row, at) => {
    checkSpan(row.span, `signals[${at}]`, report)
    checkNames(row, `signals[${at}]`, report)
  })
  const ids = new Set<string>()
  annotations.forEach(({ id, span }, at) => {
    checkSpan(span, `annotations[${at}]`, report)
    if (ids.has(id))
      report(rules.annotationId, `Found ${id} again, expected a new id`, { path: `annotations[${at}].id` })
    ids.add(id)
  })
}
