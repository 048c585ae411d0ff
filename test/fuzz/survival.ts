import { isBiowaveError } from "@biowave/toolkit"
import { expect, test } from "vitest"
import { lineStartsOf, mutate, randomFrom } from "./mutations.js"

// `npm run fuzz` is these tests with many more mutations.
const MUTATIONS = Number(process.env.MUTATIONS ?? 60)
const SEED = Number(process.env.SEED ?? 1)

const MAX_ALLOCATED_BYTES = 64 * 2 ** 20

export const sizeOf = (files) => files.reduce((sum, { bytes }) => sum + bytes.length, 0)

/** What the call gives, or undefined after a tagged error. Any other error is a fault. */
export async function unlessRefused(call) {
  try {
    return await call()
  } catch (error) {
    if (!isBiowaveError(error)) throw error
  }
}

async function probeWithinMemory(probe, files) {
  const allocated = process.memoryUsage().arrayBuffers
  await probe(files)
  const growth = process.memoryUsage().arrayBuffers - allocated
  if (growth > MAX_ALLOCATED_BYTES) throw new Error(`${sizeOf(files)} bytes led to ${growth} being allocated`)
}

/** Each kind of fault once, with a case that shows it. */
async function faultsIn(probe, cases) {
  const faults = new Map()
  for (const { files, what } of cases) {
    await probeWithinMemory(probe, files).catch((error) => {
      const kind = String(error.stack).split("\n").slice(0, 3).join("\n")
      faults.set(kind.replace(/\d+/g, ""), `${what}: ${kind}`)
    })
  }
  return [...faults.values()]
}

/**
 * Declares the tests of one seed. `probe` takes files, throws on a fault, and gives what it read, if anything.
 * `borders` are those of the first file. Text files also have one at each line.
 */
export function testSurvival(probe, { title, files, borders = [], reseal = undefined }) {
  const bordersOf = files.map(({ bytes }, index) =>
    [...new Set([0, ...(index === 0 ? borders : []), ...lineStartsOf(bytes)])].sort((a, b) => a - b),
  )
  const replaced = (index, bytes) => files.with(index, { name: files[index].name, bytes })

  test("is read whole before it is damaged", async () => {
    expect(await probe(files)).toBeDefined()
  })

  test("survives being cut at every structural border", async () => {
    const cases = files.flatMap(({ bytes }, index) =>
      bordersOf[index]
        .filter((at) => at < bytes.length)
        .map((at) => ({ files: replaced(index, bytes.subarray(0, at)), what: `file ${index} cut at ${at}` })),
    )
    expect(await faultsIn(probe, cases)).toEqual([])
  })

  test("survives seeded mutations", { timeout: 0 }, async () => {
    function* cases() {
      // The title gives seeds of one layout different mutations.
      const random = randomFrom([...title].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, SEED))
      for (let run = 0; run < MUTATIONS; run++) {
        const index = random(2) ? 0 : random(files.length)
        const { bytes, what } = mutate(files[index], bordersOf[index], random)
        const sealed = reseal && random(4) > 0 ? reseal(bytes) : bytes
        yield { files: replaced(index, sealed), what: `mutation ${run} of file ${index}: ${what}` }
      }
    }
    expect(await faultsIn(probe, cases())).toEqual([])
  })
}
