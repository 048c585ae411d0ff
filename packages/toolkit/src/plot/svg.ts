import { line } from "d3-shape"
import type { Trace } from "./traces.js"

/** Finished markup. Only this file makes it, so any other string is text and gets escaped. */
export interface Markup {
  readonly markup: string
}

export type Content = Markup | string | false | undefined | ReadonlyArray<Content>

/** XML cannot hold control characters or half a surrogate pair, not even escaped. */
const escaped = (text: string): string =>
  text
    .replace(/[\t\n\r]/g, " ")
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

export const rounded = (value: number): number => Math.round(value * 100) / 100

function rendered(content: Content): string {
  if (!content) return ""
  if (typeof content === "string") return escaped(content)
  return "markup" in content ? content.markup : content.map(rendered).join("")
}

export function element(
  name: string,
  attributes: Readonly<Record<string, string | number>>,
  ...content: Content[]
): Markup {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`,
  )
  const inner = rendered(content)
  return { markup: `<${name}${written.join("")}${inner ? `>${inner}</${name}>` : "/>"}` }
}

export const COLORS = { ink: "#16202c", faint: "#5b6776", rule: "#e1e6ec", mark: "#b45309", gap: "#e9ecf0" }

export const document = (
  size: Readonly<Record<string, string | number>>,
  title: string,
  ...content: Content[]
): string =>
  `${
    element(
      "svg",
      {
        xmlns: "http://www.w3.org/2000/svg",
        ...size,
        role: "img",
        "font-family": "Helvetica, Arial, sans-serif",
        fill: COLORS.ink,
      },
      element("title", {}, title),
      element("rect", { width: "100%", height: "100%", fill: "#fff" }),
      content,
    ).markup
  }\n`

export function shortened(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 2)]
  return characters.length > length ? `${characters.slice(0, Math.max(0, length - 1)).join("")}…` : text
}

/** Far enough to be off any page, and near enough for renderers that count in single precision. */
const FARTHEST = 1e5

/** A lone sample becomes a dot. */
export function tracePath({ times, values }: Trace, x: (time: number) => number, y: (value: number) => number): string {
  const valueAt = (index: number): number => values[index] ?? Number.NaN
  const draw = line<number>()
    .digits(2)
    .defined((_, index) => !Number.isNaN(valueAt(index)))
    .x(x)
    .y((_, index) => Math.max(-FARTHEST, Math.min(FARTHEST, y(valueAt(index)))))
  return draw(times) ?? ""
}

export const PEN = { fill: "none", stroke: COLORS.ink, "stroke-linejoin": "round", "stroke-linecap": "round" }
