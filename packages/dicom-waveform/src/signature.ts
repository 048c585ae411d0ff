import { hasExtension, hasMagic, type Signature } from "@biowave/core/codec"

const EXTENSIONS = [".dcm", ".dicom"]

/** Whether the bytes begin like a data set with no preamble: an early tag of group 2 or 8 with a short value. */
function beginsWithElement(head: Uint8Array): boolean {
  if (head.length < 8) return false
  const view = new DataView(head.buffer, head.byteOffset, head.length)
  const explicit = /^(AE|CS|DA|OB|SH|TM|UI|UL)$/.test(String.fromCharCode(view.getUint8(4), view.getUint8(5)))
  return [true, false].some((little) => {
    const early = [2, 8].includes(view.getUint16(0, little)) && view.getUint16(2, little) <= 0x60
    return early && (explicit || (little && view.getUint32(4, true) <= 128))
  })
}

export const dicomWaveformSignature: Signature = {
  name: "dicom-waveform",
  title: "DICOM waveform",
  extensions: EXTENSIONS,
  writes: {
    sampleTypes: ["int16", "int32"],
    mixedRates: true,
    gaps: false,
    missingSamples: true,
    annotations: true,
    measurements: true,
  },
  detect: (head, { name }) => {
    if (hasMagic(head, "DICM", 128)) return "certain"
    if (!beginsWithElement(hasMagic(head, "DICM") ? head.subarray(4) : head)) return undefined
    return hasExtension(name, EXTENSIONS) || head[5] !== 0 ? "likely" : "possible"
  },
}
