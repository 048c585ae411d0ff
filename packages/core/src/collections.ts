/** The item at an index that the caller knows to exist. */
export function itemAt<A>(items: ArrayLike<A>, index: number): A {
  const item = items[index]
  if (item === undefined) throw new Error(`Internal error: no item ${index} among ${items.length}`)
  return item
}

export const sumOf = <A>(items: ReadonlyArray<A>, value: (item: A) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0)

// Spreading into Math.max overflows the stack on long lists.
export const maxOf = <A>(items: ReadonlyArray<A>, value: (item: A) => number, initial = -Infinity): number =>
  items.reduce((max, item) => Math.max(max, value(item)), initial)

export const minOf = <A>(items: ReadonlyArray<A>, value: (item: A) => number, initial = Infinity): number =>
  items.reduce((min, item) => Math.min(min, value(item)), initial)

export function groupBy<A, K>(items: Iterable<A>, keyOf: (item: A) => K): Map<K, A[]> {
  const groups = new Map<K, A[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** Binary search: the first index below `length` for which `holds`, or `length`. */
export function firstIndexWhere(length: number, holds: (index: number) => boolean): number {
  let low = 0
  let high = length
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if (holds(middle)) high = middle
    else low = middle + 1
  }
  return low
}

export function concatBytes(parts: ReadonlyArray<Uint8Array>): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(sumOf(parts, (part) => part.length))
  let offset = 0
  for (const part of parts) {
    bytes.set(part, offset)
    offset += part.length
  }
  return bytes
}

/** A copy without the keys whose value is `undefined`, so that an absent field is really absent. */
export function compact<A extends object>(fields: A): A {
  const copy = { ...fields }
  for (const key in copy) if (copy[key] === undefined) delete copy[key]
  return copy
}

/** "1 sample", "2 samples". */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`
