import type { StructureNode } from "@biowave/core"
import { ignore, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { type Context, findCompanion, findHeader, readSections } from "./companions.js"
import { lookUp, type SectionFile } from "./sections.js"

const fileNode = (name: string, source: Source, { identification, sections, comment }: SectionFile): StructureNode => ({
  name,
  value: source.name,
  length: source.size,
  children: [
    { name: "identification", offset: 0, value: identification },
    ...sections.map((section) => ({
      name: section.name,
      offset: section.offset,
      children: section.entries.map(({ key, value, offset }) => ({ name: key, offset, value })),
    })),
    ...(comment === "" ? [] : [{ name: "Comment", value: comment }]),
  ],
})

/** Offsets count within each file. */
export const dump = (opened: Source, context: Context): Task<StructureNode[], Scope.Scope> =>
  Effect.gen(function* () {
    const source = yield* findHeader(opened, context)
    const header = yield* readSections(source, context)
    const common = lookUp(header, "Common Infos", ignore)
    const markers = yield* findCompanion(source, "MarkerFile", common("MarkerFile")?.value ?? "", ignore)
    const data = yield* findCompanion(source, "DataFile", common("DataFile")?.value ?? "", ignore)
    return [
      fileNode("header", source, header),
      ...(markers ? [fileNode("markers", markers, yield* readSections(markers, context))] : []),
      ...(data ? [{ name: "data", value: data.name, length: data.size }] : []),
    ]
  })
