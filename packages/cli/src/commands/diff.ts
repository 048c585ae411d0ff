import { diff as compare } from "@biowave/toolkit"
import type { InputFlags } from "../arguments.js"
import { mentionFaults, withRecording } from "../input.js"
import { changeLines } from "../print/findings.js"
import { EXIT, type ExitCode, type Terminal } from "../terminal.js"

export interface DiffFlags extends Pick<InputFlags, "limit"> {
  readonly json?: boolean
  readonly tolerance?: number
}

export const diff = (first: string, second: string, flags: DiffFlags, terminal: Terminal): Promise<ExitCode> =>
  withRecording(first, flags, terminal, (a) =>
    withRecording(second, flags, terminal, async (b) => {
      const result = await compare(a, b, { tolerance: flags.tolerance, ...terminal.run })
      mentionFaults(first, a, terminal)
      mentionFaults(second, b, terminal)
      const kinds = new Set(result.differences.map(({ kind }) => kind))
      const same = `Samples, timing and annotations are the same${kinds.size > 0 ? ". Metadata differs" : ", and so is the metadata"}.`
      const verdict = result.equal ? same : `The recordings differ in ${[...kinds].join(", ")}.`
      if (flags.json) terminal.printJson(result, 2)
      else terminal.print([...changeLines(result.differences), verdict])
      return result.equal ? EXIT.fine : EXIT.failed
    }),
  )
