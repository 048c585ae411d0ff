// Compiles all packages once, then lays the output out twice: in each package's dist/, and in the root's dist/,
// where the packages find each other by relative paths because none of them is on a registry.
import { execFileSync } from "node:child_process"
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join, posix } from "node:path"
import { fileURLToPath } from "node:url"
import { bundleCommand } from "./bundle-command.mjs"

process.chdir(fileURLToPath(new URL("..", import.meta.url)))

const COMPILED = ".build"
const remove = (path) => rmSync(path, { recursive: true, force: true })

/** Copies a package's compiled files to `base`/`folder`. Imports of the packages that `isCarried` become relative. */
function layOut(name, base, folder, isCarried) {
  const from = join(COMPILED, name, "src")
  for (const file of readdirSync(from, { recursive: true }).filter((path) => /\.(js|ts)$/.test(path))) {
    const place = posix.join(folder, file.replaceAll("\\", "/"))
    const relativeTo = (other, entry = "index") => `./${posix.relative(posix.dirname(place), `${other}/${entry}.js`)}`
    // Examples in doc comments keep the package's name.
    const text = readFileSync(join(from, file), "utf8").replace(
      /(?<=(?:from |import\())(?<!^\s*\*.*)"@biowave\/([\w-]+)(?:\/([\w-]+))?"/gm,
      (whole, other, entry) => (isCarried(other) ? `"${relativeTo(other, entry).replace("./../", "../")}"` : whole),
    )
    mkdirSync(dirname(join(base, place)), { recursive: true })
    writeFileSync(join(base, place), text)
  }
}

remove(COMPILED)
const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc")
execFileSync(process.execPath, [compiler, "-p", "tsconfig.build.json"], { stdio: "inherit" })

const packages = readdirSync("packages").filter((name) => existsSync(join(COMPILED, name)))
const libraries = packages.filter((name) => name !== "cli")
const formats = libraries.filter((name) => name !== "core" && name !== "toolkit")

remove("dist")
for (const name of packages) {
  remove(join("packages", name, "dist"))
  copyFileSync("LICENSE", join("packages", name, "LICENSE"))
}
for (const name of libraries) layOut(name, "dist", name, () => true)
for (const name of ["core", ...formats]) layOut(name, join("packages", name, "dist"), ".", () => false)
// The toolkit's own package carries the formats, so that it installs with only core beside it.
for (const name of ["toolkit", ...formats]) layOut(name, "packages/toolkit/dist", name, (other) => other !== "core")
remove(COMPILED)

if (packages.includes("cli")) await bundleCommand(["dist/cli", "packages/cli/dist"])
