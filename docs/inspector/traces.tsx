import { type PlotOptions, plotSvg, type Recording } from "@biowave/toolkit"
import type { RefObject, VNode } from "preact"
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks"
import { Status } from "./parts.js"
import { time } from "./text.js"
import { useTask } from "./use-task.js"
import { afterKey, lengthOf, panned, placed, type View, zoomed } from "./view.js"

interface Steering {
  readonly view: View
  readonly limits: View
  readonly onView: (view: View) => void
}

const NARROWEST = 480

function useWidth(box: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0)
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)))
    if (box.current) observer.observe(box.current)
    return () => observer.disconnect()
  }, [])
  return Math.max(NARROWEST, width)
}

/** Keys, dragging and the wheel. A plain turn of the wheel is left to scroll through the rows. */
function useSteering(box: RefObject<HTMLElement | null>, { view, limits, onView }: Steering) {
  const drag = useRef<{ x: number; view: View } | undefined>(undefined)
  const area = (): DOMRect | undefined =>
    (box.current?.querySelector(".plot-area") ?? box.current)?.getBoundingClientRect()
  const share = (pixels: number): number => pixels / (area()?.width ?? Infinity)
  return {
    onKeyDown: (event: KeyboardEvent): void => {
      const next = event.ctrlKey || event.metaKey || event.altKey ? undefined : afterKey(event, view, limits)
      if (!next) return
      event.preventDefault()
      onView(next)
    },
    onPointerDown: (event: PointerEvent): void => {
      // A press on the scroll bar has the box itself as its target.
      if (event.button !== 0 || event.target === box.current) return
      drag.current = { x: event.clientX, view }
      box.current?.setPointerCapture(event.pointerId)
    },
    onPointerMove: (event: PointerEvent): void => {
      if (drag.current) onView(panned(drag.current.view, share(drag.current.x - event.clientX), limits))
    },
    onLostPointerCapture: (): void => {
      drag.current = undefined
    },
    onWheel: (event: WheelEvent): void => {
      const zooms = event.ctrlKey || event.metaKey
      const sideways = event.shiftKey ? event.deltaX || event.deltaY : event.deltaX
      if (!zooms && !event.shiftKey && Math.abs(sideways) <= Math.abs(event.deltaY)) return
      event.preventDefault()
      const anchor = Math.max(0, Math.min(1, share(event.clientX - (area()?.left ?? 0))))
      onView(zooms ? zoomed(view, 2 ** (event.deltaY / 200), limits, anchor) : panned(view, share(sideways), limits))
    },
  }
}

function Controls({ view, limits, onView }: Steering): VNode {
  const length = lengthOf(view)
  const button = (label: string, symbol: string, next: View): VNode => (
    <button type="button" aria-label={label} title={label} onClick={() => onView(next)}>
      {symbol}
    </button>
  )
  const place = `${time(view.start)} to ${time(view.end)}`
  return (
    <>
      {button("Earlier", "‹", panned(view, -1, limits))}
      {button("Later", "›", panned(view, 1, limits))}
      {button("Zoom out", "−", zoomed(view, 2, limits))}
      {button("Zoom in", "+", zoomed(view, 0.5, limits))}
      {button("Show all of the time", "All", limits)}
      <input
        type="range"
        aria-label="Position"
        aria-valuetext={place}
        min={limits.start}
        max={limits.end - length}
        step="any"
        value={view.start}
        disabled={length >= lengthOf(limits)}
        onInput={(event) => onView(placed(event.currentTarget.valueAsNumber, length, limits))}
      />
      <output>{place}</output>
    </>
  )
}

/** Draws the view. Only its samples are read from the file. */
export function Traces({
  recording,
  shown,
  ...steering
}: Steering & { readonly recording: Recording; readonly shown: ReadonlyArray<number> }): VNode {
  const { view } = steering
  const box = useRef<HTMLDivElement>(null)
  const width = useWidth(box)
  const [layout, setLayout] = useState<PlotOptions["layout"]>("stacked")
  const plot = useTask(
    (run) => plotSvg(recording, { ...run, ...view, signals: shown, layout, width }),
    [view.start, view.end, shown, layout, width],
  )
  useLayoutEffect(() => {
    const svg = plot.value && new DOMParser().parseFromString(plot.value, "image/svg+xml").documentElement
    box.current?.replaceChildren(svg ?? "")
  }, [plot.value])
  const hidden = recording.header.signals.length - shown.length
  return (
    <section class="card traces" aria-label="Traces">
      <div class="toolbar">
        <Controls {...steering} />
        <select
          aria-label="Layout"
          onChange={(event) => setLayout(event.currentTarget.value === "ecg" ? "ecg" : "stacked")}
        >
          <option value="stacked">Rows</option>
          <option value="ecg">12-lead sheet</option>
        </select>
      </div>
      <Status task={plot} label="Drawing" />
      <div
        ref={box}
        class="plot"
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the plot takes keys of its own
        tabIndex={0}
        aria-label="Plot"
        aria-describedby="keys"
        aria-busy={plot.running}
        {...useSteering(box, steering)}
      />
      <p id="keys" class="faint">
        Drag or <kbd>←</kbd> <kbd>→</kbd> to move, <kbd>Ctrl</kbd> + wheel or <kbd>+</kbd> <kbd>−</kbd> to zoom,{" "}
        <kbd>0</kbd> for all.
        {hidden > 0 && ` Signals not shown: ${hidden}. Choose them under Header.`}
      </p>
    </section>
  )
}
