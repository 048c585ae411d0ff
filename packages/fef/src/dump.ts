import type { StructureNode } from "@biowave/core"
import {
  catchThrown,
  compact,
  decodeLatin1,
  hexPreview,
  ignore,
  type ReadContext,
  type Source,
  sumOf,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type { Extent } from "./ber/cursor.js"
import type { Tracer } from "./ber/decode.js"
import type { Shape } from "./ber/shape.js"
import { decodeArchive, readHeadBytes, readSkeleton } from "./file.js"
import { PREAMBLE } from "./preamble.js"

type Blocks = Map<Uint8Array, ReadonlyArray<Extent>>

interface OpenNode {
  readonly name: string
  readonly offset: number
  length?: number
  value?: string | number
  children?: OpenNode[]
}

function shown(shape: Shape | undefined, value: unknown, blocks: Blocks): string | number | undefined {
  if (value instanceof Uint8Array) {
    const extents = blocks.get(value)
    return extents ? `${sumOf(extents, ({ length }) => length)} bytes` : hexPreview(value)
  }
  if (shape?.kind === "bits" && Array.isArray(value)) return value.map((bit) => shape.names[bit] ?? bit).join(", ")
  if (typeof value === "number") {
    const name = shape?.kind === "integer" ? shape.names?.[value] : undefined
    return name ? `${value} (${name})` : Number.isFinite(value) ? value : String(value)
  }
  return typeof value === "string" || typeof value === "bigint" ? String(value) : undefined
}

function treeBuilder(root: OpenNode, blocks: Blocks): Tracer {
  const open = [root]
  return {
    enter: (name, { offset }) => {
      const node = { name: typeof name === "number" ? `[${name}]` : name, offset }
      const parent = open.at(-1) ?? root
      parent.children ??= []
      parent.children.push(node)
      open.push(node)
    },
    leave: (shape, value, end) => {
      const node = open.pop() ?? root
      Object.assign(node, compact({ length: end - node.offset, value: shown(shape, value, blocks) }))
    },
  }
}

function preambleNode(bytes: Uint8Array): StructureNode {
  const children = PREAMBLE.nodes(bytes).map((node) => {
    const { offset = 0, length = 0 } = node
    return node.name === "magic" ? node : { ...node, value: decodeLatin1(bytes.subarray(offset, offset + length)) }
  })
  return { name: "preamble", offset: 0, length: PREAMBLE.size, children }
}

export const dump = (source: Source, context: ReadContext<object>): Task<StructureNode[]> =>
  Effect.gen(function* () {
    const head = yield* readHeadBytes(source)
    if (head.length <= PREAMBLE.size) return [{ name: "preamble", offset: 0, value: hexPreview(head) }]
    const archive: OpenNode = { name: "archive", offset: PREAMBLE.size }
    const blocks: Blocks = new Map()
    const settings = { limits: context.limits, report: ignore, blocks, tracer: treeBuilder(archive, blocks) }
    const decoding = Effect.map(readSkeleton(source, context), (skeleton) => void decodeArchive(skeleton, settings))
    const fault = yield* Effect.catchTag(catchThrown(decoding), "DecodeError", ({ message, offset }) =>
      Effect.succeed(compact({ name: "unreadable", offset, value: message })),
    )
    return [preambleNode(head), archive, ...(fault ? [fault] : [])]
  })
