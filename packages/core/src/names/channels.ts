import { LEAD_NAMES } from "./lead-table.js"

/** Spellings are compared in lower case, without blanks, dots and underscores. */
export const folded = (text: string): string => text.toLowerCase().replace(/[\s._]/g, "")

/** One kind of signal, and how labels name its channels. */
export interface Kind {
  readonly kind: string
  /** Words that begin a label of this kind. The first is the one that EDF+ uses. */
  readonly prefixes: ReadonlyArray<string>
  /** The canonical name for a folded spelling. Without a prefix, only spellings that cannot mean another kind count. */
  readonly channel: (spelling: string, prefixed: boolean) => string | undefined
}

/** For each name: spellings that are clear alone, then after `|` those that need the prefix. */
function listed(spellings: Readonly<Record<string, string>>): Kind["channel"] {
  const rows = Object.entries(spellings).map(([name, text]) => {
    const [alone = [], afterPrefix = []] = text.split("|").map((part) => part.split(" ").filter(Boolean))
    return { name, alone, all: [folded(name), ...alone, ...afterPrefix] }
  })
  return (spelling, prefixed) => rows.find(({ alone, all }) => (prefixed ? all : alone).includes(spelling))?.name
}

/** The rows of the 10-20, 10-10 and 10-5 systems, and the ear, mastoid, pharyngeal and sphenoidal sites. */
const SITE =
  /^(?:(fp|afp|af|aff|f|ffc|fft|fc|ft|fcc|ftt|c|t|ccp|ttp|cp|tp|cpp|tpp|p|ppo|po|poo|o|oi)(z|(?:10|[1-9])h?)|([ni])(z|[12])|(a|m|pg|sp|cb)([12]))$/

const ROW_SPELLINGS: Readonly<Record<string, string>> = { fp: "Fp", afp: "AFp", pg: "Pg", sp: "Sp", cb: "Cb" }

export function eegSite(spelling: string): string | undefined {
  const [row, column] = SITE.exec(spelling)?.slice(1).filter(Boolean) ?? []
  return row === undefined ? row : (ROW_SPELLINGS[row] ?? row.toUpperCase()) + column
}

const CLEAR_LEAD = /^(?:i|ii|iii|-?av[rlf]|v[1-9]r?|mcl[1-6]?|c[cm]5)$/

/** Limb leads by their two electrodes. */
const BETWEEN_LIMBS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["la-ra", "I"],
  ["ll-ra", "II"],
  ["ll-la", "III"],
])

function ecgLead(spelling: string, prefixed: boolean): string | undefined {
  if (/^mli{1,3}$/.test(spelling)) return spelling.toUpperCase()
  if (!prefixed && !CLEAR_LEAD.test(spelling)) return undefined
  return BETWEEN_LIMBS.get(spelling) ?? LEAD_NAMES.find((name) => name.toLowerCase() === spelling)
}

const buildKinds = (): Kind[] => [
  {
    kind: "eeg",
    prefixes: ["EEG"],
    // A zero for the letter O is a common slip.
    channel: (spelling, prefixed) => eegSite(prefixed ? spelling.replace(/^0(?=[12]$)/, "o") : spelling),
  },
  { kind: "ecg", prefixes: ["ECG", "EKG"], channel: ecgLead },
  {
    kind: "eog",
    prefixes: ["EOG"],
    channel: listed({
      E1: "loc leog lefteye | l left",
      E2: "roc reog righteye | r right",
      Horizontal: "heog | h",
      Vertical: "veog | v",
    }),
  },
  {
    kind: "emg",
    prefixes: ["EMG"],
    channel: listed({
      Chin: "chin submental submentalis mentalis kinn menton",
      Chin1: "chin1",
      Chin2: "chin2",
      Chin3: "chin3",
      LAT: "lleg legl leftleg legleft tibl | lat",
      RAT: "rleg legr rightleg legright tibr | rat",
    }),
  },
  {
    kind: "respiration",
    prefixes: ["Resp", "Respiration"],
    channel: listed({
      Chest: "chest thorax thor thoracic thorres",
      Abdomen: "abdomen abd abdo abdominal abdores",
      Airflow: "airflow oronasal oro-nasal | flow",
      Nasal: "nasal nasalpressure ptaf",
      Snore: "snore snoring",
      CO2: "co2 capno",
      EtCO2: "etco2",
    }),
  },
  { kind: "oximetry", prefixes: [], channel: listed({ SpO2: "spo2", SaO2: "sao2 osat", Pleth: "pleth ppg" }) },
  { kind: "rate", prefixes: [], channel: listed({ HR: "hr heartrate", Pulse: "pulse pulserate" }) },
  {
    kind: "pressure",
    prefixes: [],
    channel: listed({ ABP: "abp art", CVP: "cvp", ICP: "icp" }),
  },
  { kind: "temperature", prefixes: ["Temp", "Temperature"], channel: listed({ Rectal: "", Skin: "", Body: "" }) },
  { kind: "position", prefixes: [], channel: listed({ Position: "position bodyposition bodypos" }) },
]

export const KINDS: ReadonlyArray<Kind> = /* @__PURE__ */ buildKinds()
