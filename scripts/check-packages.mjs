// Installs the project outside the checkout in each way that the README offers, and uses it there.
// It needs a build, the npm registry, and for the git install the work committed.
import assert from "node:assert/strict"
import { execFileSync } from "node:child_process"
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"

const root = fileURLToPath(new URL("..", import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), "biowave-packages-"))
const packages = readdirSync(join(root, "packages"))
const formats = packages.filter((name) => !["core", "toolkit", "cli"].includes(name))

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] })

function pack(folder) {
  const output = run(folder, "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", scratch)
  return join(scratch, output.trim().split("\n").at(-1))
}

function project(name, ...dependencies) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }')
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error", ...dependencies)
  const copies = JSON.parse(run(folder, "npm", "query", "#effect")).length
  assert.equal(copies, 1, `${name} has ${copies} copies of effect`)
  return folder
}

/** Type-checks a program against the installed declarations, then runs it. */
function compileAndRun(folder, source) {
  writeFileSync(join(folder, "use.ts"), source)
  const compiler = join(root, "node_modules/typescript/bin/tsc")
  const options = "--strict --module nodenext --target es2023 --lib esnext,dom --skipLibCheck".split(" ")
  process.stdout.write(run(folder, process.execPath, compiler, ...options, "use.ts"))
  return run(folder, process.execPath, "use.js").trim()
}

const USE_ROOT = `
import { open, RecordingHeader, sampleRecording, write } from "biowave"
import { Edf } from "biowave/edf"
import * as Schema from "effect/Schema"
${formats.map((name) => `import "biowave/${name}"`).join("\n")}
await write(sampleRecording(), "ecg.gdf")
const recording = await open("ecg.gdf")
await Edf.write(recording, "ecg.edf")
const samples: Float64Array = await recording.readSignal("II")
// @ts-expect-error: the types are real, so a wrong option does not compile.
const wrong = () => Edf.write(recording, "ecg.edf", { plus: "yes" })
console.log(samples.length, Schema.is(RecordingHeader)(recording.header))
await recording.close()
`

function checkRoot(name, specifier) {
  const folder = project(name, specifier)
  assert.equal(compileAndRun(folder, USE_ROOT), "5000 true")
  assert.match(run(folder, "npx", "--no", "biowave", "validate", "ecg.edf"), /ecg\.edf: valid/)
  console.log(`biowave works when installed from ${name}`)
}

const useFormat = (name) => `
import * as exported from "@biowave/${name}"
const format = Object.values(exported).find((value) => value instanceof Object && "extensions" in value)
console.log(format && "validate" in format && (await format.validate("package.json")).valid)
`

function checkWorkspace(name, core) {
  const folder = project(name, core, pack(join(root, "packages", name)))
  if (name === "cli") assert.match(run(folder, "npx", "--no", "biowave", "sample", "a.edf"), /Wrote a\.edf/)
  else if (name === "toolkit") {
    const source =
      'import * as t from "@biowave/toolkit"\nconsole.log((await Promise.all(t.formats.map(({ name }) => t.loadFormat(name)))).length)'
    assert.ok(Number(compileAndRun(folder, source)) >= formats.length)
  } else assert.equal(compileAndRun(folder, useFormat(name)), "false")
  console.log(`@biowave/${name} works with only core beside it`)
}

try {
  checkRoot("a-tarball", pack(root))
  checkRoot("a-git-url", `git+${pathToFileURL(root)}#${run(root, "git", "rev-parse", "HEAD").trim()}`)
  const core = pack(join(root, "packages/core"))
  for (const name of packages.filter((other) => other !== "core")) checkWorkspace(name, core)
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
