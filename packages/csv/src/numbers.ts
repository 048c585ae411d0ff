export type DecimalMark = "." | ","
/** `either` is for a table that begins with whole numbers only: then neither mark can be taken to part thousands. */
export type ReadMark = DecimalMark | "either"

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const NO_VALUE = /^([+-]?nan|n\/?a|#n\/a|<na>|null|none|-{1,3}|[.?–—])$/i
const INFINITE = /^[+-]?inf(inity)?$/i
const GROUPED = {
  ".": /^[+-]?[1-9]\d{0,2}([,' ’\u00a0\u202f]\d{3})+(\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}([.' ’\u00a0\u202f]\d{3})+(,\d*)?$/,
}

export const isBlank = (cell: string): boolean => cell.trim() === ""

/** A number as JavaScript spells it, or undefined when the cell holds none. */
export function plainNumber(cell: string, mark: ReadMark): string | undefined {
  let text = cell.normalize("NFKC").trim().replace("−", "-")
  if (mark !== "either" && GROUPED[mark].test(text)) text = text.replace(mark === "." ? /[^\d.+-]/g : /[^\d,+-]/g, "")
  if (mark !== ".") text = text.replace(/,(?=\d)/, ".")
  return PLAIN.test(text) ? text : undefined
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`))
const [COMMA, MINUS, POINT, ZERO] = [44, 45, 46, 48]

/** The usual cell, and quicker than `Number`. Up to 15 digits are exact in a double, so one division rounds correctly. */
function shortDecimal(cell: string, mark: number): number | undefined {
  const first = cell.charCodeAt(0) === MINUS ? 1 : 0
  if (cell.length === first || cell.length - first > 15) return undefined
  let digits = 0
  let decimals = 0
  for (let at = first; at < cell.length; at++) {
    const code = cell.charCodeAt(at)
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO)
    else if (code === mark && decimals === 0 && at < cell.length - 1) decimals = cell.length - 1 - at
    else return undefined
  }
  return (first ? -digits : digits) / (POWERS_OF_TEN[decimals] ?? 1)
}

/** The value of a cell: NaN for the words that mean "no value", and undefined for a blank or any other text. */
export function parseNumber(cell: string, mark: ReadMark): number | undefined {
  if (cell === "") return undefined
  const short = shortDecimal(cell, mark === "," ? COMMA : POINT)
  if (short !== undefined) return short
  if (mark === "." && PLAIN.test(cell)) return Number(cell)
  const plain = plainNumber(cell, mark)
  if (plain !== undefined) return Number(plain)
  const word = cell.trim()
  if (INFINITE.test(word)) return word.startsWith("-") ? -Infinity : Infinity
  return NO_VALUE.test(word) ? Number.NaN : undefined
}

export const isNumber = (cell: string): boolean => (parseNumber(cell, ".") ?? parseNumber(cell, ",")) !== undefined

/** The mark that the cells use, or else a cell such as `1,234` that could be read in two ways. */
export function findDecimalMark(
  cells: ReadonlyArray<string>,
): DecimalMark | { readonly ambiguous: string } | undefined {
  const votes = { ".": 0, ",": 0 }
  let ambiguous: string | undefined
  for (const cell of cells) {
    const [point, comma] = [plainNumber(cell, "."), plainNumber(cell, ",")]
    if (point === undefined && comma === undefined) continue
    if (point === undefined) votes[","]++
    else if (comma === undefined || (cell.includes(".") && point === comma)) votes["."]++
    else if (cell.includes(",")) ambiguous ??= cell
  }
  if (votes["."] + votes[","] > 0) return votes[","] > votes["."] ? "," : "."
  if (ambiguous !== undefined) return { ambiguous }
  return cells.some((cell) => cell.includes(".")) ? "." : undefined
}

/** Spelled as pandas and R read it. */
export function formatNumber(value: number, mark: DecimalMark): string {
  if (value === Infinity || value === -Infinity) return value > 0 ? "inf" : "-inf"
  return mark === "." ? String(value) : String(value).replace(".", ",")
}
