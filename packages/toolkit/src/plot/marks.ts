import type { Annotation } from "@biowave/core"
import { overlaps, sumOf } from "@biowave/core/codec"
import { COLORS, element, type Markup, shortened } from "./svg.js"
import type { Stretch } from "./traces.js"

/** Where annotations are drawn, in the units of the picture. */
export interface MarkArea {
  readonly x: (time: number) => number
  /** The marks run from `top` to `bottom`. Their texts stand in lanes above. */
  readonly top: number
  readonly bottom: number
  readonly fontSize: number
}

export const LANES = 3
export const LANE_SPACING = 1.25
const LONGEST_TEXT = 40

/** In font sizes, with room around it. It is a guess, since no font is at hand to measure. */
const widthOf = (text: string): number =>
  sumOf([...text], (character) => (/[a-z\d\s.,:]/.test(character) ? 0.54 : character < "\u2e80" ? 0.75 : 1)) + 0.6

/** Draws a mark for each annotation that can be told from the one before it, and its text where there is room. */
export function drawAnnotations(
  annotations: ReadonlyArray<Annotation>,
  stretch: Stretch,
  { x, top, bottom, fontSize }: MarkArea,
): { readonly marks: Markup; readonly unlabelled: number } {
  const shown = annotations.filter((annotation) => overlaps(annotation, stretch)).sort((a, b) => a.onset - b.onset)
  const [hair, right] = [fontSize / 12, x(stretch.end)]
  const laneEnds = new Array<number>(LANES).fill(-Infinity)
  const [bands, lines, texts]: [Markup[], Markup[], Markup[]] = [[], [], []]
  let [lastLine, shadedTo] = [-Infinity, -Infinity]
  for (const { onset, duration = 0, text } of shown) {
    const from = x(Math.max(onset, stretch.start))
    const to = x(Math.min(onset + duration, stretch.end))
    const bare = Math.max(from, shadedTo)
    if (to - bare >= hair) {
      bands.push(element("rect", { x: bare, y: top, width: to - bare, height: bottom - top }))
      shadedTo = to
    }
    const label = shortened(text, LONGEST_TEXT)
    const width = widthOf(label) * fontSize
    // Near the right edge a text stands to the left of its mark.
    const flipped = from + width > right
    const begin = flipped ? from - width : from
    const lane = laneEnds.findIndex((taken) => taken <= begin)
    const baseline = top - fontSize * (0.35 + LANE_SPACING * Math.max(0, lane))
    if (lane >= 0) {
      laneEnds[lane] = begin + width
      const place = { x: from + (flipped ? -3 : 3) * hair, y: baseline, "text-anchor": flipped ? "end" : "start" }
      texts.push(element("text", place, label, label !== text && element("title", {}, shortened(text, 1000))))
    }
    if (onset >= stretch.start && (lane >= 0 || from - lastLine >= 2 * hair)) {
      lines.push(element("line", { x1: from, x2: from, y1: lane >= 0 ? baseline - 0.8 * fontSize : top, y2: bottom }))
      lastLine = from
    }
  }
  const marks = element(
    "g",
    { class: "annotations", fill: COLORS.mark, "font-size": fontSize },
    element("g", { opacity: 0.07 }, bands),
    element("g", { stroke: COLORS.mark, "stroke-width": hair, opacity: lines.length > 50 ? 0.2 : 0.5 }, lines),
    texts,
  )
  return { marks, unlabelled: shown.length - texts.length }
}
