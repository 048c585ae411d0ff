import * as Effect from "effect/Effect"
import { ArgumentError } from "../errors.js"
import type { Platform } from "./platform.js"

const noPaths = (path: string | URL, instead: string): ArgumentError =>
  new ArgumentError({ message: `Found the path ${path}, but paths work only in Node. Give ${instead}.` })

export const platform: Platform = {
  fileSource: (path) => Effect.fail(noPaths(path, "a File, bytes or a full http(s) URL")),
  recorder: ({ path }) =>
    Effect.fail(new ArgumentError({ message: `Cannot record to ${path}: recording live works only in Node` })),
  fileTarget: (path) => {
    throw noPaths(path, "a memoryTarget() or a WritableStream")
  },
}
