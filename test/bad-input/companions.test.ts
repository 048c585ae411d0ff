import { once } from "node:events"
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { open } from "@biowave/toolkit"
import { describe, expect, onTestFinished, test } from "vitest"
import { DATA, files, HEADER } from "../../packages/brainvision/test/files.js"
import { row, signalTable } from "../../packages/onda/test/tables.js"
import { scratchFolder } from "../support/needs.js"

const REFUSED = { _tag: "DecodeError", rule: "core/companion" }

/** Serves files by their path, and lists what was asked for. */
async function serve(served) {
  const requests = []
  const server = createServer(({ url }, response) => {
    requests.push(url)
    response.writeHead(served[url] ? 200 : 404).end(served[url])
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => server.close().closeAllConnections())
  return { origin: `http://127.0.0.1:${server.address().port}`, requests }
}

describe.each([
  ["BrainVision", (name) => files({ header: HEADER.replace("a.eeg", name) })[0]],
  ["Onda", (file_path) => signalTable([row({ file_path })])],
])("the sample file of %s", (_, mainNaming) => {
  const firstSamples = async (input) => {
    await using recording = await open(input)
    return [...(await recording.readSignal(0, { as: "digital" }))]
  }

  /** A study folder, with samples in a subfolder, and other samples that lie outside it. */
  function study() {
    const outer = scratchFolder()
    const folder = join(outer, "study")
    mkdirSync(join(folder, "inner"), { recursive: true })
    for (const path of ["outside.bin", "study/inner/own.bin"]) writeFileSync(join(outer, path), DATA)
    const readNaming = (companion) => {
      const { name, bytes } = mainNaming(companion)
      writeFileSync(join(folder, name), bytes)
      return firstSamples(join(folder, name))
    }
    return { outside: join(outer, "outside.bin"), outer, folder, readNaming }
  }

  test("is read from a subfolder", async () => {
    expect(await study().readNaming("inner/own.bin")).toEqual([1, 3, 256])
  })

  test("is not read from outside the folder, by a relative path, an absolute one or a file URL", async () => {
    const { outside, readNaming } = study()
    for (const name of [
      "../outside.bin",
      "..\\outside.bin",
      "inner/../../outside.bin",
      outside,
      pathToFileURL(outside).href,
    ]) {
      await expect(readNaming(name), name).rejects.toMatchObject(REFUSED)
    }
  })

  test("is not read through a linked folder that leads out", async () => {
    const { outer, folder, readNaming } = study()
    symlinkSync(outer, join(folder, "up"))
    await expect(readNaming("up/outside.bin")).rejects.toMatchObject(REFUSED)
  })

  test("may itself be a link, as git-annex makes them", async () => {
    const { outside, folder, readNaming } = study()
    symlinkSync(outside, join(folder, "linked.bin"))
    expect(await readNaming("linked.bin")).toEqual([1, 3, 256])
  })

  test("is not fetched from a URL that a local file names", async () => {
    const { origin, requests } = await serve({ "/outside.bin": DATA })
    await expect(study().readNaming(`${origin}/outside.bin`)).rejects.toMatchObject(REFUSED)
    expect(requests).toEqual([])
  })

  test("is fetched from the folder of a URL, and from nowhere else", async () => {
    const served = { "/outside.bin": DATA, "/study/inner/own.bin": DATA }
    const { origin, requests } = await serve(served)
    const readNaming = (companion) => {
      const { name, bytes } = mainNaming(companion)
      served[`/study/${name}`] = bytes
      return firstSamples(`${origin}/study/${name}`)
    }
    expect(await readNaming("inner/own.bin")).toEqual([1, 3, 256])
    const absolute = `${origin}/outside.bin`
    for (const name of [
      "../outside.bin",
      "%2e%2e/outside.bin",
      "/outside.bin",
      absolute,
      absolute.replace("http:", ""),
    ]) {
      await expect(readNaming(name), name).rejects.toMatchObject(REFUSED)
    }
    expect(requests.filter((path) => !path.startsWith("/study/"))).toEqual([])
  })
})
