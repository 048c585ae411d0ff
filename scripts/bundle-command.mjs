// The command is bundled because loading Effect module by module takes several times as long as the work itself.
import { chmodSync, cpSync } from "node:fs"
import { join } from "node:path"
import { build } from "esbuild"

export async function bundleCommand([folder, ...copies]) {
  await build({
    entryPoints: ["packages/cli/src/main.ts"],
    outdir: folder,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    platform: "node",
    target: "node20",
    conditions: ["biowave-source"],
    // Bundled CommonJS libraries still call require for Node's own modules.
    banner: { js: 'import{createRequire as __require}from"node:module";const require=__require(import.meta.url);' },
    logLevel: "warning",
  })
  chmodSync(join(folder, "main.js"), 0o755)
  for (const copy of copies) cpSync(folder, copy, { recursive: true })
}
