import type { Platform } from "../io/platform.js"
import { fileSource } from "./file-source.js"
import { fileTarget } from "./file-target.js"
import { liveFile } from "./live-file.js"

export const platform: Platform = { fileSource, fileTarget, liveFile }
