#!/usr/bin/env node
import { isMainThread } from "node:worker_threads"
import { runCommand } from "./program.js"

if (isMainThread) {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.stderr.write(`biowave: ${error.message}\n`)
    process.exit(error.code === "EPIPE" ? (process.exitCode ?? 0) : 1)
  })
  // Aborting, not exiting, lets a write remove its unfinished file.
  const interruption = new AbortController()
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => interruption.abort())
  process.exitCode = await runCommand(process.argv.slice(2), {
    stdout: process.stdout,
    stderr: process.stderr,
    signal: interruption.signal,
    workerScript: new URL(import.meta.url),
  })
} else {
  const { serveValidation } = await import("./commands/validate-pool.js")
  serveValidation()
}
