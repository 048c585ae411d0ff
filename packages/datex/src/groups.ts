import { disputed, hundredths, type Scale, tenths, UNSETTLED, whole } from "./scale.js"

/** Values that one module measures: a status and a label word, then an int16 for each value. */
export interface Group {
  /** From the start of the subrecord's body. */
  readonly offset: number
  /** The names are those of the measurements. `*` stands for the group's name. */
  readonly values: ReadonlyArray<readonly [name: string, scale: Scale]>
  readonly nameFor?: (label: number) => string
  /** For the one group without a status of its own: the offset of the group whose status holds. */
  readonly statusAt?: number
  /** What the label word adds to the status. */
  readonly remarkFor?: (label: number) => string | undefined
}

const PER_MINUTE = whole("/min")
const PERCENT = hundredths("%")
const MMHG = hundredths("mmHg")
const CMH2O = hundredths("cmH2O")
const COUNT = whole("")
const ST = disputed(hundredths("mm"))

const group = (offset: number, values: Record<string, Scale>, more: Partial<Group> = {}): Group => ({
  offset,
  values: Object.entries(values),
  ...more,
})

const each = (names: ReadonlyArray<string>, scale: Scale): Record<string, Scale> =>
  Object.fromEntries(names.map((name) => [name, scale]))

const PRESSURE_SITES = ["", "ART", "CVP", "PA", "RAP", "RVP", "LAP", "ICP", "ABP"]
const TEMPERATURE_SITES = "- ESO NASO TYMP RECT BLAD AXIL SKIN AIRW ROOM MYO - - - - CORE SURF".split(" ")
const AGENTS = ["", "", "HAL", "ENF", "ISO", "DES", "SEV"]

/** The channel's number stays in the name, since two channels may have one site. */
const sited = (channel: string, sites: ReadonlyArray<string>): Partial<Group> => ({
  nameFor: (label) => (/^[A-Z]/.test(sites[label] ?? "") ? `${channel} ${sites[label]}` : channel),
})

const PRESSURES = { ...each(["* systolic", "* diastolic", "* mean"], MMHG), "* pulse rate": PER_MINUTE }

const pressure = (offset: number, channel: number): Group =>
  group(offset, PRESSURES, sited(`InvP${channel}`, PRESSURE_SITES))

const temperature = (offset: number, channel: number): Group =>
  group(offset, { "*": hundredths("°C") }, sited(`Temperature ${channel}`, TEMPERATURE_SITES))

const oximeter = (offset: number, name: string): Group =>
  group(
    offset,
    { "*": PERCENT, "* pulse rate": PER_MINUTE, "* modulation": disputed(PERCENT), "* SO2": PERCENT },
    { nameFor: () => name },
  )

const gas = (name: string): Record<string, Scale> => each([`${name} end-tidal`, `${name} inspired`], PERCENT)

const OLD_READING = 0x100

const BASIC: ReadonlyArray<Group> = [
  group(0, { "Heart rate": PER_MINUTE, ...each(["ST 1", "ST 2", "ST 3"], ST), "Impedance breath rate": PER_MINUTE }),
  ...[16, 30, 44, 58, 240, 254].map((offset, at) => pressure(offset, at + 1)),
  group(72, PRESSURES, {
    nameFor: () => "NIBP",
    remarkFor: (label) => (label & OLD_READING ? "old reading" : undefined),
  }),
  ...[86, 94, 102, 110].map((offset, at) => temperature(offset, at + 1)),
  oximeter(118, "SpO2"),
  group(132, { ...gas("CO2"), "CO2 breath rate": PER_MINUTE, "Ambient pressure": tenths("mmHg") }),
  group(146, gas("O2")),
  group(156, gas("N2O")),
  group(166, { ...gas("*"), "MAC sum": hundredths("") }, sited("Agent", AGENTS)),
  group(178, {
    "Spirometry breath rate": PER_MINUTE,
    ...each(["Peak pressure", "PEEP", "Plateau pressure"], CMH2O),
    ...each(["Tidal volume inspired", "Tidal volume expired"], tenths("mL")),
    Compliance: hundredths("mL/cmH2O"),
    "Minute volume expired": hundredths("L/min"),
  }),
  group(200, {
    "Cardiac output": whole("mL/min"),
    ...each(["Blood temperature", "Ejection fraction"], UNSETTLED),
    "Wedge pressure": MMHG,
  }),
  group(214, { ...each(["NMT T1", "NMT train-of-four ratio"], tenths("%")), "NMT bit field": COUNT }),
  group(226, each(["ECG heart rate", "ECG heart rate maximum", "ECG heart rate minimum"], PER_MINUTE), { statusAt: 0 }),
  group(232, { SvO2: PERCENT }),
]

const LEADS = ["I", "II", "III", "aVL", "aVR", "aVF", "V1", "V2", "V3", "V4", "V5", "V6"]

const EXTENDED_1: ReadonlyArray<Group> = [
  group(0, { "Arrhythmia heart rate": PER_MINUTE, "R-R time": UNSETTLED, "PVC rate": PER_MINUTE }),
  group(
    48,
    each(
      LEADS.map((lead) => `ST ${lead}`),
      ST,
    ),
  ),
  pressure(78, 7),
  pressure(92, 8),
  oximeter(106, "Second SpO2"),
  temperature(120, 5),
  temperature(128, 6),
]

const eegChannel = (name: string): Record<string, Scale> => ({
  [`${name} amplitude`]: tenths("µV"),
  ...each([`${name} edge frequency`, `${name} median frequency`], tenths("Hz")),
  ...each(
    ["delta", "theta", "alpha", "beta", "suppression"].map((band) => `${name} ${band}`),
    whole("%"),
  ),
})

const EXTENDED_2: ReadonlyArray<Group> = [
  group(0, each(["NMT count", "NMT twitch 1", "NMT twitch 2", "NMT twitch 3", "NMT twitch 4"], COUNT)),
  group(24, {
    "Frontal EMG": tenths("µV"),
    ...eegChannel("EEG1"),
    ...eegChannel("EEG2"),
    ...eegChannel("EEG3"),
    ...eegChannel("EEG4"),
  }),
  group(96, { BIS: COUNT, "BIS quality": whole("%"), "BIS EMG": whole("dB"), "BIS suppression": whole("%") }),
  group(112, { "State entropy": COUNT, "Response entropy": COUNT, "Entropy suppression": whole("%") }),
  group(230, { "Surgical pleth index": COUNT }),
]

const EXTENDED_3: ReadonlyArray<Group> = [
  group(0, {
    ...each(["VO2", "VCO2"], tenths("mL/min")),
    "Energy expenditure": whole("kcal/d"),
    "Respiratory quotient": { unit: "", countsPerUnit: 1000 },
  }),
  group(14, {
    ...each(["Intrinsic PEEP", "Mean airway pressure"], CMH2O),
    "Airway resistance": hundredths("cmH2O/(L/s)"),
    "Minute volume inspired": hundredths("L/min"),
    "Extrinsic PEEP": CMH2O,
    "Minute volume spontaneous": hundredths("L/min"),
    "I:E ratio": hundredths(""),
    ...each(["Inspiration time", "Expiration time"], hundredths("s")),
    "Static compliance": hundredths("mL/cmH2O"),
    ...each(["Static plateau pressure", "Static extrinsic PEEP", "Static intrinsic PEEP"], CMH2O),
  }),
  group(60, gas("Balance gas")),
  group(70, {
    ...each(["PrCO2", "PrCO2 end-tidal gap", "PrCO2 arterial gap"], hundredths("kPa")),
    "PaCO2 delay": whole("min"),
    pHi: hundredths(""),
    "pHi delay": whole("min"),
    "Tonometry ambient pressure": tenths("mmHg"),
    CPMA: UNSETTLED,
  }),
  group(92, { "Age-corrected MAC": hundredths("") }),
  group(116, { "Systolic pressure variation": MMHG, "Pulse pressure variation": PERCENT }),
]

export const GROUPS_BY_CLASS: ReadonlyArray<ReadonlyArray<Group>> = [BASIC, EXTENDED_1, EXTENDED_2, EXTENDED_3]
