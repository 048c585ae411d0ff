import type { Ber } from "../ber/types.js"
import { visitValues } from "../ber/values.js"

export const MAX_HANDLE = 0xffff

/** The handles that sections within a value have. */
export function handlesIn<A>(schema: Ber<A>, value: Partial<A>): number[] {
  const found: number[] = []
  visitValues(schema, value, ({ declares }, handle) => {
    if (declares && typeof handle === "number") found.push(handle)
  })
  return found
}

export interface Handles {
  readonly next: () => number
  /** More were given out than a file can have. */
  readonly exhausted: () => boolean
}

export function handlesBeside(taken: ReadonlySet<number>): Handles {
  let last = 0
  return {
    next: () => {
      do last++
      while (taken.has(last))
      return last
    },
    exhausted: () => last > MAX_HANDLE,
  }
}
