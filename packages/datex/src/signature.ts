import { hasExtension, type Signature } from "@biowave/core/codec"
import { FrameSplitter } from "./frames.js"

export const datexSignature: Signature = {
  name: "datex",
  title: "Datex-Ohmeda S/5",
  extensions: [".raw"],
  detect: (head, { name }) => {
    // A capture has no header, but a frame with the right checksum and length is no accident.
    const pieces = new FrameSplitter().push(head)
    if (pieces.some((piece) => "record" in piece)) return "likely"
    const flagsMeet = head.some((byte, at) => byte === 0x7e && head[at + 1] === 0x7e)
    return flagsMeet && hasExtension(name, [".raw"]) ? "possible" : undefined
  },
}
