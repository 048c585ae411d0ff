import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { ArgumentError } from "../errors.js"
import { DEFAULT_LIMITS, type Limits } from "../limits.js"
import { decodeArgument } from "../model/check.js"
import type { OptionsSchema } from "./codec.js"

/** For a format that takes no options. */
export const NoOptions = Schema.Struct({})

/** Where a format's own options were given: among the general ones, or by themselves, where a stray key is a mistake. */
export type GivenOptions = { readonly mixed: object } | { readonly own: Readonly<Record<string, unknown>> | undefined }

/** Options given by themselves may also be text, as they come from a command line. */
export function decodeOptions<Options>(schema: OptionsSchema<Options>, given: GivenOptions, format: string): Options {
  const what = `options for ${format}`
  if ("mixed" in given) return decodeArgument(schema, given.mixed, what)
  const { own = {} } = given
  const known = Object.keys(schema.fields)
  const stray = Object.keys(own).find((name) => !known.includes(name))
  if (stray !== undefined) {
    throw new ArgumentError({
      message: `Found the option ${stray}, but ${format} takes ${known.join(", ") || "none"} here`,
    })
  }
  const typed = Schema.decodeUnknownResult(schema)(own)
  if (Result.isSuccess(typed)) return typed.success
  const allText = Object.values(own).every((value) => typeof value === "string")
  return allText ? decodeArgument(Schema.toCodecStringTree(schema), own, what) : decodeArgument(schema, own, what)
}

/** Parsers and schemas recurse, and the call stack holds little more than this many levels. */
const DEEPEST = 200

export function limitsOf(given: Partial<Limits> = {}): Limits {
  const limit = (name: keyof Limits): number => {
    const value = given[name] ?? DEFAULT_LIMITS[name]
    if (value >= 0) return value
    throw new ArgumentError({ message: `Found the limit ${name}: ${value}, expected a number of 0 or more` })
  }
  return {
    maxDepth: Math.min(DEEPEST, limit("maxDepth")),
    maxInflatedBytes: limit("maxInflatedBytes"),
    maxBufferedBytes: limit("maxBufferedBytes"),
  }
}
