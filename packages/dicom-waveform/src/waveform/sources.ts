import { type Code, ecgLeadOf, type SignalHeader, standardName } from "@biowave/core/codec"
import { localCode } from "./codes.js"

/** PS3.16 CID 3030: the electrodes of the 10-10 system, as MDC codes of partition 7. */
const ELECTRODES = `Nz 996 Fpz 1000 AFz 1004 Fz 1008 FCz 1012 Cz 1016 CPz 1020 Pz 1024 POz 1028 Oz 1032 Iz 1036 Fp1 1041
Fp2 1042 F1 1049 F2 1054 F3 1057 F4 1062 F5 1065 F6 1070 F7 1073 F8 1078 F9 1081 F10 1086 FC1 1089 FC2 1094 FC3 1097
FC4 1102 FC5 1105 FC6 1110 FT7 1113 FT8 1118 FT9 1121 FT10 1126 C1 1129 C2 1134 C3 1137 C4 1142 C5 1145 C6 1150
CP1 1153 CP2 1158 CP3 1161 CP4 1166 CP5 1169 CP6 1174 P1 1177 P2 1182 P3 1185 P4 1190 P5 1193 P6 1198 P9 1201 P10 1206
O1 1209 O2 1214 AF3 1217 AF4 1222 AF7 1225 AF8 1230 PO3 1233 PO4 1238 PO7 1241 PO8 1246 T3 1249 T4 1254 T5 1257
T6 1262 T9 1265 T10 1270 TP7 1273 TP8 1278 TP9 1281 TP10 1286 A1 1289 A2 1290 T1 1297 T2 1298 Pg1 1305 Pg2 1306
Sp1 1313 Sp2 1314`

/** The list has these four under their older names only. */
const OLDER_NAMES = new Map([
  ["T7", "T3"],
  ["T8", "T4"],
  ["P7", "T5"],
  ["P8", "T6"],
])

function electrodeCode(name: string): Code | undefined {
  const words = ELECTRODES.split(/\s/)
  const at = words.indexOf(OLDER_NAMES.get(name) ?? name)
  return at % 2 === 0 ? { scheme: "MDC", value: `7:${words[at + 1]}`, meaning: name } : undefined
}

/** The first modifier of a channel that is measured against the second (PS3.3 C.10.9.1.4.1). */
export const DIFFERENTIAL: Code = { scheme: "DCM", value: "109006", meaning: "Differential signal" }

export const referenceCode = (name: string): Code => electrodeCode(name) ?? localCode(name)

const BY_KIND = new Map<string | undefined, Code>([
  ["ecg", { scheme: "MDC", value: "2:0", meaning: "Unspecified lead" }],
  ["position", { scheme: "DCM", value: "130410", meaning: "Patient position" }],
])

type Named = Pick<SignalHeader, "label" | "code">

/** BioSemi numbers its electrodes A1, A2, A3 and so on. Among those, A1 and A2 are not the earlobes. */
const isNumbered = (label: string, all: ReadonlyArray<{ readonly signal: Named }>): boolean =>
  /^A[12]$/i.test(label) && all.some(({ signal }) => /^A3$/i.test(signal.label))

/** The signal's own code, or else the one that its label stands for among the group's channels. */
export function sourceCode({ label, code }: Named, channels: ReadonlyArray<{ readonly signal: Named }>): Code {
  if (code) return code
  if (isNumbered(label, channels)) return localCode(label)
  const named = standardName(label)
  const electrode = named?.kind === "eeg" ? electrodeCode(named.name) : undefined
  return ecgLeadOf({ label })?.code ?? electrode ?? BY_KIND.get(named?.kind) ?? localCode(label)
}

/** A kind as `standardName` gives it. */
export function kindOf(signal: Named): string | undefined {
  const code = `${signal.code?.scheme} ${signal.code?.value}`
  if (ecgLeadOf(signal) || /^(MDC 2:0$|SCPECG 5\.6\.3-9-)/.test(code)) return "ecg"
  return standardName(signal.label)?.kind
}
