/** What a spreadsheet would run as a formula, and what trimming or an empty cell would lose. */
const needsEscape = (text: string): boolean => /^'*($|[\s=+\-@＝＋－＠])/.test(text) || /\s/.test(text.slice(-1))

/** An apostrophe in front keeps a cell text in a spreadsheet. `cellText` takes it off again. */
export const textCell = (text: string): string => (needsEscape(text) ? `'${text}` : text)

export const cellText = (cell: string): string =>
  cell.startsWith("'") && needsEscape(cell.slice(1)) ? cell.slice(1) : cell.trim()
