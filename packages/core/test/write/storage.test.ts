import { createRecording } from "@biowave/core"
import { planStorage, readerOf, runSync } from "@biowave/core/codec"
import { expect, test } from "vitest"

const EDF = { types: ["int16"], offset: true, missingValue: false }
const CODED = { types: ["int16", "int32"], offset: true, missingValue: true }
const FLOATS = { types: ["int16", "float32"], offset: false, missingValue: false }

test.each([
  ["a narrow type passes through", "int8", [1], EDF, { sampleType: "int16", calibration: { gain: 1, offset: 0 } }],
  ["a wide type with small values keeps its steps", "int32", [-5, 9], EDF, { calibration: { gain: 1, offset: 0 } }],
  ["unsigned values move by a whole number", "uint16", [0, 65535], EDF, { calibration: { gain: 1, offset: 32768 } }],
  ["too wide a span is spread over the type", "int32", [0, 131070], EDF, { calibration: { gain: 2, offset: 65536 } }],
  ["NaN gets a value of its own", "float32", [1, Number.NaN], CODED, { missingRange: { min: -32768, max: -32768 } }],
  [
    "a full type gives way to a wider one for NaN",
    "float32",
    [-32768, 32767, Number.NaN],
    CODED,
    { sampleType: "int32" },
  ],
  ["NaN takes floats where no value can be set aside", "int16", [1, Number.NaN], FLOATS, { sampleType: "float32" }],
])("%s", (_, sampleType, values, choices, expected) => {
  const reader = readerOf(createRecording({ signals: [{ label: "A", sampleRate: 1, sampleType, values }] }))
  expect(runSync(planStorage(reader, [0], choices, {}))).toMatchObject([expected])
})
