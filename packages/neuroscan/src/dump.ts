import type { StructureNode } from "@biowave/core"
import type { Source, Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Context } from "./content.js"
import { readEventTable } from "./event-table.js"
import { ELECTRODE, SETUP } from "./fields.js"
import { dataOffsetOf, electrodeOffset, readHeader, readSetupBytes, tablePositionOf } from "./header.js"
import { kindOf } from "./read.js"

const afterSetup = Effect.fnUntraced(function* (source: Source, context: Context) {
  const header = yield* readHeader(source)
  const bytes = yield* source.read(0, electrodeOffset(header.electrodes.length))
  const nodes: StructureNode[] = header.electrodes.map(({ label }, at) => {
    const offset = electrodeOffset(at)
    return { name: `electrodes[${at}]`, offset, value: label, children: ELECTRODE.nodes(bytes, { offset }) }
  })
  const kind = kindOf(header, source)
  nodes.push({ name: "data", offset: dataOffsetOf(header), value: kind })
  const position = tablePositionOf(header, source.size)
  const table = kind === "continuous" ? yield* readEventTable(source, position, context) : undefined
  if (table) {
    const children = table.events.map(({ offset, ...fields }, at) => ({
      name: `events[${at}]`,
      offset,
      value: JSON.stringify(fields),
    }))
    nodes.push({ name: "eventTable", offset: position, value: `kind ${table.kind}`, children })
  }
  if (header.footerPosition > 0) nodes.push({ name: "footer", offset: header.footerPosition })
  return nodes
})

export const dump = (source: Source, context: Context): Task<StructureNode[]> =>
  Effect.gen(function* () {
    const setup = { name: "setup", offset: 0, length: SETUP.size, children: SETUP.nodes(yield* readSetupBytes(source)) }
    return [setup, ...(yield* Effect.catchTag(afterSetup(source, context), "DecodeError", () => Effect.succeed([])))]
  })
