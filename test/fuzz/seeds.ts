import { markedFiles } from "../support/marked-files.js"
import { binarySeeds } from "./seeds/binary.js"
import { dicomSeeds } from "./seeds/dicom.js"
import { scpEcgSeeds } from "./seeds/scp-ecg.js"
import { textSeeds } from "./seeds/text.js"
import { writtenSeeds } from "./seeds/written.js"

const markedSeeds = await Promise.all(
  markedFiles.map(async ({ format, what, make }) => ({ format, what: `marked, ${what}`, files: await make() })),
)

/**
 * The readable files that the mutations start from. A seed may have read `options`, and a `reseal` that mends its
 * checksums, so that damage also reaches the code behind them.
 */
export const seeds = [...writtenSeeds, ...markedSeeds, ...binarySeeds, ...dicomSeeds, ...scpEcgSeeds, ...textSeeds].map(
  (seed) => ({ ...seed, title: `${seed.format} ${seed.what}` }),
)
