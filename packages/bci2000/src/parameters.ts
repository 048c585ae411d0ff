import type { Limits, RecordingHeader } from "@biowave/core"
import { bci2000Attributes, compact, DEFAULT_LIMITS, decodeLoose, enforceLimit } from "@biowave/core/codec"
import type { Bci2000Parameter, Bci2000Value, Bci2000Values } from "./native.js"

/** `%20` is a blank, `%%` a percent sign, and `%`, `%0` and `%00` are the empty text. */
export const percentDecode = (token: string): string =>
  token.replace(/%%|(?:%[\da-f]{1,2})+|^%$/gi, (code) => {
    if (code === "%%") return "%"
    const bytes = code.split("%").map((digits) => Number.parseInt(digits, 16))
    return decodeLoose(Uint8Array.from(bytes.filter((byte) => byte > 0)))
  })

export const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`
const WHOLE_NUMBER = new RegExp(`^${NUMBER}$`, "i")
const CLOSERS = new Map([
  ["{", "}"],
  ["[", "]"],
])

/** The tokens of a parameter's value part. A method gives undefined when they do not fit. */
class ValueParser {
  readonly #tokens: ReadonlyArray<string>
  readonly #limits: Limits
  #at = 0

  constructor(text: string, limits: Limits) {
    this.#tokens = text.match(/[{}]|[^ \t{}]+/g) ?? []
    this.#limits = limits
  }

  get rest(): string[] {
    return this.#tokens.slice(this.#at).map(percentDecode)
  }

  values(type: string, depth = 0): Bci2000Values | undefined {
    enforceLimit(this.#limits, "maxDepth", depth, "A parameter's nested values")
    if (/matrix$/i.test(type)) return this.#matrix(type, depth)
    if (!/list$/i.test(type)) {
      const value = this.#at < this.#tokens.length ? this.#cell(type, depth) : ""
      return value === undefined ? undefined : { shape: "scalar", value }
    }
    const size = this.#size()
    const values = size && this.#cells(size.count, type, depth)
    return values && compact<Bci2000Values>({ shape: "list", labels: size?.labels, values })
  }

  #matrix(type: string, depth: number): Bci2000Values | undefined {
    const [height, width] = [this.#size(), this.#size()]
    const cells = height && width && this.#cells(height.count * width.count, type, depth)
    if (!height || !width || !cells) return undefined
    const length = width.count === 0 ? 0 : height.count
    const rows = Array.from({ length }, (_, row) => cells.slice(row * width.count, (row + 1) * width.count))
    return compact<Bci2000Values>({ shape: "matrix", rowLabels: height.labels, columnLabels: width.labels, rows })
  }

  /** A number, or labels in brackets. */
  #size(): { count: number; labels?: string[] } | undefined {
    const token = this.#tokens[this.#at] ?? ""
    const closer = CLOSERS.get(token.charAt(0))
    if (!closer) return /^\d+$/.test(this.#tokens[this.#at++] ?? "") ? { count: Number(token) } : undefined
    let end = this.#at
    while (end < this.#tokens.length && !this.#tokens[end]?.endsWith(closer)) end++
    const inside = this.#tokens
      .slice(this.#at, end + 1)
      .join(" ")
      .slice(1, -1)
    this.#at = end + 1
    const labels = inside.split(" ").filter(Boolean).map(percentDecode)
    return end < this.#tokens.length ? { count: labels.length, labels } : undefined
  }

  #cells(count: number, type: string, depth: number): Bci2000Value[] | undefined {
    const cells: Bci2000Value[] = []
    while (cells.length < count) {
      const cell = this.#cell(type, depth)
      if (cell === undefined) return undefined
      cells.push(cell)
    }
    return cells
  }

  #cell(type: string, depth: number): Bci2000Value | undefined {
    const token = this.#tokens[this.#at++]
    if (token === undefined) return undefined
    if (token === "{") {
      const inner = this.values(this.#tokens[this.#at++] ?? "", depth + 1)
      const end = this.#tokens.indexOf("}", this.#at)
      this.#at = end + 1
      return end < 0 ? undefined : inner
    }
    // Types are only hints, but a string such as the run "03" must keep its spelling.
    const numeric = /^(int|longint|float|bool)/i.test(type)
      ? WHOLE_NUMBER.test(token)
      : !/^string/i.test(type) && `${Number(token)}` === token
    return numeric && Number.isFinite(Number(token)) ? Number(token) : percentDecode(token)
  }
}

/** Undefined when the line is no parameter, or has fewer values than its size says. */
export function parseParameter(line: string, limits: Limits): Bci2000Parameter | undefined {
  const [, section, type = "", name = "", rest = ""] = /^\s*(\S+)\s+(\S+)\s+([^\s=]+)=(.*)/s.exec(line) ?? []
  if (section === undefined) return undefined
  const commentAt = rest.search(/\s\/\//)
  const parser = new ValueParser(commentAt < 0 ? rest : rest.slice(0, commentAt), limits)
  const content = parser.values(type)
  const [usual, low, high] = parser.rest
  const comment = commentAt < 0 ? "" : rest.slice(commentAt + 3).trim()
  return (
    content &&
    compact({
      section: percentDecode(section),
      type,
      name: percentDecode(name),
      content,
      default: usual,
      low,
      high,
      comment,
    })
  )
}

/**
 * The parameters of a recording that came from BCI2000, also by way of GDF. Empty when it has none.
 *
 * @example
 * const blockSize = bci2000Parameters(recording.header).find(({ name }) => name === "SampleBlockSize")
 */
export const bci2000Parameters = ({ attributes }: RecordingHeader): Bci2000Parameter[] =>
  (bci2000Attributes.get(attributes).parameters ?? [])
    .flatMap((text) => text.split(/[\r\n]+/))
    .flatMap((line) => parseParameter(line, DEFAULT_LIMITS) ?? [])

/** A parameter's plain values as text, found by name alone because sections vary between versions. */
export function textsOf(parameters: ReadonlyArray<Bci2000Parameter>, name: string): string[] {
  const content = parameters.find((parameter) => parameter.name.toLowerCase() === name.toLowerCase())?.content
  if (!content) return []
  const cells =
    content.shape === "scalar" ? [content.value] : content.shape === "list" ? content.values : content.rows.flat()
  return cells.map((cell) => (typeof cell === "object" ? "" : String(cell)))
}
