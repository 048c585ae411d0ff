import { fileURLToPath } from "node:url"
import * as Effect from "effect/Effect"
import { ArgumentError, messageOf, SourceError, TargetError, type Task } from "../errors.js"

export const codeOf = (cause: unknown): string => (cause instanceof Error && "code" in cause ? String(cause.code) : "")

const PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  EEXIST: "it exists already",
}

const problemOf = (cause: unknown): string => PROBLEMS[codeOf(cause)] ?? messageOf(cause)

export const reading = <A>(path: string, call: () => Promise<A>): Task<A> =>
  Effect.tryPromise({
    try: call,
    catch: (cause) =>
      new SourceError({
        reason: ["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(codeOf(cause)) ? "not-found" : "unreadable",
        message: `Cannot read ${path}: ${problemOf(cause)}`,
        cause,
      }),
  })

function targetError(path: string, cause: unknown): TargetError {
  const full = ["ENOSPC", "EDQUOT", "EFBIG"].includes(codeOf(cause))
  const reason = full ? "disk-full" : codeOf(cause) === "EEXIST" ? "exists" : "unwritable"
  return new TargetError({ reason, message: `Cannot write ${path}: ${problemOf(cause)}`, cause })
}

export const writing = <A>(path: string, call: () => Promise<A>): Task<A> =>
  Effect.tryPromise({ try: call, catch: (cause) => targetError(path, cause) })

export function pathOf(location: string | URL): string {
  if (typeof location === "string" && !/^(file|https?):\/\//i.test(location)) return location
  try {
    return fileURLToPath(location)
  } catch {
    throw new ArgumentError({ message: `Found ${location}, expected a path or a file URL` })
  }
}
