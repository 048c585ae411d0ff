import { arbitraryRecording, checkConversion, checkWindow } from "@biowave/core/testing"
import { Onda } from "@biowave/onda"
import fc from "fast-check"
import { expect, test } from "vitest"

test("any recording is written without loss of data", () =>
  fc.assert(
    fc.asyncProperty(arbitraryRecording, async (data) => {
      const { losses } = await checkConversion(Onda, data, {})
      expect(
        losses.filter(({ kind, path }) => kind === "data" || /\.(label|unit|segments|sampleRate|group)$/.test(path)),
      ).toEqual([])
    }),
  ))

test("a second copy is the same as the first, and a window is a part of the whole", () =>
  fc.assert(
    fc.asyncProperty(arbitraryRecording, fc.nat(2000), fc.nat(2000), async (data, from, length) => {
      const files = Onda.encode(data)
      expect(Onda.decode(Onda.encode(Onda.decode(files)))).toEqual(Onda.decode(files))
      await checkWindow(await Onda.open(files), { start: from / 1000, end: (from + length) / 1000 })
    }),
  ))
