import { files as brainVisionFiles, HEADER, MARKERS } from "../../../packages/brainvision/test/files.js"
import { fileOf, seedMaker } from "./seed.js"

const RECORDER_HEADER = `${HEADER}[Coordinates]
Ch1=1,-90,0
Ch2=0,0,0
[Comment]
A m p l i f i e r  S e t u p
Sampling Rate [Hz]: 512
#     Name      Phys. Chn.    Resolution / Unit   Low Cutoff [s]   High Cutoff [Hz]   Notch [Hz]
1     Fp1         3                0.5 µV             DC              1000             Off
2     Zoë, left   4                1 mV               0.3             140              50

S o f t w a r e  F i l t e r s
#     Low Cutoff [s]   High Cutoff [Hz]   Notch [Hz]
2      1.5              35                 Off

Impedance [kOhm] at 03:04:00 :
Fp1:          12
Zoë, left:    Disconnected!
Gnd:          2
`
const TWO_SEGMENTS = `${MARKERS}Mk3=New Segment,,3,1,0,20200102030415000250\nMk4=Time 0,,3,1,2\n`

const ASCII_HEADER = HEADER.replace("DataFormat=BINARY", "DataFormat=ASCII\nDataPoints=3").replace(
  "[Binary Infos]\nBinaryFormat=INT_16",
  "[ASCII Infos]\nDecimalSymbol=,\nSkipLines=1\nSkipColumns=1",
)

const EMOTIV = `title:rest, start timestamp:1600000000.250000, headset type:EPOCX, channels:6, sampling rate:eeg_128;mot_64, samples:5, version:2.1
Timestamp,EEG.Counter,EEG.AF3,MarkerIndex,MarkerType,MarkerValueInt,MOT.AccX
1600000000.250000,0,4075.5,,,,1
1600000000.257812,1,4079,1,2,3,
1600000000.265625,2,4071,2,1,9,2
1600000000.273437,3,4080,-1,2,3,
1600000002.281250,4,4077,,,,3
`
const at = (seconds) => `2020-09-13T14:26:${seconds}+02:00`
const Markers = [
  { index: 1, label: "eyes closed", value: 3, type: "interval", startDatetime: at(40.257), endDatetime: at(40.273) },
  { index: 3, label: "tone", value: "high", type: "instance", startDatetime: at(40.26) },
]

const DATED = `\uFEFF# a comment
Date/Time\t"Heart rate (bpm)"\tTemp [°C]\tEvent
13/02/2024 10:00:00.0\t61\t36,5\t
13/02/2024 10:00:00.5\t62\t\t"two
lines"
13/02/2024 10:00:01.0\tNaN\t36,7\t
13/02/2024 10:00:09.0\t64\t36,8\tend
`

const csv = seedMaker("csv", ".csv")
const brainVision = (what, parts) => ({ format: "brainvision", what, files: brainVisionFiles(parts) })

export const textSeeds = [
  brainVision("from Recorder", { header: RECORDER_HEADER, markers: TWO_SEGMENTS }),
  brainVision("with lines and columns to skip", { header: ASCII_HEADER, data: "t a b\n0 1,5 2\n1 3 -4e1\n2 5 6\n" }),
  {
    format: "csv",
    what: "from Emotiv, with markers in JSON",
    files: [fileOf("rest.md.pm.csv", EMOTIV), fileOf("rest.json", JSON.stringify({ Markers }))],
  },
  csv("as ASCII EEG", "2 10 1 4\nsample event FP1 CZ\n0 0 1 -1\n1 7 2 -2\n2 0 3 -3\n6 0 4 -4\n"),
  csv("with dates, in UTF-16", Buffer.from(DATED, "utf16le")),
  csv("with no time column", "a b\n1 2.5\n3 4e2\n5 6\n", { options: { sampleRate: 10 } }),
]
