import { dump as dumpFile, type StructureNode } from "@biowave/toolkit"
import { type InputFlags, openOptions } from "../arguments.js"
import { EXIT, type ExitCode, type Terminal } from "../terminal.js"

export interface DumpFlags extends InputFlags {
  readonly json?: boolean
}

function* nodeLines(nodes: ReadonlyArray<StructureNode>, depth: number): Generator<string> {
  for (const { name, offset = "", length = "", value, children = [] } of nodes) {
    const place = `${String(offset).padStart(10)} ${String(length).padStart(8)}`
    yield `${place}  ${"  ".repeat(depth)}${name}${value === undefined ? "" : `: ${value}`}`.trimEnd()
    yield* nodeLines(children, depth + 1)
  }
}

export async function dump(file: string, flags: DumpFlags, terminal: Terminal): Promise<ExitCode> {
  const result = await dumpFile(file, { ...openOptions(flags), ...terminal.run })
  if (flags.json) terminal.printJson(result, 2)
  else terminal.print([`    Offset    Bytes  ${result.format}`, ...nodeLines(result.structure, 0)])
  return EXIT.fine
}
