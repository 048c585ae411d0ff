// A worker thread of `validate`. It answers `{ failed: true }` for a job that the main thread should do itself.
import { parentPort, workerData } from "node:worker_threads"
import { type Job, validateJob } from "./commands/validate-files.js"

parentPort?.on("message", ({ job, id }: { job: Job; id: number }) =>
  validateJob(job, workerData).then(
    (outcome) => parentPort?.postMessage({ id, outcome }),
    () => parentPort?.postMessage({ id, failed: true }),
  ),
)
