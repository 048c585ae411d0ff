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

test("a browser bundle of EDF holds no other format, stays under 70 kB gzipped, and works", async () => {
  const { outputFiles, metafile } = await bundle('export { Edf } from "@biowave/edf"')
  const sources = Object.keys(metafile.inputs).flatMap(
    (path) => path.match(/(packages|node_modules)\/[^/]+/)?.[0] ?? [],
  )
  expect([...new Set(sources)].sort()).toEqual(["node_modules/effect", "packages/core", "packages/edf"])
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(70_000)

  const folder = scratchFolder()
  writeFileSync(join(folder, "edf.mjs"), outputFiles[0].contents)
  run(process.execPath, [join(root, "dist/cli/main.js"), "sample", "a.edf"], { cwd: folder })
  const use =
    'import("./edf.mjs").then(({ Edf }) => console.log(Edf.decode(Edf.encode(Edf.decode(fs.readFileSync("a.edf")))).samples.length))'
  expect(run(process.execPath, ["-e", use], { cwd: folder })).toBe("12\n")
})

test("the whole toolkit bundles for a browser", async () => {
  expect((await bundle('export * from "biowave"')).warnings).toEqual([])
})
