// The README's first example: a faulty file is found out, repaired, and shown to hold the same recording.
import { spawnSync } from "node:child_process"
import { mkdirSync } from "node:fs"

mkdirSync("demo", { recursive: true })

const STEPS = [
  ["sample demo/faulty.edf --force", 0],
  ["validate demo/faulty.edf", 1],
  ["convert demo/faulty.edf demo/repaired.edf --force", 0],
  ["validate demo/repaired.edf", 0],
  ["diff demo/faulty.edf demo/repaired.edf", 0],
  ["info demo/repaired.edf --annotations", 0],
]

for (const [line, expected] of STEPS) {
  console.log(`\n$ biowave ${line}`)
  const { status } = spawnSync(process.execPath, ["dist/cli/main.js", ...line.split(" ")], { stdio: "inherit" })
  if (status !== expected) process.exit(1)
}
