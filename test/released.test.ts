import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { formats, fromJson, headerFromJson, open, validate } from "@biowave/toolkit"
import { describe, expect, test } from "vitest"
import { root } from "./support/needs.js"

const released = join(root, "test/released")
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"))

test("this version has stored a file in every format that it writes", () => {
  const stored = readdirSync(join(released, readJson(root, "package.json").version))
  expect(stored).toEqual(expect.arrayContaining(formats.filter(({ writes }) => writes).map(({ name }) => name)))
})

describe.each(readdirSync(released))("what version %s stored", (version) => {
  const folder = join(released, version)
  const cases = readdirSync(folder).flatMap((name) => name.match(/.*(?=\.json$)/) ?? [])

  // A later version may read more fields, but none less.
  test.each(cases)("%s opens as it did, and so does its JSON", async (name) => {
    const { file, data } = readJson(folder, `${name}.json`)
    const path = join(folder, name, file)
    const recording = await open(path)
    expect(await recording.readAll()).toMatchObject(fromJson(data))
    await recording.close()
    if (!name.endsWith("-interrupted")) expect((await validate(path)).valid).toBe(true)
  })

  test("the JSON of a header keeps every field", () => {
    const json = readJson(folder, "header-json.txt")
    expect(headerFromJson(json)).toMatchObject(json.header)
  })
})
