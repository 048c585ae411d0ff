import {
  coreRules,
  HEAD_BYTES,
  hasExtension,
  ignore,
  matchName,
  quoted,
  type ReadContext,
  type Report,
  readWhole,
  refusal,
  type Source,
  type Task,
  UnknownFormatError,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { BrainVisionReadOptions } from "./options.js"
import { rules } from "./rules.js"
import { lookUp, parseSections, type SectionFile } from "./sections.js"
import { textFileKind } from "./signature.js"

export type Context = ReadContext<BrainVisionReadOptions>
type Role = "DataFile" | "MarkerFile"

const HEADER_EXTENSIONS = [".vhdr", ".ahdr"]
const EXTENSIONS = { DataFile: [".eeg", ".dat", ".seg", ".avg"], MarkerFile: [".vmrk", ".amrk"] }

const lastStep = (path: string): string => path.split(/[\\/]/).at(-1) ?? ""
export const stemOf = (name: string): string => name.replace(/\.[^.]*$/, "")

export const readSections = (source: Source, { limits, report, options }: Context): Task<SectionFile> =>
  Effect.map(readWhole(source, limits), (bytes) => parseSections(bytes, report, options.encoding))

const firstSibling = Effect.fnUntraced(function* (source: Source, names: ReadonlyArray<string>) {
  for (const name of new Set(names)) {
    // A name that leads out of the folder is never followed.
    const found = yield* Effect.catchTag(source.sibling(name), "DecodeError", () => Effect.undefined)
    if (found) return found
  }
  return undefined
})

const sameName = (a: string, b: string): boolean => matchName([lastStep(a)], lastStep(b)) !== undefined

/** The file that the header names or, since people rename files without editing it, the one named like the header. */
export const findCompanion = Effect.fnUntraced(function* (header: Source, role: Role, stated: string, report: Report) {
  const stem = stemOf(header.name)
  const name = stated.replaceAll("$b", () => stem).replace(/^"(.*)"$/, "$1")
  const named = name === "" ? undefined : yield* firstSibling(header, [name, lastStep(name)])
  if (named && sameName(stemOf(named.name), stem)) return named
  const extensions = [...(/\.\w+$/.exec(name) ?? []), ...EXTENSIONS[role]]
  const candidates = extensions.map((extension) => stem + extension).filter((each) => !sameName(each, header.name))
  const namesake = yield* firstSibling(header, named ? candidates.slice(0, 1) : candidates)
  if (namesake) {
    const used = named ? `${quoted(named.name)} is read, but ${quoted(namesake.name)} is there too` : "It is not there"
    const instead = named ? "" : `, so ${quoted(namesake.name)} is read`
    report(rules.fileName, `Found ${role}=${quoted(stated)}, expected the header's own name. ${used}${instead}`, {
      path: role,
    })
  }
  return named ?? namesake
})

export const missingCompanion = (role: Role, name: string): string =>
  `Found no file ${quoted(name)} beside the header, expected its ${role}. Give a path, or all files of the recording`

export const findDataFile = (header: Source, name: string, report: Report): Task<Source, Scope.Scope> =>
  Effect.flatMap(findCompanion(header, "DataFile", name, report), (found) =>
    found ? Effect.succeed(found) : refusal(coreRules.companion, missingCompanion("DataFile", name)),
  )

const leadsTo = Effect.fnUntraced(function* (header: Source, role: Role, file: Source, context: Context) {
  if (textFileKind(yield* header.read(0, HEAD_BYTES)) !== "header") return false
  const sections = yield* readSections(header, { ...context, report: ignore })
  const stated = lookUp(sections, "Common Infos", ignore)(role)?.value ?? ""
  const companion = yield* findCompanion(header, role, stated, ignore)
  return companion !== undefined && sameName(companion.name, file.name)
})

/** Each candidate is opened in a scope of its own, since a folder may hold thousands. */
const headersOf = (file: Source, role: Role, names: ReadonlyArray<string>, context: Context): Task<string[]> =>
  Effect.filter(names, (name) =>
    Effect.scoped(
      Effect.flatMap(firstSibling(file, [name]), (header) =>
        header ? leadsTo(header, role, file, context) : Effect.succeed(false),
      ),
    ),
  )

/** The header itself, or the one that a marker or data file belongs to. */
export const findHeader = Effect.fnUntraced(function* (source: Source, context: Context) {
  const kind = textFileKind(yield* source.read(0, HEAD_BYTES))
  if (kind === "header" || (!kind && (source.name === "" || hasExtension(source.name, HEADER_EXTENSIONS))))
    return source
  const role = kind || hasExtension(source.name, EXTENSIONS.MarkerFile) ? "MarkerFile" : "DataFile"
  const namesakes = HEADER_EXTENSIONS.map((extension) => stemOf(source.name) + extension)
  let headers = (yield* headersOf(source, role, namesakes, context)).slice(0, 1)
  if (headers.length === 0) {
    const others = (yield* source.siblingNames).filter((name) => hasExtension(name, HEADER_EXTENSIONS))
    headers = yield* headersOf(source, role, others, context)
  }
  const header = headers.length === 1 ? yield* firstSibling(source, headers) : undefined
  if (header) return header
  const name = quoted(source.name)
  if (headers.length === 0 && role === "DataFile") {
    return yield* new UnknownFormatError({
      message: `${name} is in no known format. If it is BrainVision data, its .vhdr header must lie beside it`,
    })
  }
  const found = headers.length === 0 ? "no header" : `the headers ${headers.slice(0, 4).map(quoted).join(", ")}`
  return yield* refusal(coreRules.companion, `Found ${found} for ${name}, expected one. Open the .vhdr file`)
})
