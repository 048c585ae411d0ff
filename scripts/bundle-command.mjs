// The command is bundled because loading Effect module by module takes several times as long as the work itself.
import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { build } from "rolldown"

/** The licences of the libraries ask that their notices go with every copy. */
function notices(chunks) {
  const modules = chunks.flatMap((chunk) => chunk.moduleIds ?? []).map((id) => id.replaceAll("\\", "/"))
  const libraries = new Set(modules.flatMap((id) => id.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []))
  return [...libraries].sort().map((library) => {
    const { name, license } = JSON.parse(readFileSync(join(library, "package.json"), "utf8"))
    const files = readdirSync(library).filter((file) => /^(licen[cs]e|notice)/i.test(file))
    return [`${name} (${license})`, ...files.map((file) => readFileSync(join(library, file), "utf8"))].join("\n\n")
  })
}

/** Commander loads child_process, which takes 6 ms, only to run commands that are programs of their own. */
const lateChildProcess = {
  name: "late-child-process",
  resolveId: (id, importer) => (id === "node:child_process" && /commander/.test(importer) ? "\0late-spawn" : undefined),
  load: (id) =>
    id === "\0late-spawn" ? 'exports.spawn = (...args) => require("node:child_process").spawn(...args)' : undefined,
}

export async function bundleCommand([folder, ...copies]) {
  const { output } = await build({
    input: ["packages/cli/src/main.ts", "packages/cli/src/validate-worker.ts"],
    platform: "node",
    plugins: [lateChildProcess],
    resolve: { conditionNames: ["biowave-source", "node", "import", "default"] },
    transform: { target: "node20" },
    output: {
      dir: folder,
      // Node starts CommonJS sooner than ES modules.
      format: "cjs",
      minify: { compress: true, mangle: true, codegen: { asciiOnly: true } },
      // Each file has a cost, so what every command needs is one file.
      codeSplitting: {
        groups: [
          {
            name: "start",
            tags: ["$initial"],
            test: (id) => !/cli.src.(main|validate-worker|commands.validate)/.test(id),
          },
        ],
      },
    },
  })
  writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }\n')
  writeFileSync(join(folder, "LICENSES.txt"), notices(output).join("\n\n"))
  chmodSync(join(folder, "main.js"), 0o755)
  for (const copy of copies) cpSync(folder, copy, { recursive: true })
}
