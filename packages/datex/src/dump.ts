import type { StructureNode } from "@biowave/core"
import type { ReadContext, Report, Source, Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { scanFrames } from "./capture.js"
import { clockOf } from "./record.js"
import { rules } from "./rules.js"

/** One node for each frame. Escapes move a record's fields, so they have no offsets of their own. */
export const dump = (source: Source, context: ReadContext<object>): Task<StructureNode[]> =>
  Effect.gen(function* () {
    const nodes: StructureNode[] = []
    const report: Report = (rule, message, { offset } = {}) => {
      if (rule === rules.damagedFrame || rule === rules.cutFrame)
        nodes.push({ name: "skipped", offset, value: message })
    }
    yield* scanFrames(source, { ...context, report }, ({ offset, end, record }) => {
      const { time, mainType, counter, interfaceLevel, subrecords } = record
      const types = subrecords.map(({ type }) => type).join(" ")
      const value = `${clockOf(time)}, main type ${mainType}, counter ${counter}, level ${interfaceLevel}, subrecords ${types}`
      nodes.push({ name: "record", offset, length: end - offset, value })
    })
    return nodes.sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0))
  })
