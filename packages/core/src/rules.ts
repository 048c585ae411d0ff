import { compact } from "./collections.js"
import { DecodeError } from "./errors.js"
import type { Diagnostic, Severity } from "./model/diagnostic.js"

/** One thing that validation checks. */
export interface Rule {
  /** Such as `edf/record-count`. */
  readonly id: string
  readonly severity: Severity
  /** What must hold. */
  readonly summary: string
  /** The part of the specification that asks for it. */
  readonly clause?: string
  /** What the user can do about it. */
  readonly fix?: string
}

/** Where a finding is, and how many cases it stands for. */
export interface Place {
  readonly path?: string | undefined
  readonly offset?: number | undefined
  readonly count?: number | undefined
  /** Replaces the rule's own advice. */
  readonly fix?: string | undefined
}

/** Records a finding. The message gives what was found and what was expected. */
export type Report = (rule: Rule, message: string, place?: Place) => void

/** For parsing whose faults are reported elsewhere, or are of no interest. */
export const ignore = (): void => undefined

/** Declares a format's rules. The key `recordCount` under the prefix `edf` gets the id `edf/record-count`. */
export function defineRules<Name extends string>(
  prefix: string,
  rules: Record<Name, Omit<Rule, "id">>,
): Record<Name, Rule>
export function defineRules(prefix: string, rules: Record<string, Omit<Rule, "id">>): Record<string, Rule> {
  const idOf = (name: string): string => `${prefix}/${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
  return Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, { id: idOf(name), ...rule }]))
}

/** The error for a fault that leaves the samples unreadable. Throw it, or yield it in an Effect. */
export const refusal = (rule: Rule, message: string, { path, offset, fix }: Place = {}): DecodeError =>
  new DecodeError(compact({ rule: rule.id, message, path, offset, fix: fix ?? rule.fix }))

/** `signals[3].label` becomes `signals[].label`. */
export const withoutIndices = (path: string): string => path.replace(/\[\d+\]/g, "[]")

export interface DiagnosticLog {
  readonly report: Report
  readonly list: () => ReadonlyArray<Diagnostic>
}

/** Collects findings. Repeats of a rule at the same kind of place fold into the first, with a count. */
export function diagnosticLog(earlier: ReadonlyArray<Diagnostic> = []): DiagnosticLog {
  const folded = new Map<string, Diagnostic>()
  const add = (diagnostic: Diagnostic): void => {
    const key = `${diagnostic.rule} ${withoutIndices(diagnostic.path ?? "")}`
    const first = folded.get(key)
    folded.set(key, first ? { ...first, count: (first.count ?? 1) + (diagnostic.count ?? 1) } : compact(diagnostic))
  }
  earlier.forEach(add)
  return {
    report: (rule, message, { path, offset, count, fix } = {}) =>
      add({
        rule: rule.id,
        severity: rule.severity,
        message,
        path,
        offset,
        fix: fix ?? rule.fix,
        count: count === 1 ? undefined : count,
      }),
    list: () => [...folded.values()],
  }
}

/** Rules that hold for every format. */
export const coreRules = defineRules("core", {
  unknownFormat: { severity: "error", summary: "The content is in a known format." },
  unreadable: { severity: "error", summary: "The file can be read. The command reports this; the library rejects." },
  truncated: {
    severity: "error",
    summary: "Every structure ends within the file.",
    fix: "Copy the file again from where it was recorded.",
  },
  limit: {
    severity: "error",
    summary: "The file stays within the limits on nesting and size.",
    fix: "If you trust the file, raise the limit.",
  },
  companion: {
    severity: "error",
    summary: "A file that another names exists, in the same folder or below it.",
    fix: "Keep the files of one recording together.",
  },
  journal: {
    severity: "warning",
    summary: "A live recording was closed, and needs no journal beside it.",
    fix: "Convert the file to get a complete one. Until then, keep the journal beside it.",
  },
  model: { severity: "error", summary: "The file describes a recording that can exist." },
  sampleRange: {
    severity: "warning",
    summary: "Samples lie within the digital range that their signal declares.",
    fix: "The samples are kept as they are. Other readers may clip them.",
  },
  samplePrecision: { severity: "warning", summary: "64-bit samples are small enough to be read exactly (2^53)." },
  quantised: {
    severity: "info",
    summary: "Physical values given to createRecording were rounded to integer samples.",
    fix: 'To keep them exactly, give sampleType: "float64".',
  },
  textKept: {
    severity: "warning",
    summary: "Anonymising kept texts that it cannot judge.",
    fix: "Read them before you share the recording.",
  },
  joinedDifference: {
    severity: "warning",
    summary: "Recordings that are joined have the same patient, and no median beats that the result cannot hold.",
  },
})
