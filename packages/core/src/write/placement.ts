import type { Timed } from "../time/timeline.js"
import type { Placement } from "./plan.js"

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
    // Half way between two points the earlier wins, as it does when `diff` lines samples up.
    const placement = { from, to: Math.max(end, Math.round((onset - origin) * sampleRate - 1e-6)), count }
    from += count
    end = placement.to + count
    return placement
  })
  return { placements, count: end }
}
