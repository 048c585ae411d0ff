import * as Effect from "effect/Effect"
import type { Platform } from "../io/platform.js"
import { fileSource } from "./file-source.js"
import { fileTarget } from "./file-target.js"

export const platform: Platform = {
  fileSource,
  fileTarget,
  recorder: (request) =>
    Effect.flatMap(
      Effect.promise(() => import("../live/engine.js")),
      ({ createRecorder }) => createRecorder(request),
    ),
}
