import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { ArgumentError } from "../errors.js"

/** Decodes what a caller passed, or throws an `ArgumentError` that names `what` and the field. */
export function decodeArgument<A, I>(schema: Schema.Codec<A, I>, value: unknown, what: string): A {
  const result = Schema.decodeUnknownResult(schema)(value)
  if (Result.isSuccess(result)) return result.success
  throw new ArgumentError({ message: `Invalid ${what}: ${result.failure.message.replace(/\s+/g, " ")}` })
}
