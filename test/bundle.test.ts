import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { expect, test } from "vitest"
import { root, run, scratchFolder } from "./support/needs.js"

// Bundling for a browser fails on any `node:` module.
const bundle = (contents) =>
  build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    metafile: true,
  })

const EDF = 'export { Edf } from "@biowave/edf"'
const gzippedSize = async (contents) => gzipSync((await bundle(contents)).outputFiles[0].contents).length

test.fails("the aim of 70 kB gzipped for EDF, which is not met: see docs/performance.md", async () => {
  expect(await gzippedSize(EDF)).toBeLessThan(70_000)
})

test("a browser bundle of EDF does not grow past 80 kB gzipped", async () => {
  expect(await gzippedSize(EDF)).toBeLessThan(80_000)
})

test("a browser bundle of EDF holds no other format, and works", async () => {
  const { outputFiles, metafile } = await bundle(EDF)
  const sources = Object.keys(metafile.inputs).flatMap(
    (path) => path.match(/(packages|node_modules)\/[^/]+/)?.[0] ?? [],
  )
  expect([...new Set(sources)].sort()).toEqual(["node_modules/effect", "packages/core", "packages/edf"])

  const folder = scratchFolder()
  writeFileSync(join(folder, "edf.mjs"), outputFiles[0].contents)
  run(process.execPath, [join(root, "dist/cli/main.js"), "sample", "a.edf"], { cwd: folder })
  const use =
    'import("./edf.mjs").then(({ Edf }) => console.log(Edf.decode(Edf.encode(Edf.decode(fs.readFileSync("a.edf")))).samples.length))'
  expect(run(process.execPath, ["-e", use], { cwd: folder })).toBe("12\n")
})

test("the whole toolkit bundles for a browser", async () => {
  const { warnings, metafile } = await bundle('export * from "biowave"')
  expect(warnings).toEqual([])
  // Using the Schema module as a value, as destructuring does, keeps all of it and all that it imports.
  const kept = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, input]) => input.bytesInOutput > 0)
  expect(kept.map(([path]) => path).filter((path) => /effect\/dist\/(crypto|net|http)\//.test(path))).toEqual([])
})
