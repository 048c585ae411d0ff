#!/usr/bin/env node
import { runCommand } from "./program.js"

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.stderr.write(`biowave: ${error.message}\n`)
  process.exit(error.code === "EPIPE" ? (process.exitCode ?? 0) : 1)
})
// Aborting, not exiting, lets a write remove its unfinished file.
const interruption = new AbortController()
for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => interruption.abort())
void runCommand(process.argv.slice(2), {
  stdout: process.stdout,
  stderr: process.stderr,
  signal: interruption.signal,
  workerScript: new URL("validate-worker.js", import.meta.url),
}).then((code) => {
  process.exitCode = code
})
