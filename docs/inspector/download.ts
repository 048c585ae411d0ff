import { memoryTarget, type Recording, type WriteOptions, write } from "@biowave/toolkit"

/** One file is collected in blobs, which the browser may keep on disk. Several have to fit in memory. */
export async function writeFiles(
  recording: Recording,
  [name = "", ...others]: ReadonlyArray<string>,
  options: WriteOptions,
): Promise<File[]> {
  if (others.length > 0) {
    const target = memoryTarget(name)
    await write(recording, target, options)
    return target.files.map((file) => new File([file.bytes], file.name))
  }
  const parts: Blob[] = []
  const collect = (bytes: Uint8Array): void => void parts.push(new Blob([new Uint8Array(bytes)]))
  await write(recording, new WritableStream({ write: collect }), options)
  return [new File(parts, name)]
}

/** Long enough for a browser that first asks where to save. */
const LINK_LIFE_MS = 600_000

export function save(file: File): void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement("a"), { href, download: file.name }).click()
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS)
}
