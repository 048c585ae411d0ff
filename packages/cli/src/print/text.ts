/** Control characters, and those that reorder or break a line, as `\u001b`. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  )

/** Aligns rows in columns. Those in `numeric` are aligned to the right. */
export function table(rows: ReadonlyArray<ReadonlyArray<string>>, numeric: ReadonlyArray<number> = []): string[] {
  const cells = rows.map((row) => row.map(printable))
  const widths: number[] = []
  for (const row of cells) {
    for (const [column, cell] of row.entries())
      widths[column] = Math.max(widths[column] ?? 0, Math.min(60, cell.length))
  }
  const pad = (cell: string, column: number): string =>
    numeric.includes(column) ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0)
  return cells.map((row) => row.map(pad).join("  ").trimEnd())
}

export const indented = (lines: ReadonlyArray<string>): string[] => lines.map((line) => line && `  ${line}`)
