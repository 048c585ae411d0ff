import { formats } from "@biowave/toolkit"
import type { InputFlags } from "../arguments.js"
import { withRecording } from "../input.js"
import { diagnosticLines } from "../print/findings.js"
import { annotationLines, measurementLines, signalLines, summaryLines } from "../print/header.js"
import { encodeInfo } from "../reports.js"
import { EXIT, type ExitCode, type Terminal } from "../terminal.js"

export interface InfoFlags extends InputFlags {
  readonly json?: boolean
  readonly annotations?: boolean
}

export const info = (file: string, flags: InfoFlags, terminal: Terminal): Promise<ExitCode> =>
  withRecording(file, flags, terminal, async (recording) => {
    const { header } = recording
    // Annotations may lie all over a large file, so they are read only on request or when there is nothing else.
    const events =
      flags.annotations || (header.signals.length === 0 && !flags.json)
        ? {
            annotations: await recording.readAnnotations(terminal.run),
            measurements: await recording.readMeasurements(terminal.run),
          }
        : undefined
    const { diagnostics } = recording
    const { format = "", version } = header.origin ?? {}
    if (flags.json) {
      terminal.printJson(encodeInfo({ version: 1, file, format, header, diagnostics, ...events }), 2)
      return EXIT.fine
    }
    const title = formats.find(({ name }) => name === format)?.title ?? format
    const sections = [
      summaryLines(header, version?.includes(title) ? version : `${title} ${version ?? ""}`),
      signalLines(header),
      events ? annotationLines(header, events.annotations) : [],
      events?.measurements.length ? measurementLines(header, events.measurements) : [],
      diagnosticLines(diagnostics),
    ]
    terminal.print(sections.flatMap((lines, at) => (at > 0 && lines.length > 0 ? ["", ...lines] : lines)))
    return EXIT.fine
  })
