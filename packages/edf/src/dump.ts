import type { StructureNode } from "@biowave/core"
import { catchThrown, ignore, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { scanTals } from "./annotations.js"
import { FIXED_HEADER, SIGNAL_HEADER, signalPlace } from "./header.js"
import { readFields, readStructure } from "./structure.js"

const recordsNode = Effect.fnUntraced(function* (source: Source) {
  const structure = yield* readStructure(source, ignore)
  const { layout, records } = structure
  const children: StructureNode[] = []
  yield* scanTals(source, structure, ignore, (tals, record, _, offset) => {
    // Lists that only keep time are left out but for the first: there is one in every record.
    for (const { onset, duration, texts } of tals.filter((tal) => record === 0 || tal.texts.some(Boolean))) {
      const value = `${onset} s${duration === undefined ? "" : ` for ${duration} s`}: ${JSON.stringify(texts)}`
      children.push({ name: `records[${record}].tal`, offset, value })
    }
  })
  const value = `${records} of ${layout.recordBytes} bytes`
  return [{ name: "records", offset: layout.dataOffset, length: records * layout.recordBytes, value, children }]
})

const orNothing = (task: Task<StructureNode[]>): Task<StructureNode[]> =>
  Effect.catchTag(catchThrown(task), "DecodeError", () => Effect.succeed([]))

export const dump = (source: Source): Task<StructureNode[]> =>
  Effect.gen(function* () {
    const fixed = FIXED_HEADER.nodes(yield* source.read(0, FIXED_HEADER.size))
    const signals = Effect.map(readFields(source, ignore), ({ bytes, fields }) =>
      fields.signals.map(({ label }, row) => ({
        name: `signals[${row}]`,
        value: label,
        children: SIGNAL_HEADER.nodes(bytes, signalPlace(row, fields.signals.length)),
      })),
    )
    return [
      { name: "header", offset: 0, length: FIXED_HEADER.size, children: fixed },
      ...(yield* orNothing(signals)),
      ...(yield* orNothing(recordsNode(source))),
    ]
  })
