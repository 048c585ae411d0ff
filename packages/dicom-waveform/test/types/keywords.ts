// Compiled, not run: see access.test.ts.
import { attributeList, getValue } from "../../src/data-set/access.js"
import type { DicomModule } from "../../src/iod/module.js"

const list = attributeList({
  PatientName: "Doe^Jane",
  ImageType: ["ORIGINAL"],
  WaveformSequence: [{ SamplingFrequency: 500 }],
})

export const name: string | undefined = getValue(list, "PatientName")
export const positions: ReadonlyArray<number> | undefined = getValue(list, "ReferencedSamplePositions")
export const data: Uint8Array | Uint16Array | undefined = getValue(list, "WaveformData")
export const offset: number | undefined = getValue(list, "WaveformSequence")?.[0]?.offset

// @ts-expect-error no such keyword
getValue(list, "PatientNmae")
// @ts-expect-error a rate is a number
export const rate: string | undefined = getValue(list, "SamplingFrequency")
// @ts-expect-error no such keyword
attributeList({ PatientNmae: "Doe" })
// @ts-expect-error a name is text
attributeList({ PatientName: 5 })
// @ts-expect-error it takes one value
attributeList({ Rows: [1, 2] })
// @ts-expect-error items are checked too
attributeList({ WaveformSequence: [{ SamplingFrequency: "500" }] })
// @ts-expect-error no such keyword
export const module: DicomModule = { name: "Own", attributes: { PatientNmae: "1" } }
