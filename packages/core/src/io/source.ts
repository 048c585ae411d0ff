import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { quoted } from "../binary/text.js"
import { catchThrown, SourceError, type Task } from "../errors.js"
import { enforceLimit, type Limits } from "../limits.js"
import { coreRules, refusal } from "../rules.js"

/** Random access to one file, and a way to the files beside it. */
export interface Source {
  /** The file's name without its folder, or "" when it has none. */
  readonly name: string
  readonly size: number
  /**
   * Gives fewer bytes only at the end of the file. The result may lie in `buffer`, or in the caller's own input:
   * never change it, and copy what is to be kept.
   */
  readonly read: (offset: number, length: number, buffer?: Uint8Array) => Task<Uint8Array>
  /** Opens a file in the same folder or below it, in any letter case. Undefined when there is none. */
  readonly sibling: (name: string) => Task<Source | undefined, Scope.Scope>
  /** The names in the folder, where they can be listed. */
  readonly siblingNames: Task<ReadonlyArray<string>>
}

/** Like `source.read`, but a file that ends too early is a `DecodeError`. Nothing is allocated before that check. */
export function readExactly(source: Source, offset: number, length: number, buffer?: Uint8Array): Task<Uint8Array> {
  const tooShort = (found: number): Task<never> => {
    const message = `Found ${found} bytes before the end of ${source.name || "the file"}, expected ${length}`
    const place = Number.isSafeInteger(offset) && offset >= 0 ? { offset } : {}
    return Effect.fail(refusal(coreRules.truncated, message, place))
  }
  const whole = Number.isInteger(offset) && Number.isInteger(length) && offset >= 0 && length >= 0
  if (!whole || offset + length > source.size) return tooShort(whole ? Math.max(0, source.size - offset) : 0)
  return Effect.flatMap(source.read(offset, length, buffer), (bytes) =>
    bytes.length === length ? Effect.succeed(bytes) : tooShort(bytes.length),
  )
}

/** The whole file, for formats that cannot be read in parts. */
export const readWhole = (source: Source, limits: Limits): Task<Uint8Array> =>
  catchThrown(
    Effect.suspend(() => {
      enforceLimit(limits, "maxBufferedBytes", source.size, `Reading ${source.name || "the file"}`)
      return readExactly(source, 0, source.size)
    }),
  )

/** The steps of a companion's path. A name that could lead out of the folder is refused. */
export function siblingPath(name: string): Task<ReadonlyArray<string>> {
  const steps = name.split(/[\\/]/).filter((step) => step !== "." && step !== "")
  const escapes = /^([\\/]|[a-z]:|[a-z][a-z\d+.-]*:\/)/i.test(name) || steps.includes("..") || name.includes("\0")
  return escapes || steps.length === 0 ? Effect.fail(outsideFolder(name)) : Effect.succeed(steps)
}

export const outsideFolder = (name: string) =>
  refusal(coreRules.companion, `Found the file name ${quoted(name)}, expected one inside the recording's folder`)

/** The name itself if it is there, or else one that differs only in letter case or Unicode form. */
export function matchName(names: ReadonlyArray<string>, name: string): string | undefined {
  const folded = (text: string): string => text.normalize().toLowerCase()
  return names.includes(name) ? name : names.find((candidate) => folded(candidate) === folded(name))
}

export const alone: Pick<Source, "sibling" | "siblingNames"> = {
  sibling: (name) => Effect.as(siblingPath(name), undefined),
  siblingNames: Effect.succeed([]),
}

export function bytesSource(input: Uint8Array, name = ""): Source {
  // A plain view, because a Node Buffer's `slice` does not copy.
  const bytes = new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
  return {
    ...alone,
    name,
    size: bytes.length,
    read: (offset, length) => Effect.succeed(bytes.subarray(offset, offset + length)),
  }
}

export const closedError = (name: string): SourceError =>
  new SourceError({ reason: "closed", message: `${name || "The recording"} is closed` })
