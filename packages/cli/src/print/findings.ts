import { counted, groupBy, withoutIndices } from "@biowave/core/codec"
import type { Diagnostic } from "@biowave/toolkit"

export const diagnosticLines = (diagnostics: ReadonlyArray<Diagnostic>): string[] =>
  diagnostics.flatMap(({ severity, rule, message, path, offset, fix, count }) => {
    const place = [path, offset === undefined ? undefined : `byte ${offset}`].filter(Boolean).join(", ")
    const head = [severity.padEnd(7), rule, place && `at ${place}`, count && `(${count} times)`]
    const inset = " ".repeat(8)
    return [head.filter(Boolean).join(" "), inset + message, ...(fix ? [`${inset}Fix: ${fix}`] : [])]
  })

/** Such as "2 errors, 1 warning". Empty when there is neither. */
export const severitySummary = (diagnostics: ReadonlyArray<Diagnostic>): string =>
  (["error", "warning"] as const)
    .map((severity) => ({ severity, count: diagnostics.filter((found) => found.severity === severity).length }))
    .filter(({ count }) => count > 0)
    .map(({ severity, count }) => counted(count, severity))
    .join(", ")

interface Change {
  readonly kind: string
  readonly path: string
  readonly message: string
}

/** Losses or differences. What repeats for signal after signal is shown twice and then counted. */
export const changeLines = (changes: ReadonlyArray<Change>): string[] =>
  [...groupBy(changes, ({ kind, path }) => `${kind} ${withoutIndices(path)}`).values()].flatMap((alike) => {
    const shown = alike.length > 3 ? alike.slice(0, 2) : alike
    const lines = shown.map(({ kind, path, message }) => `${kind.padEnd(8)} ${path}: ${message}`)
    return shown === alike
      ? lines
      : [...lines, `${" ".repeat(8)} and ${alike.length - 2} more like it (--json lists all)`]
  })
