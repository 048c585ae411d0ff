import {
  hexPreview,
  ignore,
  type ReadContext,
  readWhole,
  type Source,
  type StructureNode,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { decodeExtras } from "./model/extras.js"
import { locateSections, POINTER, RECORD_HEADER, readPointers, SECTION_HEADER, type Section } from "./record.js"
import { splitFields } from "./sections/fields.js"
import { describeTag } from "./sections/tags.js"
import { decodeSections, type Structure } from "./structure.js"

const SECTIONS: ReadonlyArray<readonly [title: string, content?: keyof Structure]> = [
  ["pointers"],
  ["patient and acquisition"],
  ["Huffman tables", "huffmanTables"],
  ["leads", "leadTable"],
  ["beat positions", "beatPositions"],
  ["reference beat", "referenceBeat"],
  ["rhythm", "rhythm"],
  ["global measurements", "globalMeasurements"],
  ["statements", "interpretation"],
  ["vendor's interpretation"],
  ["per-lead measurements", "leadMeasurements"],
  ["coded statements", "codedInterpretation"],
  ["long-term rhythm", "longTermRhythm"],
]

function nodeOf(name: string, value: unknown): StructureNode {
  if (typeof value === "string" || typeof value === "number") return { name, value }
  if (value instanceof Uint8Array) return { name, length: value.length, value: hexPreview(value) }
  if (typeof value !== "object" || value === null) return { name, value: String(value) }
  if (Array.isArray(value) && value.every((item) => typeof item === "number")) return { name, value: value.join(" ") }
  return { name, children: Object.entries(value).map(([key, inner]) => nodeOf(key, inner)) }
}

function fieldNodes(section: Section, { fields }: Structure): StructureNode[] {
  let next = 0
  return splitFields(section, ignore).map(({ tag, offset, value }) => {
    const parts = Object.entries(value.length > 0 ? (fields[next++] ?? {}) : {}).filter(
      ([key]) => key !== "tag" && key !== "kind",
    )
    const content = parts.length === 1 ? parts[0]?.[1] : Object.fromEntries(parts)
    return { ...nodeOf(`tag ${tag}: ${describeTag(tag).name}`, content), offset, length: 3 + value.length }
  })
}

function contentNodes(section: Section, structure: Structure): ReadonlyArray<StructureNode> {
  const { id, offset, data } = section
  if (id === 1) return fieldNodes(section, structure)
  if (id === 0) {
    return readPointers(section).map(({ id, length, position }, row) => ({
      name: `pointer to section ${id}`,
      offset: offset + row * POINTER.size,
      length: POINTER.size,
      value: length > 0 ? `${length} bytes at position ${position}` : "absent",
    }))
  }
  const key = SECTIONS[id]?.[1]
  const node = nodeOf("data", (key && structure[key]) ?? decodeExtras(section) ?? data)
  return node.children ?? [{ ...node, offset }]
}

export const dump = (source: Source, { limits }: ReadContext<object>): Task<ReadonlyArray<StructureNode>> =>
  Effect.map(readWhole(source, limits), (bytes) => {
    const { structure } = decodeSections(locateSections(bytes, ignore), ignore)
    const sections = structure.sections.map((section) => {
      const offset = section.offset - SECTION_HEADER.size
      const header = {
        name: "header",
        offset,
        length: SECTION_HEADER.size,
        children: SECTION_HEADER.nodes(bytes, { offset }),
      }
      return {
        name: `section ${section.id}: ${SECTIONS[section.id]?.[0] ?? (section.id >= 128 ? "vendor" : "not interpreted")}`,
        offset,
        length: SECTION_HEADER.size + section.data.length,
        children: [header, ...contentNodes(section, structure)],
      }
    })
    return [
      { name: "record header", offset: 0, length: RECORD_HEADER.size, children: RECORD_HEADER.nodes(bytes) },
      ...sections,
    ]
  })
