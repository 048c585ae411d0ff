import { basename } from "node:path"
import { encodeUtf8 } from "@biowave/core/codec"
import { ArgumentError, type PlotOptions, plotSvg } from "@biowave/toolkit"
import type { InputFlags } from "../arguments.js"
import { mentionFaults, signalRefs, withRecording } from "../input.js"
import { save } from "../save.js"
import { EXIT, type ExitCode, type Terminal } from "../terminal.js"

export interface PlotFlags extends InputFlags, Pick<PlotOptions, "start" | "end" | "layout" | "width" | "title"> {
  readonly signals?: ReadonlyArray<string>
  readonly force?: boolean
}

export async function plot(file: string, output: string, flags: PlotFlags, terminal: Terminal): Promise<ExitCode> {
  if (!/\.svg$/i.test(output))
    throw new ArgumentError({ message: `Found ${output}, expected a name that ends in .svg` })
  return withRecording(file, flags, terminal, async (recording) => {
    const { start, end, layout, width, title = basename(file) } = flags
    const signals = flags.signals && signalRefs(recording.header, flags.signals)
    const svg = await plotSvg(recording, { start, end, layout, width, title, signals, ...terminal.run })
    mentionFaults(file, recording, terminal)
    await save(output, encodeUtf8(svg), flags.force, terminal)
    return EXIT.fine
  })
}
