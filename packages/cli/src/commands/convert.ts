import { dirname, join } from "node:path"
import { isBiowaveError, type Recording, type WriteOptions, write } from "@biowave/toolkit"
import type { InputFlags } from "../arguments.js"
import { mentionFaults, withRecording } from "../input.js"
import { changeLines, diagnosticLines } from "../print/findings.js"
import { indented } from "../print/text.js"
import type { ConvertReport } from "../reports.js"
import { EXIT, type ExitCode, type Terminal } from "../terminal.js"
import { edited, unmatchedTexts } from "./convert-edits.js"
import type { EditFlags } from "./edit-flags.js"

export interface ConvertFlags extends InputFlags, EditFlags {
  readonly to?: string
  readonly option?: Readonly<Record<string, string>>
  readonly allowLoss?: boolean
  readonly dryRun?: boolean
  readonly force?: boolean
  readonly json?: boolean
}

async function attempt(recording: Recording, output: string, options: WriteOptions): Promise<ConvertReport> {
  try {
    const result = await write(recording, output, options)
    return { written: !options.dryRun, ...result, diagnostics: recording.diagnostics }
  } catch (error) {
    if (!isBiowaveError(error) || error._tag !== "DataLossError") throw error
    return { written: false, format: error.format, files: [], losses: error.losses, diagnostics: recording.diagnostics }
  }
}

function outcome({ written, files, losses }: ConvertReport, output: string): string {
  const paths = files.map((name) => join(dirname(output), name)).join(", ")
  return `${written ? "Wrote" : "Would write"} ${paths}${losses.length > 0 ? ", with these losses:" : ". Nothing is lost."}`
}

export const convert = (input: string, output: string, flags: ConvertFlags, terminal: Terminal): Promise<ExitCode> =>
  withRecording(input, flags, terminal, async (source) => {
    const { to, option, allowLoss, dryRun, force } = flags
    const options = { format: to, formatOptions: option, allowLoss, dryRun, overwrite: force === true, ...terminal.run }
    const recording = await edited(source, flags)
    const report = await attempt(recording, output, options)
    const refused = !allowLoss && report.losses.some(({ kind }) => kind === "data")
    mentionFaults(input, source, terminal)
    const unmatched = await unmatchedTexts(source, flags)
    terminal.tell(unmatched.map((text) => `No annotation has the text "${text}", so none was dropped for it.`))
    // What the edits have to say, such as that annotation texts were kept.
    const ofSource = new Set(source.diagnostics.map(({ rule }) => rule))
    terminal.tell(diagnosticLines(report.diagnostics.filter(({ rule }) => !ofSource.has(rule))))
    const losses = indented(changeLines(report.losses))
    if (flags.json) terminal.printJson(report, 2)
    else if (report.files.length > 0) terminal.print([outcome(report, output), ...losses])
    else terminal.tell([`${output} would not hold all of the recording:`, ...losses])
    if (refused) {
      const derived = recording.header.signals.some((signal) => signal.derived) ? " try --drop-derived," : ""
      terminal.tell([
        `Nothing was written. Choose another format,${derived} or accept the data losses with --allow-loss.`,
      ])
    }
    return refused ? EXIT.failed : EXIT.fine
  })
