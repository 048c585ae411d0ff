const numbered = (stem: string, numbers: ReadonlyArray<number>, suffix = ""): string[] =>
  numbers.map((number) => `${stem}${number}${suffix}`)

const derived = (names: ReadonlyArray<string>): string[] => names.map((name) => `d${name}`)

function buildLeadNames(): string[] {
  const first = [
    ...["I", "II", ...numbered("V", [1, 2, 3, 4, 5, 6, 7]), ...numbered("V", [2, 3, 4, 5, 6, 7], "R")],
    ...["X", "Y", "Z", "CC5", "CM5", "LA", "RA", "LL", "fI", "fE", "fC", "fA", "fM", "fF", "fH"],
  ]
  const limbs = ["III", "aVR", "aVL", "aVF", "-aVR"]
  const back = ["V8", "V9", "V8R", "V9R", "D", "A", "J"]
  const auxiliary = ["Defib", "Extern", ...numbered("A", [1, 2, 3, 4])]
  const unipolar = ["Chest", "V", "VR", "VL", "VF"]
  const monitoring = numbered("MCL", [1, 2, 3, 4, 5, 6])
  const chest = ["CC", ...numbered("CC", [1, 2, 3, 4, 6, 7]), "CM", ...numbered("CM", [1, 2, 3, 4, 6])]
  const bipolar = ["CM7", "CH5", "CS5", "CB5", "CR5", "ML", ...numbered("AB", [1, 2, 3, 4]), "ES", "AS", "AI", "S"]
  const last = ["RL", "CV5RL", "CV6LL", "CV6LU", "V10"]
  return [
    ...[...first, ...derived(first)],
    ...[...limbs, ...back, ...auxiliary, ...derived(back)],
    ...[...unipolar, "MCL", ...monitoring, ...chest, ...derived([...limbs, ...unipolar])],
    ...[...bipolar, ...derived([...auxiliary, ...monitoring]), ...last],
    ...derived(["MCL", ...chest, ...bipolar, ...last]),
  ]
}

/** The leads 1 to 184 of SCP-ECG (EN 1064), which ISO/IEEE 11073-10101 numbers alike. `d` marks a derived lead. */
export const LEAD_NAMES: ReadonlyArray<string> = /* @__PURE__ */ buildLeadNames()
