import { isBiowaveError, loadFormat, open, RecordingData } from "@biowave/toolkit"
import * as Schema from "effect/Schema"
import { describe, expect, test } from "vitest"
import { bordersOf, mutate, randomFrom } from "./mutations.js"
import { seeds } from "./seeds.js"

// `npm run fuzz` is this test with many more mutations.
const MUTATIONS = Number(process.env.MUTATIONS ?? 150)
const SEED = Number(process.env.SEED ?? 1)

/** Deflate packs about 1000 bytes into one, and SCP-ECG's decimation stretches a bit into several samples. */
const MAX_SAMPLES_PER_BYTE = 1100
const MAX_ALLOCATED_BYTES = 64 * 2 ** 20

const tagged = (error) => {
  if (!isBiowaveError(error)) throw error
}

/** Throws unless the files give a recording that satisfies the model, or a tagged error. */
async function probe(format, files) {
  const allocated = process.memoryUsage().arrayBuffers
  const recording = await format.open(files).catch(tagged)
  const samples = recording?.header.signals.reduce((sum, { sampleCount }) => sum + sampleCount, 0) ?? 0
  const size = files.reduce((sum, { bytes }) => sum + bytes.length, 0)
  if (samples > size * MAX_SAMPLES_PER_BYTE) throw new Error(`${size} bytes claim ${samples} samples`)
  const data = await recording?.readAll().catch(tagged)
  if (data) Schema.decodeUnknownSync(RecordingData)(data)
  const { valid } = await format.validate(files)
  if (valid && !data) throw new Error("Valid, but it cannot be read")
  await format.dump(files).catch(tagged)
  await open(files).then((detected) => detected.close(), tagged)
  const growth = process.memoryUsage().arrayBuffers - allocated
  if (growth > MAX_ALLOCATED_BYTES) throw new Error(`${size} bytes led to ${growth} being allocated`)
  return data
}

/** Each kind of fault once, with a case that shows it. */
async function faultsIn(format, cases) {
  const faults = new Map()
  for (const { files, what } of cases) {
    await probe(format, files).catch((error) => {
      const kind = String(error.stack).split("\n").slice(0, 3).join("\n")
      faults.set(kind.replace(/\d+/g, ""), `${what}: ${kind}`)
    })
  }
  return [...faults.values()]
}

describe.each(seeds)("$title", async ({ format: name, files }) => {
  const format = await loadFormat(name)
  const borders = [...new Set(bordersOf((await format.dump(files)).structure))]
  const replaced = (index, bytes) => files.with(index, { name: files[index].name, bytes })

  test("is read whole before it is damaged", async () => {
    expect((await probe(format, files)).header.signals.length).toBeGreaterThan(0)
  })

  test("survives being cut at every structural border", async () => {
    const cases = files.flatMap(({ bytes }, index) =>
      borders
        .filter((at) => at < bytes.length)
        .map((at) => ({ files: replaced(index, bytes.subarray(0, at)), what: `file ${index} cut at ${at}` })),
    )
    expect(await faultsIn(format, cases)).toEqual([])
  })

  test("survives seeded mutations", { timeout: 0 }, async () => {
    function* cases() {
      const random = randomFrom(SEED)
      for (let run = 0; run < MUTATIONS; run++) {
        const index = random(files.length)
        let { bytes, what } = mutate(files[index].bytes, borders, random)
        while (random(3) === 0) {
          const next = mutate(bytes, borders, random)
          bytes = next.bytes
          what += `, ${next.what}`
        }
        yield { files: replaced(index, bytes), what: `mutation ${run} of file ${index}: ${what}` }
      }
    }
    expect(await faultsIn(format, cases())).toEqual([])
  })
})
