import { counted } from "@biowave/core/codec"
import { loadFormat } from "@biowave/toolkit"
import { type InputFlags, openOptions } from "../arguments.js"
import { diagnosticLines, severitySummary } from "../print/findings.js"
import { indented, table } from "../print/text.js"
import type { ValidateReport } from "../reports.js"
import { EXIT, type ExitCode, type Terminal } from "../terminal.js"
import { listJobs } from "./validate-files.js"
import { validateAll } from "./validate-pool.js"

export interface ValidateFlags extends InputFlags {
  readonly json?: boolean
  readonly strict?: boolean
}

interface Tally {
  valid: number
  invalid: number
  skipped: number
  /** Files by severity and rule. */
  readonly rules: Map<string, number>
}

function reportLines({ file, format, valid, diagnostics }: ValidateReport): string[] {
  const details = [format, severitySummary(diagnostics)].filter(Boolean).join(", ")
  return [`${file}: ${valid ? "valid" : "invalid"} (${details})`, ...indented(diagnosticLines(diagnostics))]
}

function summaryLines({ valid, invalid, skipped, rules }: Tally): string[] {
  const others = skipped > 0 ? `; ${counted(skipped, "other file")} skipped` : ""
  const rows = [...rules].sort((a, b) => b[1] - a[1]).map(([rule, files]) => [String(files), ...rule.split(" ")])
  const byRule = rows.length > 0 ? table([["Files", "Severity", "Rule"], ...rows], [0]) : []
  return ["", `${counted(valid + invalid, "file")}: ${valid} valid, ${invalid} invalid${others}`, ...indented(byRule)]
}

export async function validate(
  paths: ReadonlyArray<string>,
  flags: ValidateFlags,
  terminal: Terminal,
): Promise<ExitCode> {
  // A wrong name is one usage error, not a failure of every file.
  if (flags.from !== undefined) await loadFormat(flags.from)
  const jobs = await listJobs(paths)
  const tally: Tally = { valid: 0, invalid: 0, skipped: 0, rules: new Map() }
  await validateAll(jobs, openOptions(flags), terminal, (outcome) => {
    if (!outcome) {
      tally.skipped++
      return
    }
    const { diagnostics } = outcome
    const valid = outcome.valid && !(flags.strict && diagnostics.some(({ severity }) => severity === "warning"))
    tally[valid ? "valid" : "invalid"]++
    for (const key of new Set(diagnostics.map(({ severity, rule }) => `${severity} ${rule}`))) {
      tally.rules.set(key, (tally.rules.get(key) ?? 0) + 1)
    }
    if (flags.json) terminal.printJson({ ...outcome, valid })
    else terminal.print(reportLines({ ...outcome, valid }))
  })
  if (tally.valid + tally.invalid === 0) {
    terminal.tell([`Found no recording in ${paths.join(", ")}`])
    return EXIT.failed
  }
  if (jobs.length > 1) terminal[flags.json ? "tell" : "print"](summaryLines(tally))
  return tally.invalid > 0 ? EXIT.failed : EXIT.fine
}
