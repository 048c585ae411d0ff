// Builds docs/site: the manual, the API reference, the JSON Schema files and the inspector. It needs a build.
import { execFileSync } from "node:child_process"
import { mkdirSync, readdirSync, writeFileSync } from "node:fs"

const SITE = "docs/site"
const node = (...args) =>
  execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] })

node("scripts/generate-docs.mjs")
execFileSync(process.execPath, ["node_modules/typedoc/bin/typedoc", "--out", SITE], { stdio: "inherit" })
// TypeDoc copies a linked page that it does not know as a plain file.
const unrendered = readdirSync(`${SITE}/media`).filter((name) => name.endsWith(".md"))
if (unrendered.length > 0) throw new Error(`Add to typedoc.json: ${unrendered.join(", ")}`)
node("scripts/build-inspector.mjs", `${SITE}/inspector`)

mkdirSync(`${SITE}/schemas`, { recursive: true })
for (const [name] of node("dist/cli/main.js", "schema").matchAll(/^\S+/gm)) {
  writeFileSync(`${SITE}/schemas/${name}.json`, node("dist/cli/main.js", "schema", name))
}
console.log(`The site is in ${SITE}`)
