import type { StructureNode } from "@biowave/core"
import {
  catchThrown,
  hexPreview,
  ignore,
  itemAt,
  type Limits,
  type ReadContext,
  readExactly,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { type Body, readBody, tableOffset } from "./body.js"
import { columnsOf, hasDurations } from "./event-table.js"
import { BLOCK, signalPlace, tablesOf } from "./header.js"
import { type Headers, readHeaders, versionOf } from "./headers.js"
import { locate } from "./structure.js"
import { decodeTexts, TAG, TAG_HEAD } from "./tags.js"
import { clockOf } from "./time.js"

const present = (nodes: ReadonlyArray<StructureNode>): StructureNode[] => nodes.filter(({ length }) => length !== 0)

function tagNodes({ tags, signals }: Headers): StructureNode[] {
  let end = BLOCK * (signals.length + 1)
  return tags.map(({ tag, value }, index) => {
    const length = TAG_HEAD + value.length
    const isText = tag !== TAG.ipAddress && Object.values(TAG).includes(tag)
    const shown = isText ? JSON.stringify(decodeTexts(value, 256)) : hexPreview(value)
    end += length
    return { name: `tags[${index}]`, offset: end - length, length, value: `tag ${tag}: ${shown}` }
  })
}

function eventsNode({ table, details }: Body, offset: number): StructureNode {
  const { mode, rate, positions } = table
  const columns = columnsOf(mode, positions.length)
  const children = Array.from(positions, (position, row) => {
    const parts = [
      `type 0x${itemAt(table.types, row).toString(16).padStart(4, "0")} at ${position}`,
      hasDurations(mode) && `channel ${table.channels[row]}, duration ${table.durations[row]}`,
      clockOf(itemAt(table.stamps, row)),
      details.has(row) && `details ${JSON.stringify(details.get(row))}`,
    ]
    const value = parts.filter(Boolean).join(", ")
    return { name: `events[${row}]`, offset: offset + columns.positions + 4 * row, value }
  })
  const value = `${positions.length} in mode ${mode} at ${rate} Hz`
  return { name: "events", offset, length: columns.end, value, children }
}

const bodyNodes = Effect.fnUntraced(function* (source: Source, headers: Headers, limits: Limits) {
  const structure = locate(headers, ignore)
  const body = yield* readBody(source, structure, limits, ignore)
  const { dataOffset, recordBytes } = structure.layout
  const end = tableOffset(structure, body.records)
  const value = `${body.records} of ${recordBytes} bytes`
  const records = { name: "records", offset: dataOffset, length: end - dataOffset, value }
  return body.table.types.length > 0 ? [records, eventsNode(body, end)] : [records]
})

const orNothing = (task: Task<StructureNode[]>): Task<StructureNode[]> =>
  Effect.catchTag(catchThrown(task), "DecodeError", () => Effect.succeed([]))

const laterNodes = Effect.fnUntraced(function* (source: Source, limits: Limits) {
  const headers = yield* readHeaders(source, ignore)
  const rows = headers.signals.length
  const bytes = yield* readExactly(source, 0, BLOCK * (rows + 1))
  const signals = headers.signals.map(({ label }, row) => ({
    name: `signals[${row}]`,
    value: label,
    children: present(headers.tables.signal.nodes(bytes, signalPlace(row, rows))),
  }))
  return [...signals, ...tagNodes(headers), ...(yield* orNothing(bodyNodes(source, headers, limits)))]
})

export const dump = (source: Source, { limits }: ReadContext<object>): Task<StructureNode[]> =>
  Effect.gen(function* () {
    const bytes = yield* source.read(0, BLOCK)
    const children = present(tablesOf(versionOf(bytes, ignore)).fixed.nodes(bytes))
    return [{ name: "header", offset: 0, length: BLOCK, children }, ...(yield* orNothing(laterNodes(source, limits)))]
  })
