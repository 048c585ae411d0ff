import type { StructureNode } from "@biowave/core"
import type { ReadContext, Source, Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { emotivLine } from "./emotiv.js"
import { emotivPairs } from "./emotiv-header.js"
import type { CsvReadOptions } from "./options.js"
import { lineOf } from "./preamble.js"
import { readTable } from "./table.js"

export const dump = (source: Source, context: ReadContext<CsvReadOptions>): Task<StructureNode[]> =>
  Effect.map(readTable(source, context), (table) => {
    const emotiv = emotivLine(table)
    const preamble = table.preamble.map(lineOf).map((line, at): StructureNode => {
      const name = `preamble[${at}]`
      return line === emotiv
        ? { name, children: [...emotivPairs(line)].map(([key, value]) => ({ name: key, value })) }
        : { name, value: line }
    })
    const columns = table.headings.map((heading, at) => ({
      name: `columns[${at}]`,
      value: heading,
      children: [{ name: "first cell", value: table.sample[0]?.[at] ?? "" }],
    }))
    return [
      { name: "encoding", offset: 0, length: table.encoding.markBytes, value: table.encoding.name },
      { name: "separator", value: table.separator },
      ...preamble,
      ...columns,
    ]
  })
