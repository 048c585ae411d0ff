import { formats, memoryTarget, write } from "@biowave/toolkit"
import { richRecording } from "../support/rich-recording.js"

async function written(format, formatOptions = {}, gaps = false) {
  const target = memoryTarget(`seed${formats.find(({ name }) => name === format).extensions[0]}`)
  await write(richRecording({ gaps }), target, { format, formatOptions, allowLoss: true })
  const title = [format, gaps && "with gaps", ...Object.entries(formatOptions).map((option) => option.join("="))]
  return { title: title.filter(Boolean).join(" "), format, files: target.files }
}

/** The valid files that the mutations start from. */
export const seeds = await Promise.all([
  ...formats.filter(({ writes }) => writes).map(({ name }) => written(name)),
  ...formats.filter(({ writes }) => writes?.gaps).map(({ name }) => written(name, {}, true)),
])
