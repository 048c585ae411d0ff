import { existsSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { hasProgram, run, scratchFolder } from "../../../test/support/needs.js"

export const hasEdflib = existsSync("/usr/include/edflib.h") && hasProgram("cc")

/** For each file, `{ error }` or `{ start, signals, annotations }`. */
export function readWithEdflib(paths) {
  const program = join(scratchFolder(), "read")
  run("cc", [fileURLToPath(new URL("edflib.c", import.meta.url)), "-o", program, "-ledf"])
  return run(program, paths)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
}
