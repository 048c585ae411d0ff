/** Turns differences into values, in place. With second differences the first two are values already. */
export function undoDifferences(values: Int32Array, order: number): void {
  let last = values[order - 1] ?? 0
  if (order === 1) {
    for (let i = 1; i < values.length; i++) {
      last = (last + (values[i] ?? 0)) | 0
      values[i] = last
    }
  } else if (order === 2) {
    let slope = (last - (values[0] ?? 0)) | 0
    for (let i = 2; i < values.length; i++) {
      slope = (slope + (values[i] ?? 0)) | 0
      last = (last + slope) | 0
      values[i] = last
    }
  }
}

export function takeDifferences(values: ArrayLike<number>, order: number): Int32Array {
  const differences = Int32Array.from(values)
  for (let i = order; order > 0 && i < values.length; i++) {
    const slope = order === 2 ? (values[i - 1] ?? 0) - (values[i - 2] ?? 0) : 0
    differences[i] = (values[i] ?? 0) - (values[i - 1] ?? 0) - slope
  }
  return differences
}

export function fits16Bits(values: Int32Array): boolean {
  let spread = 0
  for (let i = 0; i < values.length; i++) spread |= (values[i] ?? 0) + 0x8000
  return spread >>> 16 === 0
}
