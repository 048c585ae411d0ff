/** How the elements of a data set are laid out. */
export interface Encoding {
  readonly explicit: boolean
  readonly little: boolean
}

export const IMPLICIT: Encoding = { explicit: false, little: true }
export const EXPLICIT: Encoding = { explicit: true, little: true }

export const TRANSFER_SYNTAXES = {
  "implicit-little": "1.2.840.10008.1.2",
  "explicit-little": "1.2.840.10008.1.2.1",
  deflated: "1.2.840.10008.1.2.1.99",
  "explicit-big": "1.2.840.10008.1.2.2",
} as const

/** The four transfer syntaxes that leave values uncompressed. */
export type TransferSyntaxName = keyof typeof TRANSFER_SYNTAXES

export const syntaxUid = (nameOrUid: string): string =>
  Object.entries(TRANSFER_SYNTAXES).find(([name]) => name === nameOrUid)?.[1] ?? nameOrUid

/** The JPIP syntaxes refer to their pixels by address, and two of them are deflated. */
const DEFLATED = [TRANSFER_SYNTAXES.deflated, "1.2.840.10008.1.2.4.95", "1.2.840.10008.1.2.4.205"]

export const isDeflated = (uid: string): boolean => DEFLATED.includes(uid)

export const isEncapsulated = (uid: string): boolean => !Object.values<string>(TRANSFER_SYNTAXES).includes(uid)

/** All syntaxes that compress pixel data are explicit little endian (PS3.5 A.4). */
export const encodingOf = (uid: string): Encoding => ({
  explicit: uid !== TRANSFER_SYNTAXES["implicit-little"],
  little: uid !== TRANSFER_SYNTAXES["explicit-big"],
})

export function syntaxOf({ explicit, little }: Encoding): string {
  if (!explicit) return TRANSFER_SYNTAXES["implicit-little"]
  return TRANSFER_SYNTAXES[little ? "explicit-little" : "explicit-big"]
}
