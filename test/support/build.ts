import { execFileSync } from "node:child_process"
import { readdirSync, statSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

const root = fileURLToPath(new URL("../..", import.meta.url))
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

/** Some tests use the built package as its users do, so a stale build is made again first. */
export function setup() {
  const built = changed(join(root, "dist/cli/main.js"))
  const sources = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name, "src"))
  const files = sources.flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  if (files.some((file) => changed(file) > built)) {
    execFileSync(process.execPath, [join(root, "scripts/build.mjs")], { stdio: "inherit" })
  }
}
