// The command is bundled because loading Effect module by module takes several times as long as the work itself.
import { chmodSync, cpSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { build } from "rolldown"

export async function bundleCommand([folder, ...copies]) {
  await build({
    input: ["packages/cli/src/main.ts", "packages/cli/src/validate-worker.ts"],
    platform: "node",
    resolve: { conditionNames: ["biowave-source", "node", "import", "default"] },
    transform: { target: "node20" },
    output: {
      dir: folder,
      // Node starts CommonJS sooner than ES modules.
      format: "cjs",
      minify: { compress: true, mangle: true, codegen: { asciiOnly: true } },
      // Each file costs a millisecond, so what every command needs is one file, and each codec another.
      codeSplitting: { groups: [{ name: "core", test: /packages[\\/]core[\\/]|signature\.ts$/ }] },
    },
  })
  writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }\n')
  chmodSync(join(folder, "main.js"), 0o755)
  for (const copy of copies) cpSync(folder, copy, { recursive: true })
}
