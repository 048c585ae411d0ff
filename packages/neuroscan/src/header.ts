import {
  bytesSource,
  catchThrown,
  quoted,
  type Report,
  readExactly,
  refusal,
  runSync,
  type Source,
  type Task,
} from "@biowave/core/codec"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { ELECTRODE, SETUP } from "./fields.js"
import { Header, type NeuroscanHeader } from "./native.js"
import { rules } from "./rules.js"
import { isAntFile } from "./signature.js"

export const readSetupBytes = (source: Source): Task<Uint8Array> =>
  Effect.flatMap(source.read(0, 16), (head) =>
    isAntFile(head, source.name)
      ? refusal(rules.antFile, "Found a .cnt file of ANT Neuro (EEProbe, eego), expected Neuroscan's", { offset: 0 })
      : readExactly(source, 0, SETUP.size),
  )

export const electrodeOffset = (index: number): number => SETUP.size + index * ELECTRODE.size

export const readHeader = (source: Source): Task<NeuroscanHeader> =>
  Effect.gen(function* () {
    const setup = SETUP.read(yield* readSetupBytes(source))
    const bytes = yield* readExactly(source, 0, electrodeOffset(setup.channels))
    const electrodes = Array.from({ length: setup.channels }, (_, at) =>
      ELECTRODE.read(bytes, { offset: electrodeOffset(at) }),
    )
    // Decoding drops the runs of settings.
    return Schema.decodeSync(Header)({ ...setup, electrodes })
  })

/**
 * Reads the header from the first bytes of a file: 900, and 75 for each channel.
 *
 * @example
 * const { rate, electrodes } = decodeNeuroscanHeader(bytes)
 */
export const decodeNeuroscanHeader = (bytes: Uint8Array): NeuroscanHeader =>
  runSync(catchThrown(readHeader(bytesSource(bytes))))

export const placeOf = (name: keyof typeof SETUP.fields): { offset: number } => ({ offset: SETUP.offsetOf(name) })

export function checkHeader({ revision, electrodes, rate, domain }: NeuroscanHeader, report: Report): void {
  if (revision !== "Version 3.0")
    report(rules.version, `Found ${quoted(revision)}, expected "Version 3.0"`, { offset: 0 })
  if (electrodes.length === 0) throw refusal(rules.header, "Found 0 channels, expected 1 or more", placeOf("channels"))
  if (domain === 1) throw refusal(rules.unsupported, "Found a spectrum, expected time-domain data", placeOf("domain"))
  if (rate === 0) throw refusal(rules.header, "Found the rate 0, expected samples per second", placeOf("rate"))
}

const OLD_ELECTRODE_RECORDS = 32

/** Minor revisions 1 to 3 always store 32 electrodes. 0 is what other programs leave in the field. */
export const dataOffsetOf = ({ electrodes, minorRevision }: NeuroscanHeader): number =>
  electrodeOffset(Math.max(electrodes.length, minorRevision > 0 && minorRevision < 4 ? OLD_ELECTRODE_RECORDS : 0))

/** The upper word counts only in a file that is large enough to need it. */
export const tablePositionOf = (header: NeuroscanHeader, fileSize: number): number =>
  header.tablePosition + (fileSize > 2 ** 32 ? header.tablePositionHigh * 2 ** 32 : 0)
