import type { StructureNode } from "@biowave/core"
import { type ReadContext, readWhole, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { readArrow } from "./arrow.js"
import { uuidFromBytes } from "./uuid.js"

function spelled(_: string, value: unknown): unknown {
  if (value instanceof Uint8Array && value.length === 16) return uuidFromBytes(value)
  return typeof value === "bigint" ? String(value) : value instanceof Int32Array ? [...value] : value
}

function shown(cell: unknown): string {
  const value = spelled("", cell)
  return typeof value === "object" ? JSON.stringify(value, spelled) : String(value ?? "(not read)")
}

/** The cells as they are, so that a table with a wrong or missing column shows too. */
export const dump = (source: Source, { limits }: ReadContext<object>): Task<StructureNode[]> =>
  Effect.map(readWhole(source, limits), (bytes) => {
    const table = readArrow(bytes, limits)
    const columns = table.names.map((name) => ({ name, values: table.column(name) ?? [] }))
    const rows = Array.from({ length: table.rows }, (_, row) => ({
      name: `rows[${row}]`,
      children: columns.map(({ name, values }) => ({ name, value: shown(values[row]) })),
    }))
    return [{ name: "schema", value: table.schema ?? "" }, ...rows]
  })
