import { open } from "node:fs/promises"
import { extname, join } from "node:path"
import { decodeTextFile, HEAD_BYTES, hasExtension, matchName } from "@biowave/core/codec"

/** Empty for a file that cannot be read: its own check will say why. */
async function textAtTop(path: string): Promise<string> {
  try {
    const file = await open(path)
    const { buffer, bytesRead } = await file.read(new Uint8Array(HEAD_BYTES)).finally(() => file.close())
    return decodeTextFile(buffer.subarray(0, bytesRead))
  } catch {
    return ""
  }
}

const NAMED_FILE = /^[ \t]*(Data|Marker)File[ \t]*=[ \t"]*([^"\r\n]*)/gim

/** The files that a BrainVision header names or, when they were renamed with it, its namesakes. */
function namedBy(header: string, text: string, names: ReadonlyArray<string>): string[] {
  const stem = header.slice(0, -extname(header).length)
  const namesakes = [".eeg", ".vmrk", ".amrk"].flatMap((extension) => matchName(names, stem + extension) ?? [])
  const named = [...text.matchAll(NAMED_FILE)].flatMap(([, , path = ""]) => {
    const name = (path.trim().split(/[\\/]/).at(-1) ?? "").replaceAll("$b", () => stem)
    return matchName(names, name) ?? matchName(names, stem + extname(name)) ?? []
  })
  return [...named, ...(named.length < 2 ? namesakes : [])]
}

/** The files of a folder that belong to another one's recording. */
export async function companionsIn(folder: string, names: ReadonlyArray<string>): Promise<Set<string>> {
  const isHeader = (name: string): boolean => hasExtension(name, [".vhdr", ".ahdr"])
  const companions: string[] = []
  for (const name of names) {
    if (isHeader(name)) companions.push(...namedBy(name, await textAtTop(join(folder, name)), names))
    // EmotivPRO lists the markers of an export again, in a table that has times but no signal.
    else if (/_intervalMarker\.csv$/i.test(name)) companions.push(name)
    else if (/signals?\.arrow$/i.test(name)) {
      const annotations = name.replace(/signal(?=s?\.arrow$)/i, "annotation")
      companions.push(matchName(names, annotations) ?? annotations)
    }
  }
  return new Set(companions.filter((name) => !isHeader(name)))
}
