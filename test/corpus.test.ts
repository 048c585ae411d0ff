import { spawnSync } from "node:child_process"
import { join } from "node:path"
import { checkConversion } from "@biowave/core/testing"
import { formats, loadFormat, open, RecordingData } from "@biowave/toolkit"
import * as Schema from "effect/Schema"
import { describe, expect, test } from "vitest"
import { corpusEntries } from "./support/corpus.js"
import { hasCorpus, root, shared } from "./support/needs.js"

const writable = await Promise.all(formats.filter(({ writes }) => writes).map(({ name }) => loadFormat(name)))

describe.skipIf(!hasCorpus)("the corpus", () => {
  test("reads as its expected values say, through the built package", () => {
    const { stdout } = spawnSync(process.execPath, [join(shared, "tools/conform.mjs")], { cwd: root, encoding: "utf8" })
    expect(stdout).toBe(`${corpusEntries.length} passed, 0 failed\n`)
  })

  test.each(corpusEntries)("$name converts to every format with no loss unnamed", async ({ path, mayRefuse }) => {
    const recording = await open(path).catch((error) => {
      expect([mayRefuse, typeof error._tag]).toEqual([true, "string"])
    })
    if (!recording) return
    const data = await recording.readAll()
    await recording.close()
    Schema.decodeUnknownSync(RecordingData)(data)
    for (const format of writable) {
      const outcome = await checkConversion(format, data, {}).catch((error) => ({ broken: error.message }))
      expect(outcome, format.name).not.toHaveProperty("broken")
    }
  })
})
