import { readdirSync, readFileSync } from "node:fs"
import { join, relative, resolve } from "node:path"
import { describe, expect, test } from "vitest"
import { root } from "./support/needs.js"

const packages = readdirSync(join(root, "packages"))
const formats = packages.filter((name) => !["core", "toolkit", "cli"].includes(name))
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"))

const BELOW = { core: [], toolkit: ["core", ...formats], cli: ["core", "toolkit"] }

function importsOf(name) {
  const folder = join(root, "packages", name, "src")
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => {
      const code = readFileSync(join(folder, file), "utf8").replace(/\/\*[\s\S]*?\*\//g, "")
      const found = code.matchAll(/^(?:import|export|\}) (?:.* )?from "([^"]+)"|\bimport\("([^"]+)"\)/gm)
      return [...found].map((match) => ({ file, from: match[1] ?? match[2], folder: join(folder, file, "..") }))
    })
}

describe.each(packages)("%s", (name) => {
  const imports = importsOf(name)
  const offending = (breaks) => imports.filter(breaks).map(({ file, from }) => `${file}: ${from}`)

  test("imports only the layers below it", () => {
    const allowed = BELOW[name] ?? ["core"]
    expect(imports.length).toBeGreaterThan(0)
    expect(offending(({ from }) => from.startsWith("@biowave/") && !allowed.includes(from.split("/")[1]))).toEqual([])
    const leaves = ({ from, folder }) => relative(join(root, "packages", name), resolve(folder, from)).startsWith("..")
    expect(offending((found) => found.from.startsWith(".") && leaves(found))).toEqual([])
  })

  test("imports Effect by module, since the barrel slows every start", () => {
    expect(offending(({ from }) => from === "effect")).toEqual([])
  })

  // The command is a bundle.
  if (name === "cli") return

  test("has its libraries declared in every package that carries it", () => {
    const libraries = imports
      .map(({ from }) => from.match(/^(@[^/]+\/)?[^/]+/)[0])
      .filter((from) => !/^(\.|#|node:|@biowave)/.test(from))
    for (const folder of [`packages/${name}`, ".", ...(formats.includes(name) ? ["packages/toolkit"] : [])]) {
      const { dependencies, peerDependencies } = manifestOf(folder)
      expect(Object.keys({ ...dependencies, ...peerDependencies })).toEqual(expect.arrayContaining(libraries))
    }
  })
})
