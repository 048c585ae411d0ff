import type { RunOptions } from "@biowave/toolkit"
import { printable } from "./print/text.js"

interface Stream {
  write(text: string): unknown
  readonly isTTY?: boolean
}

/** What the command runs in. */
export interface Environment {
  readonly stdout: Stream
  readonly stderr: Stream
  readonly signal?: AbortSignal
  /** The script that a worker thread runs. Without it, all work stays on this thread. */
  readonly workerScript?: URL
}

export const EXIT = { fine: 0, failed: 1, usage: 2, interrupted: 130 } as const
export type ExitCode = (typeof EXIT)[keyof typeof EXIT]

/** All output goes through here, so that no control character from a file reaches the terminal. */
export interface Terminal extends Environment {
  readonly print: (lines: ReadonlyArray<string>) => void
  readonly printJson: (value: unknown, indent?: number) => void
  readonly tell: (lines: ReadonlyArray<string>) => void
  /** Shows a line that the next output replaces. It does nothing unless stderr is a terminal. */
  readonly status: (text: string) => void
  readonly run: RunOptions
}

const STATUS_INTERVAL_MS = 100

export function terminalOf(environment: Environment): Terminal {
  const { stdout, stderr, signal } = environment
  let statusShown = false
  let statusTime = Date.now()
  const write = (stream: Stream, text: string): void => {
    if (statusShown) stderr.write("\r\x1b[K")
    statusShown = false
    stream.write(text)
  }
  const joined = (lines: ReadonlyArray<string>): string => lines.map((line) => `${printable(line)}\n`).join("")
  const status = (text: string): void => {
    if (!stderr.isTTY || Date.now() - statusTime < STATUS_INTERVAL_MS) return
    write(stderr, printable(text))
    statusShown = true
    statusTime = Date.now()
  }
  return {
    ...environment,
    print: (lines) => write(stdout, joined(lines)),
    // `printable` spells characters as JSON does, so the output stays valid.
    printJson: (value, indent) => write(stdout, joined(JSON.stringify(value, undefined, indent).split("\n"))),
    tell: (lines) => write(stderr, joined(lines)),
    status,
    run: { signal, onProgress: ({ phase, fraction }) => status(`${phase} ${Math.round(fraction * 100)} %`) },
  }
}
