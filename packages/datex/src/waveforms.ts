import type { Report } from "@biowave/core/codec"
import { MAIN_TYPE, type RawRecord } from "./record.js"
import { rules } from "./rules.js"
import { disputed, hundredths, type Scale, tenths, UNSETTLED, whole } from "./scale.js"

/** The capture states neither rate nor scale: both follow from the subrecord's type. */
export interface WaveformKind {
  readonly type: number
  readonly label: string
  readonly sampleRate: number
  readonly scale: Scale
  /** Bits, in which no value is a code. */
  readonly bitPattern?: boolean
}

const kind = (type: number, label: string, sampleRate: number, scale: Scale): WaveformKind => ({
  type,
  label,
  sampleRate,
  scale,
})

const numbered = (types: ReadonlyArray<number>, label: string, sampleRate: number, scale: Scale): WaveformKind[] =>
  types.map((type, at) => kind(type, `${label}${at + 1}`, sampleRate, scale))

const KINDS: ReadonlyArray<WaveformKind> = [
  ...numbered([1, 2, 3], "ECG", 300, disputed(whole("µV"))),
  ...numbered([4, 5, 6, 7, 16, 17, 36, 37], "InvP", 100, hundredths("mmHg")),
  kind(8, "Pleth", 100, hundredths("%")),
  kind(9, "CO2", 25, hundredths("%")),
  kind(10, "O2", 25, hundredths("%")),
  kind(11, "N2O", 25, hundredths("%")),
  kind(12, "Agent", 25, hundredths("%")),
  kind(13, "Airway pressure", 25, tenths("cmH2O")),
  kind(14, "Airway flow", 25, disputed(tenths("L/min"))),
  kind(15, "Resp", 25, hundredths("Ohm")),
  ...numbered([18, 19, 20, 21], "EEG", 100, disputed(tenths("µV"))),
  kind(23, "Airway volume", 25, UNSETTLED),
  kind(24, "Tonometry", 25, UNSETTLED),
  { ...kind(29, "Spiro loop", 25, whole("")), bitPattern: true },
  kind(32, "Entropy EEG", 100, tenths("µV")),
  kind(35, "BIS EEG", 300, UNSETTLED),
  kind(38, "Pleth2", 100, hundredths("%")),
  kind(39, "Resp 100 Hz", 100, hundredths("Ohm")),
]
const KIND_BY_TYPE = new Map(KINDS.map((each) => [each.type, each]))

/** The computer's request for waveforms, in a capture of both directions. */
const REQUEST = 0
/** Sample count, status and a reserved word. */
const HEAD_BYTES = 6

export const STATUS = { gap: 1, pacer: 4, leadOff: 8 }

export interface Waveform {
  readonly kind: WaveformKind
  readonly count: number
  readonly status: number
  /** The samples, as little-endian int16. */
  readonly view: DataView
}

export function waveformsOf({ mainType, subrecords }: RawRecord, report: Report): Waveform[] {
  if (mainType !== MAIN_TYPE.waveform) return []
  return subrecords.flatMap(({ type, view }) => {
    const known = KIND_BY_TYPE.get(type)
    if (!known) {
      const message = `Found the waveform type ${type}, expected one whose rate and layout are known`
      if (type !== REQUEST) report(rules.unreadContent, message, { path: `waveform ${type}` })
      return []
    }
    const count = view.byteLength >= HEAD_BYTES ? view.getUint16(0, true) : 0
    if (HEAD_BYTES + 2 * count > view.byteLength) {
      report(rules.subrecord, `Found ${view.byteLength} bytes of ${known.label}, expected ${HEAD_BYTES + 2 * count}`)
      return []
    }
    const samples = new DataView(view.buffer, view.byteOffset + HEAD_BYTES, 2 * count)
    return { kind: known, count, status: view.getUint16(2, true), view: samples }
  })
}
