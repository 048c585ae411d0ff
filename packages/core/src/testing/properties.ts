import { diff } from "../compare/diff.js"
import type { Difference } from "../compare/difference.js"
import { isBiowaveError } from "../errors.js"
import type { Format } from "../format/format.js"
import { memoryTarget } from "../io/target.js"
import { decodeArgument } from "../model/check.js"
import { RecordingData } from "../model/data.js"
import type { Loss } from "../model/diagnostic.js"
import type { Recording, RecordingLike } from "../recording/recording.js"
import type { TimeWindow } from "../recording/window.js"
import { sampleTime } from "../time/timeline.js"

/** What a conversion came to: refused for a reason, or written with these losses. */
export type ConversionOutcome = { readonly refused: string } | { readonly losses: ReadonlyArray<Loss> }

/** Moving samples in time also shifts which of them `diff` lines up, so these fields stand for each other. */
const subjectOf = (path: string): string =>
  path.replace(/^(signals\[\d+\])\.(samples|sampleCount|sampleRate|segments)$/, "$1.samples")

/** Differences that a `metadata` loss may name although `diff` counts them: additions, padding, a rounded start. */
const isMild = ({ kind, path, message }: Difference): boolean =>
  kind === "metadata" || path === "start" || /added at the end$|^\d+ annotations? added/.test(message)

const isNamed = (difference: Difference, losses: ReadonlyArray<Loss>): boolean =>
  losses.some(
    ({ kind, path }) =>
      (kind === "data" || isMild(difference)) &&
      (subjectOf(path) === subjectOf(difference.path) || difference.path.startsWith(`${path}.`)),
  )

/**
 * The central property: a write is refused with a reason, or its output is valid and every difference that `diff`
 * finds in it is named by a loss. It throws when that fails.
 */
export async function checkConversion<Options extends object>(
  format: Format<object, Options, unknown>,
  recording: RecordingLike,
  options: Options,
): Promise<ConversionOutcome> {
  const target = memoryTarget(`recording${format.extensions[0]}`)
  const written = await format.write(recording, target, { ...options, allowLoss: true }).catch((error: unknown) => {
    if (isBiowaveError(error) && error._tag === "EncodeError") return { refused: error.message }
    throw error
  })
  if ("refused" in written) return written
  const { losses } = written
  const errors = (await format.validate(target.files)).diagnostics.filter(({ severity }) => severity === "error")
  if (errors.length > 0) throw new Error(`The output is invalid: ${JSON.stringify(errors, undefined, 1)}`)
  const { differences } = await diff(recording, decodeArgument(RecordingData, format.decode(target.files), "output"))
  const unnamed = differences.filter((difference) => !isNamed(difference, losses))
  if (unnamed.length > 0) throw new Error(`No loss names these: ${JSON.stringify({ unnamed, losses }, undefined, 1)}`)
  return { losses }
}

/** Throws unless a windowed read gives just those samples of a full read whose times lie in the window. */
export async function checkWindow(recording: Recording, window: TimeWindow): Promise<void> {
  const { start = -Infinity, end = Infinity } = window
  const whole = await recording.readSignals()
  const parts = await recording.readSignals(window)
  for (const [index, signal] of recording.header.signals.entries()) {
    // A sample on a border but for rounding counts as on it.
    const time = (sample: number): number => sampleTime(signal, sample) + 1e-9 + 1e-7 / signal.sampleRate
    const expected = whole[index]?.filter((_, sample) => time(sample) >= start && time(sample) < end) ?? []
    const found = parts[index] ?? []
    if (found.length !== expected.length || !found.every((value, at) => Object.is(value, expected[at]))) {
      throw new Error(`Signal ${index} from ${start} to ${end} s: found [${found}], expected [${expected}]`)
    }
  }
}
