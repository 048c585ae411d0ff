import type { Timed } from "../time/timeline.js"
import type { Placement } from "./plan.js"

/** Halfway between two samples it takes the earlier, as `diff` does when it lines samples up. */
export const nearestSample = (position: number): number => Math.ceil(position - 0.5000005) + 0

/**
 * Lays a signal on a grid without gaps that begins at `origin` seconds, for formats that cannot hold one.
 * Each segment goes to the nearest grid point, so gaps are filled and no sample moves by more than half a period.
 */
export function placeOnGrid(
  { segments, sampleRate }: Timed,
  origin: number,
): { placements: Placement[]; count: number } {
  let from = 0
  let end = 0
  const placements = segments.map(({ onset, count }) => {
    const placement = { from, to: Math.max(end, nearestSample((onset - origin) * sampleRate)), count }
    from += count
    end = placement.to + count
    return placement
  })
  return { placements, count: end }
}
