import { formats as all } from "@biowave/toolkit"
import { table } from "../print/text.js"
import { EXIT, type ExitCode, type Terminal } from "../terminal.js"

export function formats(flags: { readonly json?: boolean }, terminal: Terminal): ExitCode {
  const rows = all.map(({ name, title, extensions, writes }) => [
    name,
    title,
    extensions.join(" "),
    writes ? "read, write" : "read",
  ])
  if (flags.json) terminal.printJson(all, 2)
  else terminal.print(table([["Name", "Format", "Extensions", "Support"], ...rows]))
  return EXIT.fine
}
