import { ArgumentError, open, type Recording, type RecordingHeader, type SignalRef } from "@biowave/toolkit"
import { type InputFlags, openOptions } from "./arguments.js"
import { severitySummary } from "./print/findings.js"
import type { Terminal } from "./terminal.js"

export async function withRecording<A>(
  file: string,
  flags: InputFlags,
  terminal: Terminal,
  use: (recording: Recording) => Promise<A>,
): Promise<A> {
  const recording = await open(file, { ...openOptions(flags), ...terminal.run })
  try {
    return await use(recording)
  } finally {
    await recording.close()
  }
}

/** A file with faults is read by guesses and repairs, which the user must hear of. */
export function mentionFaults(file: string, { diagnostics }: Recording, terminal: Terminal): void {
  const summary = severitySummary(diagnostics)
  const rules = new Set(diagnostics.filter(({ severity }) => severity !== "info").map(({ rule }) => rule))
  if (summary)
    terminal.tell([`${file} was read despite ${summary} (${[...rules].join(", ")}). "biowave validate" explains.`])
}

/** Reads lists such as `C3,C4,0`. A label wins over an index, and a label with a comma over a list. */
export function signalRefs({ signals }: RecordingHeader, lists: ReadonlyArray<string>): SignalRef[] {
  const isLabel = (text: string): boolean => signals.some(({ label }) => label === text)
  const refs = lists
    .flatMap((list) => (isLabel(list) ? [list] : list.split(",").map((item) => item.trim())))
    .filter((item) => item !== "")
    .map((item) => (/^\d+$/.test(item) && !isLabel(item) ? Number(item) : item))
  if (refs.length === 0)
    throw new ArgumentError({ message: "Found an empty list, expected labels or indices of signals" })
  return refs
}
