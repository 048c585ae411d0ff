import { readdir, stat } from "node:fs/promises"
import { extname, join } from "node:path"
import { coreRules } from "@biowave/core/codec"
import { formats, isBiowaveError, type ValidateOptions, validate } from "@biowave/toolkit"
import type { ValidateReport } from "../reports.js"
import { companionsIn } from "./validate-companions.js"

export interface Job {
  readonly file: string
  /** Found in a folder, not named by the user. */
  readonly found: boolean
}

async function* filesIn(folder: string): AsyncGenerator<Job> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => undefined)
  // Passed on as if it were a file, a folder that cannot be listed gets its own failure.
  if (!entries) yield { file: folder, found: false }
  const visible = entries?.filter(({ name }) => !name.startsWith(".")) ?? []
  const companions = await companionsIn(
    folder,
    visible.filter((entry) => entry.isFile() || entry.isSymbolicLink()).map(({ name }) => name),
  )
  for (const entry of visible.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const file = join(folder, entry.name)
    if (entry.isDirectory()) yield* filesIn(file)
    else if (companions.has(entry.name)) continue
    // Linked folders are not entered: they may form a loop.
    else if (entry.isFile() || (entry.isSymbolicLink() && !(await isFolder(file)))) yield { file, found: true }
  }
}

const isFolder = (path: string): Promise<boolean> =>
  stat(path).then(
    (status) => status.isDirectory(),
    () => false,
  )

export async function listJobs(paths: ReadonlyArray<string>): Promise<Job[]> {
  const jobs: Job[] = []
  for (const path of paths) {
    if (await isFolder(path)) for await (const job of filesIn(path)) jobs.push(job)
    else jobs.push({ file: path, found: false })
  }
  return jobs
}

/** Files of every sort have these, so they do not promise a recording. */
const COMMON_EXTENSIONS = [".arrow", ".bin", ".csv", ".dat", ".raw", ".tsv", ".txt"]

function promisesRecording(file: string): boolean {
  const extension = extname(file).toLowerCase()
  return !COMMON_EXTENSIONS.includes(extension) && formats.some(({ extensions }) => extensions.includes(extension))
}

/** Undefined for a file in a folder that is no recording and does not claim to be one. One bad file never stops the rest. */
export async function validateJob({ file, found }: Job, options: ValidateOptions): Promise<ValidateReport | undefined> {
  try {
    const { format, valid, diagnostics } = await validate(file, options)
    if (format !== undefined) return { file, format, valid, diagnostics }
    return found && !promisesRecording(file) ? undefined : { file, valid, diagnostics }
  } catch (error) {
    const tag = isBiowaveError(error) ? error._tag : undefined
    if (tag === "AbortError" || (tag === "ArgumentError" && !found)) throw error
    const message = error instanceof Error ? error.message : String(error)
    return { file, valid: false, diagnostics: [{ rule: coreRules.unreadable.id, severity: "error", message }] }
  }
}
