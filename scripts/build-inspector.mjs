// Builds the inspector into the folder given. It is one classic script, so the page also opens straight from a disk.
import { fileURLToPath } from "node:url"
import { build } from "esbuild"

const [outdir] = process.argv.slice(2)
if (!outdir) {
  console.error("Usage: node scripts/build-inspector.mjs OUTDIR")
  process.exit(2)
}

await build({
  entryPoints: ["main.tsx", "style.css", "index.html"].map((name) =>
    fileURLToPath(new URL(`../docs/inspector/${name}`, import.meta.url)),
  ),
  outdir,
  bundle: true,
  minify: true,
  target: "es2023",
  loader: { ".html": "copy" },
  // This takes the packages from their sources, without a build.
  conditions: ["biowave-source"],
  logLevel: "warning",
})
