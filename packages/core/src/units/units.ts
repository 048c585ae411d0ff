import type { Code } from "../model/code.js"

/** A unit in the two code systems that the formats use. */
export interface StandardUnit {
  /** Such as `uV` or `mm[Hg]`. */
  readonly ucum: string
  /** The usual spelling, such as `µV` or `mmHg`. */
  readonly symbol: string
  /** The ISO/IEEE 11073-10101 code, prefix included: 4275 for µV. */
  readonly mdc?: number
}

type BaseUnit = readonly [ucum: string, symbol: string, mdc: number | undefined, prefixed: boolean, ...names: string[]]

const BASE_UNITS: ReadonlyArray<BaseUnit> = [
  ["V", "V", 4256, true, "volt"],
  ["1", "1", 512, false, "dimensionless", "unitless", "no units"],
  ["%", "%", 544, false, "percent", "pct"],
  ["deg", "°", 736, false, "degree"],
  ["rad", "rad", 768, true, "radian"],
  ["m", "m", 1280, true, "meter", "metre"],
  ["L", "l", 1600, true, "liter", "litre"],
  ["g", "g", 1728, true, "gram"],
  ["s", "s", 2176, true, "sec", "second"],
  ["min", "min", 2208, false, "minute"],
  ["h", "h", 2240, false, "hour"],
  ["Hz", "Hz", 2496, true, "hertz"],
  ["/min", "1/min", 2528, false],
  ["{beat}/min", "bpm", 2720, false, "beats/min", "{H.B.}/min", "{beats}/min", "b/min"],
  ["{breath}/min", "breaths/min", 2784, false, "{breaths}/min", "resp/min", "brpm"],
  ["L/s", "l/s", 3040, true],
  ["L/min", "l/min", 3072, true, "lpm"],
  ["Pa", "Pa", 3840, true, "pascal"],
  ["mm[Hg]", "mmHg", 3872, false, "mm Hg"],
  ["cm[H2O]", "cmH2O", 3904, false, "cm H2O"],
  ["bar", "bar", 3936, true],
  ["A", "A", 4160, true, "ampere"],
  ["Ohm", "Ω", 4288, true, "ohm"],
  ["[degF]", "°F", 4416, false, "degF", "deg F", "fahrenheit"],
  ["Cel", "°C", 6048, false, "degC", "deg C", "degreeC", "celsius", "ºC"],
  ["T", "T", 8192, true, "tesla"],
  ["S", "S", undefined, true, "siemens"],
]

type Prefix = readonly [ucum: string, name: string, exponent: number, mdc: number]

const NO_PREFIX: Prefix = ["", "", 0, 0]
const PREFIXES: ReadonlyArray<Prefix> = [
  NO_PREFIX,
  ["da", "deca", 1, 1],
  ["h", "hecto", 2, 2],
  ["k", "kilo", 3, 3],
  ["M", "mega", 6, 4],
  ["G", "giga", 9, 5],
  ["T", "tera", 12, 6],
  ["P", "peta", 15, 7],
  ["E", "exa", 18, 8],
  ["Z", "zetta", 21, 9],
  ["Y", "yotta", 24, 10],
  ["d", "deci", -1, 16],
  ["c", "centi", -2, 17],
  ["m", "milli", -3, 18],
  ["u", "micro", -6, 19],
  ["n", "nano", -9, 20],
  ["p", "pico", -12, 21],
  ["f", "femto", -15, 22],
  ["a", "atto", -18, 23],
  ["z", "zepto", -21, 24],
  ["y", "yocto", -24, 25],
]

interface Entry {
  readonly unit: StandardUnit
  readonly base: string
  readonly exponent: number
}

interface Tables {
  readonly exact: Map<string, Entry>
  readonly anyCase: Map<string, Entry>
  readonly byMdc: Map<number, Entry>
}

/** Spellings whose letter case people change and that cannot then mean another unit. `MV` and `S` could. */
const CASELESS = ["uV", "nV", "V", "Hz", "kHz", "kPa", "hPa", "mbar", "mL", "L/s", "L/min", "mL/s", "mL/min", "kOhm"]

const normalised = (text: string): string => text.trim().normalize("NFKC").replace(/μ/g, "u")

function buildTables(): Tables {
  const tables: Tables = { exact: new Map(), anyCase: new Map(), byMdc: new Map() }
  const add = (table: Map<string, Entry>, key: string, entry: Entry): unknown => table.has(key) || table.set(key, entry)
  // Units without a prefix come first, so that `Pa` and `min` keep their meaning.
  for (const [prefix, prefixName, exponent, prefixCode] of PREFIXES) {
    for (const [base, baseSymbol, baseCode, prefixed, ...names] of BASE_UNITS) {
      if (prefix !== "" && !prefixed) continue
      const ucum = prefix + base
      const symbol = prefix.replace("u", "µ") + baseSymbol
      const unit = baseCode === undefined ? { ucum, symbol } : { ucum, symbol, mdc: baseCode + prefixCode }
      const entry = { unit, base, exponent }
      if (unit.mdc !== undefined) tables.byMdc.set(unit.mdc, entry)
      for (const spelling of [ucum, symbol, ...names.map((name) => prefix + name)]) {
        add(tables.exact, normalised(spelling), entry)
      }
      const words = names.flatMap((name) => [prefixName + name, `${prefixName + name}s`])
      const symbols = CASELESS.includes(ucum) || (!prefixed && symbol.length > 1) ? [ucum, symbol] : []
      for (const word of [...words, ...symbols]) add(tables.anyCase, normalised(word).toLowerCase(), entry)
    }
  }
  const millivolt = tables.exact.get("mV")
  if (millivolt) tables.exact.set("mv", millivolt)
  return tables
}

let builtTables: Tables | undefined
const tables = (): Tables => {
  builtTables ??= buildTables()
  return builtTables
}

const entryOf = (text: string): Entry | undefined =>
  tables().exact.get(normalised(text)) ?? tables().anyCase.get(normalised(text).toLowerCase())

/**
 * The codes of a unit in any common spelling, or undefined when it is not known.
 *
 * @example
 * standardUnit("microvolts") // { ucum: "uV", symbol: "µV", mdc: 4275 }
 */
export const standardUnit = (unit: string): StandardUnit | undefined => entryOf(unit)?.unit

export const unitFromMdc = (code: number): StandardUnit | undefined => tables().byMdc.get(code)?.unit

/** The unit of a signal, from its text or else from its code. */
export function unitOf({ unit, unitCode }: { unit: string; unitCode?: Code | undefined }): StandardUnit | undefined {
  return standardUnit(unit) ?? (unitCode?.scheme === "UCUM" ? standardUnit(unitCode.value) : undefined)
}

/** Units that are a fixed multiple of another. */
const MULTIPLES: Readonly<Record<string, readonly [base: string, factor: number]>> = {
  min: ["s", 60],
  h: ["s", 3600],
  "mm[Hg]": ["Pa", 133.322387415],
  "cm[H2O]": ["Pa", 98.0665],
  bar: ["Pa", 1e5],
  "L/min": ["L/s", 1 / 60],
  "{beat}/min": ["/min", 1],
  "{breath}/min": ["/min", 1],
  deg: ["rad", Math.PI / 180],
}

/** What a value in `from` is multiplied by to be in `to`, or undefined when no factor does that. */
export function unitFactor(from: string, to: string): number | undefined {
  if (normalised(from) === normalised(to)) return 1
  const a = entryOf(from)
  const b = entryOf(to)
  if (!a || !b) return undefined
  const [baseA, factorA] = MULTIPLES[a.base] ?? [a.base, 1]
  const [baseB, factorB] = MULTIPLES[b.base] ?? [b.base, 1]
  return baseA === baseB ? Number(`1e${a.exponent - b.exponent}`) * (factorA / factorB) : undefined
}
