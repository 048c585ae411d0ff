import { writeFileSync } from "node:fs"
import { open } from "node:fs/promises"
import { join } from "node:path"
import { expect, test } from "vitest"
import { scratchFolder } from "../../../test/support/needs.js"
import { handleReader } from "../src/node/read-handle.js"

test("reads in a row give the file's bytes, and let the event loop turn again and again", async () => {
  const path = join(scratchFolder(), "bytes")
  writeFileSync(path, Uint8Array.of(1, 2, 3, 4, 5))
  const handle = await open(path)
  const fill = handleReader(handle)
  let turns = 0
  const timer = setInterval(() => turns++, 1)
  const seen = new Set()
  for (let reads = 0; turns < 5 && reads < 1e7; reads++) seen.add((await fill(2, new Uint8Array(8))).join())
  clearInterval(timer)
  await handle.close()
  expect([[...seen], turns >= 5]).toEqual([["3,4,5"], true])
})
