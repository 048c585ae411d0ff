import { sampleFile } from "@biowave/toolkit"
import { save } from "../save.js"
import { EXIT, type ExitCode, type Terminal } from "../terminal.js"

export async function sample(path: string, flags: { readonly force?: boolean }, terminal: Terminal): Promise<ExitCode> {
  await save(path, (await sampleFile()).bytes, flags.force, terminal)
  return EXIT.fine
}
