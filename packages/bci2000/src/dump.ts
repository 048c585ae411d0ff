import type { StructureNode } from "@biowave/core"
import { catchThrown, type ReadContext, type Source, type Task } from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import { type HeaderText, type Line, readFirstLine, readHeader } from "./header.js"

const linesNode = (name: string, lines: ReadonlyArray<Line>, namePattern: RegExp): StructureNode => ({
  name,
  children: lines.map(({ text, offset }) => ({
    name: namePattern.exec(text)?.[1] ?? "line",
    offset,
    value: text.trim(),
  })),
})

const partsOf = ({ header, stateLines, parameterLines }: HeaderText, size: number): StructureNode[] => [
  linesNode("states", stateLines, /^\s*(\S+)/),
  linesNode("parameters", parameterLines, /^\s*\S+\s+\S+\s+([^\s=]+)=/),
  { name: "frames", offset: header.headerLength, length: size - header.headerLength },
]

export const dump = (source: Source, { limits, report }: ReadContext<object>): Task<StructureNode[]> =>
  Effect.gen(function* () {
    const parts = Effect.map(catchThrown(readHeader(source, limits, report)), (text) => partsOf(text, source.size))
    return [
      { name: "firstLine", offset: 0, value: yield* readFirstLine(source) },
      ...(yield* Effect.catchTag(parts, "DecodeError", () => Effect.succeed([]))),
    ]
  })
