import { attributeList, decodeDataSet, encodeDataSet, getValue, openDataSet } from "@biowave/dicom-waveform"
import { expect, test } from "vitest"
import { hex } from "../support.js"

const JPEG = "1.2.840.10008.1.2.4.50"
const item = (bytes) => `feff00e0 ${hex(bytes).length.toString(16).padStart(2, "0")}000000 ${bytes}`
const image = (NumberOfFrames, items) =>
  encodeDataSet(
    { attributes: attributeList({ NumberOfFrames, PixelData: hex(items.map(item).join("")) }) },
    { transferSyntax: JPEG },
  )

test.each(["explicit-little", "explicit-big"])(
  "large values stay in a %s file until they are asked for",
  async (transferSyntax) => {
    const WaveformData = Uint16Array.from({ length: 2 ** 19 }, (_, index) => index)
    const bytes = encodeDataSet(
      { attributes: attributeList({ WaveformSequence: [{ WaveformData }], StorageMediaFileSetID: "after" }) },
      { transferSyntax },
    )
    let read = 0
    const file = await openDataSet({
      size: bytes.length,
      read: (offset, length) => {
        read += length
        return bytes.subarray(offset, offset + length)
      },
    })
    expect(read).toBeLessThan(bytes.length / 10)
    const [group] = getValue(file.attributes, "WaveformSequence")
    expect(() => getValue(group.attributes, "WaveformData")).toThrow(/still in the file/)
    expect(() => encodeDataSet(file)).toThrow(/still in the file/)
    const same = (array) => Buffer.from(array.buffer).equals(Buffer.from(WaveformData.buffer))
    expect(same((await file.readAttribute(group.attributes[0])).values)).toBe(true)
    expect(same((await file.readAttribute(file.attributes.at(-1))).values[0].attributes[0].values)).toBe(true)
    expect(Buffer.from(encodeDataSet(await file.readAll())).equals(bytes)).toBe(true)
    await file.close()
  },
)

test.each([
  ["one fragment each", ["", "0102", "0304"], ["0102", "0304"]],
  ["an offset table", ["00000000 14000000", "0102", "0304", "0506"], ["01020304", "0506"]],
  ["JPEG's markers", ["", "ffd8", "ffd8", "0506"], ["ffd8", "ffd80506"]],
])("frames are found by %s", async (_, items, frames) => {
  const file = await openDataSet(image(2, items))
  expect(file.frameCount).toBe(2)
  expect([await file.readFrame(0), await file.readFrame(1)]).toEqual(frames.map(hex))
  await expect(file.readFrame(2)).rejects.toThrow(/has 2 encapsulated frames/)
})

test("frames that cannot be told apart are refused", async () => {
  await expect((await openDataSet(image(2, ["", "0102", "0304", "0506"]))).readFrame(0)).rejects.toThrow(
    /expected 2 frames/,
  )
})

test("fragments are copied unchanged, and never put under another transfer syntax", () => {
  const bytes = image(1, ["", "0102"])
  expect(bytes.subarray(-38)).toEqual(hex(`e07f1000 4f42 0000 ffffffff ${item("")} ${item("0102")} feffdde0 00000000`))
  expect(encodeDataSet(decodeDataSet(bytes))).toEqual(bytes)
  expect(() => encodeDataSet(decodeDataSet(bytes), { transferSyntax: "explicit-little" })).toThrow(/not recoded/)
})
