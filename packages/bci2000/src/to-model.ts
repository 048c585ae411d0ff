import type { RecordingHeader, SampleType, SignalHeader } from "@biowave/core"
import {
  bci2000Attributes,
  compact,
  continuous,
  formatClock,
  quoted,
  type Report,
  refusal,
  tidy,
} from "@biowave/core/codec"
import type { HeaderText } from "./header.js"
import type { Bci2000Header, State } from "./native.js"
import { NUMBER, textsOf } from "./parameters.js"
import { rules } from "./rules.js"
import { MAX_STATE_VALUE } from "./states.js"

const QUANTITY = new RegExp(`^(${NUMBER})\\s*([a-zµμ]*)$`, "i")

/** A number with its unit, as in `256Hz`. A comma is what a German or French locale makes of the decimal mark. */
function quantity(text: string | undefined): { value: number; unit: string } {
  const [, digits, unit = ""] = QUANTITY.exec(text?.trim().replace(",", ".") ?? "") ?? []
  return { value: Number(digits), unit }
}

export function sampleRateOf({ parameters }: Bci2000Header): number {
  const [text] = textsOf(parameters, "SamplingRate")
  const { value, unit } = quantity(text)
  const rate = /^(Hz)?$/i.test(unit) ? value : /^kHz$/i.test(unit) ? tidy(value * 1000) : Number.NaN
  if (rate > 1e-9 && rate < 1e12) return rate
  const found = text === undefined ? "no SamplingRate" : `the SamplingRate ${quoted(text)}`
  throw refusal(rules.samplingRate, `Found ${found}, expected a number of Hz above 0`)
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
const ISO_TIME = /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)[T ](?<time>\d\d:\d\d:\d\d)(?<fraction>\.\d+)?$/
const C_TIME = /^\w{3} +(?<month>[a-z]{3}) +(?<day>\d\d?) +(?<time>\d\d?:\d\d:\d\d) +(?<year>\d{4})$/i

function startOf({ parameters }: Bci2000Header, report: Report): string | undefined {
  const text = textsOf(parameters, "StorageTime")[0]?.trim()
  if (!text) return undefined
  const { year, month = "", day, time = "", fraction = 0 } = (ISO_TIME.exec(text) ?? C_TIME.exec(text))?.groups ?? {}
  const [hour = 0, minute = 0, second = 0] = time.split(":").map(Number)
  const date = { year: Number(year), month: Number(month) || MONTHS.indexOf(month.toLowerCase()) + 1, day: Number(day) }
  const start = formatClock({ ...date, hour, minute, second, fraction: Number(fraction) })
  if (!start)
    report(rules.storageTime, `Found ${quoted(text)}, expected a time such as 2012-07-03T16:13:21`, { path: "start" })
  return start
}

const GAIN_UNITS = new Map([
  ...["", "muV", "uV", "µV", "μV"].map((unit) => [unit, "µV"] as const),
  ...["nV", "mV", "V"].map((unit) => [unit, unit] as const),
])
/** What BCI2000's own reader takes for a channel without a gain. */
const DEFAULT_GAIN = 0.033

function scaleOf(
  gainText: string | undefined,
  offsetText: string | undefined,
  warn: (message: string) => void,
): Pick<SignalHeader, "unit" | "calibration"> {
  if (gainText === undefined)
    warn(`Found no gain, expected one for each channel. BCI2000's default of ${DEFAULT_GAIN} µV is used`)
  const { value: gain, unit } = quantity(gainText ?? `${DEFAULT_GAIN}`)
  const { value: zero } = quantity(offsetText)
  if (!Number.isFinite(zero)) warn(`Found the offset ${quoted(offsetText ?? "")}, expected a number. 0 is used`)
  const offset = Number.isFinite(zero) ? 0 - zero * gain : 0
  if (Number.isFinite(gain + offset) && gain !== 0)
    return { unit: GAIN_UNITS.get(unit) ?? unit, calibration: { gain, offset } }
  warn(`Found the gain ${quoted(gainText ?? "")}, expected a number other than 0. The signal is unscaled`)
  return { unit: "", calibration: { gain: 1, offset: 0 } }
}

type Timing = Pick<SignalHeader, "sampleRate" | "sampleCount" | "segments">

function channelSignals(
  { parameters, channels, dataFormat }: Bci2000Header,
  timing: Timing,
  report: Report,
): SignalHeader[] {
  const names = textsOf(parameters, "ChannelNames")
  const gains = textsOf(parameters, "SourceChGain")
  const offsets = textsOf(parameters, "SourceChOffset")
  if (names.length > 0 && names.length < channels) {
    report(rules.channelNames, `Found ${names.length} channel names, expected ${channels}. The rest are numbered`)
  }
  return Array.from({ length: channels }, (_, at) => ({
    label: names[at] || `${at + 1}`,
    ...timing,
    ...scaleOf(gains[at], offsets[at], (message) => report(rules.calibration, message, { path: `signals[${at}]` })),
    sampleType: dataFormat,
    attributes: [],
  }))
}

const typeFor = (bits: number): SampleType =>
  bits <= 8 ? "uint8" : bits <= 16 ? "uint16" : bits <= 32 ? "uint32" : "uint64"

const stateSignal = ({ name, bits }: State, timing: Timing): SignalHeader => ({
  label: name,
  unit: "",
  ...timing,
  sampleType: typeFor(bits),
  calibration: { gain: 1, offset: 0 },
  digitalRange: { min: 0, max: Math.min(MAX_STATE_VALUE, 2 ** bits - 1) },
  group: "states",
  attributes: [],
})

/** `states` are those that become signals. */
export function toModel(
  { header, parameterLines }: HeaderText,
  states: ReadonlyArray<State>,
  frames: number,
  report: Report,
): RecordingHeader {
  const timing = { sampleRate: sampleRateOf(header), sampleCount: frames, segments: continuous(frames) }
  return compact({
    start: startOf(header, report),
    patient: compact({ id: textsOf(header.parameters, "SubjectName")[0] || undefined }),
    equipment: {},
    study: {},
    signals: channelSignals(header, timing, report).concat(states.map((state) => stateSignal(state, timing))),
    attributes: bci2000Attributes.set([], {
      parameters: [parameterLines.map((line) => line.text.trimEnd()).join("\r\n")],
    }),
    origin: { format: "bci2000", version: header.version },
  })
}
