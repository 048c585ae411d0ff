import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { formats, sampleRecording, write } from "@biowave/toolkit"
import { expect, test } from "vitest"
import { root, run, scratchFolder } from "./support/needs.js"

const pages = ["README.md", ...readdirSync(join(root, "docs"), { recursive: true }).map((file) => `docs/${file}`)]
  .filter((file) => file.endsWith(".md") && !file.startsWith("docs/site"))
  .map((file) => ({ file, text: readFileSync(join(root, file), "utf8") }))

/** A block marked `no-run` needs a file that we do not have, and is only compiled. */
const examples = pages.flatMap(({ file, text }) =>
  [...text.matchAll(/^```ts( no-run)?\n([\s\S]*?)^```/gm)].map(([, noRun, code], index) => ({
    name: `${file.replace(/\W/g, "-")}-${index + 1}`,
    code: `${code}\nexport {}\n`,
    runs: !noRun,
  })),
)

/** A project that has the built package installed. */
function project() {
  const folder = scratchFolder()
  mkdirSync(join(folder, "node_modules"))
  symlinkSync(root, join(folder, "node_modules/biowave"))
  for (const name of ["effect", "fast-check", "@types"])
    symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name))
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }')
  return folder
}

test("the examples of the README and the manual compile and run", async () => {
  const folder = project()
  for (const { name, code } of examples) writeFileSync(join(folder, `${name}.ts`), code)
  const options = "--strict --module nodenext --target es2023 --lib esnext,dom --types node --skipLibCheck".split(" ")
  const sources = examples.map(({ name }) => `${name}.ts`)
  run(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...options, ...sources], { cwd: folder })

  const runnable = examples.filter(({ runs }) => runs)
  for (const { name } of runnable) {
    mkdirSync(join(folder, name))
    for (const format of formats.filter(({ writes }) => writes)) {
      await write(sampleRecording(), join(folder, name, `sample${format.extensions[0]}`), {
        format: format.name,
        allowLoss: true,
      })
    }
  }
  // One process runs them all, each in a folder of its own.
  const steps = runnable.map(
    ({ name }) => `process.chdir(${JSON.stringify(join(folder, name))}); await import("./${name}.js")`,
  )
  writeFileSync(join(folder, "all.js"), [...steps, 'console.log("All examples ran")'].join("\n"))
  expect(run(process.execPath, [join(folder, "all.js")])).toMatch(/All examples ran\n$/)
  expect(runnable.length).toBeGreaterThan(10)
})
