import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { corpus, hasCorpus } from "./needs.js"

/** The corpus's recordings, each with its entry of expected.json. Empty without the corpus. */
export const corpusEntries = (hasCorpus ? readdirSync(corpus) : [])
  .filter((folder) => existsSync(join(corpus, folder, "expected.json")))
  .flatMap((folder) =>
    JSON.parse(readFileSync(join(corpus, folder, "expected.json"), "utf8")).map((entry) => ({
      ...entry,
      name: `${folder}/${entry.file}`,
      path: join(corpus, folder, entry.file),
    })),
  )
  .filter(({ skip }) => !skip)
