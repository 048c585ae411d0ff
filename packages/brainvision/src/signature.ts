import { decodeTextFile, hasExtension, type Signature } from "@biowave/core/codec"

const TITLE = /^[\s;]*Brain ?Vision[^\r\n]{0,40}?(Header|Marker) File/im

/** Which of the two text files begins with these bytes, if either does. */
export function textFileKind(head: Uint8Array): "header" | "markers" | undefined {
  const text = decodeTextFile(head.subarray(0, 1024))
  const titled = TITLE.exec(text)?.[1]?.toLowerCase()
  if (titled) return titled === "header" ? "header" : "markers"
  if (!/^[ \t]*\[Common Infos\]/im.test(text)) return undefined
  return /^[ \t]*\[Marker Infos\]/im.test(text) ? "markers" : "header"
}

export const brainvisionSignature: Signature = {
  name: "brainvision",
  title: "BrainVision",
  extensions: [".vhdr", ".ahdr", ".vmrk", ".amrk", ".eeg"],
  writes: {
    sampleTypes: ["int16", "int32", "float32"],
    mixedRates: false,
    gaps: true,
    missingSamples: true,
    annotations: true,
    measurements: false,
  },
  detect: (head, { name }) => {
    const kind = textFileKind(head)
    if (kind) return kind === "header" ? "certain" : "likely"
    // A data file has no mark of its own: only a header beside it can tell.
    const binary = head.includes(0) && hasExtension(name, [".dat", ".seg"])
    return binary || hasExtension(name, [".eeg"]) ? "possible" : undefined
  },
}
