import { once } from "node:events"
import { availableParallelism } from "node:os"
import type { Worker } from "node:worker_threads"
import { itemAt } from "@biowave/core/codec"
import type { OpenOptions } from "@biowave/toolkit"
import type { ValidateReport } from "../reports.js"
import type { Terminal } from "../terminal.js"
import { type Job, validateJob } from "./validate-files.js"

type Outcome = ValidateReport | undefined
type Lane = (job: Job) => Promise<Outcome>

/** A thread takes about as long to start as this many small files take to check. */
const FILES_PER_THREAD = 16
/** Files in hand on each thread, so that one is checked while another is read. */
const LANES_PER_THREAD = 2

async function startWorkers(count: number, script: URL, workerData: OpenOptions): Promise<Worker[]> {
  // Loading this module up front would add 5 ms to every command.
  const threads = await import("node:worker_threads")
  return Array.from({ length: count }, () => new threads.Worker(script, { workerData }))
}

/** If the thread fails or dies, its jobs go to `fallback`, where the error surfaces as it would without threads. */
function laneTo(worker: Worker, fallback: Lane): Lane {
  const waiting = new Map<number, (reply: { outcome?: Outcome; failed?: boolean }) => void>()
  let alive = true
  let next = 0
  worker.on("message", (reply) => waiting.get(reply.id)?.(reply))
  void Promise.allSettled([once(worker, "exit")]).then(() => {
    alive = false
    for (const settle of waiting.values()) settle({ failed: true })
  })
  return async (job) => {
    if (!alive) return fallback(job)
    const id = next++
    const reply = await new Promise<{ outcome?: Outcome; failed?: boolean }>((settle) => {
      waiting.set(id, settle)
      worker.postMessage({ job, id })
    })
    waiting.delete(id)
    return reply.failed ? fallback(job) : reply.outcome
  }
}

/** Validates on all cores, and gives the outcomes to `receive` in the order of the jobs. */
export async function validateAll(
  jobs: ReadonlyArray<Job>,
  options: OpenOptions,
  terminal: Terminal,
  receive: (outcome: Outcome) => void,
): Promise<void> {
  const { workerScript, signal } = terminal
  const here: Lane = (job) => validateJob(job, { ...options, ...(jobs.length === 1 ? terminal.run : { signal }) })
  const extra = Math.min(availableParallelism() - 1, Math.floor(jobs.length / FILES_PER_THREAD))
  const workers = workerScript && extra > 0 ? await startWorkers(extra, workerScript, options) : []
  const threads = [here, ...workers.map((worker) => laneTo(worker, here))]
  const finished = new Map<number, Outcome>()
  let started = 0
  let delivered = 0
  const work = async (lane: Lane): Promise<void> => {
    while (started < jobs.length) {
      const index = started++
      finished.set(index, await lane(itemAt(jobs, index)))
      for (; finished.has(delivered); finished.delete(delivered++)) receive(finished.get(delivered))
      terminal.status(`${delivered + finished.size} of ${jobs.length} files`)
    }
  }
  try {
    await Promise.all(threads.flatMap((lane) => Array.from({ length: LANES_PER_THREAD }, () => work(lane))))
  } finally {
    started = jobs.length
    await Promise.all(workers.map((worker) => worker.terminate()))
  }
}
