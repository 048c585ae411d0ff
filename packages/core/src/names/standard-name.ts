import { compact } from "../collections.js"
import { eegSite, folded, KINDS, type Kind } from "./channels.js"

/** What a label says of its signal. */
export interface StandardName {
  /** `eeg`, `ecg`, `eog`, `emg`, `respiration`, `oximetry`, `rate`, `pressure`, `temperature` or `position`. */
  readonly kind: string
  /** The channel, such as `Fp1` or `aVR`. One that is not known is given as written, and `ECG` alone gives "". */
  readonly name: string
  /** What the channel is measured against, such as `A2` or `(M1+A2)/2`. `Ref` names nothing and is left out. */
  readonly reference?: string | undefined
}

/** Your own name for a label. */
export interface LabelRule extends StandardName {
  /** The whole label in any letter case, or a pattern, whose groups `name` and `reference` can use as `$1`. */
  readonly label: string | RegExp
}

/** What `standardName` takes. */
export interface NameOptions {
  /** Tried in order, before the built-in names. */
  readonly labels?: ReadonlyArray<LabelRule> | undefined
}

/** No channel has a longer name, and the patterns below need not meet a page of text. */
const LONGEST_LABEL = 128

function byRule(label: string, { label: wanted, kind, name, reference }: LabelRule): StandardName | undefined {
  if (typeof wanted === "string") {
    return wanted.trim().toLowerCase() === label.toLowerCase() ? compact({ kind, name, reference }) : undefined
  }
  // A copy, because a global pattern remembers where it stopped.
  const match = new RegExp(wanted).exec(label)
  if (!match) return undefined
  const filled = (text: string): string => text.replace(/\$(\d)/g, (_, group: string) => match[Number(group)] ?? "")
  return compact({ kind, name: filled(name), reference: reference && filled(reference) })
}

const unwrapped = (text: string): string => text.replace(/^[[(]([^[\]()]*)[\])]$/, "$1").trim()

const tidyReference = (text: string): string =>
  unwrapped(text.replace(/\s/g, "")).replace(/[a-z][a-z\d]*/gi, (word) => eegSite(word.toLowerCase()) ?? word)

/** `C3-A2`, `C3:A2`, `C3/A2`, `C3_A2` and `C3A2` as their two parts. */
function derivation(text: string): readonly [channel: string, reference: string] | undefined {
  const [, channel, reference] = /^(.+?)\s*[-:/]\s*(.+)$/.exec(text) ?? /^(.+?)[\s_]*([am][12])$/i.exec(text) ?? []
  return channel === undefined || reference === undefined ? undefined : [channel, reference]
}

function withinKind({ kind, channel }: Kind, text: string, prefixed: boolean): StandardName | undefined {
  const whole = channel(folded(text), prefixed)
  if (whole !== undefined) return { kind, name: whole }
  const parts = derivation(text)
  const name = parts && channel(folded(parts[0]), prefixed)
  return parts && name !== undefined ? { kind, name, reference: tidyReference(parts[1]) } : undefined
}

/** What follows a word at the start of a label. A letter may follow only if it begins a known channel: `ECGII`. */
function afterPrefix(label: string, prefix: string, kind: Kind): string | undefined {
  const opened = label.replace(/^[[(](\w+)[\])]/, "$1 ")
  if (!opened.toLowerCase().startsWith(prefix.toLowerCase())) return undefined
  const rest = opened.slice(prefix.length)
  if (/^\p{L}/u.test(rest) && !withinKind(kind, rest, true)) return undefined
  // The minus of `ECG -aVR` is no separator.
  return unwrapped(rest.replace(/^(?:[\s_:,.]+(?:-\s+)?|-\s*)/, ""))
}

function byPrefix(label: string): StandardName | undefined {
  for (const kind of KINDS) {
    for (const prefix of kind.prefixes) {
      const rest = afterPrefix(label, prefix, kind)
      if (rest === undefined) continue
      const channel = kind.kind === "ecg" ? rest.replace(/^lead[\s_]*/i, "") : rest
      return withinKind(kind, channel, true) ?? { kind: kind.kind, name: rest }
    }
  }
  return undefined
}

function byChannel(label: string): StandardName | undefined {
  // DICOM says `Lead I (Einthoven)` and `aVR, augmented voltage, right`.
  const lead = label.replace(/\s*\((?:einthoven|goldberger|wilson)\)$|,\s*augmented.*$/i, "")
  const afterLead = /^lead[\s_]*(.+)$/i.exec(lead)?.[1]
  for (const kind of KINDS) {
    const named =
      kind.kind === "ecg"
        ? withinKind(kind, afterLead ?? lead, afterLead !== undefined)
        : withinKind(kind, label, false)
    if (named) return named
  }
  return undefined
}

/**
 * The kind of signal and the canonical channel that a label names, or undefined when it names none that is known.
 *
 * @example
 * standardName("EEG FP1-Ref") // { kind: "eeg", name: "Fp1" }
 * standardName("C3-(M1+A2)/2") // { kind: "eeg", name: "C3", reference: "(M1+A2)/2" }
 * standardName("EKG II") // { kind: "ecg", name: "II" }
 */
export function standardName(label: string, { labels = [] }: NameOptions = {}): StandardName | undefined {
  for (const rule of labels) {
    const named = byRule(label.trim(), rule)
    if (named) return named
  }
  if (label.length > LONGEST_LABEL) return undefined
  const plain = unwrapped(label.normalize("NFKC").replace(/[−–]/g, "-").trim()).replace(/\s*-\s*ref\d*$/i, "")
  return byPrefix(plain) ?? byChannel(plain)
}

/** The label in the manner of EDF+: `EEG Fp1-A2`, `ECG II`, `SpO2`. */
export function standardLabel({ kind, name, reference }: StandardName): string {
  const prefix = KINDS.find((known) => known.kind === kind)?.prefixes[0] ?? ""
  return `${prefix} ${name}${reference ? `-${reference}` : ""}`.trim()
}

const COMMON_REFERENCE = /^(?:ref|le|avg|av|car|cms|gnd|average)?$/i

/** Whether a label holds nothing but known words and a number, and so cannot hold a person's name. */
export function isKnownChannel(label: string): boolean {
  const named = standardName(label)
  if (!named) return COMMON_REFERENCE.test(label)
  const { channel } = KINDS.find(({ kind }) => kind === named.kind) ?? {}
  const isKnown = (word: string): boolean =>
    /^\d{0,3}$/.test(word) ||
    COMMON_REFERENCE.test(word) ||
    (channel?.(folded(word), true) ?? eegSite(folded(word))) !== undefined
  return isKnown(named.name) && (named.reference ?? "").split(/[-+/()]/).every(isKnown)
}
