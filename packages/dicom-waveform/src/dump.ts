import type { StructureNode } from "@biowave/core"
import {
  type Attribute,
  type AttributeList,
  bytesOf,
  compact,
  counted,
  hexPreview,
  privateCreatorOf,
  type ReadContext,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { spellings } from "./data-set/decimal-string.js"
import { type Extent, isDeferred } from "./data-set/deferred.js"
import { entryByTag, tagInBrackets } from "./data-set/dictionary.js"
import { deferLarge } from "./data-set/open.js"
import { readFile } from "./data-set/read-file.js"

function shown(attribute: Attribute): string {
  if (isDeferred(attribute))
    return `${counted(attribute.deferred.length, "byte")}${attribute.deferred.encapsulated ? " in fragments" : ""}`
  if (attribute.vr === "SQ") return counted(attribute.values.length, "item")
  if (attribute.vr === "DS" || attribute.vr === "IS") return spellings({ ...attribute, vr: attribute.vr }).join("\\")
  return ArrayBuffer.isView(attribute.values) ? hexPreview(bytesOf(attribute.values)) : attribute.values.join("\\")
}

function nodesOf(list: AttributeList, places: WeakMap<Attribute, Extent>): StructureNode[] {
  const creators = list.filter(({ vr }) => vr === "LO")
  return list.map((attribute) => {
    const { tag, vr } = attribute
    const name = [tagInBrackets(tag), vr, entryByTag(tag)?.keyword ?? privateCreatorOf(creators, tag)]
      .filter(Boolean)
      .join(" ")
    const children =
      attribute.vr === "SQ"
        ? attribute.values.map(({ attributes, offset }, index) => ({
            name: `[${index}]`,
            offset,
            children: nodesOf(attributes, places),
          }))
        : undefined
    return compact({ name, ...places.get(attribute), value: shown(attribute), children })
  })
}

export const dump = (source: Source, context: ReadContext<object>): Task<StructureNode[]> =>
  Effect.gen(function* () {
    const places = new WeakMap<Attribute, Extent>()
    const file = yield* readFile(source, { ...context, places, defer: deferLarge })
    return [
      ...(file.meta.length > 0
        ? [{ name: "file meta information", offset: 0, length: file.start, children: nodesOf(file.meta, places) }]
        : []),
      {
        name: "data set",
        offset: file.start,
        length: file.source.size - file.start,
        value: file.transferSyntax,
        children: nodesOf(file.attributes, places),
      },
    ]
  })
