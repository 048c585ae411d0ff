import { spawnSync } from "node:child_process"
import { existsSync, mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"

export const root = fileURLToPath(new URL("../..", import.meta.url))
export const shared = join(root, "../shared")
export const corpus = join(shared, "corpus")
export const hasCorpus = existsSync(corpus)

/** Debian's Python, which sees the python3-* packages. */
export const python = "/usr/bin/python3"

export const hasProgram = (name) => spawnSync("sh", ["-c", 'command -v "$0"', name]).status === 0

export const hasPythonModule = (name) =>
  spawnSync(python, ["-c", "import importlib.util as u, sys; sys.exit(not u.find_spec(sys.argv[1]))", name]).status ===
  0

/** A fresh folder that is removed when the running test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "biowave-"))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Runs a program and gives its output. A failure throws with all that it printed. */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 30, ...options })
  if (result.status !== 0) {
    throw new Error(`${program} ${args.join(" ")} failed: ${result.error ?? ""}\n${result.stdout}\n${result.stderr}`)
  }
  return result.stdout
}
