import { BrainVision } from "@biowave/brainvision"

export const utf8 = (text) => new TextEncoder().encode(text)
export const textOf = (bytes) => new TextDecoder().decode(bytes)

export const HEADER = `Brain Vision Data Exchange Header File Version 1.0
; a comment
[Common Infos]
Codepage=UTF-8
DataFile=a.eeg
MarkerFile=a.vmrk
DataFormat=BINARY
DataOrientation=MULTIPLEXED
NumberOfChannels=2
SamplingInterval=1953.125
[Binary Infos]
BinaryFormat=INT_16
[Channel Infos]
Ch1=Fp1,Cz,0.5,µV
Ch2=Zoë\\1 left,,,mV
`

export const markerFile = (...lines) =>
  `Brain Vision Data Exchange Marker File, Version 1.0\n[Marker Infos]\n${lines.map((line, at) => `Mk${at + 1}=${line}\n`).join("")}`

export const MARKERS = markerFile("New Segment,,1,1,0,20200102030405000250", "Stimulus,S  1,2,1,0")

/** Three data points: (1, −2), (3, 4), (256, 6). */
export const DATA = Uint8Array.of(1, 0, 0xfe, 0xff, 3, 0, 4, 0, 0, 1, 6, 0)

export const files = ({ header = HEADER, markers = MARKERS, data = DATA } = {}) =>
  Object.entries({ "a.vhdr": header, "a.vmrk": markers, "a.eeg": data }).map(([name, content]) => ({
    name,
    bytes: typeof content === "string" ? utf8(content) : content,
  }))

export function decode(input, options = {}) {
  const rules = []
  const data = BrainVision.decode(input, { ...options, onDiagnostic: ({ rule }) => rules.push(rule) })
  return { ...data, values: data.samples.map((samples) => [...samples]), rules }
}
